import type { Vector } from './vector';

export interface MeshPlan {
  /** Triangles or tetrahedra round each box's main diagonal (Kuhn), or the boxes themselves. */
  shape: 'simplex' | 'box';
  min: Vector;
  max: Vector;
  /** Boxes along each axis: two counts, or three. */
  cells: Vector;
  /** For each axis, how wide the boxes are at a coordinate, up to a factor. Without it they are all alike. */
  grading?: readonly ((coordinate: number) => number)[];
  /** Whether every second box along each axis is reflected, as bisection leaves them. */
  mirrored?: boolean;
  /** Whether the last nodes along x are the first. */
  periodicX?: boolean;
}

/** From the lattice point `corner`, a simplex's vertices follow by one step along each of `axes` in turn. */
export interface Element {
  index: number;
  corner: Vector;
  /** The direction of that step, for x, y and z. */
  signs: Vector;
  axes: Vector;
  /** The place of the corner, and the steps with their lengths. */
  origin: Vector;
  steps: Vector;
}

const ORDERS: Record<number, number[][]> = {
  2: [
    [0, 1],
    [1, 0],
  ],
  3: [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ],
};

/** Lines between which ∫ dx/width is the same. */
function gradedLines(from: number, to: number, count: number, width: (coordinate: number) => number): Float64Array {
  const SAMPLES = 4096;
  const step = (to - from) / SAMPLES;
  const sums = [0];
  for (let n = 0; n < SAMPLES; n++) sums.push(sums[n] + 1 / width(from + (n + 0.5) * step));
  return Float64Array.from({ length: count + 1 }, (_, line) => {
    const wanted = (line / count) * sums[SAMPLES];
    const n = Math.max(sums.findIndex((sum) => sum >= wanted) - 1, 0);
    return from + step * (n + (wanted - sums[n]) / (sums[n + 1] - sums[n]));
  });
}

/** The longest side of an element's box. */
export const sizeOf = ({ steps }: Element): number =>
  Math.max(Math.abs(steps[0]), Math.abs(steps[1]), Math.abs(steps[2]));

/** A structured background mesh. It stores its lines only: an element follows from its number. */
export class Mesh {
  readonly dimension: number;
  readonly isSimplex: boolean;
  /** For x, y and z; a plane mesh has no boxes along z. */
  readonly cells: Vector;
  readonly lines: readonly Float64Array[];
  /** The orders of the axes, for the elements of a box. */
  readonly orders: readonly Vector[];
  readonly perBox: number;
  readonly count: number;
  /** The mean side of a box along x. */
  readonly h: number;

  constructor(readonly plan: MeshPlan) {
    const { shape, min, max, cells, grading } = plan;
    this.dimension = cells.length;
    this.isSimplex = shape === 'simplex';
    this.cells = [cells[0], cells[1], cells[2] ?? 0];
    this.lines = this.cells.map((count, axis) => {
      if (count === 0) return new Float64Array(2);
      if (grading) return gradedLines(min[axis], max[axis], count, grading[axis]);
      return Float64Array.from({ length: count + 1 }, (_, n) => min[axis] + (n * (max[axis] - min[axis])) / count);
    });
    this.orders = ORDERS[this.dimension].slice(0, this.isSimplex ? undefined : 1);
    this.perBox = this.orders.length;
    this.count = this.perBox * cells.reduce((product, count) => product * count);
    this.h = (max[0] - min[0]) / cells[0];
  }

  /** A square or a cube from `low` to `high` each way. */
  static cube(shape: MeshPlan['shape'], dimension: number, low: number, high: number, cells: number): Mesh {
    const all = (value: number): number[] => new Array<number>(dimension).fill(value);
    return new Mesh({ shape, min: all(low), max: all(high), cells: all(cells) });
  }

  get elements(): Int32Array {
    return new Int32Array(this.count).map((_, index) => index);
  }

