import type { Element, Mesh } from '../mesh';
import { pointOn, slopeOf, type Segment, type Spline } from '../motion/spline';
import { gauss, type Point, type Region } from '../quadrature';
import { centerOf, dot, lengthOf, mix, moved, scaled, squaredDistance, type Vector } from '../vector';
import { Lines } from './crossings';
import { regionsOf, TIE, type Cut } from './cut';

/** A part of a segment that lies in one element. */
interface Arc {
  segment: Segment;
  from: number;
  to: number;
}

/** A point of a rule along a boundary, with the tangent that is as long as its weight. */
interface Step {
  at: Vector;
  way: Vector;
}

const cross = (a: Vector, b: Vector): number => a[0] * b[1] - a[1] * b[0];

function stepsOn({ segment, from, to }: Arc, degree: number): Step[] {
  return gauss(degree).map(([s, share]) => {
    const t = from + s * (to - from);
    return {
      at: pointOn(segment, t),
      way: scaled([slopeOf(segment[0], t), slopeOf(segment[1], t), 0], share * (to - from)),
    };
  });
}

/** A rule for what a closed boundary goes round: its cone from an apex, with negative weights where that folds. */
function conePoints(boundary: Step[], apex: Vector, degree: number): Point[] {
  const points: Point[] = [];
  for (const { at, way } of boundary) {
    const area = cross(moved(at, apex, -1), way);
    for (const [r, share] of gauss(degree + 1))
      points.push({ at: mix(apex, at, r), weight: area * r * share, normal: undefined });
  }
  return points;
}

/** Cuts a uniform plane mesh, which is not mirrored, by closed splines that stay within it. */
export class SplineCut implements Cut {
  readonly inner: Region;
  readonly outer: Region;
  readonly surface: Region;
  private readonly lines: Lines[];
  private readonly arcs = new Map<number, Arc[]>();
  private readonly chords = new Map<number, Vector[][]>();

  constructor(
    readonly mesh: Mesh,
    readonly curves: readonly Spline[],
  ) {
    this.lines = Lines.of(mesh);
    for (const curve of curves) {
      const nudged = curve.segments.map(([x, y]): Segment => [
        x.with(0, x[0] + TIE * mesh.h),
        y.with(0, y[0] + 2.7 * TIE * mesh.h),
      ]);
      nudged.forEach((segment, n) => this.split(segment, nudged[(n + 1) % nudged.length]));
    }
    const lists: number[][] = [[], [], []];
    for (let index = 0; index < mesh.count; index++) {
      if (this.arcs.has(index)) for (const list of lists) list.push(index);
      else lists[this.isInside(index) ? 0 : 1].push(index);
    }
    [this.inner, this.outer, this.surface] = regionsOf(mesh, lists, (element, degree, part) =>
      this.ruleIn(element, degree, part),
    );
  }

  /** In a cut element this is nearly the signed distance. */
  level(point: Vector, element: Element): number {
    if (!this.arcs.has(element.index)) return this.isInside(element.index) ? -this.mesh.h : this.mesh.h;
    let [least, side] = [Infinity, 0];
    for (const [a, b] of this.chordsNear(element)) {
      const [way, offset] = [moved(b, a, -1), moved(point, a, -1)];
      const squared = squaredDistance(point, mix(a, b, Math.min(Math.max(dot(way, offset) / dot(way, way), 0), 1)));
      const own = cross(way, offset) / lengthOf(way);
      // Beyond a sharp tip two chords are as near, and only their normals together tell the side.
      if (squared < least * (1 - 1e-9)) [least, side] = [squared, own];
      else if (squared < least * (1 + 1e-9)) side += own;
    }
    return (side > 0 ? -1 : 1) * Math.sqrt(least);
  }

  /** The squares that come within a distance of the curves, measured along x or y. It must be under a side. */
  near(distance: number): Set<number> {
    const found = new Set<number>();
    for (const arcs of this.arcs.values())
      for (const { at } of arcs.flatMap((arc) => stepsOn(arc, 4)))
        for (const x of [-distance, distance])
          for (const y of [-distance, distance]) found.add(this.mesh.locate([at[0] + x, at[1] + y, 0]).index);
    return found;
  }

  private split(segment: Segment, next: Segment): void {
    const { min, max } = this.mesh.plan;
    if (!segment.every(([start], axis) => start > min[axis] && start < max[axis]))
      throw new RangeError('A curve has left its mesh.');
    const stops = [0, ...this.lines.flatMap((lines) => lines.cross(segment, next)).sort((s, t) => s - t), 1];
    for (let n = 1; n < stops.length; n++) {
      const [from, to] = [stops[n - 1], stops[n]];
      if (to === from) continue;
      const { index } = this.mesh.locate(centerOf([from, (from + to) / 2, to].map((t) => pointOn(segment, t))));
      this.arcs.set(index, [...(this.arcs.get(index) ?? []), { segment, from, to }]);
    }
  }

  /** For an element that is not cut, by its edge along x. */
  private isInside(index: number): boolean {
    const { perBox, cells, lines } = this.mesh;
    const box = Math.floor(index / perBox);
    const i = box % cells[0];
    return this.lines[0].isInside([
      (lines[0][i] + lines[0][i + 1]) / 2,
      lines[1][Math.floor(box / cells[0]) + (index % perBox)],
      0,
    ]);
  }

  private chordsNear(element: Element): Vector[][] {
    if (!this.chords.has(element.index)) {
      const center = this.mesh.center(element);
      const ends = this.curves.flatMap(({ segments }) =>
        segments.flatMap((segment) => [0, 0.5].map((t) => [pointOn(segment, t), pointOn(segment, t + 0.5)])),
      );
      this.chords.set(
        element.index,
        ends.filter(([a]) => squaredDistance(a, center) < (2.5 * this.mesh.h) ** 2),
      );
    }
    return this.chords.get(element.index)!;
  }

  private ruleIn(element: Element, degree: number, part: number): Point[] {
    const steps = this.arcs.get(element.index)!.flatMap((arc) => {
      // An arc across the whole element needs degrees to spare for its bend, and a short one needs fewer.
      const reach =
        Math.sqrt(squaredDistance(pointOn(arc.segment, arc.from), pointOn(arc.segment, arc.to))) / this.mesh.h;
      return stepsOn(arc, Math.max(Math.ceil((degree + 2) * Math.min(Math.cbrt(reach), 1)), 4));
    });
    if (part === 2)
      return steps.map(({ at, way }) => ({
        at,
        weight: lengthOf(way),
        normal: scaled([way[1], -way[0], 0], 1 / lengthOf(way)),
      }));
    const boundary = part ? steps.map(({ at, way }) => ({ at, way: scaled(way, -1) })) : steps;
    const edges = this.mesh.polygon(element).flatMap((end, n, polygon) => {
      const start = polygon.at(n - 1)!;
      return this.lines.find((lines) => lines.holds(start, end))!.divide(start, end)[part];
    });
    // The edges that meet at the apex need no points.
    const meeting = (point: Vector): number =>
      edges.flat().filter((end) => squaredDistance(end, point) < (1e-13 * this.mesh.h) ** 2).length;
    const apex = edges.flat().find((end) => meeting(end) > 1) ?? edges[0]?.[0] ?? steps[0].at;
    for (const [a, b] of edges) {
      const way = moved(b, a, -1);
      if (Math.abs(cross(moved(a, apex, -1), way)) < 1e-13 * this.mesh.h ** 2) continue;
      for (const [t, share] of gauss(degree)) boundary.push({ at: mix(a, b, t), way: scaled(way, share) });
    }
    return conePoints(boundary, apex, degree);
  }
}
