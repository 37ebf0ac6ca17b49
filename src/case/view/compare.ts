import { z } from 'zod';
import { parsePath } from '../path';

const MAX_CHANGES = 50;

function isPath(text: string): boolean {
  try {
    return parsePath(text).length > 0;
  } catch {
    return false;
  }
}

const path = z.string().refine(isPath, 'write a path like fluids.inner.density or shapes[0].radius.');

const comparison = z.strictObject({
  changes: z
    .array(z.strictObject({ path, value: z.json() }))
    .max(MAX_CHANGES)
    .default([])
    .describe('What the second run has in place of the settings of the case'),
  refine: z.number().positive().optional().describe('The second run has this many times the cells along each side'),
  layout: z.enum(['side-by-side', 'overlay']).default('side-by-side'),
});

export type Comparison = z.output<typeof comparison>;

/** The keys of a view that set a second run beside the first. */
export const compareKeys = { compare: comparison.optional() };
