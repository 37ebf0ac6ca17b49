import { badValue } from '../../case/errors';
import type { Case } from '../../case/schema';
import { Arena, type ArrayType, type NumberArray } from '../../kernels/arena';
import type { Kernels } from '../../kernels/instance';

/** Layers of ghost cells round the domain: the reach of WENO5. */
export const GHOSTS = 3;

/** An upper bound on the memory of a cell. A plain run touches about half of it. */
const CELL_BYTES = 880;
const MAX_BYTES = 2_000_000_000;

/**
 * One value a cell, or two a cell for a face field: the x component on its left face, then (`grid.size` further) the
 * y component on its bottom face. `at` is the address of element (0, 0), by which kernels know the field.
 */
export interface Field<T extends NumberArray = Float32Array> {
  readonly data: T;
  readonly at: number;
}

export const roundUpToFour = (count: number): number => (count + 3) & ~3;

/** A staggered grid of square cells. Inside the solver lengths are in cells: cell (i, j) is centered at (i + ½, j + ½). */
export class Grid {
  readonly nx: number;
  readonly ny: number;
  /** The side of a cell, m. */
  readonly h: number;
  readonly x0: number;
  readonly y0: number;
  readonly axisymmetric: boolean;
  /** Elements from one row to the next, in one component of a field, and before cell (0, 0). */
  readonly stride: number;
  readonly size: number;
  readonly origin: number;
  readonly arena: Arena;
  /** A thread team puts its own in their place. */
  kernels: Kernels;
  /** The arguments of `setLayout`, which each thread's instance of the kernels needs. */
  readonly layout: Parameters<Kernels['setLayout']>;
  private readonly reports: Float64Array;
  private readonly fields: NumberArray[] = [];
  private readonly instances = new Map<unknown, unknown>();

  constructor({ cells, size, origin, geometry }: Case['domain']) {
    [this.nx, this.ny] = cells;
    [this.x0, this.y0] = origin;
    this.h = size[0] / this.nx;
    this.axisymmetric = geometry === 'axisymmetric';
    const width = roundUpToFour(this.nx + 1);
    this.stride = width + 8;
    this.size = this.stride * (this.ny + 2 * GHOSTS + 3);
    this.origin = (GHOSTS + 1) * this.stride + 4;

    const bytes = (this.nx + 24) * (this.ny + 12) * CELL_BYTES;
    if (bytes > MAX_BYTES) throw badValue('domain.cells', cells, 'so thin a grid needs over 2 GB. Use fewer cells.');
    this.arena = new Arena(bytes);
    this.kernels = this.arena.kernels;
    this.reports = this.arena.allocate(Float64Array, 3 * (this.ny + 1));
    const columns = this.arena.allocate(Float32Array, 3 * this.stride);
    for (let i = 0; i <= this.nx; i++) {
      if (i < this.nx) columns[i] = this.radius(i + 0.5);
      columns[this.stride + i] = this.radius(i);
      if (this.axisymmetric && i > 0) columns[2 * this.stride + i] = 0.5 / (i * i);
    }
    this.layout = [4 * this.stride, 4 * width, 4 * this.size, columns.byteOffset, this.reports.byteOffset];
    this.kernels.setLayout(...this.layout);
  }

  /** The weight of a point in sums: its radius in cells, or 1 if planar. */
  radius(x: number): number {
    return this.axisymmetric ? x : 1;
  }

  /** Cubic meters (square meters if planar) in a unit of such a sum. */
  get cellVolume(): number {
    return this.h * this.h * (this.axisymmetric ? 2 * Math.PI * this.h : 1);
  }

  index(i: number, j: number): number {
    return this.origin + j * this.stride + i;
  }

  columnOf(index: number): number {
    return (index % this.stride) - 4;
  }

  rowOf(index: number): number {
    return ((index / this.stride) | 0) - GHOSTS - 1;
  }

  /** Brings a coordinate, in cells, into the domain. */
  confine(position: number, axis: number, periodic: boolean): number {
    const length = axis ? this.ny : this.nx;
    return periodic ? position - length * Math.floor(position / length) : Math.min(Math.max(position, 0), length);
  }

  /** Whether an index is of a cell inside the domain. */
  holds(index: number): boolean {
    return index >= this.origin && this.rowOf(index) < this.ny && this.columnOf(index) >>> 0 < this.nx;
  }

  copy(from: Field, to: Field): void {
    for (let start = 0; start < from.data.byteLength; start += 4 * this.size)
      this.kernels.copyRows(from.data.byteOffset + start, to.data.byteOffset + start, 0, this.size / this.stride);
  }

  clear({ data }: Field): void {
    for (let start = 0; start < data.byteLength; start += 4 * this.size)
      this.kernels.clearRows(data.byteOffset + start, 0, this.size / this.stride);
  }

  cellField<T extends NumberArray>(type: ArrayType<T>): Field<T> {
    return this.field(type, this.size);
  }

  faceField<T extends NumberArray>(type: ArrayType<T>): Field<T> {
    return this.field(type, 2 * this.size);
  }

  /** The grid's one instance of a class that keeps nothing between uses. */
  shared<T>(type: new (grid: Grid) => T): T {
    if (!this.instances.has(type)) this.instances.set(type, new type(this));
    return this.instances.get(type) as T;
  }

  /** Zeroes every field, so that nothing of a failed run is left in scratch space. */
  clearFields(): void {
    for (const data of this.fields) data.fill(0);
  }

  /** The sum, in order, of what a kernel reported for each row. */
  reportedSum(slot: number, rows = this.ny): number {
    let sum = 0;
    for (let j = 0; j < rows; j++) sum += this.reports[3 * j + slot];
    return sum;
  }

  reportedMax(slot: number, rows = this.ny): number {
    let peak = 0;
    for (let j = 0; j < rows; j++) peak = Math.max(peak, this.reports[3 * j + slot]);
    return peak;
  }

  private field<T extends NumberArray>(type: ArrayType<T>, length: number): Field<T> {
    const data = this.arena.allocate(type, length);
    this.fields.push(data);
    return { data, at: data.byteOffset + this.origin * data.BYTES_PER_ELEMENT };
  }
}
