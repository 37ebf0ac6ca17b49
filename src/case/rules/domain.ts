import { badValue } from '../errors';
import { limits, withCommas } from '../limits';
import { rounded } from '../rounding';
import type { Case, Point } from '../schema';

type Domain = Case['domain'];

const squareTolerance = 1e-6;

/** A computed number without its rounding noise. */
export const tidy = (value: number): number => rounded(value, 9);

function isSquare([width, height]: Point, [nx, ny]: Point): boolean {
  return Math.abs(width / nx - height / ny) <= squareTolerance * (width / nx);
}

/** Counts that give square cells, as near as possible to the count given along `axis`. */
function squareCounts({ size, cells }: Domain, axis: 0 | 1): Point | undefined {
  for (let change = 0; change <= cells[axis] / 2; change++) {
    for (const count of [cells[axis] + change, cells[axis] - change]) {
      const [nx, ny] = size.map((length) => Math.round((count * length) / size[axis]));
      if (Math.min(nx, ny) >= 4 && nx * ny <= limits.cells && isSquare(size, [nx, ny])) return [nx, ny];
    }
  }
  return undefined;
}

function squareRemedy(domain: Domain): string {
  const [[width, height], [nx, ny]] = [domain.size, domain.cells];
  const options = [squareCounts(domain, 0), squareCounts(domain, 1)].filter((counts) => counts !== undefined);
  const counts = [...new Set(options.map((option) => `[${option.join(', ')}]`))].join(' or ');
  const resize = `domain.size to [${width}, ${tidy((width / nx) * ny)}]`;
  const problem = `cells must be square, but these are ${tidy(width / nx)} m wide and ${tidy(height / ny)} m high.`;
  return `${problem} ${counts ? `Use ${counts}, or change` : 'Change'} ${resize}.`;
}

export function checkDomain({ domain }: Case): void {
  const { geometry, origin, size, cells } = domain;
  const count = cells[0] * cells[1];
  if (count > limits.cells) {
    const remedy = `that makes ${withCommas(count)} cells, and the limit is 2 million. Use a coarser grid.`;
    throw badValue('domain.cells', cells, remedy);
  }
  const h = size[0] / cells[0];
  if (h < 1e-15 || h > 1e15) {
    throw badValue('domain.size', size, 'a cell must be between 1e-15 and 1e15 m wide. Check the units.');
  }
  if (!isSquare(size, cells)) throw badValue('domain.cells', cells, squareRemedy(domain));
  if (origin.some((coordinate) => Math.abs(coordinate) > 1e9 * h)) {
    throw badValue('domain.origin', origin, 'so far from zero, rounding would blur the cells. Move it closer.');
  }
  if (geometry === 'axisymmetric' && origin[0] !== 0) {
    throw badValue('domain.origin', origin, `an axisymmetric domain starts at the axis. Use [0, ${origin[1]}].`);
  }
}

export function checkProbes({ domain: { origin, size }, probes }: Case): void {
  probes.forEach((probe, i) => {
    const inside = probe.every((value, axis) => Math.abs((value - origin[axis]) / size[axis] - 0.5) <= 0.5 + 1e-9);
    if (inside) return;
    const [x, y] = [0, 1].map((axis) => `${origin[axis]} to ${tidy(origin[axis] + size[axis])}`);
    throw badValue(`probes[${i}]`, probe, `that is outside the domain. Keep x within ${x} and y within ${y}.`);
  });
}

/** Up to 9 × 9 cell centers from corner to corner, at which to try a formula. */
export function samplePoints({ origin, size, cells }: Domain): Point[] {
  const [xs, ys] = [0, 1].map((axis) =>
    Array.from({ length: 9 }, (_, k) => {
      const cell = Math.round((k * (cells[axis] - 1)) / 8);
      return origin[axis] + ((cell + 0.5) * size[axis]) / cells[axis];
    }),
  );
  return xs.flatMap((x) => ys.map((y): Point => [x, y]));
}
