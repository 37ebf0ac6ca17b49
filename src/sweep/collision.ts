import { collisionCase, collisionLimits, type Collision } from '../case/collision';
import { CaseError } from '../case/errors';
import { parseCase } from '../case/parse';
import { rounded } from '../case/rounding';
import type { Case, Point, Shape } from '../case/schema';

/** The parameters that are no paths of a case, and what each sets in a collision. */
export const collisionParameters = {
  We: 'weber',
  Oh: 'ohnesorge',
  sizeRatio: 'sizeRatio',
  offset: 'offset',
  cellsPerDiameter: 'cellsPerDiameter',
} as const;

export type CollisionParameter = keyof typeof collisionParameters;
export type CollisionNumbers = Record<(typeof collisionParameters)[CollisionParameter], number>;

export const isCollisionParameter = (name: string): name is CollisionParameter =>
  Object.hasOwn(collisionParameters, name);

export type Drop = Extract<Shape, { type: 'circle' }>;

const difference = (a: Point = [0, 0], b: Point = [0, 0]): Point => [a[0] - b[0], a[1] - b[1]];
const length = ([x, y]: Point): number => Math.sqrt(x * x + y * y);

/** The two drops of a case that has just two, apart and moving towards each other. The smaller comes first. */
export function collidingDrops({ shapes, domain }: Case): [Drop, Drop] | undefined {
  const drops = shapes.filter((shape): shape is Drop => shape.type === 'circle' && !shape.subtract);
  if (shapes.length !== 2 || drops.length !== 2) return undefined;
  if (domain.geometry === 'axisymmetric' && drops.some(({ center }) => center[0] !== 0)) return undefined;
  const [small, large] = drops.toSorted((a, b) => a.radius - b.radius);
  const [gap, speed] = [difference(small.center, large.center), difference(small.velocity, large.velocity)];
  const approaching = gap[0] * speed[0] + gap[1] * speed[1] < 0;
  return approaching && length(gap) > small.radius + large.radius ? [small, large] : undefined;
}

/** The numbers of a case that is a collision of two drops with a constant tension. */
export function collisionOf(spec: Case): CollisionNumbers | undefined {
  const drops = collidingDrops(spec);
  const { inner, surfaceTension: tension } = spec.fluids;
  if (!drops || typeof tension !== 'number' || tension <= 0) return undefined;
  const [small, large] = drops;
  const diameter = 2 * small.radius;
  const [gap, velocity] = [difference(small.center, large.center), difference(small.velocity, large.velocity)];
  const speed = length(velocity);
  const { min, max } = collisionLimits.cellsPerDiameter;
  const cells = Math.round((diameter * spec.domain.cells[0]) / spec.domain.size[0]);
  return {
    weber: rounded((inner.density * speed * speed * diameter) / tension, 5),
    ohnesorge: rounded(inner.viscosity / Math.sqrt(inner.density * tension * diameter), 5),
    sizeRatio: rounded(small.radius / large.radius, 5),
    offset: rounded(Math.abs(gap[0] * velocity[1] - gap[1] * velocity[0]) / speed / (small.radius + large.radius), 5),
    cellsPerDiameter: Math.min(max, Math.max(min, cells)),
  };
}

/** The smaller drop's diameter, and the speed at which We is 1. */
function scalesOf(spec: Case): { diameter: number; speed: number } {
  const diameter = 2 * collidingDrops(spec)![0].radius;
  return { diameter, speed: Math.sqrt(Number(spec.fluids.surfaceTension) / (spec.fluids.inner.density * diameter)) };
}

/** A mistake is named as the parameter is. */
function modelOf(collision: Collision): Case {
  try {
    return collisionCase(collision);
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
    const [name, key] = Object.entries(collisionParameters).find(([, known]) => known === error.path) ?? [];
    throw key ? new CaseError(error.message.replace(key, name!), name) : error;
  }
}

/**
 * The case's collision at other numbers. The drop's size, the densities, the tension, the outer fluid and the method
 * stay. The speeds and the inner viscosity follow from the numbers, and the domain and the end time are made to suit.
 */
export function withCollision(base: Case, changes: Partial<CollisionNumbers>): Case {
  const numbers = collisionOf(base);
  if (!numbers) {
    throw new CaseError(
      `${Object.keys(collisionParameters).join(', ')} belong to a collision: two circles that move towards each other, ` +
        'with a constant surface tension. Start from one, such as the example "collision".',
    );
  }
  const collision: Collision = { ...numbers, ...changes, coalescence: base.numerics.coalescence };
  const model = modelOf(collision);
  const [own, models] = [scalesOf(base), scalesOf(model)];
  const [lengths, speeds] = [own.diameter / models.diameter, own.speed / models.speed];
  const times = ([x, y]: Point, factor: number): Point => [rounded(x * factor), rounded(y * factor)];
  const { geometry, origin, size, cells } = model.domain;
  const [modelCell, cell] = [size[0] / cells[0], rounded((lengths * size[0]) / cells[0], 4)];
  const inCells = ([x, y]: Point): Point => [x, y].map((a) => rounded(Math.round(a / modelCell) * cell, 12)) as Point;
  const { inner } = base.fluids;
  return parseCase({
    ...base,
    title: model.title,
    notes: model.notes,
    domain: { geometry, origin: inCells(origin), size: inCells(size), cells },
    fluids: {
      ...base.fluids,
      inner: { ...inner, viscosity: rounded(collision.ohnesorge * inner.density * own.speed * own.diameter) },
    },
    shapes: (model.shapes as Drop[]).map(({ center, radius, velocity }, n) => ({
      ...collidingDrops(base)![n],
      center: times(center, lengths),
      radius: rounded(radius * lengths),
      velocity: times(velocity!, speeds),
    })),
    boundaries: model.boundaries,
    time: { end: rounded((model.time.end! * lengths) / speeds, 3) },
    probes: [],
    events: [],
  });
}
