import type { Point } from '../../case/schema';
import { SEGMENT_FLOATS, type Frame } from '../../runtime/frame';

export type Outlined = Pick<Frame, 'grid' | 'contour' | 'segments' | 'levelSet'>;

/** A curve that sweeps out a smooth surface, with the inner fluid on its left. Lengths are in cells. */
export interface Meridian {
  points: Point[];
  /** Out of the inner fluid, one for each point. */
  normals: Point[];
}

/** Crossings that are closer than this, in cells, would give a noisy normal. */
const LEAST_GAP = 0.7;
const SMOOTHING_PASSES = 3;

const gap = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

function unit(x: number, y: number): Point {
  const length = Math.sqrt(x * x + y * y) || 1;
  return [x / length, y / length];
}

/** The frame's segments, joined end to start. A closed chain repeats its first point. */
function joinSegments({ contour, segments, grid }: Outlined): { points: Point[]; closed: boolean }[] {
  const key = (k: number): number =>
    Math.round(512 * contour[k + 1]) * 512 * (grid.nx + 2) + Math.round(512 * contour[k]);
  const starts = new Map<number, number>();
  const ends = new Set<number>();
  for (let k = 0; k < segments * SEGMENT_FLOATS; k += SEGMENT_FLOATS) {
    if (key(k) === key(k + 2)) continue;
    starts.set(key(k), k);
    ends.add(key(k + 2));
  }
  const chains: ReturnType<typeof joinSegments> = [];
  const follow = (first: number): void => {
    let k = starts.get(first);
    if (k === undefined) return;
    const points: Point[] = [[contour[k], contour[k + 1]]];
    let at = first;
    for (; k !== undefined; k = starts.get(at)) {
      starts.delete(at);
      points.push([contour[k + 2], contour[k + 3]]);
      at = key(k + 2);
    }
    chains.push({ points, closed: at === first });
  };
  for (const start of [...starts.keys()]) if (!ends.has(start)) follow(start);
  for (const start of starts.keys()) follow(start);
  return chains;
}

export function thinned(points: Point[]): Point[] {
  const last = points.at(-1)!;
  const kept = [points[0]];
  for (const point of points)
    if (gap(point, kept.at(-1)!) > LEAST_GAP && gap(point, last) > LEAST_GAP) kept.push(point);
  return kept.length > 2 ? [...kept, last] : points;
}

/** Chords weighted by their inverse lengths give the exact normal of a circle, however uneven its points. */
export function normalsOf(points: Point[], closed: boolean): Point[] {
  const last = points.length - 1;
  const before = (n: number): number => (n > 0 ? n - 1 : closed ? last - 1 : 0);
  const after = (n: number): number => (n < last ? n + 1 : closed ? 1 : last);
  const isEnd = (n: number): boolean => !closed && (n === 0 || n === last);
  let normals = points.map((point, n): Point => {
    const [from, to] = [points[before(n)], points[after(n)]];
    if (isEnd(n) && point[0] === 0) return [0, Math.sign(from[0] - to[0])];
    const [a, b] = [gap(from, point) ** -2, gap(point, to) ** -2].map((weight) => (weight < Infinity ? weight : 0));
    return unit(a * (point[1] - from[1]) + b * (to[1] - point[1]), a * (from[0] - point[0]) + b * (point[0] - to[0]));
  });
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    normals = normals.map((normal, n, all) => {
      if (isEnd(n)) return normal;
      const [from, to] = [all[before(n)], all[after(n)]];
      const [a, b] = [gap(points[n], points[after(n)]), gap(points[before(n)], points[n])];
      return unit((a + b) * normal[0] + a * from[0] + b * to[0], (a + b) * normal[1] + a * from[1] + b * to[1]);
    });
  }
  return normals;
}

/** The parts of the floor, the outer side and the lid that the inner fluid wets. `open` are the chains that meet a side. */
function wettedSides({ grid: { nx, ny }, levelSet }: Outlined, open: Point[][]): Meridian[] {
  const perimeter = 2 * (nx + ny);
  const around = ([x, y]: Point): number =>
    x === 0 ? perimeter - y : y === 0 ? x : y === ny ? 2 * nx + ny - x : nx + y;
  const sides: { from: number; length: number; corner: Point; normal: Point }[] = [
    { from: 0, length: nx, corner: [0, 0], normal: [0, -1] },
    { from: nx, length: ny, corner: [nx, 0], normal: [1, 0] },
    { from: nx + ny, length: nx, corner: [nx, ny], normal: [0, 1] },
  ];
  // With the inner fluid on the left, its edge goes counterclockwise from the end of a chain to the next start.
  const starts = open.map((points) => around(points[0]));
  const stretches = open.flatMap((points) => {
    const end = around(points.at(-1)!);
    const length = starts.reduce((least, start) => Math.min(least, (start - end + perimeter) % perimeter), perimeter);
    return [end, end - perimeter].map((from) => [from, from + length]);
  });
  if (open.length === 0 && levelSet[0] < 0) stretches.push([0, perimeter]);
  return stretches.flatMap((stretch) =>
    sides.flatMap(({ from, length, corner, normal }) => {
      const span = stretch.map((way) => Math.min(length, Math.max(0, way - from)));
      const points = span.map((way): Point => [corner[0] - way * normal[1], corner[1] + way * normal[0]]);
      return span[1] > span[0] ? [{ points, normals: [normal, normal] }] : [];
    }),
  );
}

/** The curves that, revolved, enclose the inner fluid: its interface, and the sides where it meets them. */
export function meridiansOf(frame: Outlined): Meridian[] {
  const { nx, ny } = frame.grid;
  // At a periodic side a chain stops within a cell of it, or just beyond.
  const onSide = ([x, y]: Point): Point => {
    const gaps = [Math.abs(x), Math.abs(nx - x), Math.abs(y), Math.abs(ny - y)];
    const nearest = gaps[0] < 1e-3 ? 0 : gaps[1] < 1e-3 ? 1 : gaps[2] < gaps[3] ? 2 : 3;
    return gaps[nearest] > 1.5 ? [x, y] : nearest < 2 ? [nearest * nx, y] : [x, (nearest - 2) * ny];
  };
  const open: Point[][] = [];
  const surfaces = joinSegments(frame).map(({ points: chain, closed }) => {
    if (!closed) {
      for (const end of [0, chain.length - 1]) chain[end] = onSide(chain[end]);
      if ([chain[0], chain.at(-1)!].every(([x, y]) => x % nx === 0 || y % ny === 0)) open.push(chain);
    }
    const points = thinned(chain);
    return { points, normals: normalsOf(points, closed) };
  });
  return [...surfaces, ...wettedSides(frame, open)];
}
