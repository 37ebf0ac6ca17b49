// Advection of the level set in its band.
import { add, all, get, getNarrow, mul, put, putSum } from './lanes';
import { layout, tileAt } from './layout';
import { carried } from './weno';

/** rate = u·∇φ. `velocity` holds four x components, then four y components, for each tile. */
export function findLevelSetRate(
  rounded: usize,
  velocity: usize,
  rate: usize,
  firstOrder: i32,
  tiles: usize,
  t0: i32,
  t1: i32,
): void {
  const row = layout.row;
  for (let t = t0; t < t1; t++) {
    const phi = rounded + tileAt(tiles, t);
    const alongX = carried(phi, 4, get(velocity + 32 * t), firstOrder);
    put(rate + 16 * t, add(alongX, carried(phi, row, get(velocity + 32 * t + 16), firstOrder)));
  }
}

/** A Runge-Kutta stage: change = kept·change + added·rate, and rounded = levelSet (f64) + change. */
export function stageLevelSet(
  levelSet: usize,
  rounded: usize,
  rate: usize,
  change: usize,
  kept: f32,
  added: f32,
  tiles: usize,
  t0: i32,
  t1: i32,
): void {
  for (let t = t0; t < t1; t++) {
    const k = tileAt(tiles, t);
    const sum = add(mul(all(kept), get(change + 16 * t)), mul(all(added), get(rate + 16 * t)));
    put(change + 16 * t, sum);
    put(rounded + k, add(getNarrow(levelSet + 2 * k), sum));
  }
}

/** levelSet (f64) += change. */
export function commitLevelSet(levelSet: usize, change: usize, tiles: usize, t0: i32, t1: i32): void {
  for (let t = t0; t < t1; t++) {
    const phi = levelSet + 2 * tileAt(tiles, t);
    putSum(phi, phi, get(change + 16 * t));
  }
}

/** out = min(a, b) on whole rows of f64 fields, ghosts included. */
export function uniteRows(out: usize, a: usize, b: usize, j0: i32, j1: i32): void {
  const row = 2 * layout.row;
  for (let k = j0 * row - 32, end = j1 * row - 32; k < end; k += 16) put(out + k, f64x2.pmin(get(a + k), get(b + k)));
}
