import type { Picture } from '../../studies/picture';
import type { Palette } from '../palette';
import type { FieldScale } from './field-scale';
import { homeOf } from './home';
import { Lens } from './lens';
import { StudyView } from './study-view';

const SIDE = 128;
const PIXEL_RATIO = 2;

/** Draws small pictures, all with one WebGL context. */
export class Thumbnails {
  private readonly canvas = document.createElement('canvas');
  private readonly view = StudyView.open(this.canvas, false);

  /** An image's address, or nothing where there is no WebGL 2. */
  draw(picture: Picture, scale: FieldScale | undefined, palette: Palette): string | undefined {
    const home = homeOf(picture);
    const lens = new Lens({ box: picture, size: { width: SIDE, height: SIDE }, home, isBare: true }, home);
    this.view?.draw({ picture, scale, lens, hidden: ['arrows', 'markers'] }, { ...palette, weight: 0.5 }, PIXEL_RATIO);
    return this.view && this.canvas.toDataURL();
  }

  dispose(): void {
    this.view?.dispose();
  }
}
