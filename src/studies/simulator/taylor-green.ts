// Taylor-Green vortices in one fluid, carried through a periodic box at the velocity (1, ½).
import type { Numerics } from '../../case/schema';
import { periodic } from '../../case/sides';
import type { Simulation } from '../../solver';
import { largest, misfitOf, type Setup } from './running';

type Advection = Numerics['advection'];

export const carriedVortices = (cells: number, nu: number, end = 2, advection: Advection = 'weno5'): Setup => ({
  domain: { size: [2 * Math.PI, 2 * Math.PI], cells: [cells, cells] },
  fluids: { outer: { density: 3, viscosity: 3 * nu } },
  initial: { velocity: ['1 + sin(x)*cos(y)', '0.5 - cos(x)*sin(y)'] },
  boundaries: { left: periodic, right: periodic, bottom: periodic, top: periodic },
  numerics: { advection },
  time: { end },
});

/** The larger error of the velocity's two components, cell by cell. */
export function vortexErrors(simulation: Simulation, nu: number): number[] {
  const { time, grid } = simulation;
  // A cell's velocity is the mean of two faces, which scales a wave by cos(h/2).
  const size = Math.exp(-2 * nu * time) * Math.cos(grid.h / 2);
  const u = misfitOf(simulation, 'velocityX', (x, y) => 1 + size * Math.sin(x - time) * Math.cos(y - time / 2));
  const v = misfitOf(simulation, 'velocityY', (x, y) => 0.5 - size * Math.cos(x - time) * Math.sin(y - time / 2));
  return u.map((error, k) => largest([error, v[k]]));
}
