import type { z } from 'zod';
import { badValue, CaseError, quote } from '../errors';
import { withCommas } from '../limits';
import { nearest, suggest } from '../nearest';
import { formatPath, isRecord, valueAt, type Path } from '../path';
import { caseSchema, type Case } from './index';

type RawIssue = z.core.$ZodRawIssue;

/** Words of the trade that spelling alone would not lead to the right key. */
const synonyms = new Map(
  Object.entries({
    rho: 'density',
    mu: 'viscosity',
    sigma: 'surfaceTension',
    g: 'gravity',
    resolution: 'cells',
    obstacles: 'solids',
  }),
);

const kinds: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in double quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a pair, as in [1, 2]',
};

/** The values that may be tables. */
const profiles = ['initial.temperature', 'solute.inner', 'solute.outer', 'vapor.initial'];

function keysOf(schema: unknown): string[] {
  const shape = (schema as Partial<z.ZodObject> | undefined)?.shape;
  return shape ? Object.keys(shape) : [];
}

function unknownKeyRemedy(key: string, known: string[]): string {
  const word = synonyms.get(key) ?? key;
  if (key === 'velocity' && known.includes('heatTransfer'))
    return 'Solids stand still. Remove it, and move the fluid past the solid with an inflow or a sliding wall.';
  if (known.includes('fluids') && !nearest(word, known)) {
    const sections = Object.entries(caseSchema.shape);
    const home = sections.find(([, section]) =>
      keysOf('unwrap' in section ? section.unwrap() : section).includes(word),
    );
    if (home) return `Did you mean "${word}" inside "${home[0]}"?`;
  }
  return suggest(word, known);
}

function typeRemedy(expected: string, input: unknown, schema: unknown): string {
  if (expected === 'object') {
    const keys = keysOf(schema);
    const names = keys.includes('density') ? ', or a name such as "water"' : '';
    if (typeof input === 'string' && keys.includes('type')) return `write it as {"type": ${quote(input)}}.`;
    if (keys.length === 0) return 'give an object in { } that has a "type".';
    return `give an object in { } (its keys: ${keys.join(', ')})${names}.`;
  }
  if (expected === 'number' && typeof input === 'number') return 'give a finite number.';
  if (expected === 'number' && typeof input === 'string') {
    return 'give a plain number in SI units, such as 0.002 or 2e-3, without quotes.';
  }
  return `give ${kinds[expected] ?? expected}.`;
}

function choiceRemedy(input: unknown, choices: readonly unknown[]): string {
  const match = typeof input === 'string' ? nearest(input, choices.map(String)) : undefined;
  return `choose from ${choices.map(quote).join(', ')}.${match ? ` Did you mean "${match}"?` : ''}`;
}

function boundRemedy(issue: RawIssue & { code: 'too_small' | 'too_big' }): string {
  const small = issue.code === 'too_small';
  const bound = withCommas(Number(small ? issue.minimum : issue.maximum));
  if (issue.path?.[1] === 'cells' && issue.origin === 'int')
    return 'a grid has from 4 cells a side to 2 million in all.';
  if ((issue.inst as z.ZodType | undefined)?.type === 'tuple') {
    return `give exactly ${bound} values.${small ? '' : ' Write decimals with a point, as in 1.5: a comma starts another value.'}`;
  }
  if (issue.origin === 'array') return `give at ${small ? 'least' : 'most'} ${bound} items.`;
  if (issue.origin === 'string') return `${small ? 'give at least' : 'the limit is'} ${bound} characters.`;
  if (issue.inclusive) return `it must be at ${small ? 'least' : 'most'} ${bound}.`;
  return `it must be ${small ? 'greater' : 'less'} than ${bound}.`;
}

/** The second half of a message. It is made while zod still knows which schema was broken. */
function remedy(issue: RawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys':
      return unknownKeyRemedy(issue.keys[0], keysOf(issue.inst));
    case 'invalid_type':
      return typeRemedy(issue.expected, issue.input, issue.inst);
    case 'invalid_value':
      return choiceRemedy(issue.input, issue.values);
    case 'too_small':
    case 'too_big':
      return boundRemedy(issue);
    case 'invalid_union': {
      if (issue.path?.[2] === 'value') return 'give the new value, or null for the default.';
      if (profiles.includes(issue.path?.join('.') ?? '')) {
        return 'give a number, a formula in double quotes, or {"of": formula, "table": [[key, value], …]}.';
      }
      if (!issue.discriminator) return 'give a finite number, or a formula in double quotes.';
      const options = (issue.inst as z.ZodDiscriminatedUnion<z.ZodObject[]>).options;
      const types = options.map(({ shape }) => (shape[issue.discriminator!] as z.ZodLiteral).value);
      return choiceRemedy(isRecord(issue.input) ? issue.input[issue.discriminator] : undefined, types);
    }
    default:
      return undefined;
  }
}

export function unknownKey(path: Path, advice: string): CaseError {
  const message = `${formatPath(path)} is not a known key. ${advice}`;
  return new CaseError(message, formatPath(path));
}

function validate(document: unknown): z.ZodSafeParseResult<Case> {
  // Compiling a parser costs more than it saves on one document, and needs `new Function`.
  const options = { error: remedy, jitless: true };
  try {
    return caseSchema.safeParse(document, options);
  } catch (error) {
    // Zod's stack overflows on some hundred thousand mistakes. The first will do.
    if (!(error instanceof RangeError)) throw error;
    return caseSchema.safeParse(document, { ...options, abortEarly: true } as typeof options);
  }
}

/** Checks keys, types and ranges, and fills in the defaults. */
export function parseStructure(document: unknown): Case {
  const result = validate(document);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also leaves the right one missing; the misspelling is the cause. The outermost comes last.
  const misspelt = issues.findLast((issue) => issue.code === 'unrecognized_keys');
  if (misspelt) throw unknownKey([...misspelt.path, misspelt.keys[0]], misspelt.message);
  const [{ path, message }] = issues;
  throw badValue(formatPath(path), valueAt(document, path), message);
}
