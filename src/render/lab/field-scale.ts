import { colorMaps, steadyRange, type Range } from '../color-scale';

export interface FieldScale {
  name: string;
  range: Range;
  colors(t: number): string;
}

/** A field is signed if each sign reaches this share of the other. Less is taken for an undershoot. */
const SIGNED = 0.1;

/** Round limits about the extremes of a field. Those of a signed one lie alike on both sides of zero. */
export function fieldScale(name: string, [least, most]: Range): FieldScale {
  if (least > most) return { name, range: [0, 1], colors: colorMaps.pressure };
  const size = Math.max(-least, most);
  return Math.min(-least, most) > SIGNED * size
    ? { name, range: steadyRange([-size, size]), colors: colorMaps.vorticity }
    : { name, range: steadyRange([least, most]), colors: colorMaps.pressure };
}
