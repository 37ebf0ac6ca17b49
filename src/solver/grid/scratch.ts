import type { Field, Grid } from './grid';

/** Fields that the stages of a step use in turn. A stage finds any finite numbers in them, and keeps nothing there. */
export class Scratch {
  readonly faces: readonly Field[];
  readonly cells: readonly Field[];
  readonly wide: Field<Float64Array>;

  constructor(grid: Grid) {
    this.faces = Array.from({ length: 5 }, () => grid.faceField(Float32Array));
    this.cells = Array.from({ length: 2 }, () => grid.cellField(Float32Array));
    this.wide = grid.cellField(Float64Array);
  }
}
