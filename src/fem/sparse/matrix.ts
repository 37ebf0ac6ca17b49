/** Writes the image of x into y. */
export type Operator = (x: Float64Array, y: Float64Array) => void;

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
  static fromEntries(
    height: number,
    width: number,
    rows: Int32Array,
    columns: Int32Array,
    values: Float64Array,
    count: number,
  ): Matrix {
    const heads = new Int32Array(height).fill(-1);
    const next = new Int32Array(count);
    for (let n = count - 1; n >= 0; n--) {
      next[n] = heads[rows[n]];
      heads[rows[n]] = n;
    }
    return Matrix.byRows(height, width, (row, add) => {
      for (let n = heads[row]; n >= 0; n = next[n]) add(columns[n], values[n]);
    });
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
    return Matrix.fromEntries(this.width, this.height, this.columns, rows, this.values, rows.length);
  }

  readonly apply: Operator = (x, y) => {
    for (let row = 0; row < this.height; row++) y[row] = this.rowTimes(row, x);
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

/** Collects the entries of a matrix. */
export class Triplets {
  private readonly rows = new Int32Array(BATCH);
  private readonly columns = new Int32Array(BATCH);
  private readonly values = new Float64Array(BATCH);
  private count = 0;
  private sum?: Matrix;

  constructor(
    private readonly height: number,
    private readonly width: number,
  ) {}

  get matrix(): Matrix {
    if (this.count > 0 || !this.sum) this.flush();
    return this.sum!;
  }

  add(row: number, column: number, value: number): void {
    this.rows[this.count] = row;
    this.columns[this.count] = column;
    this.values[this.count++] = value;
    if (this.count === BATCH) this.flush();
  }

  private flush(): void {
    const batch = Matrix.fromEntries(this.height, this.width, this.rows, this.columns, this.values, this.count);
    this.sum = this.sum ? this.sum.plus(batch) : batch;
    this.count = 0;
  }
}
