import type { Vector } from '../fem/vector';

/**
 * What a layer shows. `mesh` is the background mesh; `active`, the elements that hold unknowns, or their edges; `cut`,
 * the elements that the interface cuts; `solution`, the domain, a slice of it, the surface or the curve, with fields.
 * `arrows` are lines from tail to tip.
 */
export type Role = 'mesh' | 'active' | 'cut' | 'interface' | 'solution' | 'arrows' | 'markers';

export interface Layer {
  role: Role;
  /** The vertices come by ones, twos or threes. A triangle may face either way. */
  kind: 'points' | 'lines' | 'triangles';
  /** x, y and z of each vertex. */
  positions: Float32Array;
  /** Values at the vertices, by the names of the fields. Layers with a field of one name share its scale. */
  fields?: Record<string, Float32Array>;
}

/** Curves that go with a picture, on linear axes. */
export interface Profile {
  title: string;
  xLabel: string;
  curves: { name: string; x: number[]; y: number[] }[];
}

/** Plain data, which a worker can send. A role may have several layers, or none. In two dimensions z is 0. */
export interface Picture {
  dimension: 2 | 3;
  /** The box to show. */
  min: Vector;
  max: Vector;
  time?: number;
  layers: Layer[];
  profiles?: Profile[];
}
