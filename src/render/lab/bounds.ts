import type { Vector } from '../../fem/vector';
import type { Layer, Picture } from '../../studies/picture';

export type Box = Pick<Picture, 'min' | 'max'>;

/** The layers that a drag moves: the interface, or else the curve or surface that is solved on. */
export function draggedLayers({ layers }: Picture): Layer[] {
  const own = layers.filter(({ role }) => role === 'interface');
  return own.length > 0 ? own : layers.filter(({ role }) => role === 'solution');
}

/** Nothing, if the layers are empty. */
export function boxAround(layers: readonly Layer[]): Box | undefined {
  const [min, max] = [Infinity, -Infinity].map((far) => [far, far, far]);
  for (const { positions } of layers) {
    for (let i = 0; i < positions.length; i++) {
      if (positions[i] < min[i % 3]) min[i % 3] = positions[i];
      if (positions[i] > max[i % 3]) max[i % 3] = positions[i];
    }
  }
  return min[0] <= max[0] ? { min, max } : undefined;
}

export const sidesOf = ({ min, max }: Box): Vector => [0, 1, 2].map((k) => (max[k] ?? 0) - (min[k] ?? 0));
