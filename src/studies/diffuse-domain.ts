// Neumann and Robin problems on a shape D, solved on a periodic box [−2, 2]² in which the phase field
// φ = ½(1 − tanh(3r/ε)) stands for D: ∇·(φ∇u) − mφu + BC = φf, with m = 1 for Neumann data and 0 for Robin data.
import { jetAt, squaredPlaneRadius, type Smooth } from '../fem/jet';
import { conjugateGradients } from '../fem/sparse/krylov';
import { Matrix } from '../fem/sparse/matrix';
import { multigrid } from '../fem/sparse/multigrid';
import { defineStudy, levelsUpTo, tableRow, withOrders } from './study';

/** Robin data are n·∇u = k(u − g). */
const K = -1;
const FLOOR = 1e-6;

const quarter: Smooth = (x, y, z) => squaredPlaneRadius(x, y, z).times(0.25);
const cases: Record<string, { shape: 'circle' | 'square'; exact: Smooth }> = {
  N1: { shape: 'circle', exact: quarter },
  N2: { shape: 'square', exact: quarter },
  N3: { shape: 'circle', exact: (x, y, z) => y.times(squaredPlaneRadius(x, y, z).sqrt()) },
  N4: { shape: 'square', exact: (x, y, z) => quarter(x, y, z).exp() },
  R1: { shape: 'circle', exact: quarter },
  R2: { shape: 'circle', exact: (x, y, z) => y.times(squaredPlaneRadius(x, y, z)) },
  R3: { shape: 'square', exact: (x, y, z) => quarter(x, y, z).exp() },
};
const TERMS = ['BC1', 'BC2', 'BC1M1', 'BC1M2', 'BC2M1', 'BC2M2'];

/** Tables 4.1 and 4.3, for ε = 0.4, 0.2, 0.1 and 0.05. */
const published: Record<string, number[] | undefined> = {
  'N1 BC1': [9.94e-2, 2.57e-2, 6.43e-3, 1.61e-3],
  'N1 BC1M1': [1.12e-1, 2.68e-2, 6.51e-3, 1.59e-3],
  'N1 BC2': [9.52e-2, 2.57e-2],
  'N2 BC1': [7.3e-2, 1.94e-2, 5.16e-3],
  'N2 BC1M1': [2.58e-2, 5.21e-3, 1.2e-3],
  'N2 BC1M2': [7.81e-2, 1.96e-2, 5.1e-3],
  'N2 BC2': [6.99e-2, 1.95e-2],
  'N3 BC1': [3.12e-2, 7.48e-3, 1.81e-3, 4.48e-4],
  'N3 BC1M1': [2.85e-2, 7.08e-3, 1.75e-3, 4.32e-4],
  'N3 BC1M2': [1.28e-2, 3.4e-3, 8.58e-4, 2.12e-4],
  'N3 BC2': [2.82e-2, 8.13e-3],
  'N4 BC1': [4.42e-2, 1.14e-2, 2.95e-3],
  'N4 BC1M1': [2.04e-2, 4.58e-3, 1.18e-3],
  'N4 BC1M2': [5.51e-2, 1.24e-2, 3.09e-3],
  'N4 BC2': [4.61e-2, 1.2e-2],
  'R1 BC1': [4.4e-2, 8.99e-3, 1.95e-3, 4.57e-4],
  'R1 BC1M1': [2.72e-2, 6.42e-3, 1.57e-3, 3.79e-4],
  'R1 BC2': [5.21e-2, 2.18e-2, 1.03e-2],
  'R1 BC2M1': [2.29e-2, 6.87e-3, 2.54e-3],
  'R2 BC1': [1.02e-1, 2.19e-2, 4.77e-3, 1.09e-3],
  'R2 BC1M1': [4.87e-2, 1.3e-2, 3.27e-3, 8.15e-4],
  'R2 BC2': [9.16e-2, 2.51e-2, 9.13e-3],
  'R2 BC2M1': [7.24e-2, 1.56e-2, 4.65e-3],
};

/** The signed distance r, the level line's curvature, and the nearest point of the boundary with its normal. */
function geometry(
  shape: string,
  x: number,
  y: number,
): { r: number; curvature: number; foot: number[]; normal: number[] } {
  const radius = Math.hypot(x, y);
  if (shape === 'circle')
    return {
      r: radius - 1,
      curvature: 1 / radius,
      foot: [x / radius, y / radius, 0],
      normal: [x / radius, y / radius, 0],
    };
  const normal = Math.abs(x) > Math.abs(y) ? [Math.sign(x), 0, 0] : [0, Math.sign(y), 0];
  return { r: Math.max(Math.abs(x), Math.abs(y)) - 1, curvature: 0, foot: [normal[0] || x, normal[1] || y, 0], normal };
}

