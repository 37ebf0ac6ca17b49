// Neumann and Robin problems on a shape D, solved on a periodic box [−2, 2]² in which the phase field
// φ = ½(1 − tanh(3r/ε)) stands for D: ∇·(φ∇u) − mφu + BC = φf, with m = 1 for Neumann data and 0 for Robin data.
import { CurvedCut } from '../../fem/cut/curved';
import { fieldOf } from '../../fem/field';
import { jetAt, squaredPlaneRadius, type Smooth } from '../../fem/jet';
import { Mesh } from '../../fem/mesh';
import { whole } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { conditionNumber } from '../../fem/sparse/condition';
import { Factorization } from '../../fem/sparse/direct';
import { conjugateGradients } from '../../fem/sparse/krylov';
import { Matrix } from '../../fem/sparse/matrix';
import { multigrid } from '../../fem/sparse/multigrid';
import { dot, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { lervag } from '../published';
import { choice, count, DRAG, number, shifts, toggle } from '../settings';
import { defineStudy, refinement, tableRow, type Figures } from '../study';

/** Robin data are n·∇u = k(u − g). */
const K = -1;
/** The least conductance, which keeps the matrix from being singular far outside. */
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

/** The signed distance r, the level line's curvature, and the nearest point of the boundary with its normal. */
function geometry(
  shape: string,
  x: number,
  y: number,
): { r: number; curvature: number; foot: number[]; normal: number[] } {
  const radius = Math.sqrt(x * x + y * y) || 1e-9;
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

interface Discrete {
  matrix: Matrix;
  load: Float64Array;
  phases: Float64Array;
  exacts: Float64Array;
}

/** Central differences on n cells a side. */
function discretize(
  name: string,
  term: string,
  epsilon: number,
  n: number,
  center: Vector = [0, 0],
  floor = FLOOR,
): Discrete {
  const { shape, exact } = cases[name];
  const isRobin = name[0] === 'R';
  const h = 4 / n;
  const phaseAt = (x: number, y: number): number => 1 / (1 + Math.exp((6 * geometry(shape, x, y).r) / epsilon));
  const [load, phases, exacts] = [0, 1, 2].map(() => new Float64Array(n * n));
  const matrix = Matrix.byRows(n * n, n * n, (row, add) => {
    const [i, j] = [row % n, Math.floor(row / n)];
    const at = [(i + 0.5) * h - 2 - center[0] || 1e-9, (j + 0.5) * h - 2 - center[1], 0];
    for (let side = 0; side < 4; side++) {
      const [di, dj] = side < 2 ? [2 * side - 1, 0] : [0, 2 * side - 5];
      const conductance = (floor + (1 - floor) * phaseAt(at[0] + (di * h) / 2, at[1] + (dj * h) / 2)) / (h * h);
      add(row, conductance);
      add(((i + di + n) % n) + n * ((j + dj + n) % n), -conductance);
    }
    const { r, curvature, foot, normal } = geometry(shape, at[0], at[1]);
    const [u, edge] = [jetAt(exact, at), jetAt(exact, foot)];
    const f = u.laplacian - (isRobin ? 0 : u.value);
    const outward = dot(edge.grad, normal);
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
  return { matrix, load, phases, exacts };
}

/** The relative errors of φu. */
function errorsOf({ phases, exacts }: Discrete, x: Float64Array): Figures {
  const [errors, values] = [1, 0].map((share) =>
    phases.map((phase, k) => Math.abs(phase * (exacts[k] - share * x[k]))),
  );
  const ratio = (join: (sum: number, value: number) => number): number =>
    errors.reduce(join, 0) / values.reduce(join, 0);
  return {
    l2Error: Math.sqrt(ratio((sum, value) => sum + value * value)),
    maxError: ratio((most, value) => Math.max(most, value)),
  };
}

function solve(name: string, term: string, epsilon: number, n: number): Figures {
  const problem = discretize(name, term, epsilon, n);
  const sizes = Array.from({ length: Math.log2(n) - 2 }, (_, level) => n >> level);
  const cycle = multigrid(problem.matrix, sizes.map(prolongation));
  const x = new Float64Array(n * n);
  conjugateGradients(problem.matrix.apply, cycle, problem.load, x, { tolerance: 1e-7, most: 200 });
  return errorsOf(problem, x);
}

export const diffuseDomain = defineStudy({
  name: 'diffuse-domain',
  question: 'What does it cost to blur a boundary instead of meshing it?',
  about:
    'A smooth step of width ε stands in for the edge of a circle or a square, and the boundary condition becomes a source inside that step. Any grid will do, but the blur has its own error, of order ε² with a good boundary term and ε with a poor one. Narrow the step until the grid no longer resolves it, then drag the shape and watch the error jump. On the squares our errors can be smaller than the paper’s, which difference the step across its kinks.',
  source: 'Lervåg & Lowengrub (2015), section 4',
  parameters: {
    case: choice('Case', 'N for Neumann data, R for Robin data; "main" is N1 with BC1, and R1 with BC1 and BC2', [
      'main',
      ...Object.keys(cases),
    ]),
    term: choice('Boundary term', 'For a case that is named, and for the picture', TERMS),
    levels: count('Levels', 'How many widths ε, from 0.4 by halves', 1, 3, 4),
  },
  quick: { levels: 2 },
  plots: [{ title: 'Relative error in L²', x: 'epsilon', y: ['l2Error'], by: ['case', 'term'], slopes: [1, 2] }],
  trials: ({ case: chosen, term: chosenTerm, levels }) =>
    (chosen === 'main' ? ['N1 BC1', 'R1 BC1', 'R1 BC2'] : [`${chosen} ${chosenTerm}`]).flatMap((key) =>
      refinement(0, levels - 1, 4, (level) => {
        const [[name, term], epsilon, cells] = [key.split(' '), 0.4 / 2 ** level, 128 << level];
        return {
          parameters: { case: name, term, epsilon, cells },
          published: tableRow(lervag[key] ?? {}, level),
          solve: () => solve(name, term, epsilon, cells),
        };
      }),
    ),
  preview: {
    parameters: {
      epsilon: number('Width ε', 'Of the blurred edge', 0.1, 0.3, 0.8),
      cells: count('Cells', 'Along a side', 16, 48, 128),
      floor: toggle('Least conductance', 'Keeps the equations far outside the shape from vanishing'),
      ...shifts(0.5),
    },
    ignores: ['levels'],
    drag: DRAG,
    stabilization: 'floor',
    *scenes({ case: chosen, term, epsilon, cells, floor, shiftX, shiftY }) {
      const name = chosen === 'main' ? 'N1' : chosen;
      const problem = discretize(name, term, epsilon, cells, [shiftX, shiftY], floor === 'on' ? FLOOR : 0);
      const centers = new Space(whole(Mesh.cube('box', 2, 2 / cells - 2, 2 - 2 / cells, cells - 1)), 1);
      const factors = new Factorization(problem.matrix, centers.nodes);
      const x = factors.solve(problem.load);
      const [u, phase, exact] = [x, problem.phases, problem.exacts].map((values) => fieldOf(centers, values));
      const edge = new CurvedCut(centers.mesh, (at) => {
        const { r, normal } = geometry(cases[name].shape, at[0] - shiftX, at[1] - shiftY);
        return { value: r, grad: normal };
      });
      yield new Sketch(edge)
        .sides((at, element) => {
          const [found, share, wanted] = [u, phase, exact].map((field) => field(at, element).value);
          return { solution: share * found, error: share * (found - wanted), phase: share };
        })
        .interface()
        .scene({ ...errorsOf(problem, x), conditionNumber: conditionNumber(factors) });
    },
  },
});
