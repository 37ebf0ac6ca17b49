/** Each pace's speed, as a share of the normal one. */
export const speeds = { slowest: 1 / 30, slow: 1 / 10, quarter: 1 / 4, half: 1 / 2, normal: 1, fastest: Infinity };

export type Pace = keyof typeof speeds;

export interface StepMotion {
  /** The share of the domain's longer side that the fastest fluid covered. */
  travel: number;
  /** The share of the whole run that the step took; 0 if the run has no end. */
  progress: number;
  /** The milliseconds that it took to compute. */
  cost: number;
}

const CROSSING_MS = 1500;
const RUN_MS = 10_000;
const SHORTEST_MS = 2;
const LONGEST_MS = 1000 / 30;

/** The least wall-clock time, in milliseconds, that a step should take for the flow to be watchable. */
export function stepInterval(pace: Pace, { travel, progress, cost }: StepMotion): number {
  const normal = Math.min(LONGEST_MS, Math.max(SHORTEST_MS, travel * CROSSING_MS, progress * RUN_MS));
  // Slow motion is measured against the speed that this device reaches, or on a fine grid it would change nothing.
  return (speeds[pace] < 1 ? Math.max(normal, cost) : normal) / speeds[pace];
}
