// The cases with a tension that varies, a solute, a surfactant or vapor.
import { outflow, slip } from '../../../src/case/sides';
import { example } from './example';

/** A drop of radius 1 in equal fluids, where σ falls by `gradient` a meter upward. Its Reynolds number is gradient/7.5. */
export const migratingDrop = (cellsPerRadius, extra = {}, gradient = 0.05) => ({
  domain: {
    geometry: 'axisymmetric',
    origin: [0, -6],
    size: [6, 12],
    cells: [6 * cellsPerRadius, 12 * cellsPerRadius],
  },
  fluids: {
    inner: { density: 1, viscosity: 1 },
    outer: { density: 1, viscosity: 1 },
    surfaceTension: `1 - ${gradient}*y`,
  },
  shapes: [{ type: 'circle', center: [0, 0], radius: 1 }],
  boundaries: { right: slip, bottom: slip, top: slip },
  time: { end: 8 },
  ...extra,
});

/**
 * Nguyen's 2 mm drop of butanol in water (2009, chapter 7), in the cylinder with his box's cross-section. `outer` is the
 * solute's share outside, and its diffusion is 1e5 times the real one, as there.
 */
export const butanolDrop = (cellsPerRadius, outer?, end = 0.45) => ({
  domain: {
    geometry: 'axisymmetric',
    size: [0.011, 0.04],
    cells: [11 * cellsPerRadius, 40 * cellsPerRadius],
  },
  fluids: {
    inner: { density: 845, viscosity: 3.28e-3, diffusivity: 2.29e-5 },
    outer: { density: 987, viscosity: 1.39e-3, diffusivity: 5.8345e-5 },
    surfaceTension: outer ? '1e-3*(1.625 - 28.078*min(c, 0.058) + 222.786*min(c, 0.058)^2)' : 1.625e-3,
  },
  gravity: [0, -9.81],
  shapes: [{ type: 'circle', center: [0, 0.01], radius: 1e-3 }],
  ...(outer && { solute: { henry: 1.2143, outer } }),
  time: { end },
});

/** A drop of radius 1 that rises at a Péclet number of about 50, and loses its solute on the way. */
export const leakingDrop = (cellsPerRadius, end = 12) => ({
  ...dirtyBubble(cellsPerRadius, 0, end),
  fluids: {
    inner: { density: 0.1, viscosity: 0.03, diffusivity: 0.05 },
    outer: { density: 1, viscosity: 0.3, diffusivity: 0.025 },
    surfaceTension: 4,
  },
  surfactant: undefined,
  solute: { henry: 3, inner: 1 },
});

/** A coated drop and a clean one are thrown together. */
export const coatedPair = (geometry, cellsPerRadius) => ({
  domain: { geometry, size: [3, 8], cells: [3 * cellsPerRadius, 8 * cellsPerRadius] },
  fluids: {
    inner: { density: 1, viscosity: 0.03 },
    outer: { density: 0.01, viscosity: 0.001 },
    surfaceTension: 'max(1 - 0.3*s, 0.2)',
  },
  shapes: [-1, 1].map((side) => ({
    type: 'circle',
    center: [0, 4 + 1.3 * side],
    radius: 1,
    velocity: [0, -0.7 * side],
  })),
  boundaries: { left: slip },
  surfactant: { initial: 'y < 4', diffusivity: 0.005 },
  time: { end: 5 },
});

/** A bubble of radius 1 that rises at a Reynolds number of a few. Its surfactant lowers σ by `strength` at the start. */
export const dirtyBubble = (cellsPerRadius, strength, end = 8) => ({
  domain: { geometry: 'axisymmetric', size: [4, 12], cells: [4 * cellsPerRadius, 12 * cellsPerRadius] },
  fluids: {
    inner: { density: 0.1, viscosity: 0.03 },
    outer: { density: 1, viscosity: 0.3 },
    surfaceTension: `max(4 - ${strength}*s, 0.5)`,
  },
  gravity: [0, -1],
  shapes: [{ type: 'circle', center: [0, 3], radius: 1 }],
  boundaries: { right: slip },
  surfactant: { initial: 1 },
  time: { end },
});

/** Boniou et al.'s planar evaporation (2022). The constants solve its conditions at the interface. */
export const evaporatingLayer = {
  growth: 0.11574649,
  temperature: 296.1149,
  fraction: 0.22105876,
  input(cells) {
    const { growth, temperature, fraction } = this;
    const shape = `min(erf(x/(2*sqrt(1e-7)))/erf(${growth}), 1)`;
    const layer = example('planar-evaporation', { domain: { size: [1e-3, 4e-3 / cells], cells: [cells, 4] } });
    return {
      ...layer,
      shapes: [{ type: 'formula', expression: `${2 * growth * Math.sqrt(1e-7)} - x` }],
      initial: { temperature: `323.15 + ${temperature - 323.15}*${shape}` },
      vapor: { ...layer.vapor, initial: `0.2 + ${fraction - 0.2}*${shape}` },
    };
  },
};

/** Their drop of acetone, 0.1 mm across, in air at 700 K. The far sides follow the exact, quasi-steady solution. */
export const acetoneDrop = {
  wetBulb: 294.92268,
  transfer: 0.78200256,
  lifetime: 0.029125538,
  input(cellsPerDiameter, share) {
    const { wetBulb, transfer, lifetime } = this;
    const closeness = (time) => `min(5e-5*sqrt(1 - ${time}/${lifetime})/hypot(x, y), 1)`;
    const temperature = (time) => `${wetBulb} + 518*(${1 + transfer}^(1 - ${closeness(time)}) - 1)`;
    const fraction = (time) => `1 - ${1 + transfer}^(-${closeness(time)})`;
    const far = { ...outflow, temperature: temperature('t'), vaporFraction: fraction('t') };
    const { fluids, vapor } = example('acetone-drop');
    return example('acetone-drop', {
      domain: { origin: [0, 0], size: [4e-4, 4e-4], cells: [4 * cellsPerDiameter, 4 * cellsPerDiameter] },
      fluids: { ...fluids, surfaceTension: 0 },
      boundaries: { bottom: slip, right: far, top: far },
      initial: { temperature: temperature(0) },
      vapor: { ...vapor, gasMolarMass: 0.029, initial: fraction(0) },
      time: { end: share * lifetime },
    });
  },
};
