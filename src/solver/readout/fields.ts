import type { Model } from '../model';
import { writeKinks } from '../inspect/write-profile';
import { gaugeOf } from './pressure';
import { speciesFields } from './species';

export type FieldName =
  | 'levelSet'
  | 'pressure'
  | 'velocityX'
  | 'velocityY'
  | 'speed'
  | 'vorticity'
  | 'kink'
  | 'temperature'
  | keyof typeof speciesFields;

/** Writes a field at the cell centers, row by row from the bottom, in SI units. */
export function readField(model: Model, name: FieldName, out: Float32Array | Float64Array): void {
  if (name === 'kink') return writeKinks(model, out);
  const { grid, surface, flow } = model;
  const { kernels, nx, ny, h } = grid;
  // Between steps the predicted velocity is free.
  const { velocity, pressure, predicted: scratch } = flow.fields;
  if (name === 'levelSet') kernels.centerField(scratch.at, surface.phi.at, 0, h, 0, 0, 0, 0, ny);
  else if (name === 'velocityX') kernels.centerField(scratch.at, velocity.at, 1, 1, 0, 0, 0, 0, ny);
  else if (name === 'velocityY')
    kernels.centerField(scratch.at, velocity.at + 8 * grid.size, grid.stride, 1, 0, 0, 0, 0, ny);
  else if (name === 'temperature' && model.heat)
    kernels.centerField(scratch.at, model.heat.now.at, 0, 1, model.heat.base, 0, 0, 0, ny);
  else if (name === 'temperature') scratch.data.fill(0, 0, grid.size);
  else if (name === 'speed') kernels.findSpeed(scratch.at, velocity.at, 0, ny);
  else if (name === 'vorticity') kernels.findVorticity(scratch.at, velocity.at, h, 0, ny);
  else if (name !== 'pressure') speciesFields[name](model, scratch.data.fill(0, 0, grid.size));
  else {
    const { offset, slopeX, slopeY } = gaugeOf(model);
    kernels.centerField(scratch.at, pressure.at, 0, 1, offset + (slopeX + slopeY) / 2, slopeX, slopeY, 0, ny);
    const { solids } = model.settings.boundaries;
    solids?.fillFromShore(scratch.data);
  }
  for (let j = 0; j < ny; j++) out.set(scratch.data.subarray(grid.index(0, j), grid.index(nx, j)), j * nx);
}
