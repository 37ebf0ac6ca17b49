import type { Element, Mesh } from './mesh';
import { simplexPoints, type Region } from './quadrature';
import { centerOf, type Vector } from './vector';

export interface Face {
  vertices: Vector[];
  inside: Element;
  /** Left out on the boundary of the mesh. */
  outside?: Element;
}

export function facesOf(mesh: Mesh, inside: Element): Face[] {
  const corners = mesh.vertices(inside);
  const center = mesh.center(inside);
  return Array.from({ length: mesh.isSimplex ? mesh.dimension + 1 : 2 * mesh.dimension }, (_, face) => {
    const vertices = corners.filter((_, n) => (mesh.isSimplex ? n !== face : ((n >> (face >> 1)) & 1) === (face & 1)));
    const middle = centerOf(vertices);
    if (mesh.isOnBoundary(middle)) return { vertices, inside };
    return { vertices, inside, outside: mesh.locate(middle.map((x, axis) => x + 1e-3 * (x - center[axis]))) };
  });
}

/** Once each, the faces between two active elements of which at least one is among those `near`. */
export function innerFaces(mesh: Mesh, active: Int32Array, near: Int32Array): Required<Face>[] {
  const [NEAR, FAR] = [2, 1];
  const kinds = new Uint8Array(mesh.count);
  for (const index of active) kinds[index] = FAR;
  for (const index of near) kinds[index] &&= NEAR;
  return [...near]
    .filter((index) => kinds[index])
    .flatMap((index) => facesOf(mesh, mesh.element(index)))
    .filter(
      (face): face is Required<Face> =>
        face.outside !== undefined &&
        (kinds[face.outside.index] === FAR ||
          (kinds[face.outside.index] === NEAR && face.outside.index > face.inside.index)),
    );
}

/** The right side of a plane mesh, where some elements touch it. */
export function rightSideOf(mesh: Mesh, elements: Int32Array): Region {
  const edgeOf = (element: Element): Vector[] =>
    mesh.vertices(element).filter(([x]) => x > mesh.plan.max[0] - 1e-9 * mesh.h);
  return {
    mesh,
    elements: elements.filter((index) => edgeOf(mesh.element(index)).length === 2),
    points: (element, degree) => simplexPoints(edgeOf(element), degree, [1, 0, 0]),
  };
}
