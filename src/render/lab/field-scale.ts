import { colorMaps, steadyRange, type Range } from '../color-scale';

export interface FieldScale {
  name: string;
  range: Range;
  colors(t: number): string;
}

/** A field is signed if each sign reaches this share of the other. Less is taken for an undershoot. */
const SIGNED = 0.1;
/** A scene whose values all lie under this share of an animation's largest would look blank on its scale. */
const FAINT = 0.25;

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
