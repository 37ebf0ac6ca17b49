import type { Layer } from '../../studies/picture';
import type { Scene } from '../../studies/study';

export interface Still extends Scene {
  /** How many scenes came before it. */
  number: number;
}

const MOST_BYTES = 128e6;
/** What a still is taken to need besides its arrays. */
const OVERHEAD_BYTES = 50e3;

const arraysOf = ({ positions, fields = {} }: Layer): Float32Array[] => [positions, ...Object.values(fields)];

function isSame(a: Float32Array, b: Float32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** The scenes of a preview. When they outgrow their memory, every other one goes; the first and the last stay. */
export class Film {
  /** A new list after every change. */
  stills: readonly Still[] = [];
  /** The least and the greatest finite value of each field, in all the scenes so far. */
  readonly extremes = new Map<string, [number, number]>();
  private stride = 1;

  constructor(private readonly mostBytes = MOST_BYTES) {}

  get bytes(): number {
    const arrays = new Set(this.stills.flatMap(({ picture }) => picture.layers.flatMap(arraysOf)));
    return [...arrays].reduce((sum, { byteLength }) => sum + byteLength, this.stills.length * OVERHEAD_BYTES);
  }

  add(scene: Scene): void {
    const last = this.stills.at(-1);
    scene.picture.layers.forEach((layer, n) => {
      // The background mesh, for one, is the same in every scene, and is kept once.
      const before = last?.picture.layers[n]?.positions;
      if (before && isSame(before, layer.positions)) layer.positions = before;
      for (const [name, values] of Object.entries(layer.fields ?? {})) this.widen(name, values);
    });
    if (last && last.number % this.stride !== 0) this.stills = this.stills.slice(0, -1);
    const newest = { ...scene, number: last ? last.number + 1 : 0 };
    this.stills = [...this.stills, newest];
    while (this.stills.length > 2 && this.bytes > this.mostBytes) {
      this.stride *= 2;
      this.stills = this.stills.filter((still) => still === newest || still.number % this.stride === 0);
    }
  }

  private widen(name: string, values: Float32Array): void {
    let [least, most] = this.extremes.get(name) ?? [Infinity, -Infinity];
    for (const value of values) {
      if (!Number.isFinite(value)) continue;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    this.extremes.set(name, [least, most]);
  }
}

/** The place of the scene to show when this share of an animation has been played. */
export const indexAt = (stills: readonly Scene[], share: number): number =>
  Math.max(
    0,
    stills.findLastIndex((still) => still.share <= share),
  );
