import type { Boundaries } from '../grid/boundaries';
import type { Field, Grid } from '../grid/grid';
import type { Contour } from './contour';
import { Segments } from './segments';

/** The level set is a distance within this many cells of the interface, and level beyond. */
export const BAND = 6;

/** The cells near an interface, each with its nearest segment, and the tiles (four cells of a row) that cover them. */
export class Band {
  readonly nearest: Field<Int32Array>;
  /** The squared distance to that segment's chord. */
  readonly squared: Field;
  /** Offsets from cell (0, 0). */
  readonly tiles: Int32Array;
  tileCount = 0;
  private readonly segments: Segments;

  constructor(private readonly grid: Grid) {
    this.nearest = grid.cellField(Int32Array);
    this.squared = grid.cellField(Float32Array);
    this.tiles = grid.arena.allocate(Int32Array, grid.size / 4);
    this.segments = grid.shared(Segments);
  }

  /** Finds the nearest segments, of all bodies or of those that `keep` accepts. The tiles stay as they are. */
  claim(boundaries: Boundaries, contour: Contour, keep?: (body: number) => boolean): void {
    const { nearest, squared, segments } = this;
    const { kernels, nx, ny } = this.grid;
    // Only the rows near the contour, so that threads share the work evenly.
    let bottom = boundaries.periodicY ? 0 : ny;
    let top = boundaries.periodicY ? ny : 0;
    for (let c = 0; c < contour.total; c++) {
      bottom = Math.min(bottom, Math.max(0, (contour.y[c] | 0) - BAND - 1));
      top = Math.max(top, Math.min(ny, (contour.y[c] | 0) + BAND + 2));
    }
    segments.write(boundaries, contour, undefined, keep);
    kernels.clearNearest(nearest.at, squared.at, BAND * BAND, 0, ny);
    kernels.claimNearest(nearest.at, squared.at, segments.at, contour.total, nx, BAND, bottom, Math.max(bottom, top));
  }

  collectTiles(): void {
    this.tileCount = this.grid.kernels.findTiles(this.nearest.at, this.tiles.byteOffset, 0, this.grid.ny);
  }

  /** Finds each cell's nearest point, and `values` there. The result holds until any band is asked again. */
  findFeet(boundaries: Boundaries, contour: Contour, values?: Float64Array): Segments {
    const { segments, nearest, tiles, tileCount } = this;
    segments.write(boundaries, contour, values);
    this.grid.kernels.findFeet(segments.feet.byteOffset, nearest.at, segments.at, tiles.byteOffset, 0, tileCount);
    return segments;
  }

  /** Writes the distance to the contour, with the sign of `signs`, in the cells that are at least `from` cells off. */
  measureDistances(boundaries: Boundaries, contour: Contour, signs: Field, out: Field<Float64Array>, from = 0): void {
    const { segments, nearest, squared, tileCount } = this;
    const { kernels, ny } = this.grid;
    const tiles = this.tiles.byteOffset;
    segments.write(boundaries, contour);
    kernels.flattenFarCells(out.at, nearest.at, BAND, 0, ny);
    kernels.measureDistances(
      out.at,
      signs.at,
      nearest.at,
      squared.at,
      segments.at,
      from * from,
      BAND,
      tiles,
      0,
      tileCount,
    );
  }
}
