// Curvature from the chain alone, as the angle through which it turns per length. This holds at corners, at contact
// lines and on specks, where the level set has no derivatives, and a corner pulls with its true total force.
import { math } from '../../kernels/math';
import { NONE, type Contour } from '../interface/contour';
import { limitCurvature } from './differences';

/** The turns within this length of a vertex count, in cells. */
export const REACH = 2.5;
export const MOST_VERTICES = 16;

/** Wendland's kernel. Its transform is positive, so every ripple is pulled flat. */
export function weightAt(distance: number): number {
  const rest = 1 - distance / REACH;
  return rest * rest * rest * (4 - 3 * rest);
}

/** The angle at crossing c, positive to the left. */
function turnAt({ dx, dy, previous }: Contour, c: number): number {
  const p = previous[c];
  return math.atan2(dx[p] * dy[c] - dy[p] * dx[c], dx[p] * dx[c] + dy[p] * dy[c]);
}

/** Whether the piece that ends at this vertex has the direction of a contact angle. */
function isAimed(contour: Contour, c: number): boolean {
  return c < contour.crossings ? contour.bound[c] === 1 : !contour.pinned[c];
}

/** The length over which that angle is made. A piece with a contact angle has its direction there, not at its middle. */
function lengthAt(contour: Contour, c: number): number {
  const p = contour.previous[c];
  const n = contour.next[c];
  const before = contour.length(p) * (isAimed(contour, p) ? 1 : 0.5);
  return before + contour.length(c) * (isAimed(contour, n) ? 1 : 0.5);
}

function distrustFrom(contour: Contour, first: number, forward: boolean): void {
  for (let c = first, distance = 0; !contour.isEnd(c) && distance < REACH;) {
    contour.trust[c] = Math.min(contour.trust[c], Math.max(0, distance - (REACH - 1)));
    distance += contour.length(forward ? c : contour.previous[c]);
    c = forward ? contour.next[c] : contour.previous[c];
  }
}

function distrustNearContacts(contour: Contour): void {
  for (let end = contour.crossings; end < contour.count; end++)
    if (contour.trust[end] === 0) distrustFrom(contour, contour.low[end], contour.next[end] !== NONE);
  for (let c = 0; c < contour.crossings; c++) {
    if (!contour.bound[c]) continue;
    distrustFrom(contour, contour.next[c], true);
    distrustFrom(contour, contour.previous[c], false);
  }
}

/** Blends the chain's curvature and normal into every crossing whose level set is not wholly trusted. */
export function blendInTurning(contour: Contour): void {
  distrustNearContacts(contour);
  const { trust, next, previous, dx, dy, crossings } = contour;
  for (let c = 0; c < crossings; c++) {
    if (trust[c] === 1 || contour.bound[c]) continue;
    let turn = turnAt(contour, c);
    let length = lengthAt(contour, c);
    let tangentX = 0;
    let tangentY = 0;
    for (let forward = 0; forward < 2; forward++) {
      for (let at = c, distance = 0, n = 0; n < MOST_VERTICES; n++) {
        const segment = forward ? at : previous[at];
        const piece = contour.length(segment);
        const share = weightAt(Math.min(distance + piece / 2, REACH));
        tangentX += share * dx[segment];
        tangentY += share * dy[segment];
        distance += piece;
        at = forward ? next[at] : previous[at];
        if (distance >= REACH || contour.isEnd(at)) break;
        turn += weightAt(distance) * turnAt(contour, at);
        length += weightAt(distance) * lengthAt(contour, at);
      }
    }
    const size = Math.sqrt(tangentX * tangentX + tangentY * tangentY) + 1e-30;
    const normalX = trust[c] * contour.normalX[c] + ((1 - trust[c]) * tangentY) / size;
    const normalY = trust[c] * contour.normalY[c] - ((1 - trust[c]) * tangentX) / size;
    const blended = Math.sqrt(normalX * normalX + normalY * normalY) + 1e-30;
    contour.normalX[c] = normalX / blended;
    contour.normalY[c] = normalY / blended;
    contour.bend[c] = trust[c] * contour.bend[c] + (1 - trust[c]) * limitCurvature(turn / length);
  }
}
