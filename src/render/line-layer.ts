import {
  BufferAttribute,
  DoubleSide,
  GLSL3,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  RawShaderMaterial,
} from 'three';
import type { ScreenPoint, Size } from './camera';
import type { Ink, Pen } from './pen';

const FLOATS = 9;

const vertexShader = `
uniform vec2 viewport;
in vec3 position;
in vec4 ends;
in vec4 paint;
in float width;
out vec2 local;
flat out vec2 extent;
flat out vec4 color;
void main() {
  vec2 span = ends.zw - ends.xy;
  extent = 0.5 * vec2(length(span), width);
  vec2 tangent = extent.x > 0.0 ? normalize(span) : vec2(1.0, 0.0);
  local = position.xy * (vec2(extent.x, 0.0) + extent.y + 1.0);
  color = paint;
  vec2 at = 0.5 * (ends.xy + ends.zw) + local.x * tangent + local.y * vec2(-tangent.y, tangent.x);
  gl_Position = vec4((2.0 * at / viewport - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}`;

const fragmentShader = `
precision highp float;
uniform float pixelRatio;
in vec2 local;
flat in vec2 extent;
flat in vec4 color;
out vec4 pixel;
void main() {
  float outside = length(vec2(max(abs(local.x) - extent.x, 0.0), local.y)) - extent.y;
  pixel = vec4(color.rgb, color.a * clamp(0.5 - outside * pixelRatio, 0.0, 1.0));
}`;

/** Every overlay's lines, as instances of one quad. */
export class LineLayer implements Pen {
  readonly mesh: Mesh<InstancedBufferGeometry, RawShaderMaterial>;
  private readonly uniforms = { viewport: { value: [1, 1] }, pixelRatio: { value: 1 } };
  private buffer = new InstancedInterleavedBuffer(new Float32Array(FLOATS * 1024), FLOATS);
  private count = 0;
  private weight = 1;

  constructor() {
    const options = { vertexShader, fragmentShader, uniforms: this.uniforms, side: DoubleSide, depthTest: false };
    const material = new RawShaderMaterial({ ...options, glslVersion: GLSL3, transparent: true });
    material.forceSinglePass = true;
    this.mesh = new Mesh(this.geometry(), material);
    this.mesh.frustumCulled = false;
  }

  /** Replaces the lines by those that `draw` makes. */
  redraw({ width, height }: Size, pixelRatio: number, weight: number, draw: (pen: Pen) => void): void {
    this.uniforms.viewport.value = [width, height];
    this.uniforms.pixelRatio.value = pixelRatio;
    this.weight = weight;
    this.count = 0;
    draw(this);
    this.mesh.geometry.instanceCount = this.count;
    this.buffer.clearUpdateRanges();
    this.buffer.addUpdateRange(0, FLOATS * Math.max(1, this.count));
    this.buffer.needsUpdate = true;
  }

  line(from: ScreenPoint, to: ScreenPoint, { color, width, opacity = 1 }: Ink): void {
    if (this.count === this.buffer.count) this.grow();
    const { array } = this.buffer;
    const at = FLOATS * this.count++;
    array[at] = from.x;
    array[at + 1] = from.y;
    array[at + 2] = to.x;
    array[at + 3] = to.y;
    array[at + 4] = color[0];
    array[at + 5] = color[1];
    array[at + 6] = color[2];
    array[at + 7] = opacity;
    array[at + 8] = width * this.weight;
  }

  private grow(): void {
    const array = new Float32Array(2 * this.buffer.array.length);
    array.set(this.buffer.array);
    this.buffer = new InstancedInterleavedBuffer(array, FLOATS);
    this.mesh.geometry.dispose();
    this.mesh.geometry = this.geometry();
  }

  private geometry(): InstancedBufferGeometry {
    const corners = new Float32Array([-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0]);
    return new InstancedBufferGeometry()
      .setIndex([0, 1, 2, 2, 1, 3])
      .setAttribute('position', new BufferAttribute(corners, 3))
      .setAttribute('ends', new InterleavedBufferAttribute(this.buffer, 4, 0))
      .setAttribute('paint', new InterleavedBufferAttribute(this.buffer, 4, 4))
      .setAttribute('width', new InterleavedBufferAttribute(this.buffer, 1, 8));
  }
}
