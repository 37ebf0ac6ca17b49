// Segments, triangles and tetrahedra, cut by a function that is linear in each.
import { mix, type Vector } from '../vector';

export interface Corner {
  at: Vector;
  level: number;
}

export const placesOf = (corners: readonly Corner[]): Vector[] => corners.map(({ at }) => at);

/** The simplices that make up the part where sign·(level − offset) is negative. */
export function clip(corners: Corner[], sign: number, offset = 0, into: Corner[][] = []): Corner[][] {
  let below = -1;
  let above = -1;
  for (let n = corners.length - 1; n >= 0; n--) {
    const excess = sign * (corners[n].level - offset);
    if (excess < 0) below = n;
    if (excess > 0) above = n;
  }
  if (below >= 0 && above < 0) into.push(corners);
  if (below < 0 || above < 0) return into;
  const a = corners[below];
  const b = corners[above];
  const root = { at: mix(a.at, b.at, (offset - a.level) / (b.level - a.level)), level: offset };
  const lower = corners.slice();
  const upper = corners.slice();
  lower[above] = upper[below] = root;
  return clip(upper, sign, offset, clip(lower, sign, offset, into));
}

/** The simplices, of one dimension less, on which the level is zero. */
export function facetsOf(corners: Corner[]): Vector[][] {
  return clip(corners, 1)
    .map((piece) => placesOf(piece.filter(({ level }) => level === 0)))
    .filter((facet) => facet.length === corners.length - 1);
}
