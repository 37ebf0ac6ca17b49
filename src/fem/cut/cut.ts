import type { Element, Mesh } from '../mesh';
import { elementPoints, type Point, type Region } from '../quadrature';
import type { Vector } from '../vector';

/** The two sides of an interface, where its level set is negative and positive, and the interface itself. */
export interface Cut {
  readonly mesh: Mesh;
  readonly inner: Region;
  readonly outer: Region;
  readonly surface: Region;
  level(point: Vector, element: Element): number;
}

/**
 * An interface that runs through a vertex or along an edge is moved by this many box sides. Then it lies within
 * elements, and both sides have one there.
 */
export const TIE = 1e-11;

export const sidesOf = (cut: Cut): Region[] => [cut.inner, cut.outer];

/** The inner side, the outer side and the interface, from their elements and the rules in those that are cut. */
export function regionsOf(
  mesh: Mesh,
  lists: number[][],
  ruleIn: (element: Element, degree: number, part: number) => Point[],
): Region[] {
  const outside = new Set(lists[1]);
  const cut = new Set([...lists[2], ...lists[0].filter((index) => outside.has(index))]);
  return lists.map((list, part) => ({
    mesh,
    elements: Int32Array.from(list),
    points(element, degree) {
      return cut.has(element.index) ? ruleIn(element, degree, part) : elementPoints(mesh, element, degree);
    },
  }));
}
