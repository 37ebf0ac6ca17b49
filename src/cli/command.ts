import { parseArgs } from 'node:util';
import { quote } from '../case/errors';
import { suggest } from '../case/nearest';
import { UsageError } from './errors';

export interface Option {
  /** What its value is called in the help. */
  value: string;
  help: string;
  required?: boolean;
  repeatable?: boolean;
}

export interface Arguments {
  /** CASE, for a command that takes one. */
  source: string;
  /** Every value given for each option. */
  options: Record<string, string[]>;
}

export interface Command {
  name: string;
  summary: string;
  takesCase: boolean;
  options: Record<string, Option>;
  execute(input: Arguments): void | Promise<void>;
}

export function usage({ name, takesCase, options }: Command): string {
  const flags = Object.entries(options).map(
    ([key, { value, required, repeatable }]) =>
      (required ? `--${key} ${value}` : `[--${key} ${value}]`) + (repeatable ? '...' : ''),
  );
  return ['meniscus', name, ...(takesCase ? ['CASE'] : []), ...flags].join(' ');
}

export function parseArguments(command: Command, args: string[]): Arguments {
  const names = Object.keys(command.options);
  const misuse = (problem: string): UsageError => new UsageError(`${problem}\nUsage: ${usage(command)}`);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
    strict: false,
    tokens: true,
  });

  const options = Object.fromEntries(names.map((name): [string, string[]] => [name, []]));
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, value, index } = token;
    if (!names.includes(name)) {
      const flags = [...names, 'help'].map((known) => `--${known}`);
      const written = args[index].split('=')[0];
      throw misuse(`${quote(written)} is not an option of ${command.name}. ${suggest(written, flags)}`);
    }
    const option = command.options[name];
    if (!value || value.startsWith('--')) throw misuse(`--${name} needs a value: ${option.value}.`);
    if (options[name].push(value) > 1 && !option.repeatable) throw misuse(`--${name} is given twice. Keep one.`);
  }

  const expected = command.takesCase ? 1 : 0;
  if (positionals.length < expected) throw misuse("CASE is missing: give a file, a link or an example's name.");
  if (positionals.length > expected) {
    throw misuse(`${quote(positionals[expected])} is one argument too many. Put quotes around values with spaces.`);
  }
  const missing = names.find((name) => command.options[name].required && options[name].length === 0);
  if (missing) throw misuse(`--${missing} ${command.options[missing].value} is missing.`);
  return { source: positionals[0] ?? '', options };
}
