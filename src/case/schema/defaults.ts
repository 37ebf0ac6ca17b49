import { z } from 'zod';
import { isRecord } from '../path';
import { same } from '../same';
import { caseSchema, type Case, type CaseInput } from './index';

/** `value` without what `schema` would fill in by itself; undefined if that is all of it. */
function strip(schema: z.core.$ZodType, value: unknown): unknown {
  if (schema instanceof z.ZodDefault) {
    return same(value, schema.def.defaultValue) ? undefined : strip(schema.unwrap(), value);
  }
  if (schema instanceof z.ZodPrefault) {
    const rest = strip(schema.unwrap(), value);
    return same(rest, schema.def.defaultValue) ? undefined : rest;
  }
  if (schema instanceof z.ZodOptional) return strip(schema.unwrap(), value);
  if (schema instanceof z.ZodArray && Array.isArray(value)) return value.map((item) => strip(schema.element, item));
  if (!isRecord(value)) return value;
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const key = schema.def.discriminator;
    const options = schema.options as z.ZodObject[];
    const option = options.find(({ shape }) => shape[key].safeParse(value[key]).success);
    return option ? strip(option, value) : value;
  }
  if (schema instanceof z.ZodObject) {
    const entries = Object.entries(schema.shape).map(([key, part]) => [key, strip(part, value[key])]);
    return Object.fromEntries(entries.filter(([, rest]) => rest !== undefined));
  }
  return value;
}

/** The shortest document that `parseCase` turns back into this case, with its keys in a fixed order. */
export function withoutDefaults(spec: Case): CaseInput {
  return strip(caseSchema, spec) as CaseInput;
}
