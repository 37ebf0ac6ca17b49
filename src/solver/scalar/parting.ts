import { GHOSTS, type Field, type Grid } from '../grid/grid';
import type { Reach } from '../interface/extension';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';

const REACH: Reach = { layers: GHOSTS, sloped: GHOSTS };

/**
 * Keeps the two fluids' values apart while they are advected. Otherwise a flow along the interface would carry them
 * across it, by way of the grid's staircase, far faster than diffusion does.
 */
export class Parting {
  /** The level set at the end of the last step: it says whose value each cell holds. */
  readonly owner: Field;

  constructor(private readonly grid: Grid) {
    this.owner = grid.cellField(Float32Array);
  }

  /** Takes the values to be those of the fluids that are there now. */
  settle({ rounded }: Surface): void {
    this.grid.copy(rounded, this.owner);
  }

  /** Continues into the other fluid's cells the values of the fluid where φ has the sign `side`. */
  continueAcross({ boundaries }: Settings, surface: Surface, field: Field, side: number): void {
    surface.extension.extend(boundaries, surface, this.owner, -side, field, 'cells', REACH);
    surface.extension.clear(boundaries, surface, 'cells');
  }

  /**
   * Gives the cells that have just joined that fluid its history: `now` is the guess `continued`, `change` the step that
   * led to the guess, and `before` where that step began.
   */
  handOver(
    { boundaries: { columns, rows } }: Settings,
    { tiles, tileCount, rounded }: Surface,
    side: number,
    continued: Float32Array,
    now: Float64Array,
    before: Float64Array,
    change: Float32Array,
  ): void {
    const { grid } = this;
    const owner = this.owner.data;
    const inner = side < 0;
    for (let n = 0; n < 4 * tileCount; n++) {
      const k = grid.origin + tiles[n >> 2] + (n & 3);
      if (owner[k] < 0 === inner || rounded.data[k] < 0 !== inner || grid.columnOf(k) >= grid.nx) continue;
      let sum = 0;
      let count = 0;
      for (let direction = 0; direction < 4; direction++) {
        const i = grid.columnOf(k) + (direction < 2 ? 2 * direction - 1 : 0);
        const j = grid.rowOf(k) + (direction < 2 ? 0 : 2 * direction - 5);
        const beside = columns[i + GHOSTS] + rows[j + GHOSTS];
        if (!grid.holds(beside) || owner[beside] < 0 !== inner || rounded.data[beside] < 0 !== inner) continue;
        sum += change[beside];
        count++;
      }
      change[k] = count && sum / count;
      now[k] = continued[k];
      before[k] = continued[k] - change[k];
    }
  }
}
