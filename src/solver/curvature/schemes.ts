import type { Numerics, Point } from '../../case/schema';
import type { Boundaries } from '../grid/boundaries';
import type { Contour } from '../interface/contour';
import type { LevelSet } from '../interface/level-set';
import { curveFitFor } from './curve-fit/curve-fit';
import { addCurveFitNormal } from './curve-fit/quality';
import { limitCurvature } from './differences';
import { addStandardNormal, setStandardCurvature } from './standard';
import { REACH } from './turning';

type Scheme = Numerics['curvature'];

/** The whole curvature at crossing c, per cell, from the curvature in the plane and the radial part of the normal. */
export function withAzimuthal({ grid, contour }: LevelSet, c: number, bend: number, normalX: number): number {
  return bend + (grid.axisymmetric ? limitCurvature(normalX / contour.x[c]) : 0);
}

/** Whether the chain meets a side or a solid at a contact angle within reach of crossing c. */
function isNearContact(contour: Contour, c: number): boolean {
  for (let forward = 0; forward < 2; forward++) {
    for (let at = c, distance = 0; distance < REACH;) {
      const to = forward ? contour.next[at] : contour.previous[at];
      if (contour.bound[to] || (to >= contour.crossings && contour.trust[to] === 0)) return true;
      if (to >= contour.crossings || to === c) break;
      distance += contour.length(forward ? at : to);
      at = to;
    }
  }
  return false;
}

/** The scheme that serves crossing c. Only the default one knows of contact angles. */
export function schemeAt(chosen: Scheme, contour: Contour, c: number): Scheme {
  return chosen === 'least-squares' || isNearContact(contour, c) ? 'least-squares' : chosen;
}

/** Fills the contour's `curvature`, which drives the flow. The contour's own geometry is the same for every scheme. */
export function applyCurvatureScheme(chosen: Scheme, boundaries: Boundaries, levelSet: LevelSet): void {
  const { contour } = levelSet;
  const fit = chosen === 'curve-fit' ? curveFitFor(levelSet) : undefined;
  for (let c = 0; c < contour.crossings; c++) {
    if (schemeAt(chosen, contour, c) === 'least-squares')
      contour.curvature[c] = withAzimuthal(levelSet, c, contour.bend[c], contour.normalX[c]);
    else if (fit) fit.setCurvature(boundaries, levelSet, c);
    else setStandardCurvature(levelSet, c);
  }
}

/** The outward unit normal that a scheme finds at crossing c; the contour's own where its differences cancel. */
export function findNormal(chosen: Scheme, levelSet: LevelSet, c: number, normal: Point): void {
  const { contour } = levelSet;
  const scheme = schemeAt(chosen, contour, c);
  normal[0] = normal[1] = 0;
  if (scheme === 'standard') addStandardNormal(levelSet, c, normal);
  else if (scheme === 'curve-fit') addCurveFitNormal(levelSet, c, normal);
  const size = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1]);
  normal[0] = size > 1e-12 ? normal[0] / size : contour.normalX[c];
  normal[1] = size > 1e-12 ? normal[1] / size : contour.normalY[c];
}
