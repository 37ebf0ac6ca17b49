import type { Vector } from '../jet';
import type { Matrix } from './matrix';

const LEAF = 32;
/** The planes tried on each side of the middle. Those between elements cut far fewer unknowns than those through them. */
const TRIES = 2;

/**
 * Nested dissection by planes (George 1973): the unknowns that part two halves come after both. Within each part they keep
 * their order, so pressures that are numbered last follow their velocities. The pattern must be symmetric.
 */
export function dissect({ starts, columns, height }: Matrix, positions: readonly Vector[]): Int32Array {
  const order: number[] = [];
  const groups = new Int32Array(height);
  let group = 0;

  function divide(unknowns: number[]): void {
    const planes = [0, 1, 2].map((axis) => [...new Set(unknowns.map((n) => positions[n][axis]))].sort((a, b) => a - b));
    const axis = planes.findIndex(({ length }) => planes.every((other) => other.length <= length));
    if (unknowns.length <= LEAF || planes[axis].length < 3) return unknowns.forEach((n) => order.push(n));
    const own = ++group;
    for (const n of unknowns) groups[n] = own;
    const median = unknowns.map((n) => positions[n][axis]).sort((a, b) => a - b)[unknowns.length >> 1];
    const middle = planes[axis].indexOf(median);
    const separatorAt = (plane: number): number[] =>
      unknowns.filter((n) => {
        for (let m = starts[n]; m < starts[n + 1] && positions[n][axis] <= plane; m++)
          if (groups[columns[m]] === own && positions[columns[m]][axis] > plane) return true;
        return false;
      });
    const tries = planes[axis]
      .slice(Math.max(middle - TRIES, 0), Math.min(middle + TRIES, planes[axis].length - 1))
      .map((plane) => ({ plane, separator: separatorAt(plane) }));
    const { plane, separator } = tries.reduce((best, other) =>
      other.separator.length <= best.separator.length ? other : best,
    );
    for (const n of separator) groups[n] = 0;
    const rest = unknowns.filter((n) => groups[n] === own);
    divide(rest.filter((n) => positions[n][axis] <= plane));
    divide(rest.filter((n) => positions[n][axis] > plane));
    for (const n of separator) order.push(n);
  }

  divide(Array.from({ length: height }, (_, n) => n));
  return Int32Array.from(order);
}
