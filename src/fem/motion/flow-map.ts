import type { Vector } from '../vector';

export type Velocity = (point: Vector, time: number) => Vector;

/** Butcher's Runge-Kutta method of order 5. The last row makes the step. */
const STAGES = [
  [],
  [1 / 4],
  [1 / 8, 1 / 8],
  [0, -1 / 2, 1],
  [3 / 16, 0, 0, 9 / 16],
  [-3 / 7, 2 / 7, 12 / 7, -12 / 7, 8 / 7],
  [7 / 90, 0, 32 / 90, 12 / 90, 32 / 90, 7 / 90],
];
const TIMES = [0, 1 / 4, 1 / 4, 1 / 2, 3 / 4, 1];

/** Where a plane flow carries a point between two times, in one step. The second may be the earlier. */
export function carry(velocity: Velocity, start: Vector, from: number, to: number): Vector {
  const slopes: Vector[] = [];
  for (let stage = 0; ; stage++) {
    const shares = STAGES[stage];
    let x = start[0];
    let y = start[1];
    for (let n = 0; n < stage; n++) {
      x += (to - from) * shares[n] * slopes[n][0];
      y += (to - from) * shares[n] * slopes[n][1];
    }
    if (stage === TIMES.length) return [x, y, 0];
    slopes.push(velocity([x, y, 0], from + TIMES[stage] * (to - from)));
  }
}
