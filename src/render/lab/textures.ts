import { DataTexture, FloatType, LinearFilter, RGBAFormat } from 'three';
import { parseColor } from '../palette';
import { NO_VALUE, TEXTURE_WIDTH } from './shaders';

const RAMP_STEPS = 256;

export function vertexTexture(positions: Float32Array, values?: Float32Array): DataTexture {
  const count = positions.length / 3;
  const height = Math.max(1, Math.ceil(count / TEXTURE_WIDTH));
  const data = new Float32Array(4 * TEXTURE_WIDTH * height);
  for (let n = 0; n < count; n++) {
    for (let k = 0; k < 3; k++) data[4 * n + k] = positions[3 * n + k];
    if (values) data[4 * n + 3] = Number.isFinite(values[n]) ? values[n] : NO_VALUE;
  }
  return Object.assign(new DataTexture(data, TEXTURE_WIDTH, height, RGBAFormat, FloatType), { needsUpdate: true });
}

export function rampTexture(colors: (t: number) => string): DataTexture {
  const steps = Array.from({ length: RAMP_STEPS }, (_, n) => [...parseColor(colors(n / (RAMP_STEPS - 1))), 1]);
  const data = Uint8Array.from(steps.flat(), (part) => Math.round(255 * part));
  return Object.assign(new DataTexture(data, RAMP_STEPS, 1), { magFilter: LinearFilter, needsUpdate: true });
}

/** Keeps a texture for as long as each drawing asks for it, by the things that it is made from. */
export class TextureCache {
  private entries: { sources: unknown[]; texture: DataTexture; used: boolean }[] = [];

  get<Sources extends unknown[]>(make: (...sources: Sources) => DataTexture, ...sources: Sources): DataTexture {
    let entry = this.entries.find((kept) => sources.every((source, n) => source === kept.sources[n]));
    if (!entry) this.entries.push((entry = { sources, texture: make(...sources), used: true }));
    entry.used = true;
    return entry.texture;
  }

  /** Frees those that were not asked for since the last sweep. */
  sweep(): void {
    for (const { texture, used } of this.entries) if (!used) texture.dispose();
    this.entries = this.entries.filter(({ used }) => used).map((entry) => ({ ...entry, used: false }));
  }
}
