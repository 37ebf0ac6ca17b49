/** A point or a direction. In two dimensions the third number is 0. */
export type Vector = readonly number[];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));

export const scaled = (a: Vector, factor: number): Vector => [factor * a[0], factor * a[1], factor * a[2]];

export const unit = (a: Vector): Vector => scaled(a, 1 / lengthOf(a));

/** a + factor·b. */
export const moved = (a: Vector, b: Vector, factor = 1): Vector => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];

/** The share t of the way from a to b. */
export const mix = (a: Vector, b: Vector, t: number): Vector => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
  a[2] + t * (b[2] - a[2]),
];

export function squaredDistance(a: Vector, b: Vector): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

export function centerOf(points: readonly Vector[]): Vector {
  return scaled(
    points.reduce((sum, point) => moved(sum, point)),
    1 / points.length,
  );
}
