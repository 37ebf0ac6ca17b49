// The shape that all fields share; see src/solver/grid/grid.ts. Sizes are bytes of an f32 field: double them for f64.

export class layout {
  static row: i32 = 0;
  /** The part of a row that kernels visit: every cell and face, rounded up to four. */
  static width: i32 = 0;
  /** From the x component of a face field to its y component. */
  static plane: i32 = 0;
  /** Per column, the radius in cells (1 if planar) of the cell and of its left face; 0 outside the domain. */
  static cellRadius: usize = 0;
  static faceRadius: usize = 0;
  /** Per column, 1/(2r²) at the face; 0 if planar. */
  static hoop: usize = 0;
  static reports: usize = 0;
}

/** Each row reports up to three numbers, which the caller combines in order. So the split into ranges changes no bit. */
export function report(j: i32, slot: i32, value: f64): void {
  store<f64>(layout.reports + (3 * j + slot) * 8, value);
}

/** A tile is four cells of a row. This is the way to the t-th of a list from cell (0, 0). */
export function tileAt(tiles: usize, t: i32): i32 {
  return load<i32>(tiles + 4 * t) * 4;
}

/** The coordinates, in cells, of the centers of the tile that is k bytes from cell (0, 0). */
export function columnCenters(k: i32): v128 {
  return f32x4.add(f32x4.splat(<f32>((k % layout.row) >> 2)), f32x4(0.5, 1.5, 2.5, 3.5));
}

export function rowCenter(k: i32): v128 {
  return f32x4.splat(<f32>(k / layout.row) + 0.5);
}
