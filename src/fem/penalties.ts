// The terms that keep a cut mesh stable, however small a share of an element the cut leaves.
import { Assembly } from './assembly';
import { innerFaces, type Face } from './faces';
import { sizeOf, type Element } from './mesh';
import { elementPoints, factorial, simplexPoints, whole, type Region } from './quadrature';
import type { Space } from './space';
import { dot, moved, type Vector } from './vector';

/** The factor between two components. */
export type Coupling = (a: number, b: number) => number;
const separate: Coupling = (a, b) => Number(a === b);

/** Something linear in the basis functions of some elements, and the weight of its square. */
interface Term {
  row: number[];
  weight: number;
}

function squaresOf(terms: Term[]): Float64Array {
  const size = terms[0]?.row.length ?? 0;
  const local = new Float64Array(size * size);
  for (const { row, weight } of terms)
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) local[i * size + j] += weight * row[i] * row[j];
  return local;
}

type AddLocal = (elements: Element[], local: Float64Array) => void;

/** Gathers a penalty for a space's first component, and then adds it for every pair of components that is coupled. */
function addSquares(system: Assembly, space: Space, coupling: Coupling, gather: (add: AddLocal) => void): void {
  const sum = space.components === 1 && coupling(0, 0) === 1 ? system : new Assembly([space]);
  gather((elements, local) => {
    const size = space.basis.indices.length;
    const unknowns = new Int32Array(size * elements.length);
    elements.forEach((element, n) => space.unknownsOf(element, unknowns.subarray(n * size, (n + 1) * size)));
    sum.addBlock(unknowns, unknowns, local, 0, unknowns.length);
  });
  for (let a = 0; a < space.components && sum !== system; a++)
    for (let b = 0; b < space.components; b++)
      system.addMatrix(sum.matrix, coupling(a, b), a * space.nodes.length, b * space.nodes.length);
}

/** Faces of the same shape share their matrix. */
function addOnFaces(
  system: Assembly,
  space: Space,
  near: Int32Array,
  coupling: Coupling,
  termsOf: (face: Required<Face>, h: number) => Term[],
): void {
  const { mesh } = space;
  const known = new Map<string, Float64Array>();
  addSquares(system, space, coupling, (add) => {
    for (const face of innerFaces(mesh, space.elements, near)) {
      const { inside, outside } = face;
      const way = inside.corner.map((n, axis) => outside.corner[axis] - n);
      const key = [inside, outside]
        .map(({ index, signs, corner }) => `${index % mesh.perBox} ${mesh.plan.grading ? corner : signs} ${way}`)
        .join();
      if (!known.has(key)) known.set(key, squaresOf(termsOf(face, Math.max(sizeOf(inside), sizeOf(outside)))));
      add([inside, outside], known.get(key)!);
    }
  });
}

const table = new Float64Array(4096);

function valuesAt({ basis }: Space, element: Element, point: Vector): number[] {
  basis.tabulate(element, point, table);
  const values: number[] = [];
  for (let n = 0; n < basis.indices.length; n++) values.push(table[n]);
  return values;
}

/**
 * The derivatives of orders 1 to the degree along a direction. The basis functions are polynomials of that degree along
 * it, if it is an axis or the element a simplex, so Newton's divided differences give them exactly.
 */
function derivativesAt(space: Space, element: Element, point: Vector, direction: Vector): number[][] {
  const { degree } = space;
  const step = sizeOf(element) / degree;
  const rows: number[][] = [];
  for (let k = 0; k <= degree; k++)
    rows.push(valuesAt(space, element, moved(point, direction, (k - degree / 2) * step)));
  for (let n = 0; n < rows[0].length; n++) {
    for (let order = 1; order <= degree; order++)
      for (let k = degree; k >= order; k--) rows[k][n] = (rows[k][n] - rows[k - 1][n]) / (order * step);
    for (let order = degree - 1; order >= 0; order--)
      for (let k = order; k < degree; k++) rows[k][n] -= (order - degree / 2) * step * rows[k + 1][n];
    for (let k = 2; k <= degree; k++) rows[k][n] *= factorial(k);
  }
  return rows.slice(1);
}

/**
 * The ghost penalty on patches: weight·∫(u₁ − u₂)·(v₁ − v₂) over both elements at each face of one that is `near`, where
 * u₁ and u₂ are their polynomials, continued into each other (Preuß 2018).
 */
export function addPatchPenalty(system: Assembly, space: Space, near: Int32Array, weight: number): void {
  if (weight === 0) return;
  addOnFaces(system, space, near, separate, ({ inside, outside }) =>
    [inside, outside]
      .flatMap((element) => elementPoints(space.mesh, element, 2 * space.degree))
      .map(({ at, weight: share }) => ({
        row: [...valuesAt(space, inside, at), ...valuesAt(space, outside, at).map((value) => -value)],
        weight: weight * share,
      })),
  );
}

/** The ghost penalty on the same faces of a plane mesh: Σ weight(k, h)·∫[∂ₙᵏu]·[∂ₙᵏv], up to the degree (Burman 2010). */
export function addJumpPenalty(
  system: Assembly,
  space: Space,
  near: Int32Array,
  weight: (order: number, h: number) => number,
  coupling = separate,
): void {
  addOnFaces(system, space, near, coupling, ({ inside, outside, vertices }, h) => {
    const [x, y] = vertices[1].map((end, axis) => end - vertices[0][axis]);
    const normal = [y / Math.hypot(x, y), -x / Math.hypot(x, y), 0];
    return simplexPoints(vertices, 2 * space.degree).flatMap((point) => {
      const [here, there] = [inside, outside].map((element) => derivativesAt(space, element, point.at, normal));
      return here.map((row, k) => ({
        row: [...row, ...there[k].map((value) => -value)],
        weight: weight(k + 1, h) * point.weight,
      }));
    });
  });
}

/** Σ weight(k)·∫∂ₙᵏu·∂ₙᵏv on an interface in a mesh of simplices, up to the degree (Larson & Zahedi 2020). */
export function addSurfacePenalty(
  system: Assembly,
  space: Space,
  surface: Region,
  weight: (order: number) => number,
  coupling = separate,
): void {
  const weights = Array.from({ length: space.degree }, (_, k) => weight(k + 1));
  addSquares(system, space, coupling, (add) => {
    for (const index of surface.elements) {
      const element = surface.mesh.element(index);
      const terms = surface.points(element, 2 * space.degree - 2).flatMap((point) =>
        derivativesAt(space, element, point.at, point.normal!).map((row, k) => ({
          row,
          weight: weights[k] * point.weight,
        })),
      );
      if (terms.length > 0) add([element], squaresOf(terms));
    }
  });
}

/** weight·∫∂ₙu·∂ₙv over all of a space's elements, where n is along the gradient of a level set (Grande et al. 2018). */
export function addNormalPenalty(
  system: Assembly,
  space: Space,
  gradientAt: (point: Vector, element: Element) => Vector,
  weight: number,
): void {
  if (weight === 0) return;
  system.add(whole(space.mesh, space.elements), 2 * space.degree, [space], [space], ({ at }, element) => {
    const n = gradientAt(at, element);
    const factor = weight / dot(n, n);
    return (u, v) => factor * dot(n, u.grad) * dot(n, v.grad);
  });
}

/** h²ᵏ⁺¹/((2k + 1)·k!²): with it, the jumps measure what two neighbors' polynomials differ by over an element. */
export const taylorWeight = (order: number, h: number): number =>
  h ** (2 * order + 1) / ((2 * order + 1) * factorial(order) ** 2);
