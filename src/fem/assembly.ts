import type { Vector } from './vector';
import { LocalForm, probesOf, type Bilinear, type Linear } from './local-form';
import type { Region } from './quadrature';
import type { Space } from './space';
import { Factorization } from './sparse/direct';
import { Triplets, type Matrix } from './sparse/matrix';

/** A linear system, put together from weak forms. */
export class Assembly {
  readonly load: Float64Array;
  private readonly triplets: Triplets;
  /** NaN for the unknowns that are free. */
  private readonly given: Float64Array;

  /** The spaces of the test functions, each `after` the one before. The trial functions may have others. */
  constructor(
    private readonly spaces: readonly Space[],
    trial = spaces,
  ) {
    const [rows, columns] = [spaces, trial].map((list) => list.at(-1)!.end);
    this.load = new Float64Array(rows);
    this.triplets = new Triplets(rows, columns);
    this.given = new Float64Array(Math.max(rows, columns)).fill(NaN);
  }

  get matrix(): Matrix {
    return this.triplets.matrix;
  }

  factorize(matrix = this.matrix): Factorization {
    return new Factorization(
      matrix,
      this.spaces.flatMap((space) => space.positions),
    );
  }

  /** Prescribes the unknowns of some nodes, once for a space. It must come before the forms. */
  fix(
    space: Space,
    where: (position: Vector) => boolean,
    valueAt: (position: Vector, component: number) => number,
  ): void {
    space.interpolate((position, component) => (where(position) ? valueAt(position, component) : NaN), this.given);
    for (let row = space.offset; row < space.end; row++) {
      if (Number.isNaN(this.given[row])) continue;
      this.triplets.add(row, row, 1);
      this.load[row] = this.given[row];
    }
  }

  /** Adds ∫ form(u, v), by a rule of this degree, for u in the trial spaces and v in the test spaces. */
  add(region: Region, degree: number, trial: readonly Space[], test: readonly Space[], form: Bilinear): void {
    const local = new LocalForm(trial, test, form);
    for (const index of region.elements) {
      const element = region.mesh.element(index);
      local.integrate(element, region.points(element, degree), this.addBlock);
    }
  }

  /** Adds ∫ form(v) to the right-hand side. */
  addLoad(region: Region, degree: number, test: readonly Space[], form: Linear): void {
    const parts = test.map((space) => ({
      space,
      probes: probesOf(space),
      table: new Float64Array(4 * space.basis.width),
      rows: new Int32Array(space.basis.indices.length),
    }));
    const { load, given } = this;
    for (const index of region.elements) {
      const element = region.mesh.element(index);
      for (const { space, rows } of parts) space.unknownsOf(element, rows);
      for (const point of region.points(element, degree)) {
        const integrand = form(point, element);
        for (const { space, probes, table, rows } of parts) {
          space.basis.tabulate(element, point.at, table);
          for (let component = 0; component < probes.length; component++) {
            const skipped = component * space.nodes.length;
            for (let slot = 0; slot < probes[component].length; slot++) {
              const factor = point.weight * integrand(probes[component][slot]);
              for (let n = 0; n < rows.length && factor !== 0; n++)
                if (rows[n] >= 0 && Number.isNaN(given[rows[n] + skipped]))
                  load[rows[n] + skipped] += factor * table[slot * space.basis.width + n];
            }
          }
        }
      }
    }
  }

  /** Adds factor·matrix, moved down by `top` rows and right by `left` columns. */
  addMatrix({ height, starts, columns, values }: Matrix, factor: number, top: number, left: number): void {
    for (let row = 0; row < height && factor !== 0; row++)
      for (let n = starts[row]; n < starts[row + 1]; n++)
        this.addEntry(top + row, left + columns[n], factor * values[n]);
  }

  /** Adds a dense matrix, whose rows are `stride` apart from `start`. Rows and columns numbered −1 are passed over. */
  readonly addBlock = (
    rows: Int32Array,
    columns: Int32Array,
    values: Float64Array,
    start: number,
    stride: number,
  ): void => {
    for (let i = 0; i < rows.length; i++)
      for (let j = 0; j < columns.length && rows[i] >= 0; j++)
        if (columns[j] >= 0) this.addEntry(rows[i], columns[j], values[start + i * stride + j]);
  };

  private addEntry(row: number, column: number, entry: number): void {
    const { given } = this;
    if (entry === 0 || !Number.isNaN(given[row])) return;
    if (Number.isNaN(given[column])) this.triplets.add(row, column, entry);
    else this.load[row] -= entry * given[column];
  }
}
