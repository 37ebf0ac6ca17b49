import type { Frame } from '../../runtime/frame';

export type Flowing = Pick<Frame, 'grid' | 'velocityX' | 'velocityY'> & Partial<Pick<Frame, 'hasSolids' | 'solid'>>;

/** A frame's velocity at any place, for loops that cannot afford an array at each. Places are in cells. */
export class Velocity {
  /** In m/s, at the place last sampled. */
  u = 0;
  v = 0;
  /** Whether that place is in a solid, where nothing moves. */
  blocked = false;

  constructor(private readonly frame: Flowing) {}

  sample(x: number, y: number): void {
    const { grid, velocityX, velocityY, hasSolids, solid } = this.frame;
    const { nx, ny } = grid;
    const column = Math.min(nx - 1, Math.max(0, x - 0.5));
    const row = Math.min(ny - 1, Math.max(0, y - 0.5));
    const i = Math.min(nx - 2, Math.floor(column));
    const j = Math.min(ny - 2, Math.floor(row));
    const s = column - i;
    const t = row - j;
    const k = j * nx + i;
    const upper = s * t;
    const lower = 1 - s - t + upper;
    this.u = lower * velocityX[k] + (s - upper) * velocityX[k + 1] + (t - upper) * velocityX[k + nx];
    this.u += upper * velocityX[k + nx + 1];
    this.v = lower * velocityY[k] + (s - upper) * velocityY[k + 1] + (t - upper) * velocityY[k + nx];
    this.v += upper * velocityY[k + nx + 1];
    if (grid.axisymmetric && x < 0.5) this.u *= 2 * x;
    if (!hasSolids || !solid) return;
    this.blocked =
      lower * solid[k] + (s - upper) * solid[k + 1] + (t - upper) * solid[k + nx] + upper * solid[k + nx + 1] < 0;
    if (this.blocked) this.u = this.v = 0;
  }
}
