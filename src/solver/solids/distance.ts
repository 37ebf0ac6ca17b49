import type { Case, Solid } from '../../case/schema';
import { Boundaries } from '../grid/boundaries';
import type { Grid } from '../grid/grid';
import { bilinear } from '../grid/interpolate';
import { LevelSet } from '../interface/level-set';
import { paint } from '../shapes/paint';
import { forCellsNear, regionsOf } from '../shapes/region';

/** A level set that solids are drawn on, to find their distances. */
class Canvas extends LevelSet {
  constructor(grid: Grid) {
    super(grid, { names: 0, vanished: 0, corrected: 0, unclaimed: 0, mostVolume: 0 });
  }
}

/** The distance to the solids in cells, negative in them and level beyond the band, and which of them is nearest. */
export class SolidDistance {
  readonly data: Float64Array;
  /** The sides, as the solids see them: periodic, or else mirrors. */
  readonly sides: Boundaries;
  private readonly owners: Int16Array;

  constructor(
    readonly grid: Grid,
    private readonly solids: readonly Solid[],
    { left, bottom }: Case['boundaries'],
  ) {
    const [x, y] = [left, bottom].map(({ type }) => ({
      type: type === 'periodic' ? type : ('slip' as const),
      fluid: 'outer',
      contactAngle: 90,
    }));
    this.sides = new Boundaries(grid, { left: x, right: x, bottom: y, top: y }, 0);
    const regions = solids.map((solid) => regionsOf(grid, this.sides, solid));
    const canvas = grid.shared(Canvas);
    paint(canvas, this.sides, regions.flat());
    canvas.publish(this.sides);
    this.data = canvas.phi.data.slice();

    this.owners = new Int16Array(grid.size);
    const nearest = new Float32Array(grid.size).fill(Infinity);
    regions.forEach((own, n) => {
      for (const region of solids[n].subtract ? [] : own) {
        forCellsNear(grid, region, 3, (i, j) => {
          const k = grid.index(i, j);
          const value = Math.fround(Math.max(region.value(i + 0.5, j + 0.5), 0));
          if (value <= nearest[k]) [nearest[k], this.owners[k]] = [value, n];
        });
      }
    });
  }

  /** The solid that holds a cell, or is nearest to it. */
  solidAt(cell: number): Solid {
    return this.solids[this.owners[cell]];
  }

  at(x: number, y: number): number {
    return bilinear(this.grid, this.data, 0, x - 0.5, y - 0.5);
  }

  /** At the middle of a cell's left (0) or bottom (1) face. */
  atFace(cell: number, axis: number): number {
    return (this.data[cell] + this.data[cell - (axis ? this.grid.stride : 1)]) / 2;
  }

  /** The phase field ψ: 1 in the fluid and 0 in a solid, with a ramp one cell wide. */
  openness(x: number, y: number): number {
    return Math.min(Math.max(0.5 + this.at(x, y), 0), 1);
  }

  /** The unit normal into the fluid. */
  normalAt(x: number, y: number): [number, number] {
    const alongX = this.at(x + 0.5, y) - this.at(x - 0.5, y);
    const alongY = this.at(x, y + 0.5) - this.at(x, y - 0.5);
    const slope = Math.sqrt(alongX * alongX + alongY * alongY);
    return slope > 1e-9 ? [alongX / slope, alongY / slope] : [0, 1];
  }

  /** The point at distance `height` from the wall, on the normal through (x, y). */
  imageOf(x: number, y: number, height: number): [number, number] {
    const { grid, sides } = this;
    const [normalX, normalY] = this.normalAt(x, y);
    const way = height - this.at(x, y);
    return [grid.confine(x + way * normalX, 0, sides.periodicX), grid.confine(y + way * normalY, 1, sides.periodicY)];
  }

  /** The cell that is (di, dj) from cell (i, j), across a periodic side if need be; −1 if there is none. */
  beside(i: number, j: number, di: number, dj: number): number {
    const { grid, sides } = this;
    const column = sides.periodicX ? (i + di + grid.nx) % grid.nx : i + di;
    const row = sides.periodicY ? (j + dj + grid.ny) % grid.ny : j + dj;
    return column >= 0 && column < grid.nx && row >= 0 && row < grid.ny ? grid.index(column, row) : -1;
  }
}

/** West, east, south and north. */
export const DIRECTIONS: readonly (readonly [number, number])[] = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

/** A wall is taken to be at least this far from a face or a center, in cells. */
export const NEAREST = 0.02;
