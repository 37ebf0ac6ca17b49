import type { Case, Point } from '../case/schema';

/** CSS pixels from the picture's top left corner. */
export interface ScreenPoint {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The picture's size, and the margins that the controls floating over it need. */
export interface Viewport extends Size {
  inset: { top: number; right: number; bottom: number; left: number };
  /** Of the window, not the picture, which should not turn when a panel opens. */
  landscape: boolean;
}

export interface Box {
  min: Point;
  max: Point;
}

/** Where the user has panned and zoomed to, relative to the fitted view, so that it survives a resize. */
export interface Pose {
  zoom: number;
  /** In metres from the middle of the domain. */
  offset: Point;
}

export const FITTED: Pose = { zoom: 1, offset: [0, 0] };
const MIN_ZOOM = 0.25;
/** Zooming in stops when this many cells span the picture. */
const MIN_CELLS_IN_VIEW = 4;

/** The domain as shown: with its mirror image if it is axisymmetric. */
export function shownBox({ origin, size, geometry }: Case['domain']): Box {
  const max: Point = [origin[0] + size[0], origin[1] + size[1]];
  return { min: [geometry === 'axisymmetric' ? -max[0] : origin[0], origin[1]], max };
}

function fitScale({ min, max }: Box, { width, height, inset }: Viewport, sideways: boolean): number {
  const [across, up] = sideways ? [max[1] - min[1], max[0] - min[0]] : [max[0] - min[0], max[1] - min[1]];
  return Math.min(
    Math.max(20, width - inset.left - inset.right) / across,
    Math.max(20, height - inset.top - inset.bottom) / up,
  );
}

/** Without gravity there is no up, so in a wide window a long axis may lie along the screen. */
export function isSideways({ domain, gravity, view }: Case, { landscape }: Viewport): boolean {
  if (view.orientation !== 'auto') return view.orientation === 'sideways';
  const [radius, length] = domain.size;
  return landscape && domain.geometry === 'axisymmetric' && gravity[1] === 0 && length > 2.5 * radius;
}

/** Maps metres to pixels and back. Sideways is a quarter turn clockwise: y runs to the right and x down. */
export class Camera {
  /** Pixels per metre. */
  readonly scale: number;
  private readonly box: Box;
  private readonly center: Point;
  private readonly middle: ScreenPoint;

  constructor(
    private readonly domain: Case['domain'],
    readonly viewport: Viewport,
    readonly sideways: boolean,
    readonly pose: Pose = FITTED,
  ) {
    const { width, height, inset } = viewport;
    const { min, max } = (this.box = shownBox(domain));
    this.scale = pose.zoom * fitScale(this.box, viewport, sideways);
    this.center = [(min[0] + max[0]) / 2 + pose.offset[0], (min[1] + max[1]) / 2 + pose.offset[1]];
    this.middle = { x: (inset.left + width - inset.right) / 2, y: (inset.top + height - inset.bottom) / 2 };
  }

  /** A direction in the domain as one on the screen, of the same length. */
  turn([x, y]: Point): ScreenPoint {
    return this.sideways ? { x: y, y: x } : { x, y: -y };
  }

  turnBack({ x, y }: ScreenPoint): Point {
    return this.sideways ? [y, x] : [x, -y];
  }

  toScreen([x, y]: Point): ScreenPoint {
    const turned = this.turn([x - this.center[0], y - this.center[1]]);
    return { x: this.middle.x + turned.x * this.scale, y: this.middle.y + turned.y * this.scale };
  }

  toWorld({ x, y }: ScreenPoint): Point {
    const turned = this.turnBack({ x: x - this.middle.x, y: y - this.middle.y });
    return [this.center[0] + turned[0] / this.scale, this.center[1] + turned[1] / this.scale];
  }

  /** The part of the plane in view. */
  visible(): Box {
    const a = this.toWorld({ x: 0, y: 0 });
    const b = this.toWorld({ x: this.viewport.width, y: this.viewport.height });
    return { min: [Math.min(a[0], b[0]), Math.min(a[1], b[1])], max: [Math.max(a[0], b[0]), Math.max(a[1], b[1])] };
  }

  /** The pose that zooms by `factor` and brings what was at `from` to `to`. The domain cannot be lost from view. */
  moved(factor: number, from: ScreenPoint = this.middle, to: ScreenPoint = from): Pose {
    const maxZoom = Math.max(2, Math.max(...this.domain.cells) / MIN_CELLS_IN_VIEW);
    const zoom = Math.min(maxZoom, Math.max(MIN_ZOOM, this.pose.zoom * factor));
    const held = this.toWorld(from);
    const found = new Camera(this.domain, this.viewport, this.sideways, { ...this.pose, zoom }).toWorld(to);
    const offset = (axis: number): number => {
      const half = (this.box.max[axis] - this.box.min[axis]) / 2;
      return Math.min(half, Math.max(-half, this.pose.offset[axis] + held[axis] - found[axis]));
    };
    return { zoom, offset: [offset(0), offset(1)] };
  }
}
