// A solute diffuses into a sphere of radius 1 at rest, whose concentration is twice that just outside (Henry's law).
import { slip } from '../../case/sides';
import type { Simulation } from '../../solver';
import { finish, largest, misfitOf, type Progress, type Setup } from './running';

/** The upper half of the sphere, which starts with a solute that the fluid round it lacks. */
export const restingSolute = (cells: number, henry: number, end: number): Setup => ({
  domain: { geometry: 'axisymmetric', size: [2, 2], cells: [cells, cells] },
  fluids: {
    inner: { density: 1, viscosity: 1, diffusivity: 1 },
    outer: { density: 1, viscosity: 1, diffusivity: 0.25 },
  },
  shapes: [{ type: 'circle', center: [0, 0], radius: 1 }],
  boundaries: { bottom: slip },
  solute: { henry, inner: 1 },
  time: { end },
});

const exactAt = (r: number, time: number): number =>
  r < 1 ? 0.5 * r * r + 1.5 + 3 * time : r * r - 2 / r + 2 + 1.5 * time;

/** The same sphere, started from the exact solution and fed with it from the sides. */
export function fedSphere(cells: number): Setup {
  const outer = 'x^2 + y^2 - 2/max(hypot(x, y), 0.9) + 2';
  const fed = { concentration: `${outer} + 1.5*t` };
  return {
    ...restingSolute(cells, 2, 0.5),
    boundaries: { bottom: slip, right: fed, top: fed },
    solute: { henry: 2, inner: '0.5*(x^2 + y^2) + 1.5', outer },
  };
}

const errorsOf = (simulation: Simulation): number[] =>
  misfitOf(simulation, 'concentration', (x, y) => exactAt(Math.hypot(x, y), simulation.time));

/** The largest error of the concentration at the end. */
export const fedSphereError = (cells: number, progress?: Progress): number =>
  largest(errorsOf(finish(fedSphere(cells), progress).simulation));
