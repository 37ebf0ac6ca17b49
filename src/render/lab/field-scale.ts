import type { Picture } from '../../studies/picture';
import { colorMaps, steadyRange, type Range } from '../color-scale';

export interface FieldScale {
  name: string;
  range: Range;
  colors(t: number): string;
  /** Whether some values lie beyond the range. */
  clips?: boolean;
}

/** A field is signed if each sign reaches this share of the other. Less is taken for an undershoot. */
const SIGNED = 0.1;
/** A scene whose values all lie under this share of an animation's largest would look blank on its scale. */
const FAINT = 0.25;
/** A spike is so many times larger than all but this share of the values at either end. */
const [SPIKE, RARE] = [10, 0.03];

const sizeOf = ([least, most]: Range): number => Math.max(-least, most);

/**
 * Round limits about the extremes of a field. Those of a signed one lie alike on both sides of zero. They hold for a
 * whole animation, except in a scene that has decayed or has yet to blow up, whose extremes are `now`.
 */
export function fieldScale(name: string, always: Range, now = always): FieldScale {
  const [least, most] = always;
  if (least > most) return { name, range: [0, 1], colors: colorMaps.pressure };
  const isFaint = sizeOf(now) > 0 && sizeOf(now) < FAINT * sizeOf(always);
  const shown = isFaint ? now : always;
  return Math.min(-least, most) > SIGNED * sizeOf(always)
    ? { name, range: steadyRange([-sizeOf(shown), sizeOf(shown)]), colors: colorMaps.vorticity }
    : { name, range: steadyRange(shown), colors: colorMaps.pressure };
}

/** A scale for most of a field's values, if a spike would leave them all one color. */
export function scaleUnderSpikes(name: string, { layers }: Picture): FieldScale | undefined {
  const values = Float32Array.from(
    layers.flatMap(({ fields }) => [...(fields?.[name] ?? [])].filter(Number.isFinite)),
  ).sort();
  const within = (rank: number): Range => [values[rank], values[values.length - 1 - rank]];
  const most = within(Math.floor(RARE * values.length));
  return sizeOf(most) > 0 && sizeOf(within(0)) > SPIKE * sizeOf(most)
    ? { ...fieldScale(name, most), clips: true }
    : undefined;
}
