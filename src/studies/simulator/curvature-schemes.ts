// The curvature of shapes at rest in the unit square, by each of the simulator's schemes.
import type { Point } from '../../case/schema';

interface Ellipse {
  center: Point;
  radii: Point;
  angle: number;
}

/** At a point on it. If it is `revolved`, it is upright and its center is on the axis. */
export function ellipseCurvature(
  { center, radii: [a, b], angle }: Ellipse,
  x: number,
  y: number,
  revolved = false,
): number {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [dx, dy] = [x - center[0], y - center[1]];
  const slope = Math.hypot((dx * cos + dy * sin) / a ** 2, (dy * cos - dx * sin) / b ** 2);
  return 1 / ((a * b) ** 2 * slope ** 3) + (revolved ? 1 / (a * a * slope) : 0);
}
