import { BufferGeometry, Camera as FixedCamera, Color, LinearSRGBColorSpace, WebGLRenderer } from 'three';
import type { Picture } from '../../studies/picture';
import type { Palette } from '../palette';
import { part, setUniforms, type Uniforms } from '../material';
import { coatsOf, type Coat, type Look } from './coats';
import type { FieldScale } from './field-scale';
import type { Lens } from './lens';
import { fillFragment, fillVertex, strokeFragment, strokeVertex } from './shaders';
import { rampTexture, TextureCache, vertexTexture } from './textures';

export interface Showing extends Omit<Look, 'field'> {
  picture: Picture;
  scale?: FieldScale;
  lens: Lens;
}

/** A study's picture in, pixels out. It draws only when asked to. */
export class StudyView {
  private readonly renderer: WebGLRenderer;
  private readonly uniforms: Uniforms = {};
  private readonly fills = part(new BufferGeometry(), fillVertex, fillFragment, this.uniforms);
  private readonly strokes = part(new BufferGeometry(), strokeVertex, strokeFragment, this.uniforms);
  // The shaders place everything in clip space.
  private readonly camera = new FixedCamera();
  private readonly textures = new TextureCache();
  private size = '';

  private constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.sortObjects = this.renderer.autoClear = false;
  }

  /** Nothing, where there is no WebGL 2. Lines smooth themselves, so only a silhouette in space needs `antialias`. */
  static open(canvas: HTMLCanvasElement, antialias: boolean): StudyView | undefined {
    const context = canvas.getContext('webgl2', { alpha: false, antialias, preserveDrawingBuffer: true });
    return context && !context.isContextLost() ? new StudyView(canvas, context) : undefined;
  }

  draw({ picture, scale, lens, ...look }: Showing, palette: Palette, pixelRatio: number): void {
    const { renderer, textures } = this;
    const { width, height } = lens.framing.size;
    const size = `${width} ${height} ${pixelRatio}`;
    if (size !== this.size) renderer.setDrawingBufferSize(width, height, pixelRatio);
    this.size = size;
    renderer.setClearColor(new Color(...palette.backdrop));
    renderer.clear();
    setUniforms(this.uniforms, {
      toPixels: lens.matrix,
      viewport: [width, height, lens.depth],
      pixelRatio,
      shaded: picture.dimension === 3,
      ramp: scale ? textures.get(rampTexture, scale.colors) : null,
      range: scale?.range ?? [0, 1],
    });
    for (const coat of coatsOf(picture, { ...look, field: scale?.name }, palette))
      this.paint(coat, palette.weight, picture.dimension === 3);
    textures.sweep();
  }

  /** A browser has few contexts, and would take the simulator's if those of closed studies lingered. */
  dispose(): void {
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private paint(coat: Coat, weight: number, hasDepth: boolean): void {
    const { layer, values, color, opacity, width, lift = 0, fades = false, offset = [0, 0, 0] } = coat;
    const isFill = layer.kind === 'triangles';
    const [ends, strokes] = layer.kind === 'points' ? [1, 1] : [2, layer.role === 'arrows' ? 3 : 1];
    const vertices = this.textures.get(vertexTexture, layer.positions, values);
    setUniforms(this.uniforms, { vertices, mapped: values !== undefined, paint: [...color, opacity], offset, lift });
    setUniforms(this.uniforms, { ends, strokes, fades, width: width * weight });
    const mesh = isFill ? this.fills : this.strokes;
    const count = layer.positions.length / 3;
    mesh.geometry.setDrawRange(0, isFill ? count : (6 * strokes * count) / ends);
    mesh.material.depthTest = hasDepth;
    mesh.material.depthWrite = isFill && opacity === 1;
    this.renderer.render(mesh, this.camera);
  }
}
