import { mix, moved, type Vector } from '../../../fem/vector';
import type { ScreenPoint } from '../../../render/camera';
import { roundDown } from '../../../render/color-scale';
import { sidesOf, type Box } from '../../../render/lab/bounds';
import { clamp, type Lens } from '../../../render/lab/lens';
import { allParameters, type Outline } from '../../../studies/outline';
import type { Values } from '../../../studies/settings';
import { admitted, type NumberParameter } from '../slider';

/** A setting that moves the interface, and the way that it goes for each unit. */
export interface Track {
  key: string;
  parameter: NumberParameter;
  way: Vector;
}

const AXES = [0, 1, 2];
/** Keeps a drag across a track that is seen end on from flinging the interface away. */
const DAMPING = 1e-3;
/** In pixels: how near the knob may come to the picture's edge, and the least interface that it may stand in. */
const [KNOB_MARGIN, KNOB_ROOM] = [20, 90];

export function tracksOf(study: Outline): Track[] {
  const parameters = allParameters(study);
  return Object.entries(study.preview.drag ?? {}).map(([key, way]) => ({
    key,
    way,
    parameter: parameters[key] as NumberParameter,
  }));
}

/** The least change of the settings that takes the interface most nearly `by` these pixels. */
export function dragged(tracks: readonly Track[], from: Values, lens: Lens, by: ScreenPoint): Values {
  const seen = tracks.map(({ way }) => lens.project(way));
  const sum = (a: 'x' | 'y', b: 'x' | 'y'): number => seen.reduce((total, way) => total + way[a] * way[b], 0);
  const pixels = tracks.map(({ way }) => lens.scale * Math.hypot(...way));
  const damping = DAMPING * Math.min(...pixels) ** 2;
  const [xx, xy, yy] = [sum('x', 'x') + damping, sum('x', 'y'), sum('y', 'y') + damping];
  const [x, y] = [yy * by.x - xy * by.y, xx * by.y - xy * by.x].map((part) => part / (xx * yy - xy * xy));
  const valueOf = ({ key, parameter }: Track, n: number): number =>
    admitted(parameter, Number(from[key]) + seen[n].x * x + seen[n].y * y, 1 / pixels[n]);
  return Object.fromEntries(tracks.map((track, n) => [track.key, valueOf(track, n)]));
}

/** One step, or a fine one, along the track that lies nearest to a direction on the screen. */
export function nudged(
  tracks: readonly Track[],
  from: Values,
  lens: Lens,
  toward: ScreenPoint,
  isFine: boolean,
): Values {
  const leanings = tracks.map(({ way }) => {
    const { x, y } = lens.project(way);
    return (x * toward.x + y * toward.y) / (Math.hypot(x, y) || 1);
  });
  const best = leanings.reduce((kept, leaning, n) => (Math.abs(leaning) > Math.abs(leanings[kept]) ? n : kept), 0);
  const { key, parameter } = tracks[best];
  const step = roundDown((parameter.range[1] - parameter.range[0]) / (isFine ? 400 : 40));
  const sign = Math.abs(leanings[best]) > 1e-6 ? Math.sign(leanings[best]) : toward.x - toward.y;
  return { [key]: admitted(parameter, Number(from[key]) + sign * step, step / 100) };
}

/** How far the interface goes from one set of settings to another, if at all. */
export function offsetOf(tracks: readonly Track[], from: Values, to: Values): Vector | undefined {
  const offset = AXES.map((k) =>
    tracks.reduce((sum, { key, way }) => sum + way[k] * (Number(to[key]) - Number(from[key])), 0),
  );
  return offset.some(Boolean) ? offset : undefined;
}

/** The knob stands in the middle of the box around what it moves, or over its corner if it would hide it. */
export function knobOf(box: Box, lens: Lens, ghost: Vector = [0, 0, 0]): ScreenPoint {
  const { x, y } = lens.toScreen(moved(mix(box.min, box.max, 0.5), ghost));
  const across = lens.scale * Math.max(...sidesOf(box));
  // By degrees, so that it does not hop to and fro in an animation.
  const aside = (clamp((KNOB_ROOM - across) / KNOB_MARGIN, 0, 1) * (across + KNOB_MARGIN)) / 2;
  const { width, height } = lens.framing.size;
  return {
    x: clamp(x - aside, KNOB_MARGIN, width - KNOB_MARGIN),
    y: clamp(y - aside, KNOB_MARGIN, height - KNOB_MARGIN),
  };
}
