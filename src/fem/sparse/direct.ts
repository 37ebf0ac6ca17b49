import type { Vector } from '../vector';
import { frontsOf, type Front } from './fronts';
import { combine, imageOf, inner } from './krylov';
import type { Matrix, Operator } from './matrix';
import { dissect } from './ordering';

/** Σ values[start + j]·y[j], for j from `from` up to `to`. */
function rowTimes(values: Float64Array, start: number, y: Float64Array, from: number, to: number): number {
  let even = (to - from) & 1 ? values[start + from] * y[from++] : 0;
  let odd = 0;
  for (let j = from, n = start + from; j < to; j += 2, n += 2) {
    even += values[n] * y[j];
    odd += values[n + 1] * y[j + 1];
  }
  return even + odd;
}

/** y[j] −= factor·values[start + j], for the same j. */
function subtractRow(
  values: Float64Array,
  start: number,
  y: Float64Array,
  from: number,
  to: number,
  factor: number,
): void {
  for (let j = from; j < to; j++) y[j] -= factor * values[start + j];
}

function swap(y: Float64Array, i: number, j: number): void {
  const kept = y[i];
  y[i] = y[j];
  y[j] = kept;
}

/** One front's share of a triangular solve, on its own unknowns. */
type Sweep = (front: Front, y: Float64Array, count: number, size: number) => void;

const byLower: Sweep = ({ swaps, upper, lower }, y, count, size) => {
  for (let k = 0; k < count; k++) swap(y, k, swaps[k]);
  for (let i = 1; i < count; i++) y[i] -= rowTimes(upper, i * size, y, 0, i);
  for (let i = count; i < size; i++) y[i] -= rowTimes(lower, (i - count) * count, y, 0, count);
};

const byUpper: Sweep = ({ upper }, y, count, size) => {
  for (let i = count - 1; i >= 0; i--) y[i] = (y[i] - rowTimes(upper, i * size, y, i + 1, size)) / upper[i * size + i];
};

const byUpperTransposed: Sweep = ({ upper }, y, count, size) => {
  for (let i = 0; i < count; i++) subtractRow(upper, i * size, y, i + 1, size, (y[i] /= upper[i * size + i]));
};

const byLowerTransposed: Sweep = ({ swaps, upper, lower }, y, count, size) => {
  for (let i = count; i < size; i++) subtractRow(lower, (i - count) * count, y, 0, count, y[i]);
  for (let i = count - 1; i > 0; i--) subtractRow(upper, i * size, y, 0, i, y[i]);
  for (let k = count - 1; k >= 0; k--) swap(y, k, swaps[k]);
};

/** The sparse LU factors of a square matrix. It may be a saddle point's, and need not be symmetric. */
export class Factorization {
  private readonly scales: Float64Array;
  private readonly fronts: Front[];

  /** `positions` has one for each unknown. */
  constructor(
    readonly matrix: Matrix,
    positions: readonly Vector[],
  ) {
    const { starts, values } = matrix;
    this.scales = new Float64Array(matrix.height).map((_, row) => {
      let largest = 0;
      for (let n = starts[row]; n < starts[row + 1]; n++) largest = Math.max(largest, Math.abs(values[n]));
      return 1 / Math.sqrt(largest || 1);
    });
    this.fronts = frontsOf(matrix, this.scales, dissect(matrix, positions));
  }

  /** The numbers that the factors take. */
  get fill(): number {
    return this.fronts.reduce((sum, { upper, lower }) => sum + upper.length + lower.length, 0);
  }

  /** The inverse. */
  readonly apply: Operator = (load, x) => this.substitute(load, x, byLower, byUpper);

  readonly applyTransposed: Operator = (load, x) => this.substitute(load, x, byUpperTransposed, byLowerTransposed);

  /** With up to two rounds of refinement, which make up for small pivots. */
  solve(load: Float64Array): Float64Array {
    const x = imageOf(this.apply, load);
    for (let round = 0; round < 2; round++) {
      const residual = combine(imageOf(this.matrix.apply, x), 1, load, -1);
      if (inner(residual, residual) <= 1e-26 * inner(load, load)) break;
      combine(x, 1, imageOf(this.apply, residual));
    }
    return x;
  }

  private substitute(load: Float64Array, x: Float64Array, forward: Sweep, backward: Sweep): void {
    const { scales, fronts } = this;
    const y = new Float64Array(fronts.reduce((most, { unknowns }) => Math.max(most, unknowns.length), 0));
    for (let n = 0; n < scales.length; n++) x[n] = scales[n] * load[n];
    for (let pass = 0; pass < 2 * fronts.length; pass++) {
      const isForward = pass < fronts.length;
      const front = fronts[isForward ? pass : 2 * fronts.length - 1 - pass];
      const { unknowns } = front;
      for (let n = 0; n < unknowns.length; n++) y[n] = x[unknowns[n]];
      (isForward ? forward : backward)(front, y, front.swaps.length, unknowns.length);
      for (let n = 0; n < unknowns.length; n++) x[unknowns[n]] = y[n];
    }
    for (let n = 0; n < scales.length; n++) x[n] *= scales[n];
  }
}
