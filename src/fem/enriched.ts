import { Assembly } from './assembly';
import type { Cut } from './cut/straight';
import type { Vector } from './jet';
import { whole } from './quadrature';
import { Space } from './space';

/**
 * The XFEM space of Reusken (2008): the linear hats, and at each vertex of a cut element that hat on the far side of
 * the interface only. It gives the spaces that act on the inner side and on the outer one.
 *
 * An added function whose L² norm is at most cutOff·h^exponent is left out; with an infinite cut-off, all are.
 */
export function enrichedSpaces(
  cut: Cut,
  level: (point: Vector) => number,
  cutOff: number,
  exponent: number,
): { sides: Space[][]; size: number } {
  const { surface } = cut;
  const hats = new Space(whole(surface.mesh), 1);
  let after = hats;
  const sides = [cut.inner, cut.outer].map((side, n) => {
    const near = new Space(surface, 1);
    const masses = new Assembly(near.size);
    masses.addLoad({ ...side, elements: surface.elements }, 2, [near], () => (v) => v.value * v.value);
    const least = (cutOff * surface.mesh.h ** exponent) ** 2;
    const large = new Set(near.nodes.filter((_, dof) => masses.load[dof] > least).map(String));
    const isFar = (position: Vector): boolean => level(position) < -1e-11 * surface.mesh.h === (n === 1);
    after = new Space(surface, 1, { after, keep: (position) => isFar(position) && large.has(String(position)) });
    return [hats, after];
  });
  return { sides, size: after.end };
}
