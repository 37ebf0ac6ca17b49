import type { Vector } from './vector';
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

export const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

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

function measureOf([o, a, b, c]: readonly Vector[]): number {
  const ax = a[0] - o[0];
  const ay = a[1] - o[1];
  const az = a[2] - o[2];
  if (!b) return Math.sqrt(ax * ax + ay * ay + az * az);
  const x = ay * (b[2] - o[2]) - az * (b[1] - o[1]);
  const y = az * (b[0] - o[0]) - ax * (b[2] - o[2]);
  const z = ax * (b[1] - o[1]) - ay * (b[0] - o[0]);
  if (!c) return Math.sqrt(x * x + y * y + z * z) / 2;
  return Math.abs(x * (c[0] - o[0]) + y * (c[1] - o[1]) + z * (c[2] - o[2])) / 6;
}

/** The rules of degree 2 with one point toward each vertex. */
function quadraticRule(dimension: number): SimplexPoint[] {
  const far = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
  return compositions(1, dimension + 1).map((vertex) => ({
    shares: vertex.map((isOwn) => (isOwn ? 1 - dimension * far : far)),
    weight: 1 / (dimension + 1),
  }));
}

function simplexRule(dimension: number, degree: number): SimplexPoint[] {
  if (degree === 2) return quadraticRule(dimension);
  return (degree < 2 || (dimension === 3 && degree <= 5) ? leanRule : conicalRule)(dimension, degree);
}

/** On a segment, a triangle or a tetrahedron. */
export function simplexPoints(vertices: readonly Vector[], degree: number, normal?: Vector): Point[] {
  const dimension = vertices.length - 1;
  const key = 4 * degree + dimension;
  if (!simplexRules.has(key)) simplexRules.set(key, simplexRule(dimension, degree));
  const measure = measureOf(vertices);
  const points: Point[] = [];
  for (const { shares, weight } of simplexRules.get(key)!) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let n = 0; n <= dimension; n++) {
      x += shares[n] * vertices[n][0];
      y += shares[n] * vertices[n][1];
      z += shares[n] * vertices[n][2];
    }
    points.push({ at: [x, y, z], weight: weight * measure, normal });
  }
  return points;
}

/** On a whole element. For a box the degree is that in each variable. */
export function elementPoints(mesh: Mesh, element: Element, degree: number): Point[] {
  if (mesh.isSimplex) return simplexPoints(mesh.vertices(element), degree);
  const { origin, steps } = element;
  const size = Math.abs(steps[0] * steps[1] * (steps[2] || 1));
  const points: Point[] = [];
  for (const [z, c] of gauss(mesh.dimension === 3 ? degree : 0))
    for (const [y, b] of gauss(degree))
      for (const [x, a] of gauss(degree))
        points.push({
          at: [origin[0] + x * steps[0], origin[1] + y * steps[1], origin[2] + z * steps[2]],
          weight: a * b * c * size,
          normal: undefined,
        });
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

/** The square roots of several integrals at once, by the names that the integrand gives them. */
export function normsOf<Name extends string>(
  regions: readonly Region[],
  degree: number,
  squares: (point: Point, element: Element, region: number) => Record<Name, number>,
): Record<Name, number> {
  const sums = {} as Record<Name, number>;
  regions.forEach((region, n) =>
    integrate(region, degree, (point, element) => {
      const own = squares(point, element, n);
      for (const name in own) sums[name] = (sums[name] ?? 0) + point.weight * own[name];
      return 0;
    }),
  );
  for (const name in sums) sums[name] = Math.sqrt(Math.max(sums[name], 0));
  return sums;
}

/** The mean over some regions, each of which may have a weight. */
export function meanOf(
  regions: readonly Region[],
  degree: number,
  valueAt: (point: Point, element: Element, region: number) => number,
  weights = regions.map(() => 1),
): number {
  let [sum, measure] = [0, 0];
  regions.forEach((region, n) => {
    sum +=
      weights[n] *
      integrate(region, degree, (point, element) => {
        measure += weights[n] * point.weight;
        return valueAt(point, element, n);
      });
  });
  return sum / measure;
}
