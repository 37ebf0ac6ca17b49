import { compileFormula } from '../formula';
import { samplePoints } from '../rules/domain';
import type { Case, Formula, Point, Profile, Shape } from '../schema';
import { lookUp } from '../table';

export type Field<Value> = (point: Point) => Value;

/** A formula's value if it has no variables, and otherwise NaN. */
export function constantOf(formula: Formula): number {
  const { uses, evaluate } = compileFormula(formula, ['x', 'y', 't', 'T', 'c', 's'], Math);
  return uses.size === 0 ? evaluate([]) : NaN;
}

/** Whether a point is in the shape, for the kinds of shape that exact solutions start from. */
export function insideOf(shape: Shape): Field<boolean> | undefined {
  if (shape.type === 'circle') return ([x, y]) => Math.hypot(x - shape.center[0], y - shape.center[1]) < shape.radius;
  if (shape.type === 'rectangle') return (point) => point.every((at, i) => at >= shape.min[i] && at <= shape.max[i]);
  if (shape.type !== 'formula') return undefined;
  const { evaluate } = compileFormula(shape.expression, ['x', 'y'], Math);
  return (point) => evaluate(point) < 0;
}

export function startOf(profile: Profile): Field<number> {
  const { evaluate } = compileFormula(typeof profile === 'object' ? profile.of : profile, ['x', 'y'], Math);
  return typeof profile === 'object' ? (point) => lookUp(profile.table, evaluate(point)) : evaluate;
}

/** The starting temperature above `saturation`, in a case with one shape. */
export function initialSuperheat({ initial, shapes: [shape] }: Case, saturation: number): Field<number> {
  const start = startOf(initial.temperature ?? saturation);
  const isInside = insideOf(shape);
  return (point) =>
    (shape.temperature !== undefined && isInside?.(point) ? shape.temperature : start(point)) - saturation;
}

/** Points all over the domain, and closely spaced ones on its diagonal, which crosses the thermal layer. */
export function trialPoints({ domain }: Case): Point[] {
  const { origin, size } = domain;
  const diagonal = Array.from({ length: 129 }, (_, k) => origin.map((at, i) => at + (k / 128) * size[i]) as Point);
  return [...samplePoints(domain), ...diagonal];
}

/** Whether each side that fixes the value has that of `exact` at this time, within a margin. */
export function sidesFollow(
  { boundaries, domain: { origin, size } }: Case,
  key: 'temperature' | 'vaporFraction',
  exact: Field<number>,
  time: number,
  margin: number,
): boolean {
  return (['left', 'right', 'bottom', 'top'] as const).every((side, n) => {
    const formula = boundaries[side][key];
    if (formula === undefined) return true;
    const { evaluate } = compileFormula(formula, ['x', 'y', 't'], Math);
    return [0, 0.3, 0.5, 1].every((along) => {
      const shares = n < 2 ? [n, along] : [along, n - 2];
      const point = shares.map((share, axis) => origin[axis] + share * size[axis]) as Point;
      return Math.abs(evaluate([...point, time]) - exact(point)) <= margin;
    });
  });
}
