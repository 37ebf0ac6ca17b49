import { mix, type Vector } from '../../fem/vector';
import type { Layer, Role } from '../picture';
import type { Figures } from '../study';

/** `values` has the fields of each vertex, or is empty. */
export function layerOf(role: Role, kind: Layer['kind'], vertices: Vector[], values: Figures[] = []): Layer {
  const positions = new Float32Array(3 * vertices.length);
  vertices.forEach((vertex, n) => positions.set(vertex, 3 * n));
  if (values.length === 0) return { role, kind, positions };
  const fields = Object.keys(values[0]).map((name) => [name, new Float32Array(values.map((own) => own[name]))]);
  return { role, kind, positions, fields: Object.fromEntries(fields) };
}

/** The ends of a polygon's sides. */
export const outlineOf = (polygon: Vector[]): Vector[] => polygon.flatMap((vertex, n) => [polygon.at(n - 1)!, vertex]);

export const fanOf = (polygon: Vector[]): Vector[][] =>
  polygon.slice(2).map((vertex, n) => [polygon[0], polygon[n + 1], vertex]);

/** finer² triangles, which share their vertices. */
export function subdivide([a, b, c]: Vector[], finer: number): Vector[][] {
  const triangles: Vector[][] = [];
  let above = [a];
  for (let row = 1; row <= finer; row++) {
    const [left, right] = [mix(a, b, row / finer), mix(a, c, row / finer)];
    const below = Array.from({ length: row + 1 }, (_, n) => mix(left, right, n / row));
    for (let n = 0; n < row; n++) {
      triangles.push([above[n], below[n], below[n + 1]]);
      if (n > 0) triangles.push([above[n - 1], below[n], above[n]]);
    }
    above = below;
  }
  return triangles;
}
