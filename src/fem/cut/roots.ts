import type { Sample } from '../field';
import { dot, mix, moved, type Vector } from '../vector';

/** A function's value and slope. */
export type Line = (t: number) => [value: number, slope: number];

/** Newton's method, kept between two places at which the function has these values of opposite signs. */
export function rootBetween(line: Line, from: number, to: number, first: number, last: number): number {
  let t = from + ((to - from) * first) / (first - last);
  for (let iteration = 0; iteration < 60; iteration++) {
    const [value, slope] = line(t);
    if (value < 0 === first < 0) from = t;
    else to = t;
    const step = value / slope;
    if (Math.abs(step) < 1e-12) return Math.min(Math.max(t - step, from), to);
    t = t - step > from && t - step < to ? t - step : (from + to) / 2;
  }
  return t;
}

/** The shares of the way from a to b at which a level set is zero. It may turn once on the way. */
export function rootsOn(level: (point: Vector) => Sample, a: Vector, b: Vector): number[] {
  const way = moved(b, a, -1);
  const line: Line = (t) => {
    const { value, grad } = level(mix(a, b, t));
    return [value, dot(grad, way)];
  };
  const [first, firstSlope] = line(0);
  const [last, lastSlope] = line(1);
  if (first < 0 !== last < 0) return [rootBetween(line, 0, 1, first, last)];
  if (!(first * firstSlope < 0 && last * lastSlope > 0)) return [];
  for (let halving = 0, from = 0, to = 1; halving < 30; halving++) {
    const t = (from + to) / 2;
    const [value, slope] = line(t);
    if (value < 0 !== first < 0) return [rootBetween(line, 0, t, first, value), rootBetween(line, t, 1, value, last)];
    if (Math.abs(value) > 2 * (to - from) * Math.abs(slope)) break;
    if (slope * firstSlope > 0) from = t;
    else to = t;
  }
  return [];
}
