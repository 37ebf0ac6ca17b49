import type { Vector } from '../jet';
import type { Matrix, Operator } from './matrix';
import { dissect } from './ordering';

/**
 * LDLᵀ of a symmetric matrix, row by row along its elimination tree, without pivoting. That serves a definite matrix,
 * and a saddle point whose second block is numbered last and has a little of a negative diagonal.
 */
export class Factorization {
  private readonly order: Int32Array;
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly lower: Float64Array;
  private readonly pivots: Float64Array;

  /** `positions` has one for each unknown. */
  constructor(
    private readonly matrix: Matrix,
    positions: readonly Vector[],
  ) {
    const size = matrix.height;
    const even = matrix.plus(matrix.transposed, 0);
    const order = (this.order = dissect(even, positions));
    const rank = new Int32Array(size);
    order.forEach((unknown, k) => (rank[unknown] = k));
    const parents = new Int32Array(size).fill(-1);
    const seen = new Int32Array(size);
    const starts = (this.starts = new Int32Array(size + 1));
    for (let k = 0; k < size; k++) {
      seen[k] = k;
      even.forRow(order[k], (column) => {
        for (let i = rank[column]; i < k && seen[i] !== k; i = parents[i]) {
          if (parents[i] < 0) parents[i] = k;
          seen[i] = k;
          starts[i + 1]++;
        }
      });
    }
    for (let k = 0; k < size; k++) starts[k + 1] += starts[k];
    this.rows = new Int32Array(starts[size]);
    this.lower = new Float64Array(starts[size]);
    this.pivots = new Float64Array(size);
    this.eliminate(even, rank, parents);
  }

  /** The entries below the diagonal. */
  get fill(): number {
    return this.rows.length;
  }

  /** The inverse. */
  readonly apply: Operator = (load, x) => {
    const { order, starts, rows, lower, pivots } = this;
    const y = new Float64Array(order.length);
    for (let k = 0; k < y.length; k++) y[k] = load[order[k]];
    for (let k = 0; k < y.length; k++) for (let n = starts[k]; n < starts[k + 1]; n++) y[rows[n]] -= lower[n] * y[k];
    for (let k = y.length - 1; k >= 0; k--) {
      let sum = y[k] / pivots[k];
      for (let n = starts[k]; n < starts[k + 1]; n++) sum -= lower[n] * y[rows[n]];
      x[order[k]] = y[k] = sum;
    }
  };

  /** With two rounds of refinement, which make up for small pivots. */
  solve(load: Float64Array): Float64Array {
    const x = new Float64Array(load.length);
    const change = new Float64Array(load.length);
    for (let round = 0; round < 3; round++) {
      this.apply(
        load.map((value, row) => value - this.matrix.rowTimes(row, x)),
        change,
      );
      for (let row = 0; row < x.length; row++) x[row] += change[row];
    }
    return x;
  }

  private eliminate(matrix: Matrix, rank: Int32Array, parents: Int32Array): void {
    const { order, starts, rows, lower, pivots } = this;
    const size = order.length;
    const ends = starts.slice(0, size);
    const seen = new Int32Array(size).fill(-1);
    const reach = new Int32Array(size);
    const y = new Float64Array(size);
    for (let k = 0; k < size; k++) {
      let top = size;
      seen[k] = k;
      for (let n = matrix.starts[order[k]]; n < matrix.starts[order[k] + 1]; n++) {
        let i = rank[matrix.columns[n]];
        let length = 0;
        if (i <= k) y[i] = matrix.values[n];
        for (; i < k && seen[i] !== k; i = parents[i]) seen[(reach[length++] = i)] = k;
        while (length > 0) reach[--top] = reach[--length];
      }
      let pivot = y[k];
      for (y[k] = 0; top < size; top++) {
        const i = reach[top];
        const value = y[i];
        y[i] = 0;
        for (let n = starts[i], end = ends[i]; n < end; n++) y[rows[n]] -= lower[n] * value;
        rows[ends[i]] = k;
        pivot -= value * (lower[ends[i]++] = value / pivots[i]);
      }
      pivots[k] = pivot;
    }
  }
}
