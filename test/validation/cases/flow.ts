// The benchmark cases, at any resolution. Each `cells` is the count along x.
import { periodic, slip } from '../../../src/case/sides';
import { example } from './example';

export const water = { density: 998, viscosity: 1e-3 };
export const air = { density: 1.2, viscosity: 1.8e-5 };
export const waterInAir = { inner: water, outer: air, surfaceTension: 0.0728 };

export const oscillatingDrop = (cells) => ({
  domain: { size: [0.5, 0.5], cells: [cells, cells] },
  fluids: { inner: { density: 1, viscosity: 0 }, outer: { density: 0.001, viscosity: 0 }, surfaceTension: 1 },
  shapes: [{ type: 'formula', expression: 'hypot(x, y) - 0.1*(1 + 0.05*cos(2*atan2(y, x)))' }],
  boundaries: { left: slip, bottom: slip },
  time: { end: 0.3 },
});

/** The upper half of a water drop of radius 1 mm, stretched by 4%, for three periods. */
export const ringingDrop = (cells) => ({
  domain: { geometry: 'axisymmetric', size: [3e-3, 3e-3], cells: [cells, cells] },
  fluids: waterInAir,
  shapes: [{ type: 'ellipse', center: [0, 0], radii: [1e-3 / 1.02, 1.0404e-3] }],
  boundaries: { bottom: slip },
  time: { end: 0.0263 },
});

export const cavity = (cells) => ({
  domain: { size: [1, 1], cells: [cells, cells] },
  fluids: { outer: { density: 1, viscosity: 1e-3 } },
  boundaries: { top: { velocity: [1, 0] } },
  time: { end: 50 },
});

/** Two 0.8 mm water drops meet head-on. */
export function waterCollision(weber, cells, numerics = {}) {
  const speed = Math.sqrt((weber * 0.0728) / (998 * 8e-4)) / 2;
  return {
    domain: { geometry: 'axisymmetric', origin: [0, -0.0032], size: [0.0016, 0.0064], cells: [cells, 4 * cells] },
    fluids: waterInAir,
    shapes: [-1, 1].map((side) => ({
      type: 'circle',
      center: [0, side * 5e-4],
      radius: 4e-4,
      velocity: [0, -side * speed],
    })),
    numerics,
    time: { end: 0.0055 },
  };
}

/** Half a wavelength of a water thread of radius 1 mm, kR = 0.7, with a ripple of 0.5%. */
export const thread = (cells) => ({
  domain: { geometry: 'axisymmetric', size: [(2 * Math.PI) / 2100, Math.PI / 700], cells: [cells, 1.5 * cells] },
  fluids: waterInAir,
  shapes: [{ type: 'formula', expression: 'x - 0.001*(1 + 0.005*cos(700*y))' }],
  boundaries: { bottom: slip, top: slip, right: slip },
  time: { end: 0.085 },
});

/** Half of a drop that starts as a hemisphere of radius 0.3. */
export const sessileDrop = (geometry, contactAngle, cells) => ({
  domain: { geometry, size: [1, 0.75], cells: [cells, 0.75 * cells] },
  fluids: { inner: { density: 1, viscosity: 0.05 }, outer: { density: 0.01, viscosity: 0.001 }, surfaceTension: 1 },
  shapes: [{ type: 'circle', center: [0, 0], radius: 0.3 }],
  boundaries: { left: slip, bottom: { contactAngle } },
  time: { end: 4 },
});

export const DAM_WIDTH = 0.05715;

export const damBreak = (cellsPerWidth) => ({
  domain: { size: [6 * DAM_WIDTH, 2.5 * DAM_WIDTH], cells: [6 * cellsPerWidth, 2.5 * cellsPerWidth] },
  fluids: waterInAir,
  gravity: [0, -9.81],
  shapes: [{ type: 'rectangle', min: [0, 0], max: [DAM_WIDTH, 2 * DAM_WIDTH] }],
  time: { end: 4.05 / Math.sqrt((2 * 9.81) / DAM_WIDTH) },
});

/** A water drop and the air round it cross a periodic box five times. */
export const driftingDrop = (cells, velocity) => ({
  domain: { size: [4e-3, 4e-3], cells: [cells, cells] },
  fluids: waterInAir,
  shapes: [{ type: 'circle', center: [2e-3, 2e-3], radius: 1e-3 }],
  initial: { velocity },
  boundaries: { left: periodic, right: periodic, bottom: periodic, top: periodic },
  time: { end: 0.02 / velocity[0] },
});

/** Lervåg's disc of radius 0.25, one cell above a plane. */
export const discAbovePlane = (curvature) => ({
  domain: { size: [1.5, 1.5], cells: [101, 101] },
  fluids: waterInAir,
  shapes: [
    { type: 'formula', expression: 'y - 0.75' },
    { type: 'circle', center: [0.75, 1 + 1.5 / 101], radius: 0.25 },
  ],
  numerics: { curvature },
});

/**
 * Lervåg's two drops in shear: r = 0.5 m in a box of 12r × 8r, Re = ρUr/(4μ) = 10, Ca = μU/(4σ) = 0.025. The paper gives
 * no U; 2 m/s fits its figures.
 */
export const shearCollision = (curvature) =>
  example('two-drops-in-shear', {
    domain: { cells: [240, 160] },
    shapes: [1, -1].map((side) => ({ type: 'circle', center: [-1.25 * side, 0.42 * side], radius: 0.5 })),
    numerics: { curvature },
    time: { end: 3.5 },
  });
