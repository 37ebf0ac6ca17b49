import type { Picture } from '../../studies/picture';
import { HOME, type Stance } from './lens';

/** The area of the solution as it is seen along each axis. */
function areasOf({ layers }: Picture): number[] {
  const areas = [0, 0, 0];
  for (const { role, kind, positions: p } of layers) {
    if (role !== 'solution' || kind !== 'triangles') continue;
    for (let n = 0; n < p.length; n += 9) {
      for (let axis = 0; axis < 3; axis++) {
        const i = n + ((axis + 1) % 3);
        const j = n + ((axis + 2) % 3);
        areas[axis] += Math.abs((p[i + 3] - p[i]) * (p[j + 6] - p[j]) - (p[j + 3] - p[j]) * (p[i + 6] - p[i]));
      }
    }
  }
  return areas;
}

/** The first view of a picture. In space it leans toward the side from which most of the solution shows. */
export function homeOf(picture: Picture): Stance {
  if (picture.dimension === 2) return HOME;
  const [x, y, z] = areasOf(picture);
  if (z > 1.2 * Math.max(x, y)) return { ...HOME, azimuth: 20, elevation: 48, height: 0.35 };
  return x > 1.2 * y ? { ...HOME, azimuth: 66, elevation: 20 } : HOME;
}
