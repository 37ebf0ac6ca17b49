import type { Vector } from './jet';

export interface MeshPlan {
  /** Triangles or tetrahedra round each box's main diagonal (Kuhn), or the boxes themselves. */
  shape: 'simplex' | 'box';
  min: Vector;
  max: Vector;
  /** Boxes along each axis: two counts, or three. */
  cells: Vector;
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

/** A uniform background mesh. It stores nothing: an element follows from its number. */
export class Mesh {
  readonly dimension: number;
  readonly isSimplex: boolean;
  /** For x, y and z; a plane mesh has no boxes along z. */
  readonly cells: Vector;
  readonly spacing: Vector;
  readonly origin: Vector;
  readonly perBox: number;
  readonly count: number;

  constructor(readonly plan: MeshPlan) {
    const { shape, min, max, cells } = plan;
    this.dimension = cells.length;
    this.isSimplex = shape === 'simplex';
    this.cells = [cells[0], cells[1], cells[2] ?? 0];
    this.origin = [min[0], min[1], min[2] ?? 0];
    this.spacing = this.cells.map((count, axis) => (count ? (max[axis] - min[axis]) / count : 0));
    this.perBox = this.isSimplex ? ORDERS[this.dimension].length : 1;
    this.count = this.perBox * cells.reduce((product, count) => product * count);
  }

  /** A square or a cube from −half to half. */
  static centered(shape: MeshPlan['shape'], dimension: number, half: number, cells: number, mirrored = false): Mesh {
    const all = (value: number): number[] => new Array<number>(dimension).fill(value);
    return new Mesh({ shape, min: all(-half), max: all(half), cells: all(cells), mirrored });
  }

  /** The side of a box. */
  get h(): number {
    return this.spacing[0];
  }

  get elements(): Int32Array {
    return Int32Array.from({ length: this.count }, (_, index) => index);
  }

  /** With `factor` times as many boxes each way. Unless it is mirrored, its elements nest in these. */
  scaled(factor: number): Mesh {
    return new Mesh({ ...this.plan, cells: this.plan.cells.map((count) => count * factor) });
  }

  element(index: number): Element {
    const [nx, ny] = this.cells;
    const box = Math.floor(index / this.perBox);
    const place = [box % nx, Math.floor(box / nx) % ny, Math.floor(box / (nx * ny))];
    const signs = place.map((n) => (this.plan.mirrored && n & 1 ? -1 : 1));
    const corner = place.map((n, axis) => (signs[axis] < 0 ? n + 1 : n));
    return { index, corner, signs, axes: ORDERS[this.dimension][index % this.perBox] };
  }

  /** The element that holds a point, or is nearest to it. */
  locate(point: Vector): Element {
    const [nx, ny] = this.cells;
    const [i, j, k] = this.cells.map(
      (count, axis) =>
        count && Math.min(Math.max(Math.floor((point[axis] - this.origin[axis]) / this.spacing[axis]), 0), count - 1),
    );
    const first = this.element(this.perBox * (i + nx * (j + ny * k)));
    const local = this.local(first, point);
    const order = ORDERS[this.dimension].findIndex((axes) =>
      axes.every((axis, n) => n === 0 || local[axes[n - 1]] >= local[axis]),
    );
    return this.isSimplex ? this.element(first.index + order) : first;
  }

  /** A point's coordinates in an element's box, from 0 at its corner to 1. */
  local({ corner, signs }: Element, point: Vector): number[] {
    const local = [0, 0, 0];
    for (let axis = 0; axis < this.dimension; axis++)
      local[axis] = signs[axis] * ((point[axis] - this.origin[axis]) / this.spacing[axis] - corner[axis]);
    return local;
  }

  /** Its vertices as lattice points. Those of a box count up in binary. */
  lattice({ corner, signs, axes }: Element): Vector[] {
    if (!this.isSimplex)
      return Array.from({ length: 1 << this.dimension }, (_, bits) =>
        corner.map((n, axis) => n + signs[axis] * ((bits >> axis) & 1)),
      );
    const points = [corner];
    for (const axis of axes) points.push(points.at(-1)!.map((n, other) => (other === axis ? n + signs[axis] : n)));
    return points;
  }

  /** Of a point of the lattice that is `finer` times as fine. */
  position(point: Vector, finer = 1): Vector {
    return point.map((n, axis) => this.origin[axis] + (n * this.spacing[axis]) / finer);
  }

  vertices(element: Element): Vector[] {
    return this.lattice(element).map((point) => this.position(point));
  }

  isOnBoundary(point: Vector): boolean {
    const { min, max } = this.plan;
    return min.some((low, axis) => Math.min(point[axis] - low, max[axis] - point[axis]) < 1e-9 * this.spacing[axis]);
  }

  /** The pairs of these elements that share a face, of which at least one is `wanted`. */
  neighbors(elements: Iterable<number>, wanted: (index: number) => boolean = () => true): [number, number][] {
    const open = new Map<string, number>();
    const pairs: [number, number][] = [];
    for (const index of elements) {
      const points = this.lattice(this.element(index));
      for (let face = 0; face < (this.isSimplex ? this.dimension + 1 : 2 * this.dimension); face++) {
        const own = points.filter((_, n) => (this.isSimplex ? n !== face : ((n >> (face >> 1)) & 1) === (face & 1)));
        const key = String([0, 1, 2].map((axis) => own.reduce((sum, point) => sum + point[axis], 0)));
        const other = open.get(key);
        if (other === undefined) open.set(key, index);
        else if (wanted(index) || wanted(other)) pairs.push([other, index]);
      }
    }
    return pairs;
  }
}
