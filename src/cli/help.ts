import { flagOf, usage, type Command } from './command';

const caseHelp = `CASE is a file, a link (in quotes), an example's name, or - for standard input.`;

export function table(rows: readonly (readonly [string, string])[], indent = ''): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `${indent}${term.padEnd(width)}  ${text}`).join('\n');
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Meniscus simulates drops, bubbles and other two-phase flows.',
    `Usage:\n${[...commands.map(usage), 'meniscus [COMMAND] --help', 'meniscus --version'].map((line) => `  ${line}`).join('\n')}`,
    `Commands:\n${table(
      commands.map(({ name, summary }) => [name, summary]),
      '  ',
    )}`,
    caseHelp,
    'Exit status: 0 done; 2 bad input; 1 the run failed, with the output so far kept.',
  ].join('\n\n');
}

export function commandHelp(command: Command): string {
  const options = Object.entries(command.options).map(([name, option]) => [flagOf(name, option), option.help] as const);
  const sections = [
    `Usage: ${usage(command)}`,
    `${command.summary}.`,
    command.takesCase && caseHelp,
    table(options, '  '),
  ];
  return sections.filter(Boolean).join('\n\n');
}
