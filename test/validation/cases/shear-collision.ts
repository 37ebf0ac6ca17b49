// Two drops colliding in shear, from K. Y. Lervåg, "Calculation of interface curvature with the level-set method":
// r = 0.5 m in a box of 12r × 8r, Re = ρUr/(4μ) = 10, Ca = μU/(4σ) = 0.025. The paper gives no U; 2 m/s fits its figures.
import { parseCase } from '../../../src/case/parse';
import { Simulation } from '../../../src/solver';

const RADIUS = 0.5;
/** The film is where the gap is at most this many cells wider than at its narrowest. */
const FILM_DEPTH = 2;
/** The film is read when it first gets this thin, in cells: shortly before the grid can no longer hold it. */
const THIN = 1.5;

export function shearCollisionCase(curvature, { cells = 240, end = 3.5 } = {}) {
  const fluid = { density: 1, viscosity: 0.025 };
  return parseCase({
    version: 1,
    domain: { origin: [-3, -2], size: [6, 4], cells: [cells, (2 * cells) / 3] },
    fluids: { inner: fluid, outer: fluid, surfaceTension: 0.5 },
    shapes: [1, -1].map((side) => ({
      type: 'circle',
      center: [-2.5 * RADIUS * side, 0.84 * RADIUS * side],
      radius: RADIUS,
    })),
    boundaries: {
      left: { type: 'periodic' },
      right: { type: 'periodic' },
      bottom: { velocity: [-2, 0] },
      top: { velocity: [2, 0] },
    },
    initial: { velocity: ['y', 0] },
    time: { end },
    numerics: { curvature },
  });
}

/** The pressure along the middle of the film between two bodies, by distance from the film's center. */
function readFilm(simulation) {
  const { nx, ny, h, x0, y0 } = simulation.grid;
  const crossings = simulation.crossings();
  const [first, second] = [1, 2].map((body) => crossings.filter((crossing) => crossing.body === body));
  const distanceTo = (points, x, y) => Math.min(...points.map((point) => Math.hypot(point.x - x, point.y - y))) / h;
  const gap = Math.min(...first.map(({ x, y }) => distanceTo(second, x, y)));
  if (gap > THIN) return undefined;

  const [levelSet, pressure] = ['levelSet', 'pressure'].map((name) => {
    const values = new Float64Array(nx * ny);
    simulation.readField(name, values);
    return values;
  });
  const [a, b] = simulation.bodies().map(({ centroid }) => centroid);
  const apart = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const cells = [];
  levelSet.forEach((phi, k) => {
    if (phi < 0 || phi > (THIN + FILM_DEPTH) * h) return;
    const [x, y] = [x0 + ((k % nx) + 0.5) * h, y0 + (Math.floor(k / nx) + 0.5) * h];
    if (distanceTo(first, x, y) + distanceTo(second, x, y) > gap + FILM_DEPTH) return;
    // The case is symmetric about the origin, which is thus the film's center.
    cells.push({ along: (x * (a[1] - b[1]) + y * (b[0] - a[0])) / apart, pressure: pressure[k] });
  });
  cells.sort((p, q) => p.along - q.along);
  const peak = cells.reduce((p, q) => (q.pressure > p.pressure ? q : p));
  const inFilm = first.filter(({ x, y }) => distanceTo(second, x, y) < gap + FILM_DEPTH);
  const curvatures = inFilm.map(({ curvature }) => curvature);
  return {
    time: simulation.time,
    /** In cells. */
    gap,
    /** In meters, as is `peakOffset`, the distance of the highest pressure from the center. */
    halfLength: cells.at(-1).along,
    peakOffset: Math.abs(peak.along),
    /** The highest pressure over that at the film's end, Pa. */
    peakRise: peak.pressure - cells[0].pressure,
    curvatureRange: [Math.min(...curvatures), Math.max(...curvatures)],
    cells,
  };
}

/**
 * `contactTime` is when the drops first become one body, and `mergeTime` when they do so for the last time, or null if
 * they end apart.
 */
export function runShearCollision(curvature, options) {
  const simulation = new Simulation(shearCollisionCase(curvature, options));
  let film, contactTime, mergeTime;
  while (!simulation.finished) {
    simulation.step();
    const bodies = simulation.bodies();
    if (bodies.filter(({ volume }) => volume > RADIUS * RADIUS).length === 1) {
      contactTime ??= simulation.time;
      mergeTime ??= simulation.time;
      continue;
    }
    mergeTime = undefined;
    const isClose = Math.hypot(...bodies[0].centroid) < 1.2 * RADIUS;
    if (isClose && !contactTime) film ??= readFilm(simulation);
  }
  return { contactTime: contactTime ?? null, mergeTime: mergeTime ?? null, film };
}
