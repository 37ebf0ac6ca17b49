import {
  interpolatePlasma,
  interpolatePuOr,
  interpolateRdBu,
  interpolateRdPu,
  interpolateRdYlBu,
  interpolateViridis,
  interpolateYlGn,
  interpolateYlGnBu,
  interpolateYlOrBr,
} from 'd3-scale-chromatic';
import type { ColoredField } from '../runtime/frame';

export type Range = [number, number];
export type { ColoredField };

/** From 0 to 1 to a CSS colour. Signed fields diverge from a pale middle. */
export const colorMaps: Record<ColoredField | 'curvature', (t: number) => string> = {
  pressure: interpolateViridis,
  speed: interpolateYlGnBu,
  vorticity: (t) => interpolateRdBu(0.95 - 0.9 * t),
  levelSet: (t) => interpolatePuOr(0.1 + 0.8 * t),
  kink: (t) => interpolateRdPu(0.9 * t ** 0.7),
  temperature: (t) => interpolateRdYlBu(0.88 - 0.73 * t),
  massFlux: (t) => interpolateRdBu(0.95 - 0.9 * t),
  concentration: (t) => interpolateYlOrBr(0.9 * t),
  vaporFraction: (t) => interpolateYlGn(0.9 * t),
  surfactant: (t) => interpolatePlasma(0.95 - 0.85 * t),
  surfaceTension: interpolateViridis,
  curvature: (t) => interpolateRdYlBu(1 - t),
};

/** The largest of 1, 2 or 5 times a power of ten that does not exceed `value`. */
export function roundDown(value: number): number {
  const power = Math.floor(Math.log10(value) + 1e-12);
  const mantissa = [5, 2, 1].find((digit) => Number(`${digit}e${power}`) <= value * (1 + 1e-12)) ?? 1;
  return Number(`${mantissa}e${power}`);
}

function rounded([min, max]: Range): Range {
  // Single precision cannot tell closer values apart, and a uniform field has no span at all.
  const span = Math.max(max - min, 1e-5 * Math.max(-min, max));
  if (span < 1e-30) return [Object.is(min, -0) ? -1 : 0, 1];
  const unit = roundDown(span / 6);
  const low = Math.floor(min / unit);
  const high = Math.max(Math.ceil(max / unit), low + 2);
  return [Number((low * unit).toPrecision(12)), Number((high * unit).toPrecision(12))];
}

/** Round limits around `wanted`. The present ones stay while they fit tolerably, so that the colours do not flicker. */
export function steadyRange(wanted: Range, present?: Range): Range {
  if (present) {
    const span = present[1] - present[0];
    const inside = wanted[0] >= present[0] - 0.05 * span && wanted[1] <= present[1] + 0.05 * span;
    if (inside && wanted[1] - wanted[0] > 0.4 * span) return present;
  }
  const next = rounded(wanted);
  return present && next[0] === present[0] && next[1] === present[1] ? present : next;
}

/** The round step between isotherms: 8 to 20 of them span the range. */
export const isothermStep = ([min, max]: Range): number => roundDown((max - min) / 8);

/** Three to five round values within the range. */
export function ticks([min, max]: Range): number[] {
  const unit = [0.5, 0.25, 0.2, 0.1]
    .map((share) => roundDown(share * (max - min)))
    .find((step) => Math.floor(max / step + 1e-9) - Math.ceil(min / step - 1e-9) >= 2);
  if (!unit) return [min, max];
  const first = Math.ceil(min / unit - 1e-9);
  const count = Math.floor(max / unit + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * unit).toPrecision(12)) + 0);
}
