import { quote } from '../../case/errors';
import { suggest } from '../../case/nearest';
import { rounded } from '../../case/rounding';
import { settingsOf } from '../../studies/settings';
import { rowsOf, type Row, type Study } from '../../studies/study';
import type { Arguments, Command } from '../command';
import { UsageError } from '../errors';
import { table } from '../help';

const short = (value: number | string): number | string => (typeof value === 'number' ? rounded(value, 4) : value);

function lineOf({ parameters, computed, published }: Row): string {
  const given = Object.entries(parameters).map(([name, value]) => `${name} ${short(value)}`);
  const found = Object.entries(computed).map(
    ([name, value]) => `${name} ${short(value)}${name in published ? ` (published: ${published[name]})` : ''}`,
  );
  return `${given.join(', ')}: ${found.join(', ')}`;
}

function parseSettings(texts: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const at = text.indexOf('=');
      if (at < 1) throw new UsageError(`--set is ${quote(text)}: give key=value, as in levels=2.`);
      return [text.slice(0, at), text.slice(at + 1)];
    }),
  );
}

function list(studies: readonly Study[], json: boolean): void {
  const entries = studies.map(({ name, question, about, source, parameters }) => ({
    name,
    question,
    about,
    source,
    parameters,
  }));
  console.log(json ? JSON.stringify(entries, null, 2) : table(entries.map(({ name, question }) => [name, question])));
}

/** The rows that were done are printed even if a later one fails. */
function printJson({ name, source }: Study, solving: Iterable<Row>): void {
  const rows: Row[] = [];
  try {
    for (const row of solving) rows.push(row);
  } finally {
    if (rows.length > 0) console.log(JSON.stringify({ name, source, rows }, null, 2));
  }
}

async function execute({ source: name, options }: Arguments): Promise<void> {
  const { studies } = await import('../../studies');
  const json = options.json.length > 0;
  if (name === '' && options.set.length > 0) throw new UsageError('--set needs the NAME of a study.');
  if (name === '') return list(studies, json);
  const chosen = studies.find((known) => known.name === name);
  if (!chosen)
    throw new UsageError(
      `${quote(name)} is not a study. ${suggest(
        name,
        studies.map((known) => known.name),
      )}`,
    );
  const rows = rowsOf(chosen.trials(settingsOf(chosen, parseSettings(options.set))));
  if (json) return printJson(chosen, rows);
  console.log(`${chosen.question}\n${chosen.source}\n`);
  for (const row of rows) console.log(lineOf(row));
}

export const study: Command = {
  name: 'study',
  summary: 'List the Lab’s studies, or run one beside its published numbers',
  takesCase: false,
  mayTake: 'NAME',
  options: {
    set: { value: 'key=value', help: 'Change a setting; `meniscus study --json` lists them', repeatable: true },
    json: { help: 'Print JSON' },
  },
  execute,
};
