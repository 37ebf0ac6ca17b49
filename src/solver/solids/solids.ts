import type { Case, Solid } from '../../case/schema';
import type { Grid } from '../grid/grid';
import { Chambers } from './chambers';
import { Contacts } from './contact';
import { Cover } from './cover';
import { DIRECTIONS, SolidDistance } from './distance';
import { NoSlip } from './no-slip';
import { Wetting } from './wetting';

/** The obstacles of a case, made ready for the solver. It holds no state of the run. */
export class Solids {
  readonly distance: SolidDistance;
  readonly noSlip: NoSlip;
  readonly chambers: Chambers;
  readonly wetting: Wetting;
  readonly contacts: Contacts;
  /** For each cell: the sums of ψr and of ψr·x over the cells before it in its row. */
  readonly volumeBefore: Float64Array;
  readonly momentBefore: Float64Array;
  private readonly covers: Cover[] = [];
  private heirs?: number[];

  constructor(grid: Grid, solids: readonly Solid[], sides: Case['boundaries']) {
    this.distance = new SolidDistance(grid, solids, sides);
    this.noSlip = new NoSlip(this.distance);
    this.chambers = new Chambers(this.distance, this.noSlip.open);
    this.wetting = new Wetting(this.distance);
    this.contacts = new Contacts(this.distance);
    this.volumeBefore = new Float64Array(grid.size);
    this.momentBefore = new Float64Array(grid.size);
    for (let j = 0; j < grid.ny; j++) {
      for (let i = 0, k = grid.index(0, j); i < grid.nx; i++, k++) {
        const volume = this.weightAt(i + 0.5, j + 0.5) * grid.radius(i + 0.5);
        this.volumeBefore[k + 1] = this.volumeBefore[k] + volume;
        this.momentBefore[k + 1] =
          this.momentBefore[k] + volume * (i + 0.5 + (grid.axisymmetric ? 1 / (12 * i + 6) : 0));
      }
    }
  }

  /** How much of a point counts toward volumes. It is never quite 0, so that every body has a centroid. */
  weightAt(x: number, y: number): number {
    return Math.max(this.distance.openness(x, y), 1e-9);
  }

  /** Gives the cells without fluid the values of the nearest with some, layer by layer, so that a picture has no hole. */
  fillFromShore(data: Float64Array): void {
    const { distance, chambers } = this;
    const { grid } = distance;
    if (!this.heirs) {
      const known = chambers.of.map((chamber) => Number(chamber > 0));
      const queue = [...chambers.shore];
      this.heirs = [];
      for (const k of queue) {
        for (const [di, dj] of DIRECTIONS) {
          const other = distance.beside(grid.columnOf(k), grid.rowOf(k), di, dj);
          if (other < 0 || known[other]++) continue;
          queue.push(other);
          this.heirs.push(other, k);
        }
      }
    }
    for (let n = 0; n < this.heirs.length; n += 2) data[this.heirs[n]] = data[this.heirs[n + 1]];
  }

  cover(thermal: boolean): Cover {
    return (this.covers[Number(thermal)] ??= new Cover(this.distance, thermal));
  }
}

/** Keeps a grid's last solids, since most edits leave them as they are. */
export class SolidsCache {
  private key = '';
  private solids?: Solids;

  constructor(private readonly grid: Grid) {}

  of({ solids, boundaries }: Case): Solids | undefined {
    if (!solids?.length) return undefined;
    const key = JSON.stringify([solids, boundaries.left.type === 'periodic', boundaries.bottom.type === 'periodic']);
    if (key !== this.key) this.solids = new Solids(this.grid, solids, boundaries);
    this.key = key;
    return this.solids;
  }
}