  /** With `factor` times as many boxes each way. Unless it is mirrored or graded, its elements nest in these. */
  scaled(factor: number): Mesh {
    return new Mesh({ ...this.plan, cells: this.plan.cells.map((count) => count * factor) });
  }

  element(index: number): Element {
    const { cells, lines, perBox } = this;
    const box = (index / perBox) | 0;
    const i = box % cells[0];
    const j = ((box / cells[0]) | 0) % cells[1];
    const k = (box / (cells[0] * cells[1])) | 0;
    const flip = this.plan.mirrored ? 1 : 0;
    const corner = [i + (i & flip), j + (j & flip), k + (k & flip)];
    const signs = [1 - 2 * (i & flip), 1 - 2 * (j & flip), 1 - 2 * (k & flip)];
    const origin = [lines[0][corner[0]], lines[1][corner[1]], lines[2][corner[2]]];
    const steps = [
      lines[0][corner[0] + signs[0]] - origin[0],
      lines[1][corner[1] + signs[1]] - origin[1],
      lines[2][corner[2] + signs[2]] - origin[2],
    ];
    return { index, corner, signs, axes: this.orders[index % perBox], origin, steps };
  }

  /** The element that holds a point, or is nearest to it. */
  locate(point: Vector): Element {
    let box = 0;
    for (let axis = this.dimension - 1; axis >= 0; axis--) {
      const lines = this.lines[axis];
      let low = 0;
      for (let high = lines.length - 1; high - low > 1;) {
        const middle = (low + high) >> 1;
        if (point[axis] < lines[middle]) high = middle;
        else low = middle;
      }
      box = box * this.cells[axis] + low;
    }
    const first = this.element(this.perBox * box);
    if (!this.isSimplex) return first;
    const local = first.steps.map((step, axis) => (point[axis] - first.origin[axis]) / step);
    const order = this.orders.findIndex((axes) =>
      axes.every((axis, n) => n === 0 || local[axes[n - 1]] >= local[axis]),
    );
    return order > 0 ? this.element(first.index + order) : first;
  }

  /** Of a point of the lattice that is `finer` times as fine. */
  position(point: Vector, finer = 1): Vector {
    const along = (axis: number): number => {
      const lines = this.lines[axis];
      const n = (point[axis] / finer) | 0;
      const rest = point[axis] - n * finer;
      return rest ? lines[n] + (rest * (lines[n + 1] - lines[n])) / finer : lines[n];
    };
    return [along(0), along(1), along(2)];
  }

  /** Those of a box count up in binary. */
  vertices({ origin, steps, axes }: Element): Vector[] {
    const vertices = [origin];
    for (const axis of axes) {
      for (let n = this.isSimplex ? vertices.length - 1 : 0, end = vertices.length; n < end; n++) {
        const vertex = vertices[n].slice();
        vertex[axis] += steps[axis];
        vertices.push(vertex);
      }
    }
    return vertices;
  }

  /** The vertices of a plane element, counterclockwise. */
  polygon(element: Element): Vector[] {
    const [a, b, c, d] = this.vertices(element);
    const polygon = d ? [a, b, d, c] : [a, b, c];
    return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]) ? polygon : polygon.reverse();
  }

  center({ origin, steps, axes }: Element): Vector {
    const center = origin.slice();
    for (let n = 0; n < axes.length; n++)
      center[axes[n]] += steps[axes[n]] * (this.isSimplex ? 1 - (n + 1) / (axes.length + 1) : 0.5);
    return center;
  }

  /** The elements whose centers pass a test. */
  where(test: (center: Vector) => boolean): Int32Array {
    return this.elements.filter((index) => test(this.center(this.element(index))));
  }

  isOnBoundary(point: Vector): boolean {
    const { min, max } = this.plan;
    return min.some((low, axis) => Math.min(point[axis] - low, max[axis] - point[axis]) < 1e-9 * this.h);
  }
}

/** The elements that are in any of some lists, in order. */
export const union = (...lists: Iterable<number>[]): Int32Array =>
  Int32Array.from(new Set(lists.flatMap((list) => [...list]))).sort();
