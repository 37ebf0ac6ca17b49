// The cases with solids.
import { slip } from '../../../src/case/sides';
import { example } from './example';

/** Schäfer & Turek's cylinder in a channel (1996). A peak inflow of 0.3 m/s is Re 20, and 1.5 m/s is Re 100. */
export const cylinder = (cellsPerDiameter, peak, end) => ({
  domain: { size: [2.2, 0.41], cells: [22 * cellsPerDiameter, Math.round(4.1 * cellsPerDiameter)] },
  fluids: { outer: { density: 1, viscosity: 1e-3 } },
  solids: [{ type: 'circle', center: [0.2, 0.2], radius: 0.05 }],
  boundaries: {
    left: { type: 'inflow', velocity: [`4*${peak}*y*(0.41 - y)/0.41^2`, 0] },
    right: { type: 'outflow' },
  },
  initial: { velocity: [`4*${peak}*y*(0.41 - y)/0.41^2`, 0] },
  probes: [
    [0.15, 0.2],
    [0.25, 0.2],
  ],
  time: { end },
});

/** A drop, at first half a disc or a ball of radius 0.3, on a solid floor. That lies at `level`, and tilts by `slope`. */
export const dropOnSolid = (geometry, contactAngle, cells, level = 0.113, slope = 0) => {
  const center = geometry === 'planar' ? 0.75 : 0;
  const width = geometry === 'planar' ? 1.5 : 0.75;
  return {
    domain: { geometry, size: [width, 1], cells: [width * cells, cells] },
    fluids: { inner: { density: 1, viscosity: 0.05 }, outer: { density: 0.01, viscosity: 0.001 }, surfaceTension: 1 },
    shapes: [{ type: 'circle', center: [center, level], radius: 0.3 }],
    solids: [{ type: 'formula', expression: `y - ${level} - ${slope}*(x - ${center})`, contactAngle }],
    boundaries: { left: slip },
    time: { end: 4 },
  };
};

/** The papers' fluids, drops and inflows. They show their tubes only in figures, so this one's profile is ours. */
export const levitated = {
  'silicone oil in heavy water (Gross, Reichelt & Reusken 2006)': {
    ...example('levitated-drop').fluids,
    radius: 1.75e-3,
    peak: 0.025,
  },
  'butanol in water (Esser, Grande & Reusken 2010)': {
    inner: { density: 845, viscosity: 3.28e-3 },
    outer: { density: 987, viscosity: 1.39e-3 },
    surfaceTension: 1.63e-3,
    radius: 1e-3,
    peak: 0.035,
  },
};

/** A tube 50 mm long and 7 mm wide, 5 mm at its throat, in which a flow from the top holds a drop down. */
export const dropInTube = ({ radius, peak, ...fluids }, cellsPerMillimeter, end) => ({
  domain: {
    geometry: 'axisymmetric',
    origin: [0, -0.025],
    size: [0.004, 0.05],
    cells: [4 * cellsPerMillimeter, 50 * cellsPerMillimeter],
  },
  fluids,
  gravity: [0, -9.81],
  shapes: [{ type: 'circle', center: [0, -0.0075], radius }],
  solids: [{ type: 'formula', expression: '0.003 - 0.0005*cos(pi*min(abs(y)/0.018, 1)) - x' }],
  boundaries: {
    top: { type: 'inflow', velocity: [0, `-${peak}*max(1 - (x/0.0035)^2, 0)`] },
    bottom: { type: 'outflow' },
  },
  time: { end },
});
