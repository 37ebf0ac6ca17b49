import { parseArgs } from 'node:util';
import { quote } from '../case/errors';
import { suggest } from '../case/nearest';
import { UsageError } from './errors';

export interface Option {
  /** What its value is called in the help. A switch has none. */
  value?: string;
  help: string;
  required?: boolean;
  repeatable?: boolean;
}

export interface Arguments {
  /** CASE or that other argument; empty if there is none. */
  source: string;
  /** Every value given for each option. */
  options: Record<string, string[]>;
}

export interface Command {
  name: string;
  summary: string;
  takesCase: boolean;
  /** What another argument, which may be left out, is called in the help. */
  mayTake?: string;
  options: Record<string, Option>;
  execute(input: Arguments): void | Promise<void>;
}

export const flagOf = (key: string, { value }: Option): string => (value ? `--${key} ${value}` : `--${key}`);

export function usage({ name, takesCase, mayTake, options }: Command): string {
  const flags = Object.entries(options).map(
    ([key, option]) =>
      (option.required ? flagOf(key, option) : `[${flagOf(key, option)}]`) + (option.repeatable ? '...' : ''),
  );
  return ['meniscus', name, ...(takesCase ? ['CASE'] : []), ...(mayTake ? [`[${mayTake}]`] : []), ...flags].join(' ');
}

export function parseArguments(command: Command, args: string[]): Arguments {
  const names = Object.keys(command.options);
  const misuse = (problem: string): UsageError => new UsageError(`${problem}\nUsage: ${usage(command)}`);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(
      names.map((name) => [name, { type: command.options[name].value ? 'string' : 'boolean' }]),
    ),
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
    if (!option.value && value !== undefined) throw misuse(`--${name} takes no value.`);
    if (option.value && (!value || value.startsWith('--'))) throw misuse(`--${name} needs a value: ${option.value}.`);
    if (options[name].push(value ?? '') > 1 && !option.repeatable) throw misuse(`--${name} is given twice. Keep one.`);
  }

  const expected = command.takesCase || command.mayTake ? 1 : 0;
  if (command.takesCase && positionals.length === 0)
    throw misuse("CASE is missing: give a file, a link or an example's name.");
  if (positionals.length > expected) {
    throw misuse(`${quote(positionals[expected])} is one argument too many. Put quotes around values with spaces.`);
  }
  const missing = names.find((name) => command.options[name].required && options[name].length === 0);
  if (missing) throw misuse(`--${missing} ${command.options[missing].value} is missing.`);
  return { source: positionals[0] ?? '', options };
}
