import type { Point } from '../../case/schema';
import type { Frame } from '../../runtime/frame';
import { solidOutlines } from '../solid-outlines';
import { normalsOf, thinned, type Meridian } from './meridians';

/** Frosted, and mostly clear where it faces the eye, so that a tube does not hide the drop in it. */
export const obstacleShader = `
precision highp float;
uniform vec3 wallColor, light;
in vec3 place, normal;
out vec4 pixel;
void main() {
  vec3 n = normalize(normal);
  float edge = 1.0 - abs(dot(normalize(place), n));
#ifdef FAR
  n = -n;
#endif
  float lit = 0.5 + 0.5 * dot(n, normalize(vec3(-0.62, 0.62, 0.48)));
  pixel = vec4(mix(0.7 * wallColor, mix(wallColor, light, 0.55), lit), 1.0) * (0.24 + 0.5 * edge * edge);
}`;

/** The curves that, revolved, give the surfaces that the solids turn to the fluids. */
export function obstacleMeridians(frame: Pick<Frame, 'grid' | 'solid'>): Meridian[] {
  const { nx, ny } = frame.grid;
  const onSide = ([x, y]: Point): boolean => x === 0 || x === nx || y === 0 || y === ny;
  return solidOutlines(frame).flatMap((loop) => {
    const start = Math.max(0, loop.findIndex(onSide));
    const chains: Point[][] = [[loop[start]]];
    for (let n = 1; n <= loop.length; n++) {
      const point = loop[(start + n) % loop.length];
      chains.at(-1)!.push(point);
      if (onSide(point)) chains.push([point]);
    }
    return chains
      .filter((chain) => chain.length > 2)
      .map(thinned)
      .map((points) => ({ points, normals: normalsOf(points, !onSide(points[0])) }));
  });
}
