import {
  CustomBlending,
  DoubleSide,
  GLSL3,
  Mesh,
  OneFactor,
  RawShaderMaterial,
  type BufferGeometry,
  type IUniform,
} from 'three';

export type Uniforms = Record<string, IUniform>;
export type Part = Mesh<BufferGeometry, RawShaderMaterial>;

export function setUniforms(uniforms: Uniforms, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) (uniforms[name] ??= { value }).value = value;
}

/** A mesh whose shader gives colours already multiplied by their opacity, so that a highlight can add light. */
export function part(geometry: BufferGeometry, vertexShader: string, fragmentShader: string, uniforms: Uniforms): Part {
  const blending = { transparent: true, blending: CustomBlending, blendSrc: OneFactor };
  const options = {
    vertexShader,
    fragmentShader,
    uniforms,
    side: DoubleSide,
    depthWrite: false,
    forceSinglePass: true,
  };
  const mesh = new Mesh(geometry, new RawShaderMaterial({ ...options, ...blending, glslVersion: GLSL3 }));
  mesh.frustumCulled = false;
  return mesh;
}
