// Where spline curves cross the lines of a uniform plane mesh.
import type { Mesh } from '../mesh';
import { pointOn, slopeOf, valueOf, type Cubic, type Segment } from '../motion/spline';
import { dot, mix, type Vector } from '../vector';
import { rootBetween } from './roots';

/** 0, 1, and the places between them at which a cubic turns. */
function turnsOf([, c, b, a]: Cubic): number[] {
  const root = Math.sqrt(b * b - 3 * a * c);
  const q = -b - (b < 0 ? -root : root);
  return [0, ...[q / (3 * a), c / q].filter((t) => t > 0 && t < 1).sort((s, t) => s - t), 1];
}

/** The parallel lines on which across·(x − corner) is a whole number, and which parts of them lie inside some curves. */
export class Lines {
  /** For each line: how far along it the curves cross, and by how much their winding number then grows. */
  private readonly crossings = new Map<number, [place: number, change: number][]>();
  private readonly along: Vector;
  private readonly offset: number;

  constructor(
    private readonly across: Vector,
    corner: Vector,
  ) {
    this.along = [across[1], -across[0], 0];
    this.offset = dot(across, corner);
  }

  /** Those of a mesh: along x, along y, and for triangles the diagonals. */
  static of({ lines: [xs, ys], isSimplex }: Mesh): Lines[] {
    const [x, y] = [1 / (xs[1] - xs[0]), 1 / (ys[1] - ys[0])];
    const ways = [[0, y, 0], [x, 0, 0], ...(isSimplex ? [[x, -y, 0]] : [])];
    return ways.map((across) => new Lines(across, [xs[0], ys[0], 0]));
  }

  /** Notes the crossings of a segment, and returns its parameters there. */
  cross(segment: Segment, next: Segment): number[] {
    const { across, crossings } = this;
    const [cubic, [end]] = [segment, next].map(([x, y]) =>
      x.map((_, k) => across[0] * x[k] + across[1] * y[k] - (k ? 0 : this.offset)),
    );
    const turns = turnsOf(cubic);
    // The ends are the markers' own values, so that no crossing is lost between two segments.
    const values = turns.map((t) => (t === 1 ? end : valueOf(cubic, t)));
    const found: number[] = [];
    for (let n = 1; n < turns.length; n++) {
      const [first, last] = [values[n - 1], values[n]];
      for (let line = Math.floor(Math.min(first, last)) + 1; line <= Math.max(first, last); line++) {
        const t = rootBetween(
          (t) => [valueOf(cubic, t) - line, slopeOf(cubic, t)],
          turns[n - 1],
          turns[n],
          first - line,
          last - line,
        );
        if (!crossings.has(line)) crossings.set(line, []);
        crossings.get(line)!.push([dot(this.along, pointOn(segment, t)), last > first ? -1 : 1]);
        found.push(t);
      }
    }
    return found;
  }

  holds(a: Vector, b: Vector): boolean {
    return Math.abs(dot(this.across, a) - dot(this.across, b)) < 0.5;
  }

  /** For a point of one of the lines. */
  isInside(point: Vector): boolean {
    const here = dot(this.along, point);
    let winding = 0;
    for (const [place, change] of this.through(point)) if (place < here) winding += change;
    return winding > 0;
  }

  /** The parts of an edge that lie inside, and those outside. */
  divide(a: Vector, b: Vector): Vector[][][] {
    const [from, to] = [dot(this.along, a), dot(this.along, b)];
    const shares = this.through(a).map(([place]) => (place - from) / (to - from));
    const stops = [0, ...shares.filter((t) => t > 0 && t < 1).sort((s, t) => s - t), 1].map((t) => mix(a, b, t));
    const sides: Vector[][][] = [[], []];
    for (let n = 1; n < stops.length; n++)
      sides[this.isInside(mix(stops[n - 1], stops[n], 0.5)) ? 0 : 1].push([stops[n - 1], stops[n]]);
    return sides;
  }

  private through(point: Vector): [number, number][] {
    return this.crossings.get(Math.round(dot(this.across, point) - this.offset)) ?? [];
  }
}
