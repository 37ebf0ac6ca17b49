import type { Field, Sample } from '../field';
import { sizeOf, type Element, type Mesh } from '../mesh';
import { gauss, type Point, type Region } from '../quadrature';
import { lengthOf, mix, unit, type Vector } from '../vector';
import { regionsOf, TIE, type Cut } from './cut';
import { rootsOn } from './roots';

type Local = (point: Vector) => Sample;

/** A piece is halved, at most this often, until the interface is nowhere in it steeper than this cosine allows. */
const MOST_HALVINGS = 4;
const LEAST_COSINE = 0.5;
/** The rule along the interface has this many degrees to spare, for its curvature. */
const SPARE = 4;

function quarters(polygon: Vector[]): Vector[][] {
  const middles = polygon.map((vertex, n) => mix(vertex, polygon[(n + 1) % polygon.length], 0.5));
  if (polygon.length === 3) return [middles, ...polygon.map((vertex, n) => [vertex, middles[n], middles.at(n - 1)!])];
  return polygon.map((vertex, n) => [vertex, middles[n], mix(polygon[0], polygon[2], 0.5), middles.at(n - 1)!]);
}

/** The ends of the line across a convex polygon on which the coordinate `base` has this value. */
function chord(polygon: Vector[], base: number, value: number): Vector[] {
  const ends: Vector[] = [];
  for (let n = 0, a = polygon[polygon.length - 1]; n < polygon.length; a = polygon[n++]) {
    const b = polygon[n];
    if (a[base] < value !== b[base] < value) ends.push(mix(a, b, (value - a[base]) / (b[base] - a[base])));
  }
  return ends;
}

/** Adds the points of the inner part, the outer part and the interface, which is taken as a height over one axis (Saye 2015). */
function divide(level: Local, polygon: Vector[], degree: number, halvings: number, parts: Point[][]): void {
  const normals = polygon.map((vertex) => unit(level(vertex).grad));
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
            normal: undefined,
          });
        if (m === 1) continue;
        const at = mix(a, b, ends[m - 1]);
        const normal = unit(level(at).grad);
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

  /** Only the elements given are looked at. */
  constructor(
    readonly mesh: Mesh,
    private readonly levelSet: Field,
    elements = mesh.elements,
  ) {
    const lists: number[][] = [[], [], []];
    for (const index of elements) {
      const element = mesh.element(index);
      const { value, grad } = levelSet(mesh.center(element), element);
      if (Math.abs(value) > 1.5 * sizeOf(element) * lengthOf(grad)) lists[value < 0 ? 0 : 1].push(index);
      else this.rulesIn(element, 0).forEach((points, part) => points.length > 0 && lists[part].push(index));
    }
    const known = new Map<number, Point[][]>();
    [this.inner, this.outer, this.surface] = regionsOf(mesh, lists, (element, degree, part) => {
      const key = degree * mesh.count + element.index;
      if (!known.has(key)) known.set(key, this.rulesIn(element, degree));
      return known.get(key)![part];
    });
  }

  level(point: Vector, element: Element): number {
    return this.levelSet(point, element).value + TIE * this.mesh.h;
  }

  private rulesIn(element: Element, degree: number): Point[][] {
    const raised: Local = (point) => {
      const { value, grad } = this.levelSet(point, element);
      return { value: value + TIE * this.mesh.h, grad };
    };
    const parts: Point[][] = [[], [], []];
    divide(raised, this.mesh.polygon(element), degree, 0, parts);
    return parts;
  }
}
