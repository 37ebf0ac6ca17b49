// Stokes's equations in the unit cube, with the viscosity `ratio` in (0, ½)³ and 1 elsewhere, on a fitted Taylor-Hood
// mesh. The Schur complement is close to the pressure's mass matrix only if that is weighted by 1/ν.
import { Assembly } from '../fem/assembly';
import type { Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { divergence } from '../fem/operators';
import { whole } from '../fem/quadrature';
import { Space } from '../fem/space';
import { conjugateGradients, gaussSeidel, imageOf, inner, scrambled } from '../fem/sparse/krylov';
import type { Matrix, Operator } from '../fem/sparse/matrix';
import { ViscousBlock } from '../fem/stokes';
import { defineStudy, levelsUpTo, tableRow } from './study';

const RATIOS = [1, 1e-2, 1e-4, 1e-6];
/** Without the weight, the count is given up here. */
const MOST = 150;

/** Tables 1 and 3, for h = 1/16. */
const published = { schurIterations: [22, 29, 31, 34], minresIterations: [62, 68, 98, 157] };

const inverseOf =
  (apply: Operator, precondition: Operator): Operator =>
  (load, x) =>
    void conjugateGradients(apply, precondition, load, x.fill(0));

/** A rough pressure that is orthogonal to the constants, in the product of a mass matrix with these row sums. */
function startFor(lumped: Float64Array): Float64Array {
  const start = scrambled(lumped.length);
  const mean = inner(start, lumped) / lumped.reduce((sum, mass) => sum + mass);
  return start.map((value) => value - mean);
}

function schurIterations(viscous: ViscousBlock, coupling: Matrix, masses: Assembly, scale: Float64Array): number {
  const { transposed } = coupling;
  const solveViscous = inverseOf(viscous.apply, viscous.cycle);
  const schur: Operator = (p, image) =>
    coupling.apply(imageOf(solveViscous, imageOf(transposed.apply, p, transposed.height)), image);
  const precondition = inverseOf(masses.matrix.apply, gaussSeidel(masses.matrix));
  return conjugateGradients(schur, precondition, new Float64Array(coupling.height), startFor(masses.load), {
    tolerance: 1e-6,
    most: MOST,
    scale,
  });
}

export const viscosityJump = defineStudy({
  name: 'viscosity-jump',
  question: 'Can one preconditioner serve every ratio of viscosities?',
  source: 'Olshanskii & Reusken (2006), section 5',
  parameters: {
    level: levelsUpTo(2, 3, 4, 'The cubes have the side 2^-level'),
    unweighted: {
      help: 'Whether to try the mass matrix without its weight too',
      choices: ['yes', 'no'],
      default: 'yes',
    },
  },
  *run({ level, unweighted }) {
    const mesh = new Mesh({ shape: 'simplex', min: [0, 0, 0], max: [1, 1, 1], cells: [0, 1, 2].map(() => 1 << level) });
    const cube = whole(mesh);
    const pressure = new Space(cube, 1);
    const massesFor = (viscosity: (point: Vector) => number): Assembly => {
      const masses = new Assembly(pressure.size);
      masses.add(
        cube,
        2,
        [pressure],
        [pressure],
        ({ at }) =>
          (p, q) =>
            (p.value * q.value) / viscosity(at),
      );
      masses.addLoad(
        cube,
        1,
        [pressure],
        ({ at }) =>
          (q) =>
            q.value / viscosity(at),
      );
      return masses;
    };
    for (const [n, ratio] of RATIOS.entries()) {
      const viscosity = (point: Vector): number => (Math.max(...point) < 0.5 ? ratio : 1);
      const viscous = new ViscousBlock(mesh, viscosity);
      const { velocity } = viscous;
      const coupling = new Assembly(pressure.size, velocity.size);
      coupling.add(cube, 2, [velocity], [pressure], () => (u, q) => -q.value * divergence(u));
      const masses = massesFor(viscosity);
      const start = Float64Array.from([...scrambled(velocity.size), ...startFor(masses.load)]);
      yield {
        parameters: { h: mesh.h, ratio },
        computed: {
          schurIterations: schurIterations(viscous, coupling.matrix, masses, masses.load),
          ...(unweighted === 'yes' && {
            unweightedIterations: schurIterations(
              viscous,
              coupling.matrix,
              massesFor(() => 1),
              masses.load,
            ),
          }),
          minresIterations: viscous.solve(coupling.matrix, masses.load, new Float64Array(0), start, {
            tolerance: 1e-6,
          }),
        },
        published: level === 4 ? tableRow(published, n) : {},
      };
    }
  },
});
