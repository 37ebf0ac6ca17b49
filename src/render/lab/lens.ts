import type { Vector } from '../../fem/vector';
import type { Picture } from '../../studies/picture';
import type { ScreenPoint, Size } from '../camera';
import { sidesOf } from './bounds';

/** How the user has moved the view from the fitted one. */
export interface Stance {
  zoom: number;
  /** In pixels at a zoom of 1. */
  pan: ScreenPoint;
  /** In degrees; z is up. A plane picture ignores both. */
  azimuth: number;
  elevation: number;
}

/** The first view, at which a part of the box just fits. */
export interface Home extends Stance {
  /** The corners of that part, as shares of the box's sides. */
  from: Vector;
  to: Vector;
}

/** What a lens fits into which room. */
export interface Framing {
  box: Pick<Picture, 'dimension' | 'min' | 'max'>;
  size: Size;
  home: Home;
  /** Leaves no room for a color bar. */
  isBare?: boolean;
}

export const HOME: Home = { zoom: 1, pan: { x: 0, y: 0 }, azimuth: 30, elevation: 28, from: [0, 0, 0], to: [1, 1, 1] };
const ZOOMS = [0.4, 64];
/** In pixels. The color bar lies below the picture. */
const MARGIN = { side: 16, top: 30, bottom: 62 };
const NO_MARGIN = { side: 0, top: 0, bottom: 0 };
const AXES = [0, 1, 2];

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
const along = (axis: Vector, vector: Vector): number => AXES.reduce((sum, k) => sum + axis[k] * (vector[k] ?? 0), 0);

/** The directions of right, down and toward the eye. */
export function axesOf(dimension: number, { azimuth, elevation }: Stance): Vector[] {
  const [turn, tilt] = (dimension === 2 ? [0, 90] : [azimuth, elevation]).map((angle) => (angle * Math.PI) / 180);
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  return [
    [cos, sin, 0],
    [sin * Math.sin(tilt), -cos * Math.sin(tilt), -Math.cos(tilt)],
    [sin * Math.cos(tilt), -cos * Math.cos(tilt), Math.sin(tilt)],
  ];
}

/** A parallel projection of a study's picture, in which a drag moves all of an interface alike. */
export class Lens {
  /** Pixels per unit of length. */
  readonly scale: number;
  /** In pixels: nothing in the box is farther than this before or behind its middle. */
  readonly depth: number;
  private readonly axes: Vector[];
  private readonly center: Vector;
  private readonly middle: ScreenPoint;

  constructor(
    readonly framing: Framing,
    readonly stance: Stance,
  ) {
    const { box, size, home, isBare } = framing;
    const { dimension, min } = box;
    const margin = isBare ? NO_MARGIN : MARGIN;
    const span = sidesOf(box);
    const fitted = AXES.map((k) => (home.to[k] - home.from[k]) * span[k]);
    const [across, down] = axesOf(dimension, home).map((axis) => along(axis.map(Math.abs), fitted));
    const room = [size.width - 2 * margin.side, size.height - margin.top - margin.bottom].map((px) => Math.max(20, px));
    this.scale = stance.zoom * Math.min(room[0] / across, room[1] / down);
    this.depth = this.scale * Math.hypot(...span);
    this.axes = axesOf(dimension, stance);
    this.center = AXES.map((k) => (min[k] ?? 0) + (span[k] * (home.from[k] + home.to[k])) / 2);
    this.middle = { x: size.width / 2, y: margin.top + room[1] / 2 };
  }

  /** From a point to pixels right, down and toward the eye; by columns. */
  get matrix(): number[] {
    const { x, y } = this.toScreen([0, 0, 0]);
    const columns = AXES.flatMap((k) => [...this.axes.map((axis) => this.scale * axis[k]), 0]);
    return [...columns, x, y, -this.scale * along(this.axes[2], this.center), 1];
  }

  at(stance: Stance): Lens {
    return new Lens(this.framing, stance);
  }

  /** A displacement, in pixels. */
  project(vector: Vector): ScreenPoint {
    return { x: this.scale * along(this.axes[0], vector), y: this.scale * along(this.axes[1], vector) };
  }

  toScreen(point: Vector): ScreenPoint {
    const { x, y } = this.project(AXES.map((k) => (point[k] ?? 0) - this.center[k]));
    const { zoom, pan } = this.stance;
    return { x: this.middle.x + zoom * pan.x + x, y: this.middle.y + zoom * pan.y + y };
  }

  /** The stance that zooms by `factor` and brings what was at `from` to `to`. The box cannot be lost from view. */
  moved(factor: number, from = this.middle, to = from): Stance {
    const { stance, middle } = this;
    const zoom = clamp(stance.zoom * factor, ZOOMS[0], ZOOMS[1]);
    const reach = this.depth / stance.zoom / 2;
    const pan = (k: 'x' | 'y'): number =>
      clamp(stance.pan[k] + (to[k] - middle[k]) / zoom - (from[k] - middle[k]) / stance.zoom, -reach, reach);
    return { ...stance, zoom, pan: { x: pan('x'), y: pan('y') } };
  }
}
