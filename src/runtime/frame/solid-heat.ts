import type { Case, Solid } from '../../case/schema';
import type { Simulation } from '../../solver';

/** Marks the cells in and beside each solid with 1 if it warms the fluid as that was at the start, and −1 if it cools it. */
export function readSolidHeat({ model }: Simulation, spec: Case, out: Float32Array): void {
  const { grid, heat, settings } = model;
  const distance = settings.boundaries.solids?.distance;
  out.fill(0);
  if (!heat || !distance) return;
  const start = spec.initial.temperature;
  const ambient = typeof start === 'number' ? start : heat.base;
  const signOf = ({ temperature, heatFlux = 0 }: Solid): number =>
    temperature === undefined ? Math.sign(heatFlux) : temperature < ambient ? -1 : 1;
  for (let j = 0; j < grid.ny; j++) {
    for (let i = 0, k = grid.index(0, j); i < grid.nx; i++, k++) {
      if (distance.data[k] < 2) out[j * grid.nx + i] = signOf(distance.solidAt(k));
    }
  }
}
