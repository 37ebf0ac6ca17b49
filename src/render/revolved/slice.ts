import {
  BufferAttribute,
  BufferGeometry,
  LinearMipmapLinearFilter,
  WebGLRenderTarget,
  type WebGLRenderer,
} from 'three';
import { Camera } from '../camera';
import { FlatView } from '../flat-view';
import type { Palette } from '../palette';
import type { Scene } from '../scene';
import { part, setUniforms, type Part, type Uniforms } from '../material';

const MOST_PIXELS = 2048;

const vertexShader = `
uniform mat4 view, projection;
uniform vec2 cells;
uniform float cut;
in vec3 position;  // the shares of the radius and of the height, and which of the two faces
out vec2 share;
flat out float face;
void main() {
  share = position.xy;
  face = position.z;
  vec2 at = share * cells;
  gl_Position = projection * view * vec4(at.x * cos(face * cut), at.y, at.x * sin(face * cut), 1.0);
}`;

const fragmentShader = `
precision highp float;
uniform sampler2D picture;
uniform highp sampler2D levelSet, solid;
uniform vec2 cells;
uniform float cut, cellSize, firstHalf, lineWidth;
uniform bool colored, hasSolids;
uniform vec3 innerColor, outerColor;
in vec2 share;
flat in float face;
out vec4 pixel;
float cellsTo(highp sampler2D distances) {
  vec2 at = clamp(share * cells - 0.5, vec2(0.0), cells - 1.001), t = fract(at);
  ivec2 c = ivec2(at);
  return mix(
    mix(texelFetch(distances, c, 0).r, texelFetch(distances, c + ivec2(1, 0), 0).r, t.x),
    mix(texelFetch(distances, c + ivec2(0, 1), 0).r, texelFetch(distances, c + 1, 0).r, t.x), t.y) / cellSize;
}
float covered(float gap) {
  return clamp(0.5 + 0.5 * lineWidth - gap / max(length(vec2(dFdx(gap), dFdy(gap))), 1e-6), 0.0, 1.0);
}
void main() {
  float phi = cellsTo(levelSet);
  float inside = covered(phi);
  vec3 color = texture(picture, vec2(0.5 + firstHalf * (0.5 - face) * share.x, share.y), -0.5).rgb;
  // The first face shows the whole domain, and the second only the inner fluid, so that the glass stays in view.
  float opacity = face == 0.0 ? 1.0 : inside;
  if (!colored) {
    // The fluids themselves are clear, but not the lines drawn on them.
    float marked = smoothstep(0.0, 0.3, min(distance(color, innerColor), distance(color, outerColor)));
    opacity *= max(marked, phi < 0.0 ? 0.5 + 0.2 * face : 0.35);
  }
  if (hasSolids) opacity = max(opacity, covered(cellsTo(solid)));
  if (opacity < 0.02) discard;
  pixel = vec4(color * (1.0 - 0.07 * face * sin(cut)), 1.0) * opacity;
}`;

/** The two faces of the cut. They carry the flat picture, with all its overlays. */
export class Slice {
  readonly mesh: Part;
  private readonly flat = new FlatView();
  private readonly target = new WebGLRenderTarget(1, 1, {
    depthBuffer: false,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
    anisotropy: 4,
  });

  constructor(private readonly uniforms: Uniforms) {
    const corners = [0, 1].flatMap((face) => [0, 0, face, 1, 0, face, 0, 1, face, 1, 1, face]);
    const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(corners), 3));
    geometry.setIndex([0, 1, 2, 2, 1, 3, 4, 5, 6, 6, 5, 7]);
    this.mesh = part(geometry, vertexShader, fragmentShader, uniforms);
  }

  /** `scale` is in pixels per cell. This changes the renderer's target. */
  update(renderer: WebGLRenderer, scene: Scene, palette: Palette, pixelRatio: number, scale: number): void {
    const { nx, ny, h } = scene.frame.grid;
    // The size goes in steps, or every turn of the wheel would need a new texture.
    const stepped = 2 ** (Math.round(4 * Math.log2(scale)) / 4);
    const cellPixels = Math.min(stepped, MOST_PIXELS / pixelRatio / Math.max(2 * nx, ny));
    const [width, height] = [2 * nx * cellPixels, ny * cellPixels];
    const viewport = { width, height, inset: { top: 0, right: 0, bottom: 0, left: 0 }, landscape: false };
    this.target.setSize(Math.ceil(width * pixelRatio), Math.ceil(height * pixelRatio));
    renderer.setRenderTarget(this.target);
    this.flat.draw(renderer, { ...scene, camera: new Camera(scene.spec.domain, viewport, false) }, palette, pixelRatio);

    const colored = scene.frame.request.field !== 'phase';
    this.mesh.material.depthWrite = colored;
    setUniforms(this.uniforms, {
      picture: this.target.texture,
      levelSet: this.flat.levelSet,
      solid: this.flat.solid,
      hasSolids: scene.frame.hasSolids,
      cellSize: h,
      firstHalf: scene.camera.sideways ? -1 : 1,
      lineWidth: (1.5 * palette.weight * pixelRatio * scale) / cellPixels,
      colored,
    });
  }
}
