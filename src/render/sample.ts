import type { Point } from '../case/schema';
import type { Frame, Grid } from '../runtime/frame';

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

/** The shown field at a point as shown. A mirror reverses vorticity, and Q belongs to a whole cell. */
export function fieldAt({ field, levelSet, grid, request }: Frame, point: Point): number | undefined {
  const value = sample(
    field,
    grid,
    request.field === 'kink' ? cellCenter(grid, point) : point,
    request.field === 'pressure' ? levelSet : undefined,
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
