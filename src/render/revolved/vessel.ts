import { BufferAttribute, BufferGeometry } from 'three';
import type { Palette } from '../palette';
import type { Pen } from '../pen';
import type { Scene } from '../scene';
import { part, type Part, type Uniforms } from '../material';
import type { Meridian } from './meridians';
import type { Viewpoint } from './viewpoint';

const RINGS = 48;
const RIM_PIECES = 96;

const vertexShader = `
uniform mat4 view, projection;
uniform vec2 cells;
in vec3 position;
out vec2 share;
void main() {
  share = position.xy;
  gl_Position = projection * view * vec4(cells.x * share.x, 0.0, cells.x * share.y, 1.0);
}`;

const fragmentShader = `
precision highp float;
uniform float shadow[${RINGS + 1}];
uniform vec3 wallColor, innerColor, dark;
in vec2 share;
out vec4 pixel;
void main() {
  float radius = length(share);
  float ring = ${RINGS}.0 * min(radius, 0.9999);
  float shade = 0.3 * mix(shadow[int(ring)], shadow[int(ring) + 1], fract(ring));
  vec4 floorColor = vec4(wallColor, 1.0) * (0.08 + 0.08 * radius * radius);
  pixel = mix(floorColor, vec4(mix(innerColor * innerColor, dark, 0.4), 1.0), shade) * clamp((1.0 - radius) / fwidth(radius), 0.0, 1.0);
}`;

export function floorPart(uniforms: Uniforms): Part {
  const corners = new Float32Array([-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0]);
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(corners, 3));
  return part(geometry.setIndex([0, 1, 2, 2, 1, 3]), vertexShader, fragmentShader, uniforms);
}

/** How dark the floor is, from the axis outward. Each underside casts a shadow that blurs and fades with its height. */
export function shadowOf(meridians: Meridian[], radius: number): number[] {
  const shadow = new Array<number>(RINGS + 1).fill(0);
  for (const { points } of meridians) {
    const stride = Math.ceil(points.length / 40);
    for (let n = 0; n < points.length - 1; n += stride) {
      const [[inner, low], [outer, high]] = [points[n], points[Math.min(points.length - 1, n + stride)]];
      if (outer <= inner) continue;
      const height = (low + high) / 2;
      const blur = 0.04 * radius + 0.3 * height;
      const beyond = (way: number): number => way / Math.sqrt(way * way + blur * blur) / 2;
      for (let ring = 0; ring <= RINGS; ring++) {
        const at = (ring * radius) / RINGS;
        const covered = beyond(at - inner) - beyond(at - outer) + beyond(at + outer) - beyond(at + inner);
        shadow[ring] += covered / (1 + height / radius);
      }
    }
  }
  return shadow.map((sum) => Math.min(1, sum));
}

/** The edges of the domain, whole at a wall and dashed elsewhere: those behind the fluid, or those before it. */
export function drawVessel(
  pen: Pen,
  { frame, spec }: Scene,
  viewpoint: Viewpoint,
  palette: Palette,
  near: boolean,
): void {
  const { nx, ny } = frame.grid;
  const { eye } = viewpoint;
  const facing = Math.atan2(eye.z, eye.x);
  const seen = Math.acos(Math.min(1, nx / Math.hypot(eye.x, eye.z)));
  const at = (angle: number, y: number): ReturnType<Viewpoint['toScreen']> =>
    viewpoint.toScreen(nx * Math.cos(facing + angle), y, nx * Math.sin(facing + angle));
  const ink = { color: palette.wall, width: 1, opacity: near ? 0.55 : 0.3 };
  const step = (2 * Math.PI) / RIM_PIECES;
  for (const [side, y] of [
    ['bottom', 0],
    ['top', ny],
  ] as const) {
    // prettier-ignore
    const whole = ['wall', 'slip'].includes(spec.boundaries[side].type);
    for (let n = 0; n < RIM_PIECES; n++) {
      if (Math.cos((n + 0.5) * step) > 0 === near)
        pen.line(at(n * step, y), at((n + (whole ? 1 : 0.4)) * step, y), ink);
    }
  }
  if (near || seen === 0) return;
  for (const angle of [-seen, seen]) pen.line(at(angle, 0), at(angle, ny), ink);
}
