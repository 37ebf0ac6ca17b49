import { GHOSTS, type Field, type Grid } from '../grid/grid';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';
import { CLOSED } from './density';

/** The weights of four columns and then of four rows; and the faces that they make up, with their shares. */
const splines = new Float64Array(8);
const faces = new Int32Array(16);
const shares = new Float64Array(16);

/**
 * The cubic B-spline at t from the second of four points. With a narrower kernel the velocity is rough along the
 * interface, and the ripples that this makes push along it too.
 */
function fillSpline(at: number, t: number): void {
  const rest = 1 - t;
  splines[at] = (rest * rest * rest) / 6;
  splines[at + 1] = 2 / 3 - t * t * (1 - t / 2);
  splines[at + 2] = 2 / 3 - rest * rest * (1 - rest / 2);
  splines[at + 3] = (t * t * t) / 6;
}

/** Adds the impulse of the tangential stress ∇ₛσ to the right-hand side of the viscous step. */
export function addMarangoniForce(
  grid: Grid,
  settings: Settings,
  surface: Surface,
  density: Field,
  out: Field,
  dt: number,
): void {
  const { columns, rows, periodicX, periodicY } = settings.boundaries;
  const unit = dt / (settings.densityUnit * grid.h * grid.h);
  const phi = surface.rounded.data;
  for (const { contour } of surface.levelSets) {
    for (let c = 0; c < contour.count; c++) {
      if (!contour.isSegment(c) || contour.bound[c] || contour.bound[contour.next[c]]) continue;
      const x = grid.confine(contour.x[c] + contour.dx[c] / 2, 0, periodicX);
      const y = grid.confine(contour.y[c] + contour.dy[c] / 2, 1, periodicY);
      const rise = contour.tension[contour.next[c]] - contour.tension[c];
      const impulse = (unit * rise * grid.radius(x)) / contour.length(c);
      for (let axis = 0; axis < 2; axis++) {
        const i = Math.floor(x - axis / 2);
        const j = Math.floor(y - (1 - axis) / 2);
        fillSpline(0, x - axis / 2 - i);
        fillSpline(4, y - (1 - axis) / 2 - j);
        // The faces share it as they resist it, by inertia and by viscosity, so that they accelerate alike.
        let sum = 0;
        for (let n = 0; n < 16; n++) {
          const k = columns[i - 1 + (n & 3) + GHOSTS] + rows[j - 1 + (n >> 2) + GHOSTS];
          const face = (faces[n] = axis * grid.size + k);
          const { viscosity } = phi[k] + phi[k - (axis ? grid.stride : 1)] < 0 ? settings.inner : settings.outer;
          const resistance =
            grid.holds(k) && density.data[face] < CLOSED ? density.data[face] + 4 * unit * viscosity : 0;
          sum += shares[n] = splines[n & 3] * splines[4 + (n >> 2)] * resistance;
        }
        const each = sum && (impulse * (axis ? contour.dy[c] : contour.dx[c])) / sum;
        for (let n = 0; n < 16; n++) out.data[faces[n]] += each * shares[n];
      }
    }
  }
}
