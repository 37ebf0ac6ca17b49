import { z } from 'zod';
import { writtenCaseSchema } from './index';

/** The JSON Schema of a case file, for editors. Rules that span several keys are beyond it. */
export function caseJsonSchema(): object {
  return { title: 'Meniscus case, version 1', ...z.toJSONSchema(writtenCaseSchema, { io: 'input' }) };
}
