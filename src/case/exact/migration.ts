import { compileFormula } from '../formula';
import { samplePoints } from '../rules/domain';
import type { Case, Point } from '../schema';
import { simpleBodyOf } from './bodies';
import { profileTolerance, type ExactSolution } from './solution';
import { initialSuperheat, sidesFollow, type Field } from './start';

/** Sides that are nearer than this many radii slow a drop by more than a few per cent. */
const LEAST_ROOM = 3;
/** The greatest UR/α at which heat counts as only conducted. */
const MOST_PECLET = 1;

/** The slope along y of a field that has no other, and otherwise NaN. */
function slopeOf({ domain }: Case, field: Field<number>): number {
  const [bottom, height] = [domain.origin[1], domain.size[1]];
  const [low, high] = [field([0, bottom]), field([0, bottom + height])];
  const fits = (point: Point): boolean =>
    Math.abs(field(point) - low - ((high - low) * (point[1] - bottom)) / height) <= 1e-6 * Math.abs(high - low);
  return samplePoints(domain).every(fits) ? (high - low) / height : NaN;
}

/** Whether the temperature starts linear in y, and the sides keep it so. */
function keepsGradient(spec: Case, temperature: Field<number>): boolean {
  const { bottom, top, right } = spec.boundaries;
  const margin = profileTolerance * Math.abs(slopeOf(spec, temperature)) * spec.domain.size[1];
  return (
    spec.shapes[0].temperature === undefined &&
    bottom.temperature !== undefined &&
    top.temperature !== undefined &&
    !right.heatFlux &&
    sidesFollow(spec, 'temperature', temperature, spec.time.start, margin)
  );
}

/**
 * The steady speed of a weightless sphere in a tension that is linear along the axis: U = −2R∇σ/(3(2μₒ + 3μᵢ)). Where
 * that comes from the temperature, conduction round the sphere multiplies it by 3/(2 + kᵢ/kₒ) (Young, Goldstein &
 * Block 1959).
 */
export function migrationOf(spec: Case): ExactSolution | undefined {
  const { inner, outer, surfaceTension } = spec.fluids;
  const { uses, evaluate } = compileFormula(surfaceTension, ['x', 'y', 'T', 'c', 's'], Math);
  const body = uses.size === 1 && (uses.has('y') || uses.has('T')) ? simpleBodyOf(spec) : undefined;
  if (body?.kind !== 'sphere') return undefined;
  const { origin, size } = spec.domain;
  const room = Math.min(size[0], body.distance(origin), body.distance([0, origin[1] + size[1]]));
  const temperature = initialSuperheat(spec, 0);
  const gradient = slopeOf(spec, (point) => evaluate([...point, temperature(point)]));
  let speed = (-2 * body.size * gradient) / (3 * (2 * outer.viscosity + 3 * inner.viscosity));
  if (uses.has('T')) {
    speed *= 3 / (2 + inner.conductivity! / outer.conductivity!);
    const slowness = Math.max(...[inner, outer].map((of) => (of.density * of.heatCapacity!) / of.conductivity!));
    if (!(Math.abs(speed) * body.size * slowness <= MOST_PECLET && keepsGradient(spec, temperature))) return undefined;
  }
  if (room < LEAST_ROOM * body.size || !Number.isFinite(speed) || speed === 0) return undefined;
  return {
    label: 'Steady migration',
    quantity: 'Speed along the axis',
    unit: 'm/s',
    isSize: false,
    measured: ({ velocityY }) => velocityY ?? NaN,
    exact: () => speed,
  };
}
