import type { Vector } from './jet';
import type { Element, Mesh } from './mesh';

export interface Point {
  at: Vector;
  weight: number;
  /** On an interface: the unit normal, from the inner side to the outer one. */
  normal?: Vector;
}

/** A part of a mesh, or of an interface in it, that can be integrated over. */
export interface Region {
  readonly mesh: Mesh;
  /** Those that it meets. */
  readonly elements: Int32Array;
  /** A rule that is exact for polynomials of this degree, as far as the geometry is straight. */
  points(element: Element, degree: number): Point[];
}

const gaussRules = new Map<number, [number, number][]>();

/** Gauss-Legendre on [0, 1]: places and weights. */
export function gauss(degree: number): [number, number][] {
  const count = (degree >> 1) + 1;
  if (!gaussRules.has(count)) {
    const rule = Array.from({ length: count }, (_, n): [number, number] => {
      let x = Math.cos((Math.PI * (n + 0.75)) / (count + 0.5));
      let slope = 1;
      for (let iteration = 0; iteration < 8; iteration++) {
        let [before, value] = [1, x];
        for (let k = 2; k <= count; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
        slope = (count * (x * value - before)) / (x * x - 1);
        x -= value / slope;
      }
      return [(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)];
    });
    gaussRules.set(count, rule);
  }
  return gaussRules.get(count)!;
}

/** All the ways to write `total` as a sum of so many whole numbers. */
export function compositions(total: number, parts: number): number[][] {
  if (parts === 1) return [[total]];
  return Array.from({ length: total + 1 }, (_, first) =>
    compositions(total - first, parts - 1).map((rest) => [first, ...rest]),
  ).flat();
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

interface SimplexPoint {
  shares: number[];
  weight: number;
}

/** Few points, some of negative weight (Grundmann & Möller 1978). */
function leanRule(dimension: number, degree: number): SimplexPoint[] {
  const s = degree >> 1;
  return Array.from({ length: s + 1 }, (_, i) => {
    const divisor = 2 * s + 1 + dimension - 2 * i;
    const weight =
      ((-1) ** i * divisor ** (2 * s + 1) * factorial(dimension)) / (4 ** s * factorial(i) * factorial(divisor + i));
    return compositions(s - i, dimension + 1).map((parts) => ({
      shares: parts.map((n) => (2 * n + 1) / divisor),
      weight,
    }));
  }).flat();
}

/** Positive weights for any degree: a simplex is a cone over one of a dimension less. */
function conicalRule(dimension: number, degree: number): SimplexPoint[] {
  if (dimension === 0) return [{ shares: [1], weight: 1 }];
  return gauss(degree + dimension - 1).flatMap(([t, along]) =>
    conicalRule(dimension - 1, degree).map(({ shares, weight }) => ({
      shares: [1 - t, ...shares.map((share) => t * share)],
      weight: dimension * along * t ** (dimension - 1) * weight,
    })),
  );
}

const simplexRules = new Map<number, SimplexPoint[]>();

function measureOf(vertices: readonly Vector[]): number {
  const [a, b, c] = vertices.slice(1).map((vertex) => vertex.map((x, axis) => x - vertices[0][axis]));
  if (!b) return Math.hypot(...a);
  const cross = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  return c ? Math.abs(cross[0] * c[0] + cross[1] * c[1] + cross[2] * c[2]) / 6 : Math.hypot(...cross) / 2;
}

/** On a segment, a triangle or a tetrahedron. */
export function simplexPoints(vertices: readonly Vector[], degree: number, normal?: Vector): Point[] {
  const dimension = vertices.length - 1;
  const key = 4 * degree + dimension;
  if (!simplexRules.has(key))
    simplexRules.set(key, (dimension === 3 && degree <= 5 ? leanRule : conicalRule)(dimension, degree));
  const measure = measureOf(vertices);
  return simplexRules.get(key)!.map(({ shares, weight }) => {
    const at = [0, 0, 0];
    for (let n = 0; n <= dimension; n++) for (let axis = 0; axis < 3; axis++) at[axis] += shares[n] * vertices[n][axis];
    return { at, weight: weight * measure, normal };
  });
}

/** On a whole element. For a box the degree is that in each variable. */
export function elementPoints(mesh: Mesh, element: Element, degree: number): Point[] {
  if (mesh.isSimplex) return simplexPoints(mesh.vertices(element), degree);
  let points: Point[] = [{ at: mesh.position(element.corner), weight: 1 }];
  for (let axis = 0; axis < mesh.dimension; axis++) {
    const side = mesh.spacing[axis];
    points = points.flatMap(({ at, weight }) =>
      gauss(degree).map(([t, share]) => ({
        at: at.with(axis, at[axis] + element.signs[axis] * side * t),
        weight: weight * share * side,
      })),
    );
  }
  return points;
}

/** Whole elements: all of the mesh, unless some are given. */
export function whole(mesh: Mesh, elements = mesh.elements): Region {
  return { mesh, elements, points: (element, degree) => elementPoints(mesh, element, degree) };
}

export function integrate(
  region: Region,
  degree: number,
  integrand: (point: Point, element: Element) => number,
): number {
  let sum = 0;
  for (const index of region.elements) {
    const element = region.mesh.element(index);
    for (const point of region.points(element, degree)) sum += point.weight * integrand(point, element);
  }
  return sum;
}
