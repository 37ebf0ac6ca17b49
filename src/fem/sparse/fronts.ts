// Multifrontal LU (Duff & Reid 1983): each part of a dissection is eliminated in a dense matrix, its front.
import { addressOf, workspace } from '../workspace';
import type { Matrix } from './matrix';
import type { Part } from './ordering';

/** A pivot of the scaled matrix is at least this, so a singular matrix gives large numbers and no NaN. */
const LEAST_PIVOT = 1e-18;

export interface Front {
  /** Its pivots, and then the later unknowns that they are coupled to. */
  unknowns: Int32Array;
  /** For each pivot in turn, the row that was exchanged with it. */
  swaps: Int32Array;
  /** The pivots' rows, whole: L below the diagonal, and U. */
  upper: Float64Array;
  /** The other rows' share of L. */
  lower: Float64Array;
}

/** What a front leaves for its parent: the Schur complement on its later unknowns. */
interface Update {
  unknowns: Int32Array;
  values: Float64Array;
  /** So many of the first had no fit pivot, as a pressure has none before its velocities. The parent tries again. */
  delayed: number;
}

function copyOut(numbers: Float64Array, start: number, stride: number, height: number, width: number): Float64Array {
  const block = new Float64Array(height * width);
  for (let i = 0, n = 0; i < height; i++)
    for (let from = start + i * stride, end = from + width; from < end; from++) block[n++] = numbers[from];
  return block;
}

/** The factors of the matrix with its rows and columns multiplied by `scales`. */
export function frontsOf(matrix: Matrix, scales: Float64Array, parts: readonly Part[]): Front[] {
  const { transposed } = matrix;
  const isDone = new Uint8Array(matrix.height);
  const places = new Int32Array(matrix.height).fill(-1);
  const waiting: Update[] = [];

  function gather(pivots: number[], updates: Update[]): Int32Array {
    const unknowns: number[] = [];
    const include = (unknown: number): void => {
      if (places[unknown] < 0) places[unknown] = unknowns.push(unknown) - 1;
    };
    pivots.forEach(include);
    for (const update of updates) for (let n = 0; n < update.delayed; n++) include(update.unknowns[n]);
    for (const update of updates) for (let n = 0; n < update.unknowns.length; n++) include(update.unknowns[n]);
    for (const { starts, columns } of [matrix, transposed])
      for (const pivot of pivots)
        for (let n = starts[pivot]; n < starts[pivot + 1]; n++) if (!isDone[columns[n]]) include(columns[n]);
    return new Int32Array(unknowns);
  }

  function fill(numbers: Float64Array, stride: number, pivots: number[], updates: Update[]): void {
    pivots.forEach((pivot, k) => {
      for (let n = matrix.starts[pivot]; n < matrix.starts[pivot + 1]; n++) {
        const column = matrix.columns[n];
        if (!isDone[column]) numbers[k * stride + places[column]] = scales[pivot] * scales[column] * matrix.values[n];
      }
      for (let n = transposed.starts[pivot]; n < transposed.starts[pivot + 1]; n++) {
        const row = transposed.columns[n];
        if (!isDone[row]) numbers[places[row] * stride + k] = scales[pivot] * scales[row] * transposed.values[n];
      }
    });
    for (const { unknowns, values } of updates) {
      const own = unknowns.map((unknown) => places[unknown]);
      for (let i = 0, n = 0; i < own.length; i++)
        for (let j = 0, row = own[i] * stride; j < own.length; j++) numbers[row + own[j]] += values[n++];
    }
  }

  return parts.map(({ unknowns: pivots, children }) => {
    const updates = waiting.splice(waiting.length - children);
    const unknowns = gather(pivots, updates);
    const [size, wanted] = [unknowns.length, updates.reduce((sum, { delayed }) => sum + delayed, pivots.length)];
    const stride = (size + 5) & ~1;
    const end = stride * (size + 4);
    const { kernels, numbers } = workspace(end + wanted);
    fill(numbers.fill(0, 0, end), stride, pivots, updates);
    const count = kernels.eliminate(addressOf(0), 8 * stride, size, wanted, addressOf(end), LEAST_PIVOT);
    for (const unknown of unknowns) places[unknown] = -1;
    for (const pivot of pivots) isDone[pivot] = 1;
    const rest = size - count;
    waiting.push({
      unknowns: unknowns.subarray(count),
      delayed: wanted - count,
      values: copyOut(numbers, count * stride + count, stride, rest, rest),
    });
    return {
      unknowns,
      swaps: new Int32Array(numbers.subarray(end, end + count)),
      upper: copyOut(numbers, 0, stride, count, size),
      lower: copyOut(numbers, count * stride, stride, rest, count),
    };
  });
}
