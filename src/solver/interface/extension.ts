import type { Boundaries } from '../grid/boundaries';
import { wrapGhosts } from '../grid/ghosts';
import { GHOSTS, type Field, type Grid } from '../grid/grid';
import type { Surface } from './surface';

/** Which component of a face field, or that a field is on cells. */
export type Component = 0 | 1 | 'cells';

/** How many layers get a value, and how many of those follow the field's slope. The others are level. */
export interface Reach {
  layers: number;
  sloped: number;
}

/** Continues one fluid's values a few cells into the other, within the band. */
export class Extension {
  /** See src/kernels/assembly/extension.ts. It is zero between uses. */
  readonly layers: Field;

  constructor(private readonly grid: Grid) {
    this.layers = grid.faceField(Float32Array);
  }

  /** The fluid is where sign·levelSet is negative. Call `clear` before the same component is extended again. */
  extend(
    boundaries: Boundaries,
    { tiles, tileCount }: Surface,
    levelSet: Field,
    sign: number,
    field: Field,
    component: Component,
    reach: Reach,
  ): void {
    const { kernels, size, stride } = this.grid;
    const offset = component === 1 ? size : 0;
    const along = component === 'cells' ? 0 : component ? 4 * stride : 4;
    const open = Number(component === 1 ? boundaries.periodicY : boundaries.periodicX);
    const layers = this.layers.at + 4 * offset;
    kernels.markLayers(layers, levelSet.at, along, open, sign, reach.layers, tiles.byteOffset, 0, tileCount);
    for (let layer = 1; layer <= reach.layers; layer++) {
      wrapGhosts(boundaries, this.layers.data, offset, GHOSTS);
      wrapGhosts(boundaries, field.data, offset, GHOSTS);
      const sloped = Number(layer <= reach.sloped);
      kernels.growLayer(field.at + 4 * offset, layers, layer + 1, sloped, tiles.byteOffset, 0, tileCount);
    }
    wrapGhosts(boundaries, this.layers.data, offset);
  }

  clear(boundaries: Boundaries, { tiles, tileCount }: Surface, component: Component): void {
    const offset = component === 1 ? this.grid.size : 0;
    this.grid.kernels.clearTiles(this.layers.at + 4 * offset, tiles.byteOffset, 0, tileCount);
    wrapGhosts(boundaries, this.layers.data, offset, GHOSTS);
  }
}
