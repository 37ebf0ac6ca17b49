// A surfactant in two fluids and on the unit sphere between them, which adsorbs it by Henry's law. All three fields are
// restrictions of the same linear elements, with no stabilization.
import { Assembly } from '../../fem/assembly';
import { sidesOf, type Cut } from '../../fem/cut/cut';
import { StraightCut } from '../../fem/cut/straight';
import { fieldOf, type Field } from '../../fem/field';
import { jetAt, squaredRadius, type Smooth } from '../../fem/jet';
import type { Shape } from '../../fem/local-form';
import { Mesh } from '../../fem/mesh';
import { gradients, misfits, source, tangentialGradients } from '../../fem/operators';
import { addNormalPenalty } from '../../fem/penalties';
import { meanOf, normsOf } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { conditionNumber } from '../../fem/sparse/condition';
import { gaussSeidel, gcr } from '../../fem/sparse/krylov';
import { dot, lengthOf, moved, unit, type Vector } from '../../fem/vector';
import { Sketch, type Paint } from '../drawing/sketch';
import { gross } from '../published';
import { choice, count, DRAG, shifts } from '../settings';
import { defineStudy, refinement, tableRow, type Figures } from '../study';

const DIFFUSIVITIES = [0.5, 1];
const flow = ([x, , z]: Vector): Vector => [z / 10, 0, -x / 10];
/** In its skew-symmetric form. */
const advection = (u: Shape, v: Shape, w: Vector): number => (dot(w, u.grad) * v.value - dot(w, v.grad) * u.value) / 2;

const onSphere: Smooth = (x, y) => x.square().times(3).minus(y.square()).times(y);
const outside: Smooth = (x, y, z) =>
  squaredRadius(x, y, z)
    .times(-1)
    .plus(1)
    .exp()
    .times(onSphere(x, y, z));
const inBulk: Smooth[] = [(x, y, z) => outside(x, y, z).times(2), outside];

interface Problem {
  /** For the inner fluid and the outer one. */
  adsorption: number[];
  desorption: number[];
  bulkSource(side: number, at: Vector): number;
  surfaceSource(at: Vector): number;
  onBox(at: Vector): number;
}

const manufactured: Problem = {
  adsorption: [0.5, 2],
  desorption: [2, 1],
  bulkSource(side, at) {
    const u = jetAt(inBulk[side], at);
    return dot(flow(at), u.grad) - DIFFUSIVITIES[side] * u.laplacian;
  },
  surfaceSource(at) {
    const nearest = unit(at);
    const v = jetAt(onSphere, nearest);
    return dot(flow(nearest), v.grad) - v.surfaceLaplacian(jetAt(squaredRadius, nearest));
  },
  onBox: (at) => jetAt(outside, at).value,
};

const hardlyDesorbing: Problem = {
  adsorption: [1, 1],
  desorption: [1e-3, 1],
  bulkSource: () => 0,
  surfaceSource: () => 1,
  onBox: () => 0,
};

interface Solution {
  cut: Cut;
  system: Assembly;
  iterations: number;
  /** In the inner fluid, in the outer one, and on the sphere. */
  fields: Field[];
}

/** The sphere stays at the origin, and the mesh is moved the other way. */
function solve(level: number, problem: Problem, shift: Vector = [0, 0, 0], penalty = 0): Solution {
  const [min, max] = [-1.5, 1.5].map((side) => shift.map((way) => side - way));
  const mesh = new Mesh({ shape: 'simplex', min, max, cells: shift.map(() => 4 << level) });
  const cut = new StraightCut(mesh, (at) => lengthOf(at) - 1);
  const { surface } = cut;
  const spaces: Space[] = [];
  for (const region of [...sidesOf(cut), surface]) spaces.push(new Space(region, 1, { after: spaces.at(-1) }));
  const coat = spaces[2];
  const system = new Assembly(spaces);
  system.fix(spaces[1], (at) => mesh.isOnBoundary(at), problem.onBox);
  sidesOf(cut).forEach((region, side) => {
    const space = spaces[side];
    system.add(region, 2, [space], [space], ({ at }) => {
      const w = flow(at);
      return (u, v) => DIFFUSIVITIES[side] * gradients(u, v) + advection(u, v, w);
    });
    system.addLoad(
      region,
      2,
      [space],
      source((at) => problem.bulkSource(side, at)),
    );
    // What leaves the fluid, k_a·u − k_d·v, arrives on the sphere.
    const rate = (u: Shape): number =>
      (u.space === coat ? -problem.desorption[side] : problem.adsorption[side]) * u.value;
    const exchange = (u: Shape, v: Shape): number => rate(u) * (v.space === coat ? -v.value : v.value);
    system.add(surface, 2, [space, coat], [space, coat], () => exchange);
  });
  system.add(surface, 2, [coat], [coat], ({ at, normal }) => {
    const w = moved(flow(at), normal!, -dot(flow(at), normal!));
    return (u, v) => tangentialGradients(u, v, normal!) + advection(u, v, w);
  });
  system.addLoad(surface, 4, [coat], source(problem.surfaceSource));
  addNormalPenalty(system, coat, (_, element) => cut.gradient(element), penalty * mesh.h);
  const x = new Float64Array(coat.end);
  const iterations = gcr(system.matrix.apply, gaussSeidel(system.matrix), system.load, x);
  return { cut, system, iterations, fields: spaces.map((space) => fieldOf(space, x)) };
}

