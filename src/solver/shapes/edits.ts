// What the drawing tools do to a running case. Each edit describes the interface as regions, to be painted afresh.
import type { CaseEvent, Point } from '../../case/schema';
import type { Boundaries } from '../grid/boundaries';
import { fillLevelSetGhosts } from '../grid/ghosts';
import type { Grid } from '../grid/grid';
import { bicubic } from '../grid/interpolate';
import { BAND } from '../interface/band';
import type { LevelSet } from '../interface/level-set';
import { distanceToBodies } from '../interface/transfer';
import { extentsOf } from '../readout/extents';
import { withImages, type Region } from './region';

type Move = Extract<CaseEvent, { type: 'move' }>;

const NEIGHBORHOOD = [
  [0, 0],
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

function sampled(grid: Grid, phi: Float64Array): Region['value'] {
  return (x, y) => bicubic(grid, phi, Math.min(Math.max(x, 0), grid.nx) - 0.5, Math.min(Math.max(y, 0), grid.ny) - 0.5);
}

/** The inner fluid as it is now, or those of its bodies that `keep` accepts. */
export function presentRegion(levelSet: LevelSet, boundaries: Boundaries, keep?: (body: number) => boolean): Region {
  const { grid } = levelSet;
  const phi = keep ? distanceToBodies(levelSet, boundaries, keep) : levelSet.phi.data.slice();
  fillLevelSetGhosts(boundaries, phi);
  return { value: sampled(grid, phi), min: [0, 0], max: [grid.nx, grid.ny], subtract: false, centers: phi };
}

/** The body under a point, or else within a cell of it. */
export function bodyUnder(
  levelSets: readonly LevelSet[],
  [x, y]: Point,
): { levelSet: LevelSet; body: number } | undefined {
  const { x0, y0, h, ny } = levelSets[0].grid;
  const i = Math.floor((x - x0) / h);
  const j = Math.floor((y - y0) / h);
  for (const [di, dj] of NEIGHBORHOOD) {
    for (const levelSet of levelSets) {
      const body = j + dj >= 0 && j + dj < ny ? levelSet.bodies.at(i + di, j + dj) : -1;
      if (body >= 0) return { levelSet, body };
    }
  }
  return undefined;
}

/** Where a body goes. One on the axis is scaled about the axis. */
export function movedBody(levelSet: LevelSet, boundaries: Boundaries, body: number, { offset, scale }: Move): Region[] {
  const { grid } = levelSet;
  const { volume, momentX, momentY } = levelSet.bodies.pieces[body];
  const { min, max } = extentsOf(levelSet)[body];
  const center: Point = [grid.axisymmetric && min[0] === 0 ? 0 : momentX / volume, momentY / volume];
  const forward = (point: Point, margin: number): Point =>
    [0, 1].map((axis) => center[axis] + scale * (point[axis] + margin - center[axis]) + offset[axis] / grid.h) as Point;
  const back = (position: number, axis: number): number =>
    center[axis] + (position - offset[axis] / grid.h - center[axis]) / scale;
  const before = presentRegion(levelSet, boundaries, (other) => other === body).value;
  const value = (x: number, y: number): number => {
    const [fromX, fromY] = [back(x, 0), back(y, 1)];
    // What lay against a side ends there, unless the side is the axis or the seam of a periodic domain.
    const beyondX = boundaries.periodicX ? -BAND : Math.max(grid.axisymmetric ? -BAND : -fromX, fromX - grid.nx);
    const beyondY = boundaries.periodicY ? -BAND : Math.max(-fromY, fromY - grid.ny);
    const outside = fromX < -1 || fromX > grid.nx + 1 || fromY < -1 || fromY > grid.ny + 1;
    if (outside) return BAND;
    const inSolid = -(boundaries.solids?.distance.at(fromX, fromY) ?? BAND);
    return scale * Math.max(before(Math.abs(fromX), fromY), beyondX, beyondY, inSolid);
  };
  return withImages(grid, boundaries, { value, min: forward(min, -1), max: forward(max, 1), subtract: false });
}
