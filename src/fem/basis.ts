import type { Vector } from './vector';
import type { Element, Mesh } from './mesh';
import { compositions } from './quadrature';

const INVERSES = Float64Array.from({ length: 64 }, (_, k) => 1 / k);

/** The Lagrange polynomials of one degree on a mesh's elements, for evenly spaced nodes. */
export class Basis {
  /** For each node: its barycentric numbers, or in a box its steps along the axes. */
  readonly indices: number[][];
  /** Of a row of a table: the count of nodes, made even. */
  readonly width: number;
  /** For each coordinate, barycentric or along an axis, the factors that it gives to the nodes, and their slopes. */
  private readonly factors: Float64Array;
  private readonly slopes: Float64Array;
  private readonly places: Int32Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly degree: number,
  ) {
    const { dimension } = mesh;
    this.indices = mesh.isSimplex
      ? compositions(degree, dimension + 1)
      : Array.from({ length: (degree + 1) ** dimension }, (_, n) =>
          Array.from({ length: dimension }, (_, axis) => Math.floor(n / (degree + 1) ** axis) % (degree + 1)),
        );
    this.width = this.indices.length + (this.indices.length & 1);
    this.factors = new Float64Array(4 * (degree + 1)).fill(1);
    this.slopes = new Float64Array(4 * (degree + 1));
    this.places = Int32Array.from(
      this.indices.flatMap((node) => [0, 1, 2, 3].map((n) => n * (degree + 1) + (node[n] ?? 0))),
    );
  }

  /**
   * Writes four rows from `start`: the values at a point, which may lie outside the element, and the derivatives in x,
   * y and z. What a plane or an odd count leaves over is not touched.
   */
  tabulate(element: Element, point: Vector, table: Float64Array, start = 0): void {
    if (this.degree === 1 && this.mesh.isSimplex) this.tabulateHats(element, point, table, start);
    else if (this.mesh.dimension === 2 && !this.mesh.isSimplex) this.tabulateSquare(element, point, table, start);
    else this.tabulateProducts(element, point, table, start);
  }

  /** The linear functions are the barycentric coordinates, last first. */
  private tabulateHats({ origin, steps, axes }: Element, point: Vector, table: Float64Array, start: number): void {
    const last = axes.length;
    let before = 1;
    for (let n = 0; n < last; n++) {
      const scale = 1 / steps[axes[n]];
      const local = (point[axes[n]] - origin[axes[n]]) * scale;
      const row = start + (axes[n] + 1) * this.width;
      table[start + last - n] = before - local;
      for (let node = 0; node <= last; node++) table[row + node] = 0;
      table[row + last - n] = -scale;
      table[row + last - n - 1] = scale;
      before = local;
    }
    table[start] = before;
  }

  private tabulateSquare({ origin, steps }: Element, point: Vector, table: Float64Array, start: number): void {
    const { factors, slopes, width, degree } = this;
    const x = 1 / steps[0];
    const y = 1 / steps[1];
    this.fillAlong(0, (point[0] - origin[0]) * x);
    this.fillAlong(1, (point[1] - origin[1]) * y);
    for (let j = degree + 1, n = start; j <= 2 * degree + 1; j++) {
      for (let i = 0; i <= degree; i++, n++) {
        table[n] = factors[i] * factors[j];
        table[n + width] = x * slopes[i] * factors[j];
        table[n + 2 * width] = y * factors[i] * slopes[j];
      }
    }
  }

  private tabulateProducts({ origin, steps, axes }: Element, point: Vector, table: Float64Array, start: number): void {
    const { factors, slopes, places, width } = this;
    const { isSimplex, dimension } = this.mesh;
    let before = 1;
    for (let n = 0; n < dimension; n++) {
      const local = (point[axes[n]] - origin[axes[n]]) / steps[axes[n]];
      if (isSimplex) this.fillBarycentric(n, before - local);
      else this.fillAlong(n, local);
      before = local;
    }
    if (isSimplex) this.fillBarycentric(dimension, before);
    const last = dimension - 1;
    const row0 = start + (axes[0] + 1) * width;
    const row1 = start + (axes[1] + 1) * width;
    const row2 = start + (axes[last] + 1) * width;
    const scale0 = 1 / steps[axes[0]];
    const scale1 = 1 / steps[axes[1]];
    const scale2 = 1 / steps[axes[last]];
    for (let node = 0, n = 0; n < places.length; node++, n += 4) {
      const a = factors[places[n]];
      const b = factors[places[n + 1]];
      const c = factors[places[n + 2]];
      const d = factors[places[n + 3]];
      const da = slopes[places[n]] * b * c * d;
      const db = slopes[places[n + 1]] * a * c * d;
      const dc = slopes[places[n + 2]] * a * b * d;
      table[start + node] = a * b * c * d;
      table[row0 + node] = scale0 * (isSimplex ? db - da : da);
      table[row1 + node] = scale1 * (isSimplex ? dc - db : db);
      if (dimension === 3) table[row2 + node] = scale2 * (isSimplex ? slopes[places[n + 3]] * a * b * c - dc : dc);
    }
  }

  /** Factor k is 1 at t = k/degree, and 0 at the multiples of 1/degree below that. */
  private fillBarycentric(coordinate: number, t: number): void {
    const { factors, slopes, degree } = this;
    for (let k = 1, n = coordinate * (degree + 1); k <= degree; k++, n++) {
      const factor = degree * t - k + 1;
      slopes[n + 1] = (slopes[n] * factor + factors[n] * degree) * INVERSES[k];
      factors[n + 1] = factors[n] * factor * INVERSES[k];
    }
  }

  /** An interval is a simplex too, whose other coordinate is 1 − t. */
  private fillAlong(axis: number, t: number): void {
    const { factors, slopes, degree } = this;
    const first = axis * (degree + 1);
    factors[first] = 1;
    slopes[first] = 0;
    this.fillBarycentric(axis, t);
    for (let k = 1, other = 1, slope = 0; k <= degree; k++) {
      const factor = degree * (1 - t) - k + 1;
      slope = (slope * factor - other * degree) * INVERSES[k];
      other *= factor * INVERSES[k];
      const n = first + degree - k;
      slopes[n] = slopes[n] * other + factors[n] * slope;
      factors[n] *= other;
    }
  }
}
