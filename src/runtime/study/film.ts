import type { Layer } from '../../studies/picture';
import type { Scene } from '../../studies/study';

export interface Still extends Scene {
  /** How many scenes came before it. */
  number: number;
  extremes: Fields;
}

type Extremes = [least: number, most: number];
/** The least and the greatest finite value of each field. */
type Fields = ReadonlyMap<string, Extremes>;
export type Span = Record<'x' | 'y', Extremes>;

const MOST_BYTES = 128e6;
/** What a still is taken to need besides its arrays. */
const OVERHEAD_BYTES = 50e3;

const arraysOf = ({ positions, fields = {} }: Layer): Float32Array[] => [positions, ...Object.values(fields)];

function isSame(a: Float32Array, b: Float32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function widened([least, most]: Extremes = [Infinity, -Infinity], values: Iterable<number>): Extremes {
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [least, most];
}

/** The scenes of a preview. When they outgrow their memory, every other one goes; the first and the last stay. */
export class Film {
  /** A new list after every change. */
  stills: readonly Still[] = [];
  /** In all the scenes so far. */
  extremes: Fields = new Map();
  /** The extremes of each profile, along its two axes. */
  spans: readonly Span[] = [];
  private stride = 1;

  constructor(private readonly mostBytes = MOST_BYTES) {}

  get bytes(): number {
    const arrays = new Set(this.stills.flatMap(({ picture }) => picture.layers.flatMap(arraysOf)));
    return [...arrays].reduce((sum, { byteLength }) => sum + byteLength, this.stills.length * OVERHEAD_BYTES);
  }

  add(scene: Scene): void {
    const last = this.stills.at(-1);
    const [own, all] = [new Map<string, Extremes>(), new Map(this.extremes)];
    scene.picture.layers.forEach((layer, n) => {
      // The background mesh, for one, is the same in every scene, and is kept once.
      const before = last?.picture.layers[n]?.positions;
      if (before && isSame(before, layer.positions)) layer.positions = before;
      for (const [name, values] of Object.entries(layer.fields ?? {})) own.set(name, widened(own.get(name), values));
    });
    for (const [name, ends] of own) all.set(name, widened(all.get(name), ends));
    this.extremes = all;
    this.spans = (scene.picture.profiles ?? []).map(({ curves }, n) => {
      const along = (axis: 'x' | 'y'): Extremes =>
        widened(
          this.spans[n]?.[axis],
          curves.flatMap((curve) => curve[axis]),
        );
      return { x: along('x'), y: along('y') };
    });
    if (last && last.number % this.stride !== 0) this.stills = this.stills.slice(0, -1);
    const newest = { ...scene, number: last ? last.number + 1 : 0, extremes: own };
    this.stills = [...this.stills, newest];
    while (this.stills.length > 2 && this.bytes > this.mostBytes) {
      this.stride *= 2;
      this.stills = this.stills.filter((still) => still === newest || still.number % this.stride === 0);
    }
  }
}

/** The place of the scene to show when this share of an animation has been played. */
export const indexAt = (stills: readonly Scene[], share: number): number =>
  Math.max(
    0,
    stills.findLastIndex((still) => still.share <= share),
  );
