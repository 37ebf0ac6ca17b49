import { badValue, CaseError, quote } from '../case/errors';
import { withCommas } from '../case/limits';
import { formatPath, parsePath } from '../case/path';
import type { Case } from '../case/schema';
import { withSettings, type Setting } from '../case/settings';
import { collisionParameters, isCollisionParameter, withCollision } from './collision';
import { MAX_RUNS, valueText } from './values';

export interface Parameter {
  /** A path of the case, or one of `collisionParameters`. */
  name: string;
  values: unknown[];
}

/** A run for each combination of values, counted from 0. The last parameter changes fastest. */
export interface Sweep {
  base: Case;
  parameters: Parameter[];
  /** Set in every run, after a collision is laid out and before the parameters. */
  fixed: Setting[];
}

export const countRuns = ({ parameters }: Sweep): number =>
  parameters.reduce((count, { values }) => count * values.length, 1);

/** The value of each parameter in one run. */
export function valuesOf({ parameters }: Sweep, index: number): unknown[] {
  let stride = 1;
  return parameters
    .toReversed()
    .map(({ values }) => {
      const value = values[Math.floor(index / stride) % values.length];
      stride *= values.length;
      return value;
    })
    .reverse();
}

export const settingsOf = (sweep: Sweep, index: number): Setting[] =>
  valuesOf(sweep, index).map((value, n) => [sweep.parameters[n].name, value]);

export const describeRun = (sweep: Sweep, index: number): string =>
  settingsOf(sweep, index)
    .map(([name, value]) => `${name} = ${valueText(value)}`)
    .join(', ');

/** The case of one run. Throws a CaseError. */
export function caseOf(sweep: Sweep, index: number): Case {
  const settings = [...sweep.fixed, ...settingsOf(sweep, index)];
  const numbers = settings.flatMap(([name, value]) =>
    isCollisionParameter(name) ? [[collisionParameters[name], value]] : [],
  );
  const paths = settings.filter(([name]) => !isCollisionParameter(name));
  // A collision is laid out for the fluids and the method that the run will have.
  const comesFirst = ([path]: Setting): boolean => numbers.length > 0 && /^(fluids|numerics)\b/.test(path);
  const base =
    numbers.length > 0
      ? withCollision(withSettings(sweep.base, paths.filter(comesFirst)), Object.fromEntries(numbers))
      : sweep.base;
  const spec = withSettings(
    base,
    paths.filter((setting) => !comesFirst(setting)),
  );
  if (spec.time.end === undefined) throw badValue('time.end', undefined, 'a run would never stop. Give an end time.');
  return spec;
}

/** One spelling for each parameter: `we` and `weber` are `We`, and `shapes.0.radius` is `shapes[0].radius`. */
export function parameterName(text: string): string {
  const spelled = text.trim().toLowerCase();
  const known = Object.entries(collisionParameters).find((names) => names.some((n) => n.toLowerCase() === spelled));
  return known?.[0] ?? formatPath(parsePath(text));
}

function checkNames({ parameters }: Sweep): void {
  const names = parameters.map(({ name }) => name);
  names.forEach((name, n) => {
    if (names.indexOf(name) < n) throw new CaseError(`${name} is varied twice. Give all its values at once.`);
    const whole = names.slice(n + 1).find((later) => name.startsWith(`${later}.`) || name.startsWith(`${later}[`));
    if (whole) throw new CaseError(`${whole} would replace ${name}, which is part of it. Vary ${whole} first.`);
  });
  if (names.includes('Oh') && names.includes('fluids.inner.viscosity')) {
    throw new CaseError('Oh sets fluids.inner.viscosity, so only one of them can be varied.');
  }
}

/** Refuses a sweep that is too large, or of which no run can be set up. Any other bad combination becomes a row. */
export function checkSweep(sweep: Sweep): Sweep {
  const count = countRuns(sweep);
  if (count > MAX_RUNS) {
    throw new CaseError(`That makes ${withCommas(count)} runs, and the limit is ${withCommas(MAX_RUNS)}.`);
  }
  checkNames(sweep);
  let first: CaseError | undefined;
  for (let index = 0; index < count; index++) {
    try {
      caseOf(sweep, index);
      return sweep;
    } catch (error) {
      if (!(error instanceof CaseError)) throw error;
      first ??= error;
      if (error.message.includes('is not a known key')) break;
    }
  }
  throw new CaseError(`No run can be set up. With ${quote(describeRun(sweep, 0))}: ${first!.message}`, first!.path);
}
