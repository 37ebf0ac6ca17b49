import { caseJsonSchema } from '../../case/schema/json-schema';
import type { Command } from '../command';

export const schema: Command = {
  name: 'schema',
  summary: 'Print the JSON Schema of a case file',
  takesCase: false,
  options: {},
  execute: () => console.log(JSON.stringify(caseJsonSchema(), null, 2)),
};
