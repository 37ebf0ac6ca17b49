// The fields that are not simply a scalar's values. Each writes into a cell field whose ghosts nothing reads.
import { BAND } from '../interface/band';
import { Foot } from '../interface/segments';
import type { Model } from '../model';

/** A value on the interface is shown in the cells this near to it. */
const SHOWN = 3;

function fillMassFlux({ grid, surface, phaseChange }: Model, out: Float64Array): void {
  for (let n = 0; n < 4 * surface.tileCount && phaseChange; n++) {
    const k = grid.origin + surface.tiles[n >> 2] + (n & 3);
    if (Math.abs(surface.rounded.data[k]) < SHOWN) out[k] = phaseChange.massFlux.data[k];
  }
}

function fillOnInterface(model: Model, out: Float64Array, valueAt: (n: number, c: number) => number): void {
  const { grid, settings, surface } = model;
  surface.levelSets.forEach(({ band, contour, rounded }, n) => {
    const values = new Float64Array(contour.total).map((_, vertex) => {
      const c = vertex < contour.crossings ? vertex : contour.low[vertex];
      // In a solid it goes on as at the last crossing outside.
      const wet = [c, contour.next[c], contour.previous[c]].find((at) => at < contour.crossings && !contour.dry[at]);
      return valueAt(n, wet ?? c);
    });
    band.claim(settings.boundaries, contour);
    const feet = band.findFeet(settings.boundaries, contour, values);
    for (let m = 0; m < 4 * band.tileCount; m++) {
      const k = grid.origin + band.tiles[m >> 2] + (m & 3);
      const isNearest = rounded.data[k] === surface.rounded.data[k];
      if (isNearest && Math.abs(rounded.data[k]) < SHOWN) out[k] = feet.foot(m, Foot.value);
    }
  });
}

export const speciesFields = {
  massFlux: fillMassFlux,
  concentration({ grid, surface, solute }: Model, out: Float64Array): void {
    for (let k = 0; k < grid.size && solute; k++)
      out[k] = solute.concentration(solute.now.data[k], surface.rounded.data[k] < 0);
  },
  vaporFraction({ grid, surface, vapor }: Model, out: Float64Array): void {
    for (let k = 0; k < grid.size && vapor; k++) if (vapor.isGas(surface.rounded.data[k])) out[k] = vapor.now.data[k];
  },
  surfactant(model: Model, out: Float64Array): void {
    if (model.surfactant) fillOnInterface(model, out, (n, c) => model.surfactant!.coats[n].valueAt(c));
  },
  surfaceTension(model: Model, out: Float64Array): void {
    fillOnInterface(model, out, (n, c) => model.surface.levelSets[n].contour.tension[c]);
  },
  /** The distance to the solids, m: negative in them, and level beyond six cells. */
  solid({ grid, settings }: Model, out: Float64Array): void {
    const distance = settings.boundaries.solids?.distance.data;
    for (let k = 0; k < grid.size; k++) out[k] = grid.h * (distance ? distance[k] : BAND);
  },
};
