import type { Point } from '../../case/schema';
import { findNormal } from '../curvature/schemes';
import type { LevelSet } from '../interface/level-set';
import type { Model } from '../model';
import { describeMethod, stencilCell, toMeters, type Method, type Site, type StencilCell } from './methods';

export type { StencilCell };

/** How the curvature is found at one cell. Positions are in meters. */
export interface Inspection extends Method {
  cell: StencilCell;
  /** Of the crossings on the cell's grid lines, the one nearest to the point asked for. */
  crossing: { position: Point; normal: Point; curvature: number } | null;
}

/** Crossing c as seen from cell k, which is one of its two. Across a periodic side it stays beside that cell. */
function siteOf(levelSet: LevelSet, k: number, c: number): Site {
  const { grid, contour } = levelSet;
  const center: Point = [grid.columnOf(k) + 0.5, grid.rowOf(k) + 0.5];
  const position: Point = [...center];
  position[contour.axis[c]] += contour.fraction[c] - (contour.low[c] === k ? 0 : 1);
  return { levelSet, k, c, center, position };
}

function nearestSite(levelSets: readonly LevelSet[], k: number, x: number, y: number): Site | undefined {
  let nearest: Site | undefined;
  let least = Infinity;
  for (const levelSet of levelSets) {
    const { contour } = levelSet;
    for (let c = 0; c < contour.crossings; c++) {
      if (contour.low[c] !== k && contour.high[c] !== k) continue;
      const site = siteOf(levelSet, k, c);
      const [dx, dy] = [site.position[0] - x, site.position[1] - y];
      if (dx * dx + dy * dy < least) [nearest, least] = [site, dx * dx + dy * dy];
    }
  }
  return nearest;
}

/** Null outside the domain. */
export function inspect({ grid, settings, surface }: Model, xMeters: number, yMeters: number): Inspection | null {
  const x = (xMeters - grid.x0) / grid.h;
  const y = (yMeters - grid.y0) / grid.h;
  if (!(x >= 0 && x < grid.nx && y >= 0 && y < grid.ny)) return null;
  const center: Point = [Math.floor(x) + 0.5, Math.floor(y) + 0.5];
  const k = grid.index(Math.floor(x), Math.floor(y));
  const site = nearestSite(surface.levelSets, k, x, y);
  if (!site) {
    const nearest = surface.levelSets.reduce((a, b) => (b.phi.data[k] < a.phi.data[k] ? b : a));
    const cell = stencilCell(nearest, settings.boundaries, center);
    return { cell, method: 'none', stencil: [], points: [], curve: [], crossing: null };
  }
  const { levelSet, c, position } = site;
  const normal: Point = [0, 0];
  findNormal(settings.numerics.curvature, levelSet, c, normal);
  return {
    cell: stencilCell(levelSet, settings.boundaries, center),
    ...describeMethod(settings, site),
    crossing: { position: toMeters(grid, position), normal, curvature: levelSet.contour.curvature[c] / grid.h },
  };
}
