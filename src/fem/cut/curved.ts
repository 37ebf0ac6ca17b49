import type { Vector } from '../jet';
import type { Element, Mesh } from '../mesh';
import { elementPoints, gauss, type Point, type Region } from '../quadrature';
import type { Cut } from './straight';

/** A level set's value and gradient at a point of an element. */
export type Level = (point: Vector, element: Element) => { value: number; grad: Vector };
type Local = (point: Vector) => ReturnType<Level>;

/** A piece is halved, at most this often, until the interface is nowhere in it steeper than this cosine allows. */
const MOST_HALVINGS = 4;
const LEAST_COSINE = 0.5;
/** The level set is raised by this many box sides, so that an interface along an edge lies within an element. */
const TIE = 1e-11;
/** The rule along the interface has this many degrees to spare, for its curvature. */
const SPARE = 4;

const mix = (a: Vector, b: Vector, t: number): Vector => a.map((x, axis) => x + t * (b[axis] - x));

function bisect(f: (t: number) => number, from: number, to: number): number {
  const isRising = f(from) < 0;
  for (let halving = 0; halving < 48; halving++) {
    if (f((from + to) / 2) < 0 === isRising) from = (from + to) / 2;
    else to = (from + to) / 2;
  }
  return (from + to) / 2;
}

/** The shares of the way from a to b at which the level set is zero. It may turn once on the way. */
function rootsOn(level: Local, a: Vector, b: Vector): number[] {
  const value = (t: number): number => level(mix(a, b, t)).value;
  const slope = (t: number): number =>
    level(mix(a, b, t)).grad.reduce((sum, part, axis) => sum + part * (b[axis] - a[axis]), 0);
  const stops = slope(0) * slope(1) < 0 ? [0, bisect(slope, 0, 1), 1] : [0, 1];
  return stops
    .slice(1)
    .flatMap((to, n) => (value(stops[n]) < 0 === value(to) < 0 ? [] : [bisect(value, stops[n], to)]));
}

function quarters(polygon: Vector[]): Vector[][] {
  const middles = polygon.map((vertex, n) => mix(vertex, polygon[(n + 1) % polygon.length], 0.5));
  if (polygon.length === 3) return [middles, ...polygon.map((vertex, n) => [vertex, middles[n], middles.at(n - 1)!])];
  return polygon.map((vertex, n) => [vertex, middles[n], mix(polygon[0], polygon[2], 0.5), middles.at(n - 1)!]);
}

/** The ends of the line across a convex polygon on which the coordinate `base` has this value. */
function chord(polygon: Vector[], base: number, value: number): Vector[] {
  return polygon.flatMap((a, n) => {
    const b = polygon[(n + 1) % polygon.length];
    return a[base] < value === b[base] < value ? [] : [mix(a, b, (value - a[base]) / (b[base] - a[base]))];
  });
}

/** Adds the points of the inner part, the outer part and the interface, which is taken as a height over one axis (Saye 2015). */
function divide(level: Local, polygon: Vector[], degree: number, halvings: number, parts: Point[][]): void {
  const normals = polygon
    .map((vertex) => level(vertex).grad)
    .map((grad) => grad.map((part) => part / Math.hypot(...grad)));
  const leastAlong = [0, 1].map((axis) =>
    Math.min(...normals.map((normal) => normal[axis] * Math.sign(normals[0][axis]))),
  );
  const height = leastAlong[0] > leastAlong[1] ? 0 : 1;
  const base = 1 - height;
  if (!(leastAlong[height] > LEAST_COSINE) && halvings < MOST_HALVINGS)
    return quarters(polygon).forEach((quarter) => divide(level, quarter, degree, halvings + 1, parts));
  const stops = polygon
    .flatMap((a, n) => {
      const b = polygon[(n + 1) % polygon.length];
      return [a[base], ...rootsOn(level, a, b).map((t) => a[base] + t * (b[base] - a[base]))];
    })
    .sort((a, b) => a - b);
  for (let n = 1; n < stops.length; n++) {
    const width = stops[n] - stops[n - 1];
    for (const [s, share] of width > 0 ? gauss(degree + SPARE) : []) {
      const [a, b] = chord(polygon, base, stops[n - 1] + s * width);
      if (!b) continue;
      const ends = [0, ...rootsOn(level, a, b), 1];
      for (let m = 1; m < ends.length; m++) {
        const length = (ends[m] - ends[m - 1]) * Math.abs(b[height] - a[height]);
        const part = parts[level(mix(a, b, (ends[m] + ends[m - 1]) / 2)).value < 0 ? 0 : 1];
        for (const [t, along] of gauss(degree))
          part.push({
            at: mix(a, b, ends[m - 1] + t * (ends[m] - ends[m - 1])),
            weight: share * width * along * length,
          });
        if (m === 1) continue;
        const at = mix(a, b, ends[m - 1]);
        const { grad } = level(at);
        const normal = grad.map((slope) => slope / Math.hypot(...grad));
        parts[2].push({ at, weight: (share * width) / Math.abs(normal[height]), normal });
      }
    }
  }
}

/** Cuts a plane mesh, of triangles or squares, by the zero of a level set itself, to any order. */
export class CurvedCut implements Cut {
  readonly inner: Region;
  readonly outer: Region;
  readonly surface: Region;
  private readonly known = new Map<string, Point[][]>();

  constructor(
    readonly mesh: Mesh,
    private readonly level: Level,
  ) {
    const lists: number[][] = [[], [], []];
    for (let index = 0; index < mesh.count; index++) {
      const element = mesh.element(index);
      const samples = mesh.vertices(element).map((vertex) => level(vertex, element));
      const isFar = samples.every(
        ({ value, grad }) => value * Math.sign(samples[0].value) > mesh.h * Math.hypot(...grad),
      );
      if (isFar) lists[samples[0].value < 0 ? 0 : 1].push(index);
      else this.parts(element, 0).forEach((points, part) => points.length > 0 && lists[part].push(index));
    }
    const outside = new Set(lists[1]);
    const cut = new Set([...lists[2], ...lists[0].filter((index) => outside.has(index))]);
    [this.inner, this.outer, this.surface] = lists.map((list, part) => ({
      mesh,
      elements: Int32Array.from(list),
      points: (element, degree) =>
        cut.has(element.index) ? this.parts(element, degree)[part] : elementPoints(mesh, element, degree),
    }));
  }

  private parts(element: Element, degree: number): Point[][] {
    const key = `${element.index} ${degree}`;
    if (!this.known.has(key)) {
      const vertices = this.mesh.vertices(element);
      const raised: Local = (point) => {
        const { value, grad } = this.level(point, element);
        return { value: value + TIE * this.mesh.h, grad };
      };
      const parts: Point[][] = [[], [], []];
      divide(raised, this.mesh.isSimplex ? vertices : [0, 1, 3, 2].map((n) => vertices[n]), degree, 0, parts);
      this.known.set(key, parts);
    }
    return this.known.get(key)!;
  }
}
