import { fillPropertyOnSides } from '../grid/face-property';
import type { Field, Grid } from '../grid/grid';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';
import { smearDensity } from './smeared';

/** The density of a face that a solid closes. */
export const CLOSED = 1e7;

/** The ghost-fluid density: on a cut face, the mean along the line between the two cell centers (Liu, Fedkiw & Kang 2000). */
export function fillFaceDensity(grid: Grid, settings: Settings, surface: Surface, density: Field): void {
  const { innerDensity, outerDensity, boundaries } = settings;
  const { data } = density;
  grid.kernels.fillDensity(surface.rounded.at, density.at, innerDensity, outerDensity, 0, grid.ny + 1);
  for (const { contour } of surface.levelSets)
    for (let c = 0; c < contour.crossings; c++) data[contour.face(c)] = outerDensity;
  for (const { contour } of surface.levelSets) {
    for (let c = 0; c < contour.crossings; c++) {
      const sum = data[contour.face(c)] + contour.innerShare(c) * (innerDensity - outerDensity);
      data[contour.face(c)] = innerDensity > outerDensity ? Math.min(sum, innerDensity) : Math.max(sum, innerDensity);
    }
  }
  if (settings.numerics.surfaceForce === 'smeared') smearDensity(grid, settings, surface, density);
  fillPropertyOnSides(grid, boundaries, surface.rounded, data, innerDensity, outerDensity);
  boundaries.solids?.noSlip.open.fill(data, CLOSED);
}
