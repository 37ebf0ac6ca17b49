import {
  BackSide,
  BufferAttribute,
  FrontSide,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import glassShader from './glass.frag.glsl?raw';
import { part, type Part, type Uniforms } from '../material';
import type { Meridian } from './meridians';

const FLOATS = 8;
const FACETS = 72;
/** A band goes on while its normal has turned by less than 2.5°, whose cosine this is. */
const STRAIGHT = 0.999;

const vertexShader = `
uniform mat4 view, projection;
uniform float cut;     // the angle that is left out, from the x axis towards z
in vec3 position;      // the share of the way round, and of the way along the band
in vec4 start, end;    // radius, height and normal
out vec3 place, normal;
void main() {
  vec4 point = mix(start, end, position.y);
  float angle = mix(cut, 6.2831853, position.x);
  vec2 outward = position.x == 1.0 ? vec2(1.0, 0.0) : vec2(cos(angle), sin(angle));
  place = (view * vec4(point.x * outward.x, point.y, point.x * outward.y, 1.0)).xyz;
  normal = mat3(view) * vec3(point.z * outward.x, point.w, point.z * outward.y);
  gl_Position = projection * vec4(place, 1.0);
}`;

function bandGeometry(buffer: InstancedInterleavedBuffer): InstancedBufferGeometry {
  const corners = Array.from({ length: FACETS + 1 }, (_, n) => [n / FACETS, 0, 0, n / FACETS, 1, 0]);
  const triangles = Array.from({ length: FACETS }, (_, n) => [0, 1, 2, 2, 1, 3].map((corner) => 2 * n + corner));
  return new InstancedBufferGeometry()
    .setIndex(triangles.flat())
    .setAttribute('position', new BufferAttribute(new Float32Array(corners.flat()), 3))
    .setAttribute('start', new InterleavedBufferAttribute(buffer, 4, 0))
    .setAttribute('end', new InterleavedBufferAttribute(buffer, 4, 4));
}

function bandsOf({ points, normals }: Meridian): number[][] {
  const bands: number[][] = [];
  for (let from = 0, to = 1; to < points.length; to++) {
    const [a, b] = [normals[from], normals[to + 1]];
    if (b && a[0] * b[0] + a[1] * b[1] > STRAIGHT && to - from < 8) continue;
    bands.push([
      points[from][0],
      points[from][1],
      a[0],
      a[1],
      points[to][0],
      points[to][1],
      normals[to][0],
      normals[to][1],
    ]);
    from = to;
  }
  return bands;
}

/** A surface of revolution, by default the inner fluid's. Each piece of a meridian is an instance of one band, which the shader revolves. */
export class Glass {
  /** What faces away from the eye, and what faces it. */
  readonly far: Part;
  readonly near: Part;
  private buffer = new InstancedInterleavedBuffer(new Float32Array(FLOATS * 256), FLOATS);
  private geometry = bandGeometry(this.buffer);

  constructor(uniforms: Uniforms, fragmentShader = glassShader) {
    this.far = part(this.geometry, vertexShader, `#define FAR\n${fragmentShader}`, uniforms);
    this.near = part(this.geometry, vertexShader, fragmentShader, uniforms);
  }

  update(meridians: Meridian[], eyeHeight: number, mirrored: boolean): void {
    // Along any ray the height only moves away from the eye's, so this puts the bands in order from back to front.
    const away = (band: number[]): number => Math.abs(band[1] + band[5] - 2 * eyeHeight);
    const bands = meridians.flatMap(bandsOf).sort((a, b) => away(b) - away(a));
    if (bands.length > this.buffer.count) {
      this.geometry.dispose();
      this.buffer = new InstancedInterleavedBuffer(new Float32Array(2 * FLOATS * bands.length), FLOATS);
      this.far.geometry = this.near.geometry = this.geometry = bandGeometry(this.buffer);
    }
    bands.forEach((band, n) => this.buffer.array.set(band, FLOATS * n));
    this.buffer.needsUpdate = true;
    this.geometry.instanceCount = bands.length;
    [this.far.material.side, this.near.material.side] = mirrored ? [FrontSide, BackSide] : [BackSide, FrontSide];
  }
}
