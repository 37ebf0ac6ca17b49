import { Matrix4, Vector3 } from 'three';
import type { ScreenPoint, Viewport } from '../camera';
import type { Orbit } from '../scene';

/** From the eye to the point looked at, in radii of the sphere that holds the domain. */
const DISTANCE = 4;
/** The domain keeps the size that fits at this elevation, unless it would then be too large. */
const USUAL_ELEVATION = 20;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * A perspective view of the revolved domain. Lengths are in cells, y is the axis, and the plane of the computation is
 * z = 0. Zooming changes the focal length, so the eye never enters the fluid.
 */
export class Viewpoint {
  readonly eye: Vector3;
  /** To the eye's own frame, where z points backward and y up the screen. It mirrors a domain that lies sideways. */
  readonly view = new Matrix4();
  readonly projection = new Matrix4();
  /** Pixels per cell at the point looked at. */
  readonly scale: number;
  private readonly both: Matrix4;

  constructor(
    [radius, length]: [number, number],
    private readonly viewport: Viewport,
    sideways: boolean,
    { azimuth, elevation, zoom, shift }: Orbit,
  ) {
    const { width, height, inset } = viewport;
    const reach = Math.hypot(radius, length / 2);
    const distance = DISTANCE * reach;
    const [turn, tilt] = [radians(azimuth), radians(elevation)];
    const back = new Vector3(Math.sin(turn) * Math.cos(tilt), Math.sin(tilt), Math.cos(turn) * Math.cos(tilt));
    const across = new Vector3(Math.cos(turn), 0, -Math.sin(turn));
    const axial = back.clone().cross(across);
    this.eye = new Vector3(0, (0.5 + shift) * length, 0).addScaledVector(back, distance);
    this.view
      .makeBasis(sideways ? axial : across, sideways ? across : axial, back)
      .setPosition(this.eye)
      .invert();

    const room = [Math.max(20, width - inset.left - inset.right), Math.max(20, height - inset.top - inset.bottom)];
    const [roomAcross, roomAlong] = sideways ? room.reverse() : room;
    const fit = (angle: number): number => {
      const [sin, cos] = [Math.abs(Math.sin(angle)), Math.cos(angle)];
      const wide = radius / Math.sqrt((1 - (length * sin) / 2 / distance) ** 2 - ((radius * cos) / distance) ** 2);
      const high = ((length / 2) * cos + radius * sin) / (1 - Math.abs(radius * cos - (length / 2) * sin) / distance);
      return Math.min(roomAcross / wide, roomAlong / high) / 2;
    };
    this.scale = zoom * Math.min(fit(radians(USUAL_ELEVATION)), fit(tilt));

    const near = distance - 2.1 * reach;
    const pixel = near / distance / this.scale;
    const [x, y] = [(inset.left + width - inset.right) / 2, (inset.top + height - inset.bottom) / 2];
    this.projection.makePerspective(
      -x * pixel,
      (width - x) * pixel,
      y * pixel,
      (y - height) * pixel,
      near,
      2 * distance,
    );
    this.both = this.projection.clone().multiply(this.view);
  }

  toScreen(x: number, y: number, z: number): ScreenPoint {
    const clip = new Vector3(x, y, z).applyMatrix4(this.both);
    return { x: ((1 + clip.x) * this.viewport.width) / 2, y: ((1 - clip.y) * this.viewport.height) / 2 };
  }
}
