// The mean curvature vector H of a discrete level set, by a stabilized projection: (H, v) + s(H, v) = ∫ ∇ₛ·v on the
// interface (Bjurstam 2026).
import { Assembly } from '../../fem/assembly';
import { CurvedCut } from '../../fem/cut/curved';
import type { Cut } from '../../fem/cut/cut';
import { rootsOn } from '../../fem/cut/roots';
import { StraightCut } from '../../fem/cut/straight';
import { facesOf } from '../../fem/faces';
import { fieldOf, interpolantOf, type Field } from '../../fem/field';
import type { Element, Mesh } from '../../fem/mesh';
import { product } from '../../fem/operators';
import { addNormalPenalty, addPatchPenalty } from '../../fem/penalties';
import type { Point, Region } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import type { Factorization } from '../../fem/sparse/direct';
import { dot, mix, moved, scaled, unit, type Vector } from '../../fem/vector';

/** The weights of the patch penalty are the thesis's, for shapes of radius about 1. */
export const ELEMENTS = {
  P1: { shape: 'simplex', degree: 1, patch: 1e-3 },
  Q1: { shape: 'box', degree: 1, patch: 0.1 },
  P2: { shape: 'simplex', degree: 2, patch: 1e-3 },
} as const;
export type ElementName = keyof typeof ELEMENTS;

export interface Recovery {
  cut: Cut;
  space: Space;
  factors: Factorization;
  levelSet: Field;
  curvatureAt(point: Vector, element: Element): Vector;
}

/** Of the parabolas through three values a step apart, within the mesh. An element's own gradient is an order worse. */
function gradientOf(level: (point: Vector) => number, { plan }: Mesh, step: number, at: Vector): Vector {
  return at.map((x, axis) => {
    if (axis === 2) return 0;
    const inward = Number(x - step < plan.min[axis]) - Number(x + step > plan.max[axis]);
    const [a, b, c] = [-1, 0, 1].map((n) => level(at.with(axis, x + (n + inward) * step)));
    return ((c - a) / 2 - inward * (a - 2 * b + c)) / step;
  });
}

/** Where a curve leaves the mesh, with the tangent that points out as the normal. */
function endsOf({ mesh, elements }: Region, levelSet: Field, gradientAt: (point: Vector) => Vector): Region {
  const points = (element: Element): Point[] =>
    facesOf(mesh, element).flatMap(({ outside, vertices: [a, b] }) =>
      (outside ? [] : rootsOn((at) => levelSet(at, element), a, b)).map((t) => {
        const at = mix(a, b, t);
        const [x, y] = unit(gradientAt(at));
        const outward = [a[1] - b[1], b[0] - a[0], 0];
        const sign = Math.sign(dot(outward, [-y, x, 0]) * dot(outward, moved(at, mesh.center(element), -1)));
        return { at, weight: 1, normal: scaled([-y, x, 0], sign) };
      }),
    );
  return { mesh, elements: mesh.dimension === 2 ? elements : new Int32Array(), points };
}

/** `near` holds at least the elements that are cut. `patch` is a factor on the element's own weight. */
export function recoverCurvature(
  mesh: Mesh,
  name: ElementName,
  level: (point: Vector) => number,
  { patch, normal }: { patch: number; normal: number },
  near = mesh.elements,
): Recovery {
  const { degree } = ELEMENTS[name];
  const interpolant = (elements: Int32Array): Field => interpolantOf(new Space({ mesh, elements }, degree), level);
  const cut = name === 'P1' ? new StraightCut(mesh, level) : new CurvedCut(mesh, interpolant(near), near);
  const { surface } = cut;
  const [space, levelSet] = [new Space(surface, degree), interpolant(surface.elements)];
  const system = new Assembly([space]);
  system.add(surface, 2 * degree + 2, [space], [space], () => product);
  addPatchPenalty(system, space, surface.elements, (patch * ELEMENTS[name].patch) / mesh.h ** 3);
  addNormalPenalty(system, space, (at, element) => levelSet(at, element).grad, normal / mesh.h);
  const factors = system.factorize();
  const ends = endsOf(surface, levelSet, (at) => gradientOf(level, mesh, mesh.h / degree, at));
  const components = Array.from({ length: mesh.dimension }, (_, axis) => {
    system.load.fill(0);
    system.addLoad(
      surface,
      2 * degree + 2,
      [space],
      (point) => (v) => v.grad[axis] - point.normal![axis] * dot(point.normal!, v.grad),
    );
    system.addLoad(ends, 0, [space], (end) => (v) => -end.normal![axis] * v.value);
    return fieldOf(space, factors.solve(system.load));
  });
  const curvatureAt: Recovery['curvatureAt'] = (at, element) =>
    [0, 1, 2].map((axis) => components[axis]?.(at, element).value ?? 0);
  return { cut, space, factors, levelSet, curvatureAt };
}
