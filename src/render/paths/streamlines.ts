import type { Frame } from '../../runtime/frame';
import { Velocity, type Flowing } from './velocity';

/** A part of the grid, in cells. */
export interface Window {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** Lines stop where the flow is slower than this share of its usual speed, as its direction is then mostly noise. */
const STILL = 0.004;
const STEPS_PER_SPACING = 3;
/** A line must be this many spacings long to be worth drawing. */
const SHORTEST = 3;

/**
 * Streamlines about `spacing` cells apart, each as x, y, x, y… in cells, in the direction of the flow. A line ends
 * where it meets a square of a coarse lattice that another has crossed. The seeds keep their places and their order,
 * so that the lines change little from one frame to the next.
 */
export function traceStreamlines(
  frame: Flowing & Pick<Frame, 'fastSpeed'>,
  { left, bottom, right, top }: Window,
  spacing: number,
): number[][] {
  const velocity = new Velocity(frame);
  const [columns, rows] = [Math.ceil((right - left) / spacing), Math.ceil((top - bottom) / spacing)];
  if (!(columns > 0 && rows > 0 && frame.fastSpeed > 0)) return [];
  const owners = new Int32Array(columns * rows);
  const crossed: number[] = [];
  const step = spacing / STEPS_PER_SPACING;

  /** Midpoint steps of equal length. Returns whether the line has come back to its seed. */
  function follow(seedX: number, seedY: number, way: number, owner: number, points: number[]): boolean {
    let [x, y] = [seedX, seedY];
    let square = Math.floor((y - bottom) / spacing) * columns + Math.floor((x - left) / spacing);
    let [revisits, dx, dy] = [0, 0, 0];
    velocity.sample(x, y);
    for (let count = 0; revisits < 3 * STEPS_PER_SPACING; count++) {
      const slow = Math.sqrt(velocity.u * velocity.u + velocity.v * velocity.v);
      if (!(slow > STILL * frame.fastSpeed)) break;
      velocity.sample(x + (way * step * velocity.u) / slow / 2, y + (way * step * velocity.v) / slow / 2);
      const { u, v } = velocity;
      const scale = (way * step) / Math.sqrt(u * u + v * v);
      // At a stagnation point or a sink, the line would go to and fro.
      if (scale * (u * dx + v * dy) < 0) break;
      x += dx = scale * u;
      y += dy = scale * v;
      if (!(x >= left && x < right && y >= bottom && y < top)) break;
      velocity.sample(x, y);
      if (velocity.blocked) break;
      points.push(x, y);
      if (count > 4 && Math.abs(x - seedX) < 0.8 * step && Math.abs(y - seedY) < 0.8 * step) return true;
      const next = Math.floor((y - bottom) / spacing) * columns + Math.floor((x - left) / spacing);
      if (owners[next] !== 0 && owners[next] !== owner) break;
      revisits = owners[next] === owner ? revisits + 1 : 0;
      if (next !== square && owners[next] === 0) crossed.push(next);
      owners[(square = next)] = owner;
    }
    return false;
  }

  const lines: number[][] = [];
  // Widely spaced seeds come first, and make the long lines.
  for (let stride = 16; stride >= 2; stride /= 2) {
    for (let row = Math.floor(rows / 2) % stride; row < rows; row += stride) {
      for (let column = Math.floor(columns / 2) % stride; column < columns; column += stride) {
        const seed = row * columns + column;
        const [x, y] = [left + (column + 0.5) * spacing, bottom + (row + 0.5) * spacing];
        if (owners[seed] !== 0 || x >= right || y >= top) continue;
        owners[seed] = seed + 1;
        crossed.length = 0;
        const [ahead, behind]: number[][] = [[x, y], []];
        if (follow(x, y, 1, seed + 1, ahead)) ahead.push(x, y);
        else follow(x, y, -1, seed + 1, behind);
        if (ahead.length + behind.length < 2 * SHORTEST * STEPS_PER_SPACING) {
          for (const square of [seed, ...crossed]) owners[square] = 0;
        } else lines.push([...behind.map((_, k) => behind[behind.length - 2 - k + 2 * (k % 2)]), ...ahead]);
      }
    }
  }
  return lines;
}
