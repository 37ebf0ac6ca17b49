import { fillVelocityGhosts, wrapGhosts } from '../grid/ghosts';
import { GHOSTS, type Field, type Grid } from '../grid/grid';
import type { Reach } from '../interface/extension';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';

const REACH: Reach = { layers: 4, sloped: 2 };
/** Damped Jacobi sweeps. They do not depend on the order of the cells, so a mirrored case stays mirrored. */
const SWEEPS = 5;
const DAMPING = 0.9;

/**
 * The denser fluid's velocity, extended a few faces into the lighter one. A gas slips past a liquid within less than a
 * cell, so neither the interface nor the liquid's momentum may be moved by the gas's own velocity. Between fluids of
 * like density, the more viscous one stands for the denser; see `Settings.slip`.
 */
export class DenseVelocity {
  readonly field: Field;
  /** Zero between uses. */
  private readonly excess: Field;

  constructor(private readonly grid: Grid) {
    this.field = grid.faceField(Float32Array);
    this.excess = grid.cellField(Float32Array);
  }

  extend(settings: Settings, surface: Surface, velocity: Field): void {
    const { grid, field } = this;
    const { boundaries, slip, denseSign } = settings;
    const { extension, rounded, tiles, tileCount } = surface;
    grid.copy(velocity, field);
    if (slip === 0 || tileCount === 0) return;
    extension.extend(boundaries, surface, rounded, denseSign, field, 0, REACH);
    extension.extend(boundaries, surface, rounded, denseSign, field, 1, REACH);
    for (let plane = 0; plane <= 4 * grid.size && slip < 1; plane += 4 * grid.size)
      grid.kernels.blendTiles(field.at + plane, velocity.at + plane, slip, tiles.byteOffset, 0, tileCount);
    this.removeDivergence(settings, surface);
    extension.clear(boundaries, surface, 0);
    extension.clear(boundaries, surface, 1);
    fillVelocityGhosts(grid, boundaries, field.data, GHOSTS);
  }

  /** The light cells beside the interface are those whose faces move it. Their divergence would make volume. */
  private removeDivergence({ boundaries, denseSign }: Settings, surface: Surface): void {
    const { field, excess } = this;
    const { kernels, size } = this.grid;
    const { tileCount, rounded } = surface;
    const layers = surface.extension.layers.at;
    const tiles = surface.tiles.byteOffset;
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      wrapGhosts(boundaries, field.data, 0);
      wrapGhosts(boundaries, field.data, size);
      kernels.findExcess(excess.at, field.at, layers, rounded.at, denseSign, DAMPING, tiles, 0, tileCount);
      wrapGhosts(boundaries, excess.data, 0);
      kernels.drainExcess(field.at, excess.at, layers, tiles, 0, tileCount);
    }
    kernels.clearTiles(excess.at, tiles, 0, tileCount);
    wrapGhosts(boundaries, excess.data, 0);
  }
}
