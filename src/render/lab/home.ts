import { dot, type Vector } from '../../fem/vector';
import type { Layer, Picture } from '../../studies/picture';
import { boxAround, draggedLayers, sidesOf, type Box } from './bounds';
import { axesOf, HOME, type Home } from './lens';

/** A plane picture starts at most so many times as wide as a closed interface in it. */
const SURROUNDINGS = 10;
/** The share of a box's height that is fitted when it is seen from above. */
const SLAB = 0.35;

/** The area of the layers' triangles as they are seen from a direction. */
function areaOf(layers: readonly Layer[], toward: Vector): number {
  let area = 0;
  for (const { kind, positions: p } of layers) {
    for (let n = 0; kind === 'triangles' && n < p.length; n += 9) {
      const normal = [0, 1, 2].map((axis) => {
        const [i, j] = [n + ((axis + 1) % 3), n + ((axis + 2) % 3)];
        return (p[i + 3] - p[i]) * (p[j + 6] - p[j]) - (p[j + 3] - p[j]) * (p[i + 6] - p[i]);
      });
      area += Math.abs(dot(normal, toward)) / 2;
    }
  }
  return area;
}

/** The view of these shares of the box's sides, as nearly centered on some layers as the box allows. */
function centered(home: Home, picture: Picture, layers: readonly Layer[], shares: Vector): Home {
  const [{ min, max }, sides] = [boxAround(layers) ?? picture, sidesOf(picture)];
  const from = shares.map((share, k) => {
    const middle = share < 1 ? ((min[k] + max[k]) / 2 - picture.min[k]) / sides[k] : 0;
    return Math.max(0, Math.min(1 - share, middle - share / 2));
  });
  return { ...home, from, to: from.map((start, k) => start + shares[k]) };
}

/** An interface that ends on a wall, such as a front, may travel the whole length of the box. */
const isOpen = (own: Box, box: Box): boolean =>
  [0, 1].some((k) => Math.min(own.min[k] - box.min[k], box.max[k] - own.max[k]) < 1e-3 * sidesOf(box)[k]);

function planeHome(picture: Picture): Home {
  const layers = draggedLayers(picture);
  const box = boxAround(layers);
  if (!box || isOpen(box, picture)) return HOME;
  const width = SURROUNDINGS * Math.max(...sidesOf(box));
  const shares = sidesOf(picture).map((side) => (side > width && width > 0 ? width / side : 1));
  return centered(HOME, picture, layers, shares);
}

/** It leans toward the side from which most of the solution shows, and does not see the interface edge on. */
function solidHome(picture: Picture): Home {
  const solution = picture.layers.filter(({ role }) => role === 'solution');
  const [x, y, z] = [0, 1, 2].map((axis) => areaOf(solution, [0, 0, 0].with(axis, 1)));
  if (z > 1.2 * Math.max(x, y))
    return centered({ ...HOME, azimuth: 20, elevation: 48 }, picture, solution, [1, 1, SLAB]);
  if (x <= 1.2 * y) return HOME;
  const [left, right] = [66, 114].map((azimuth) => ({ ...HOME, azimuth, elevation: 20 }));
  const seen = (home: Home): number => areaOf(draggedLayers(picture), axesOf(3, home)[2]);
  return seen(right) > 2 * seen(left) ? right : left;
}

/** The first view of a picture. */
export const homeOf = (picture: Picture): Home => (picture.dimension === 2 ? planeHome : solidHome)(picture);
