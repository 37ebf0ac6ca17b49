import { badValue, FormulaError } from '../errors';
import { compileFormula, type CompiledFormula } from '../formula';
import type { Case, Formula, Profile } from '../schema';
import { samplePoints, tidy } from './domain';

export const spaceVariables = ['x', 'y'];
export const boundaryVariables = ['x', 'y', 't'];

export interface CheckedFormula extends CompiledFormula {
  /** Its value, if it has no variables. */
  constant?: number;
}

export function checkFormula(formula: Formula, variables: readonly string[], path: string): CheckedFormula {
  let compiled: CompiledFormula;
  try {
    compiled = compileFormula(formula, variables, Math);
  } catch (error) {
    throw error instanceof FormulaError ? badValue(path, formula, error.problem) : error;
  }
  if (compiled.uses.size > 0) return compiled;
  const constant = compiled.evaluate([]);
  if (!Number.isFinite(constant)) throw badValue(path, formula, undefinedValue(''));
  return { ...compiled, constant };
}

function undefinedValue(place: string): string {
  return `it has no finite value${place}. Look for a division by zero, or a root or logarithm of a negative number.`;
}

/** Checks a formula of x and y that must have a value all over the domain, and returns its least sample. */
function checkField(formula: Formula, path: string, domain: Case['domain']): { value: number; place: string } {
  const { constant, evaluate } = checkFormula(formula, spaceVariables, path);
  if (constant !== undefined) return { value: constant, place: '' };
  const samples = samplePoints(domain).map((point) => ({
    value: evaluate(point),
    place: ` at x = ${tidy(point[0])}, y = ${tidy(point[1])}`,
  }));
  const broken = samples.find(({ value }) => !Number.isFinite(value));
  if (broken) throw badValue(path, formula, undefinedValue(broken.place));
  return samples.reduce((least, sample) => (sample.value < least.value ? sample : least));
}

export function checkInitialVelocity({ initial, domain }: Case): void {
  initial.velocity.forEach((formula, i) => checkField(formula, `initial.velocity[${i}]`, domain));
}

export function checkProfile(profile: Profile, path: string, domain: Case['domain']): void {
  if (typeof profile !== 'object') return void checkField(profile, path, domain);
  checkField(profile.of, `${path}.of`, domain);
  profile.table.forEach((row, i) => {
    const previous = profile.table[i - 1]?.[0] ?? -Infinity;
    if (row[0] > previous) return;
    throw badValue(`${path}.table[${i}]`, row, `the key before it is ${previous}. List the rows by increasing key.`);
  });
}

/** What a surface tension may depend on besides the place, and the key that each needs. */
const agents = [
  ['T', 'heat'],
  ['c', 'solute'],
  ['s', 'surfactant'],
] as const;

export function checkSurfaceTension(spec: Case): void {
  const {
    fluids: { surfaceTension },
    domain,
    numerics,
  } = spec;
  const path = 'fluids.surfaceTension';
  const { uses } = checkFormula(surfaceTension, [...spaceVariables, ...agents.map(([name]) => name)], path);
  const used = agents.filter(([name]) => uses.has(name));
  for (const [name, key] of used) {
    if (!spec[key]) throw badValue(path, surfaceTension, `${name} needs ${key}. Add the key "${key}" to the case.`);
    if (numerics.surfaceForce !== 'smeared') continue;
    throw badValue('numerics.surfaceForce', 'smeared', `a tension that depends on ${name} needs "ghost-fluid".`);
  }
  // The run alone can tell which values these take.
  if (used.length > 0) return;
  const { value, place } = checkField(surfaceTension, path, domain);
  if (value >= 0) return;
  const remedy = place ? `it is negative${place}. Bound it with max(0, …).` : 'it must be at least 0.';
  throw badValue(path, surfaceTension, remedy);
}
