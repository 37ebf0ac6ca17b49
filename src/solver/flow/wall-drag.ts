import type { Field, Grid } from '../grid/grid';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';
import type { FlowFields } from './flow-fields';

/** The penalty of the solids' walls, by backward Euler. In the viscous solve it counts as more density. */
export class WallDrag {
  private densities = new Float32Array(0);

  constructor(
    private readonly grid: Grid,
    private readonly fields: FlowFields,
  ) {}

  /** `delta` is the guess for the change of velocity, and `residual` its residual. */
  add(settings: Settings, { rounded }: Surface, delta: Field, residual: Field, dt: number): void {
    const walls = settings.boundaries.solids?.noSlip.walls;
    if (!walls) return;
    const { density, velocity } = this.fields;
    const unit = dt / (settings.densityUnit * this.grid.h * this.grid.h);
    if (this.densities.length < walls.length) this.densities = new Float32Array(walls.length);
    for (let n = 0; n < walls.length; n++) {
      const { face, cell, radius, drag } = walls[n];
      const penalty = unit * drag * (rounded.data[cell] < 0 ? settings.inner : settings.outer).viscosity;
      this.densities[n] = density.data[face];
      density.data[face] += penalty;
      residual.data[face] -= penalty * radius * (velocity.data[face] + delta.data[face]);
    }
  }

  remove({ boundaries: { solids } }: Settings): void {
    solids?.noSlip.walls.forEach(({ face }, n) => (this.fields.density.data[face] = this.densities[n]));
  }
}
