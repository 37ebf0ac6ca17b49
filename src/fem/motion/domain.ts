import { CurvedCut } from '../cut/curved';
import type { Cut } from '../cut/cut';
import type { Sample } from '../field';
import { sizeOf, union, type Mesh } from '../mesh';
import type { Vector } from '../vector';

/** The inner side of a cut, with a strip round it into which a ghost penalty continues the solution. */
export interface Domain {
  mesh: Mesh;
  cut: Cut;
  /** Those that hold unknowns. */
  elements: Int32Array;
  /** Those of them that are not wholly inside, on whose faces the penalty acts. */
  strip: Int32Array;
}

/** `beyond` has at least the elements that are outside the cut's inner side and are to be active. */
export function domainOf(cut: Cut, beyond: Iterable<number> = []): Domain {
  const strip = union(cut.surface.elements, beyond);
  return { mesh: cut.mesh, cut, elements: union(cut.inner.elements, strip), strip };
}

/**
 * Its strip has the elements that the boundary could get to by moving so far (Lehrenfeld & Olshanskii 2019). Outside, the
 * level set must be no steeper than 1.
 */
export function domainWithin(mesh: Mesh, levelSet: (point: Vector) => Sample, reach: number): Domain {
  const cut = new CurvedCut(mesh, levelSet);
  const isReached = (index: number): boolean => {
    const element = mesh.element(index);
    return levelSet(mesh.center(element)).value < reach + 0.75 * sizeOf(element);
  };
  return domainOf(cut, reach > 0 ? cut.outer.elements.filter(isReached) : []);
}
