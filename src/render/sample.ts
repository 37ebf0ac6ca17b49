import type { Point } from '../case/schema';
import { isOnInterface, jumps, type Frame, type Grid } from '../runtime/frame';

/**
 * The bilinear value of a cell-centred field at a point as shown, or nothing outside the domain.
 * With `levelSet`, only the cells of the point's own fluid count, so that a jump stays sharp.
 */
export function sample(values: Float32Array, grid: Grid, [x, y]: Point, levelSet?: Float32Array): number | undefined {
  const { nx, ny, h } = grid;
  const column = ((grid.axisymmetric ? Math.abs(x) : x) - grid.x0) / h;
  const row = (y - grid.y0) / h;
  if (!(column >= 0 && column <= nx && row >= 0 && row <= ny)) return undefined;
  const i = Math.min(nx - 2, Math.max(0, Math.floor(column - 0.5)));
  const j = Math.min(ny - 2, Math.max(0, Math.floor(row - 0.5)));
  const s = Math.min(1, Math.max(0, column - 0.5 - i));
  const t = Math.min(1, Math.max(0, row - 0.5 - j));
  const at = j * nx + i;
  const level = levelSet ? sample(levelSet, grid, [x, y])! : Infinity;
  if (levelSet && Math.abs(level) < 1.5 * h) {
    let [sum, total] = [0, 0];
    for (let corner = 0; corner < 4; corner++) {
      const k = at + (corner & 1) + (corner >> 1) * nx;
      const weight = levelSet[k] < 0 === level < 0 ? (corner & 1 ? s : 1 - s) * (corner >> 1 ? t : 1 - t) : 0;
      sum += weight * values[k];
      total += weight;
    }
    if (total > 0) return sum / total;
  }
  return (
    (1 - t) * ((1 - s) * values[at] + s * values[at + 1]) + t * ((1 - s) * values[at + nx] + s * values[at + nx + 1])
  );
}

function cellCenter({ x0, y0, h, axisymmetric }: Grid, [x, y]: Point): Point {
  const center = (value: number, origin: number): number => origin + (Math.floor((value - origin) / h) + 0.5) * h;
  return [center(axisymmetric ? Math.abs(x) : x, x0), center(y, y0)];
}

export const inSolid = ({ hasSolids, solid, grid }: Frame, point: Point): boolean =>
  hasSolids && (sample(solid, grid, point) ?? 0) < 0;

/** A value on the interface can be read this many cells from it. */
const READABLE_CELLS = 1.55;

/** The shown field at a point as shown, if it has a value there. A mirror reverses vorticity, and Q belongs to a whole cell. */
export function fieldAt(frame: Frame, point: Point): number | undefined {
  const { field, levelSet, grid, request } = frame;
  if (inSolid(frame, point)) return undefined;
  if (isOnInterface(request.field) && Math.abs(sample(levelSet, grid, point) ?? 0) > READABLE_CELLS * grid.h)
    return undefined;
  const value = sample(
    field,
    grid,
    request.field === 'kink' ? cellCenter(grid, point) : point,
    jumps(request.field) ? levelSet : undefined,
  );
  return value && grid.axisymmetric && request.field === 'vorticity' && point[0] < 0 ? -value : value;
}

/** The velocity at a point as shown. In a mirrored half the radial part points the other way; on the axis it is 0. */
export function velocityAt({ velocityX, velocityY, grid }: Frame, point: Point): Point | undefined {
  const u = sample(velocityX, grid, point);
  const v = sample(velocityY, grid, point);
  if (u === undefined || v === undefined) return undefined;
  return [grid.axisymmetric ? Math.sign(point[0]) * u : u, v];
}
