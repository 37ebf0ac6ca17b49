import type { Vector } from '../vector';
import type { Matrix } from './matrix';

/** Unknowns that are eliminated together, after the last `children` parts that are not yet some other's children. */
export interface Part {
  unknowns: number[];
  children: number;
}

/** Along one axis: the plane of each unknown, counted from 0, and the farthest plane of one that it is coupled to. */
interface Planes {
  own: Int32Array;
  reach: Int32Array;
}

function planesAlong(axis: number, { starts, columns, height }: Matrix, positions: readonly Vector[]): Planes {
  const sorted = Float64Array.from(new Set(positions.map((position) => position[axis]))).sort();
  const numbers = new Map(Array.from(sorted, (coordinate, n) => [coordinate, n]));
  const own = new Int32Array(height).map((_, row) => numbers.get(positions[row][axis])!);
  const reach = own.slice();
  for (let row = 0; row < height && sorted.length > 1; row++) {
    for (let n = starts[row]; n < starts[row + 1]; n++) {
      const column = columns[n];
      if (own[column] > reach[row]) reach[row] = own[column];
      if (own[row] > reach[column]) reach[column] = own[row];
    }
  }
  return { own, reach };
}

/** The plane with the least separator for the halves that it leaves. */
function bestPlane(unknowns: number[], { own, reach }: Planes): { plane: number; cost: number } {
  let [first, last] = [Infinity, 0];
  for (const n of unknowns) {
    first = Math.min(first, own[n]);
    last = Math.max(last, own[n]);
  }
  const [begun, ended] = [0, 1].map(() => new Array<number>(last - first + 1).fill(0));
  for (const n of unknowns) {
    begun[own[n] - first]++;
    ended[Math.min(reach[n], last) - first]++;
  }
  let best = { plane: 0, cost: Infinity };
  for (let n = 0, behind = 0, left = 0; n < last - first; n++) {
    behind += begun[n];
    left += ended[n];
    const cost = (behind - left + 1) / (left * (unknowns.length - behind));
    if (cost < best.cost) best = { plane: first + n, cost };
  }
  return best;
}

/**
 * Nested dissection by planes (George 1973): the unknowns that part two halves come after both. Within a part they keep
 * their order, so pressures that are numbered last follow their velocities.
 */
export function dissect(matrix: Matrix, positions: readonly Vector[]): Part[] {
  const axes = [0, 1, 2].map((axis) => planesAlong(axis, matrix, positions));
  const parts: Part[] = [];
  // A part much smaller than its neighborhood would cost more to hand on than to eliminate.
  const leaf = 16 + (1.5 * matrix.columns.length) / matrix.height;

  function divide(unknowns: number[]): void {
    const tries = unknowns.length > leaf ? axes.map((planes) => ({ ...planes, ...bestPlane(unknowns, planes) })) : [];
    const [best] = tries.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
    if (!best) return void parts.push({ unknowns, children: 0 });
    const { own, reach, plane } = best;
    divide(unknowns.filter((n) => reach[n] <= plane));
    divide(unknowns.filter((n) => own[n] > plane));
    parts.push({ unknowns: unknowns.filter((n) => own[n] <= plane && reach[n] > plane), children: 2 });
  }

  divide(Array.from({ length: matrix.height }, (_, n) => n));
  return parts;
}
