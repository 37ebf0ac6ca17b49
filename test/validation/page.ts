// The validation page: written from the checks' figures, and read back for those that a run leaves out.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const path = new URL('../../docs/validation.md', import.meta.url);
const MISSED = ' **missed**';
const remarkOn = (name) => `**Missed: ${name}.** `;

export const verdictOf = ({ holds, why }) => (holds ? 'ok' : why ? 'missed' : 'FAILED');

function tableOf(section, checks) {
  const own = checks.filter((check) => check.section === section);
  const rows = own.flatMap(({ title, figures }) =>
    figures.map(
      ({ name, ours, target, holds }, n) =>
        `| ${n ? '' : title} | ${name} | ${ours}${holds ? '' : MISSED} | ${target} |`,
    ),
  );
  const misses = own.flatMap(({ figures }) => figures.filter((figure) => verdictOf(figure) === 'missed'));
  const remarks = misses.flatMap(({ name, why }) => ['', remarkOn(name) + why]);
  return ['', `## ${section}`, '', '| Case | Figure | Ours | Target |', '|---|---|---|---|', ...rows, ...remarks];
}

export async function writePage(checks) {
  const page = [
    '# Validation',
    '',
    '`npm run validate` measures these figures with the default numerics, and writes this page. The cases are in',
    '`test/validation`. Quicker versions, and the exact solutions that need no fine grid, run in `npm test`.',
    ...[...new Set(checks.map(({ section }) => section))].flatMap((section) => tableOf(section, checks)),
  ];
  writeFileSync(path, await format(page.join('\n'), { ...(await resolveConfig(path)), parser: 'markdown' }));
}

/** The figures on the page, by the titles of their checks. */
export function readPage() {
  const lines = readFileSync(path, 'utf8').split('\n');
  const figures = new Map();
  let title;
  for (const line of lines.filter((text) => text.startsWith('|'))) {
    const [first, name, ours, target] = line
      .split('|')
      .slice(1)
      .map((cell) => cell.trim());
    if (first) figures.set((title = first), []);
    const why = lines.find((text) => text.startsWith(remarkOn(name)))?.slice(remarkOn(name).length);
    figures.get(title).push({ name, ours: ours.replace(MISSED, ''), target, holds: !ours.endsWith(MISSED), why });
  }
  return figures;
}
