// The two planar bubbles of Hysing et al. (2009), Int. J. Numer. Meth. Fluids 60, 1259.
import type { Numerics } from '../../case/schema';
import { slip } from '../../case/sides';
import type { Measures } from '../../solver';
import { type Setup } from './running';

/** The MooNMD results. The codes disagree on the second bubble's circularity. */
export const hysing: readonly Record<string, number>[] = [
  { velocity: 0.2417, centroid: 1.0818, circularity: 0.9013 },
  { velocity: 0.2502, centroid: 1.1377 },
];

/** The right half of bubble 1 or 2, with `cells` across it. */
export const hysingBubble = (number: number, cells: number, numerics: Partial<Numerics> = {}): Setup => ({
  domain: { size: [0.5, 2], cells: [cells, 4 * cells] },
  fluids: {
    inner: number === 1 ? { density: 100, viscosity: 1 } : { density: 1, viscosity: 0.1 },
    outer: { density: 1000, viscosity: 10 },
    surfaceTension: number === 1 ? 24.5 : 1.96,
  },
  gravity: [0, -0.98],
  shapes: [{ type: 'circle', center: [0, 0.5], radius: 0.25 }],
  boundaries: { left: slip, right: slip },
  numerics,
  time: { end: 3 },
});

/** The first peak of the velocity, the last height, and the least perimeter of an equal circle over the bubble's. */
export const bubbleFigures = (rows: readonly Measures[]): Record<string, number> => ({
  velocity: rows.reduce((most, row) => Math.max(most, row.time < 1.2 ? row.velocityY! : 0), 0),
  centroid: rows[rows.length - 1].centroidY!,
  circularity: rows.reduce((least, row) => Math.min(least, Math.sqrt(2 * Math.PI * row.volume) / row.interfaceArea), 1),
});
