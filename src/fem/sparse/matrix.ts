/** Writes the image of x into y. */
export type Operator = (x: Float64Array, y: Float64Array) => void;

interface Entries {
  rows: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

function sortedByRows(height: number, entries: Entries, count: number): Pick<Matrix, 'starts' | 'columns' | 'values'> {
  const { rows } = entries;
  const starts = new Int32Array(height + 1);
  for (let n = 0; n < count; n++) starts[rows[n] + 1]++;
  for (let row = 0; row < height; row++) starts[row + 1] += starts[row];
  const [next, columns, values] = [starts.slice(), new Int32Array(count), new Float64Array(count)];
  for (let n = 0; n < count; n++) {
    const place = next[rows[n]]++;
    columns[place] = entries.columns[n];
    values[place] = entries.values[n];
  }
  return { starts, columns, values };
}

/** A sparse matrix by rows. The columns of a row are in no order, and each comes once. */
export class Matrix {
  constructor(
    readonly width: number,
    readonly starts: Int32Array,
    readonly columns: Int32Array,
    readonly values: Float64Array,
  ) {}

  /** `emit` gives the entries of one row; those in the same column add up. */
  static byRows(
    height: number,
    width: number,
    emit: (row: number, add: (column: number, value: number) => void) => void,
  ): Matrix {
    const starts = new Int32Array(height + 1);
    const places = new Int32Array(width).fill(-1);
    let columns = new Int32Array(8 * height + 8);
    let values = new Float64Array(columns.length);
    let count = 0;
    let first = 0;
    const add = (column: number, value: number): void => {
      if (places[column] < first) {
        if (count === columns.length) {
          const [fewerColumns, fewerValues] = [columns, values];
          (columns = new Int32Array(2 * count)).set(fewerColumns);
          (values = new Float64Array(2 * count)).set(fewerValues);
        }
        columns[(places[column] = count++)] = column;
      }
      values[places[column]] += value;
    };
    for (let row = 0; row < height; row++) {
      emit(row, add);
      first = starts[row + 1] = count;
    }
    return new Matrix(width, starts, columns.slice(0, count), values.slice(0, count));
  }

  /** From the first `count` entries of three lists, in any order. */
  static fromEntries(height: number, width: number, entries: Entries, count: number): Matrix {
    const { starts, columns, values } = sortedByRows(height, entries, count);
    const places = new Int32Array(width).fill(-1);
    let kept = 0;
    for (let row = 0, n = 0; row < height; row++) {
      for (const first = kept; n < starts[row + 1]; n++) {
        const column = columns[n];
        if (places[column] >= first) {
          values[places[column]] += values[n];
        } else {
          columns[(places[column] = kept)] = column;
          values[kept++] = values[n];
        }
      }
      starts[row + 1] = kept;
    }
    return new Matrix(width, starts, columns.slice(0, kept), values.slice(0, kept));
  }

  get height(): number {
    return this.starts.length - 1;
  }

  get diagonal(): Float64Array {
    const diagonal = new Float64Array(this.height);
    for (let row = 0; row < this.height; row++)
      this.forRow(row, (column, value) => column === row && (diagonal[row] = value));
    return diagonal;
  }

  get transposed(): Matrix {
    const rows = new Int32Array(this.columns.length);
    for (let row = 0; row < this.height; row++) rows.fill(row, this.starts[row], this.starts[row + 1]);
    const entries = { rows: this.columns, columns: rows, values: this.values };
    const { starts, columns, values } = sortedByRows(this.width, entries, rows.length);
    return new Matrix(this.height, starts, columns, values);
  }

  readonly apply: Operator = (x, y) => {
    for (let row = 0, { height } = this; row < height; row++) y[row] = this.rowTimes(row, x);
  };

  rowTimes(row: number, x: Float64Array): number {
    const { columns, values } = this;
    let sum = 0;
    for (let n = this.starts[row], end = this.starts[row + 1]; n < end; n++) sum += values[n] * x[columns[n]];
    return sum;
  }

  forRow(row: number, visit: (column: number, value: number) => unknown): void {
    for (let n = this.starts[row]; n < this.starts[row + 1]; n++) visit(this.columns[n], this.values[n]);
  }

  /** this + factor·other. The entries of both are kept, even where that is zero. */
  plus(other: Matrix, factor = 1): Matrix {
    return Matrix.byRows(this.height, this.width, (row, add) => {
      this.forRow(row, add);
      other.forRow(row, (column, value) => add(column, factor * value));
    });
  }

  times(other: Matrix): Matrix {
    return Matrix.byRows(this.height, other.width, (row, add) => {
      for (let n = this.starts[row]; n < this.starts[row + 1]; n++) {
        const middle = this.columns[n];
        for (let m = other.starts[middle]; m < other.starts[middle + 1]; m++)
          add(other.columns[m], this.values[n] * other.values[m]);
      }
    });
  }
}

/** So many entries wait before they are added to the matrix, which bounds the memory that they take. */
const BATCH = 1 << 21;

const entriesFor = (count: number): Entries => ({
  rows: new Int32Array(count),
  columns: new Int32Array(count),
  values: new Float64Array(count),
});

/** Collects the entries of a matrix. */
export class Triplets {
  private entries = entriesFor(1024);
  private count = 0;
  private sum?: Matrix;

  constructor(
    private readonly height: number,
    private readonly width: number,
  ) {}

  get matrix(): Matrix {
    if (this.count > 0 || !this.sum) this.flush();
    if (this.entries.rows.length > 1024) this.entries = entriesFor(1024);
    return this.sum!;
  }

  add(row: number, column: number, value: number): void {
    const { rows, columns, values } = this.entries;
    rows[this.count] = row;
    columns[this.count] = column;
    values[this.count++] = value;
    if (this.count < rows.length) return;
    if (this.count >= BATCH) return this.flush();
    this.entries = entriesFor(Math.min(Math.max(4 * this.count, 32 * this.height), BATCH));
    this.entries.rows.set(rows);
    this.entries.columns.set(columns);
    this.entries.values.set(values);
  }

  private flush(): void {
    const batch = Matrix.fromEntries(this.height, this.width, this.entries, this.count);
    this.sum = this.sum ? this.sum.plus(batch) : batch;
    this.count = 0;
  }
}
