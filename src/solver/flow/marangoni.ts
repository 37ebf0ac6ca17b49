import { GHOSTS, type Field, type Grid } from '../grid/grid';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';
import { CLOSED } from './density';

/** Shares an impulse among the four faces round (x, y), in the faces' own coordinates, so that they accelerate alike. */
function spread(
  settings: Settings,
  density: Float32Array,
  out: Float32Array,
  offset: number,
  x: number,
  y: number,
  impulse: number,
): void {
  const { columns, rows } = settings.boundaries;
  const i = Math.floor(x);
  const j = Math.floor(y);
  let mass = 0;
  for (let pass = 0; pass < 2; pass++) {
    for (let corner = 0; corner < 4; corner++) {
      const di = corner & 1;
      const dj = corner >> 1;
      const k = offset + columns[i + di + GHOSTS] + rows[j + dj + GHOSTS];
      const weight = (di ? x - i : 1 + i - x) * (dj ? y - j : 1 + j - y) * (density[k] < CLOSED ? density[k] : 0);
      if (pass === 0) mass += weight;
      else if (weight > 0) out[k] += (impulse * weight) / mass;
    }
  }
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
  const unit = dt / (settings.densityUnit * grid.h * grid.h);
  for (const { contour } of surface.levelSets) {
    for (let c = 0; c < contour.count; c++) {
      if (!contour.isSegment(c) || contour.dry[c] || contour.dry[contour.next[c]]) continue;
      const dx = contour.dx[c];
      const dy = contour.dy[c];
      const rise = contour.tension[contour.next[c]] - contour.tension[c];
      const x = Math.min(Math.max(contour.x[c] + dx / 2, 0), grid.nx);
      const y = Math.min(Math.max(contour.y[c] + dy / 2, 0), grid.ny);
      const impulse = (unit * rise * grid.radius(x)) / contour.length(c);
      spread(settings, density.data, out.data, 0, x, y - 0.5, impulse * dx);
      spread(settings, density.data, out.data, grid.size, x - 0.5, y, impulse * dy);
    }
  }
}
