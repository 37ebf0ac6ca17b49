import { writeCase } from '../../case/text/write';
import type { Command } from '../command';
import { loadCase, setOption } from '../load';

export const show: Command = {
  name: 'show',
  summary: 'Check a case and print it as JSON, with every default filled in',
  takesCase: true,
  options: { set: setOption },
  execute: (input) => console.log(writeCase(loadCase(input))),
};
