// Point location, for what moves between two active meshes.
import type { Field, Sample } from './field';
import type { Element } from './mesh';
import type { Point, Region } from './quadrature';
import type { Space } from './space';
import { squaredDistance, type Vector } from './vector';

/** Finds the element of a space that holds a point, or else the one nearest to the element that does. */
export function locatorOf({ mesh, elements }: Space): (point: Vector) => Element {
  const nearest = new Int32Array(mesh.count).fill(-1);
  for (const index of elements) nearest[index] = index;
  const center = (index: number): Vector => mesh.center(mesh.element(index));
  return (point) => {
    const element = mesh.locate(point);
    if (nearest[element.index] < 0) {
      const from = center(element.index);
      const distances = Array.from(elements, (index) => squaredDistance(center(index), from));
      nearest[element.index] = elements[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
    }
    return nearest[element.index] === element.index ? element : mesh.element(nearest[element.index]);
  };
}

/** A field of a space that finds its own elements. Beyond them it goes on as the nearest one's polynomial. */
export function anywhere(space: Space, field: Field): (point: Vector) => Sample {
  const locate = locatorOf(space);
  return (point) => field(point, locate(point));
}

/** Points with their weights, as something to integrate a space's functions over. */
export function scattered(space: Space, points: readonly Point[]): Region {
  const locate = locatorOf(space);
  const groups = new Map<number, Point[]>();
  for (const point of points) {
    const { index } = locate(point.at);
    groups.set(index, [...(groups.get(index) ?? []), point]);
  }
  return { mesh: space.mesh, elements: Int32Array.from(groups.keys()), points: ({ index }) => groups.get(index)! };
}
