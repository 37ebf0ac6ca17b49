// Running two drops into each other in shear, and reading the film between them.
import { shearCollision } from '../cases/flow';
import { cellsOf, fieldOf, least, start } from '../series';

const RADIUS = 0.5;
/** The film is where the gap is at most this many cells wider than at its narrowest. */
const FILM_DEPTH = 2;
/** The film is read when it first gets this thin, in cells: shortly before the grid can no longer hold it. */
const THIN = 1.5;

/** How far along the film its highest pressure is from its center, in cells; undefined until the film is thin. */
function peakOffsetOf(simulation) {
  const { h } = simulation.grid;
  const crossings = simulation.crossings();
  const [first, second] = [1, 2].map((body) => crossings.filter((crossing) => crossing.body === body));
  const distanceTo = (points, { x, y }) => least(points, (point) => Math.hypot(point.x - x, point.y - y)) / h;
  const gap = least(first, (point) => distanceTo(second, point));
  if (gap > THIN) return undefined;

  const levelSet = fieldOf(simulation, 'levelSet');
  const peak = cellsOf(simulation, 'pressure')
    .filter((_, k) => levelSet[k] >= 0 && levelSet[k] <= (THIN + FILM_DEPTH) * h)
    .filter((cell) => distanceTo(first, cell) + distanceTo(second, cell) <= gap + FILM_DEPTH)
    .reduce((highest, cell) => (cell.value > highest.value ? cell : highest));
  const [a, b] = simulation.bodies().map(({ centroid }) => centroid);
  // The case is symmetric about the origin, which is thus the film's center.
  return Math.abs(peak.x * (a[1] - b[1]) + peak.y * (b[0] - a[0])) / Math.hypot(b[0] - a[0], b[1] - a[1]) / h;
}

/** `mergeTime` is when the drops become one body for the last time, or Infinity if they end apart. */
export function runShearCollision(curvature) {
  const simulation = start(shearCollision(curvature));
  let [touched, mergeTime, peakOffset] = [false, Infinity, undefined];
  while (!simulation.finished) {
    simulation.step();
    const bodies = simulation.bodies();
    const merged = bodies.filter(({ volume }) => volume > RADIUS * RADIUS).length === 1;
    touched ||= merged;
    mergeTime = merged ? Math.min(mergeTime, simulation.time) : Infinity;
    if (!touched && Math.hypot(...bodies[0].centroid) < 1.2 * RADIUS) peakOffset ??= peakOffsetOf(simulation);
  }
  return { mergeTime, peakOffset };
}