const formulas = [...inBulk, onSphere];

function errorsOf({ cut, fields, iterations }: Solution): Figures {
  const [bulk, surface] = [sidesOf(cut), [cut.surface]].map((regions, isSurface) =>
    normsOf(regions, 4, ({ at }, element, side) => {
      const n = side + 2 * isSurface;
      return misfits(fields[n](at, element), jetAt(formulas[n], at));
    }),
  );
  const bulkH1Error = Math.hypot(bulk.l2Error, bulk.gradientError);
  return { bulkL2Error: bulk.l2Error, bulkH1Error, surfaceL2Error: surface.l2Error, iterations };
}

function concentrationOf({ cut, fields }: Solution): Figures {
  return { meanConcentration: meanOf([cut.inner], 1, ({ at }, element) => fields[0](at, element).value) };
}

export const bulkSurface = defineStudy({
  name: 'bulk-surface',
  question: 'Can one mesh carry a surfactant in both fluids and on the interface?',
  about:
    'A vertex of a cut tetrahedron has three unknowns: for the drop, for the fluid outside, and for the sphere between them. The paper stabilizes nothing, so the matrix is singular, and yet an iterative solver finds the solution. Turn on the penalty for change across the surface, from later work, and the condition number becomes ordinary. In the second test the drop can hardly get any surfactant back from its surface. Our errors in the fluids are the paper’s to a few percent; those on the sphere have its order, but are about an eighth smaller.',
  source: 'Gross, Olshanskii & Reusken (2015), section 9',
  parameters: { levels: count('Levels', 'The finest mesh has 4·2^levels cubes a side', 1, 3, 3) },
  quick: { levels: 2 },
  plots: [
    {
      title: 'Errors',
      x: 'h',
      y: ['bulkL2Error', 'bulkH1Error', 'surfaceL2Error'],
      where: { test: 'convergence' },
      slopes: [1, 2],
    },
    {
      title: 'In the drop, with little desorption',
      x: 'h',
      y: ['meanConcentration'],
      where: { test: 'desorption' },
      linear: ['y'],
    },
  ],
  trials: ({ levels }) =>
    (['convergence', 'desorption'] as const).flatMap((test) =>
      refinement(1, levels, 8, (level) => ({
        parameters: { test, level, h: 0.75 / 2 ** level },
        published: tableRow(gross[test], level),
        solve: () =>
          test === 'convergence'
            ? errorsOf(solve(level, manufactured))
            : concentrationOf(solve(level, hardlyDesorbing)),
      })),
    ),
  preview: {
    parameters: {
      level: count('Level', 'The mesh has 4·2^level cubes a side', 1, 1, 2),
      penalty: choice('Normal penalty', 'On the surface’s unknowns; the paper has none', ['off', 'on']),
      ...shifts(0.35),
    },
    ignores: ['levels'],
    drag: DRAG,
    stabilization: 'penalty',
    *scenes({ level, penalty, shiftX, shiftY }) {
      const shift = [shiftX, shiftY, 0];
      const solution = solve(level, manufactured, shift, penalty === 'on' ? 1 : 0);
      const paint: Paint = (at, element, n) => {
        const concentration = solution.fields[n](at, element).value;
        return { concentration, error: concentration - jetAt(formulas[n], at).value };
      };
      yield new Sketch(solution.cut)
        .sides(paint)
        .interface((at, element) => paint(at, element, 2))
        .moved(shift)
        .scene({ ...errorsOf(solution), conditionNumber: conditionNumber(solution.system.factorize(), true) });
    },
  },
});