/** From n/2 periodic cells a side to n, bilinearly. */
function prolongation(n: number): Matrix {
  const near = (i: number, far: number): number => ((i >> 1) + far * (i & 1 ? 1 : -1) + n / 2) % (n / 2);
  return Matrix.byRows(n * n, (n * n) / 4, (row, add) => {
    for (const a of [0, 1])
      for (const b of [0, 1])
        add(near(row % n, a) + (n / 2) * near(Math.floor(row / n), b), (0.75 - a / 2) * (0.75 - b / 2));
  });
}

/** The relative error of φu in L², with n cells a side. */
function solve(name: string, term: string, epsilon: number, n: number): number {
  const { shape, exact } = cases[name];
  const isRobin = name[0] === 'R';
  const h = 4 / n;
  const phaseAt = (x: number, y: number): number => (1 - Math.tanh((3 * geometry(shape, x, y).r) / epsilon)) / 2;
  const [load, phases, exacts, x] = [0, 1, 2, 3].map(() => new Float64Array(n * n));
  const matrix = Matrix.byRows(n * n, n * n, (row, add) => {
    const [i, j] = [row % n, Math.floor(row / n)];
    const at = [(i + 0.5) * h - 2, (j + 0.5) * h - 2, 0];
    for (const [di, dj] of [
      [-1, 0],
      [1, 0],
      [0, -1],
      [0, 1],
    ]) {
      const conductance = (FLOOR + (1 - FLOOR) * phaseAt(at[0] + (di * h) / 2, at[1] + (dj * h) / 2)) / (h * h);
      add(row, conductance);
      add(((i + di + n) % n) + n * ((j + dj + n) % n), -conductance);
    }
    const { r, curvature, foot, normal } = geometry(shape, at[0], at[1]);
    const [u, edge] = [jetAt(exact, at), jetAt(exact, foot)];
    const f = u.laplacian - (isRobin ? 0 : u.value);
    const outward = edge.x * normal[0] + edge.y * normal[1];
    const phase = (phases[row] = phaseAt(at[0], at[1]));
    const slope = (6 * phase * (1 - phase)) / epsilon;

    // The boundary term is weight·(n·∇u, as the data give it) + correction·(f + mu − Δₛu).
    const weights: Record<string, number> = {
      BC1: slope,
      BC2: epsilon * slope * slope,
      BC2M1: epsilon * slope * (slope - (isRobin ? K / 36 : 0)),
      BC2M2: epsilon * slope * slope * (1 - (isRobin ? (epsilon * K) / 36 : 0)),
    };
    const weight = weights[term] ?? slope * (1 - r * (curvature + (isRobin ? K : 0)));
    const correction = term in weights ? 0 : r * slope;
    const alongEdge = edge.secondAlong([-normal[1], normal[0], 0]) - (shape === 'circle' ? outward : 0);
    const given = isRobin ? outward - K * edge.value : outward;
    add(row, isRobin ? -K * weight : phase - correction);
    load[row] = weight * given + correction * (f - (term === 'BC1M1' ? alongEdge : 0)) - phase * f;
    exacts[row] = u.value;
  });
  const sizes = Array.from({ length: Math.log2(n) - 2 }, (_, level) => n >> level);
  conjugateGradients(matrix.apply, multigrid(matrix, sizes.map(prolongation)), load, x, { tolerance: 1e-7, most: 200 });
  const [error, norm] = [1, 0].map((share) =>
    phases.reduce((sum, phase, k) => sum + (phase * (exacts[k] - share * x[k])) ** 2, 0),
  );
  return Math.sqrt(error / norm);
}

export const diffuseDomain = defineStudy({
  name: 'diffuse-domain',
  question: 'What does it cost to blur a boundary instead of meshing it?',
  source: 'Lervåg & Lowengrub (2015), section 4',
  parameters: {
    case: {
      help: 'N for Neumann data, R for Robin data; "main" is N1 with BC1, and R1 with BC1 and BC2',
      choices: ['main', ...Object.keys(cases)],
      default: 'main',
    },
    term: { help: 'The boundary term, for a case that is named', choices: TERMS, default: 'BC1' },
    levels: levelsUpTo(1, 3, 4, 'How many widths ε, from 0.4 by halves'),
  },
  *run({ case: chosen, term: chosenTerm, levels }) {
    for (const key of chosen === 'main' ? ['N1 BC1', 'R1 BC1', 'R1 BC2'] : [`${chosen} ${chosenTerm}`]) {
      const [name, term] = key.split(' ');
      const orders = withOrders();
      for (let level = 0; level < levels; level++) {
        const [epsilon, cells] = [0.4 / 2 ** level, 128 << level];
        yield {
          parameters: { case: name, term, epsilon, cells },
          computed: orders({ l2Error: solve(name, term, epsilon, cells) }),
          published: tableRow({ l2Error: published[key] }, level),
        };
      }
    }
  },
});
