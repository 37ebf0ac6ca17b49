import type { Sample } from './field';
import { lengthOf, moved, scaled, type Vector } from './vector';

/** The signed distance from a circle or a sphere: negative inside, or with the sign −1 outside. */
export function circle(center: Vector, radius: number, sign = 1): (point: Vector) => Sample {
  return (point) => {
    const way = moved(point, center, -1);
    const length = lengthOf(way);
    return { value: sign * (length - radius), grad: length ? scaled(way, sign / length) : [sign, 0, 0] };
  };
}
