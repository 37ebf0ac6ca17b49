// A solute in two fluids, ∂u/∂t + w·∇u − ∇·α∇u = f, with [βu] = 0 and [α∂ₙu] = 0 between them. Linear elements are
// doubled in the cut tetrahedra and joined by Nitsche's terms; the steps are implicit Euler.
import { Assembly } from '../../fem/assembly';
import { sidesOf } from '../../fem/cut/cut';
import { StraightCut } from '../../fem/cut/straight';
import { fieldOf, type Field } from '../../fem/field';
import { jetAt, type Jet } from '../../fem/jet';
import type { Shape } from '../../fem/local-form';
import { Mesh } from '../../fem/mesh';
import { advection, gradients, source } from '../../fem/operators';
import { integrate, normsOf } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { gaussSeidel, gcr } from '../../fem/sparse/krylov';
import { dot, type Vector } from '../../fem/vector';
import { Sketch, type Paint } from '../drawing/sketch';
import { nguyen } from '../published';
import { choice, count, number, toggle } from '../settings';
import { defineStudy, once, refinement, tableRow, type Figures } from '../study';
import { BETAS, henryCases, type HenryCase } from './henry-cases';
import { lastOf, scenesOf, type Step } from './steps';

interface Settings {
  cells: number;
  steps: number;
  penalty: number;
  shift: number;
  /** Whether every step is measured, and the matrix factorized. */
  isWatched?: boolean;
}

/** Every term in the fluids has the weight β, which makes the form symmetric but for the advection. */
function addForm(
  system: Assembly,
  spaces: Space[],
  cut: StraightCut,
  { diffusivities, flow }: HenryCase,
  rate: number,
  penalty: number,
): void {
  sidesOf(cut).forEach((region, side) =>
    system.add(region, 2, [spaces[side]], [spaces[side]], ({ at }) => {
      const [w, alpha, beta] = [flow(at), diffusivities[side], BETAS[side]];
      return (u, v) => beta * (rate * u.value * v.value + advection(u, v, w) + alpha * gradients(u, v));
    }),
  );
  // The mean flux takes from each side its share of the element.
  const innerShare = once((index: number) =>
    integrate({ ...cut.inner, elements: Int32Array.of(index) }, 0, () => 6 / cut.mesh.h ** 3),
  );
  const jump = (u: Shape): number => (u.space === spaces[0] ? BETAS[0] : -BETAS[1]) * u.value;
  system.add(cut.surface, 2, spaces, spaces, ({ normal }, { index }) => {
    const [inner, outer] = [innerShare(index) * diffusivities[0], (1 - innerShare(index)) * diffusivities[1]];
    const flux = (u: Shape): number => (u.space === spaces[0] ? inner : outer) * dot(u.grad, normal!);
    return (u, v) => (penalty / cut.mesh.h) * jump(u) * jump(v) - jump(u) * flux(v) - flux(u) * jump(v);
  });
}

function* run(problem: HenryCase, { cells, steps, penalty, shift, isWatched }: Settings): Generator<Step> {
  const mesh = Mesh.cube('simplex', 3, 0, 1, cells);
  const tau = problem.end / steps;
  const cutAt = (time: number): StraightCut => new StraightCut(mesh, (at) => problem.level(at, time, shift), 2);
  const exactAt = (time: number): ((at: Vector) => Jet)[] =>
    [0, 1].map((side) => problem.exact(side, time, shift)).map((formula) => (at) => jetAt(formula, at));
  let [old, fields]: [StraightCut, Field[]] = [cutAt(0), exactAt(0)];

  for (let n = 1; n <= steps; n++) {
    const [time, cut, exact] = [n * tau, problem.moves ? cutAt(n * tau) : old, exactAt(n * tau)];
    const inner = new Space(cut.inner, 1);
    const spaces = [inner, new Space(cut.outer, 1, { after: inner })];
    const system = new Assembly(spaces);
    spaces.forEach((space, side) => system.fix(space, problem.isGiven, (at) => exact[side](at).value));
    addForm(system, spaces, cut, problem, 1 / tau, penalty);
    sidesOf(cut).forEach((region, side) => {
      const f = (u: Jet, at: Vector): number =>
        problem.rate(u) + dot(problem.flow(at), u.grad) - problem.diffusivities[side] * u.laplacian;
      system.addLoad(
        region,
        2,
        [spaces[side]],
        source((at) => BETAS[side] * f(exact[side](at), at)),
      );
      // What the interface has passed over keeps its βu, so elements are cut by the old interface too.
      for (const was of problem.moves ? [0, 1] : [side]) {
        const kept = source((at, element) => (BETAS[was] * fields[was](at, element).value) / tau);
        system.addLoad(problem.moves ? cut.overlap(side, old, was) : region, 2, [spaces[side]], kept);
      }
    });
    const x = new Float64Array(system.load.length);
    spaces.forEach((space, side) => space.interpolate((at) => fields[side](at, mesh.locate(at)).value, x));
    const factors = isWatched ? system.factorize() : undefined;
    if (factors) x.set(factors.solve(system.load));
    else gcr(system.matrix.apply, gaussSeidel(system.matrix), system.load, x, { tolerance: 1e-7, most: 1000 });

    const u = spaces.map((space) => fieldOf(space, x));
    [old, fields] = [cut, u];
    const errorAt: Paint = (at, element, side) => ({ error: u[side](at, element).value - exact[side](at).value });
    const figures = (): Figures => ({
      l2Error: normsOf(sidesOf(cut), 3, ({ at }, element, side) => ({ error: errorAt(at, element, side).error ** 2 }))
        .error,
      ...normsOf([cut.surface], 2, ({ at }, element) => ({
        jumpError: (BETAS[0] * u[0](at, element).value - BETAS[1] * u[1](at, element).value) ** 2,
      })),
      unknowns: x.length,
    });
    const paint: Paint = (at, element, side) => ({
      concentration: u[side](at, element).value,
      ...errorAt(at, element, side),
    });
    const sketch = (): Sketch => new Sketch(cut, { axis: 2, at: 0.5 }).sides(paint).interface();
    yield { time, share: n / steps, figures: isWatched || n === steps ? figures() : {}, factors, sketch };
  }
}

export const henryTransport = defineStudy({
  name: 'henry-transport',
  question: 'How can a concentration jump at an interface that the mesh knows nothing of?',
  about:
    'A solute that prefers one fluid has a jump at the interface: here it is twice as concentrated outside. The cut tetrahedra hold one function for each fluid, and Nitsche’s terms tie the two to Henry’s law. Turn their penalty off, and the jump goes wrong. Nothing here guards the matrix against slivers, so its condition number leaps as you drag, with the penalty or without, though the error hardly moves. The thesis refines its meshes near the interface and takes steps of 1e-4; ours are uniform, with long steps. Its error in the jump falls at order 1, and ours at least as fast.',
  source: 'Nguyen (2009), chapters 5 and 6',
  parameters: {
    levels: count('Levels', 'How many meshes for the plane and the cylinder', 1, 3, 3),
    sphereLevels: count('Levels of the sphere', 'How many for the moving sphere; the third takes minutes', 0, 2, 3),
    penalty: number('Penalty λ', 'On the jump of βu', 0, 100, 1e4),
  },
  quick: { levels: 2, sphereLevels: 1 },
  plots: [
    { title: 'Error in L²', x: 'h', y: ['l2Error'], by: ['case'], slopes: [2] },
    { title: 'Jump of βu on the interface', x: 'h', y: ['jumpError'], by: ['case'], slopes: [1, 2] },
  ],
  trials: ({ levels, sphereLevels, penalty }) =>
    Object.entries(henryCases).flatMap(([name, problem]) =>
      refinement(0, (problem.moves ? sphereLevels : levels) - 1, 8, (level) => {
        const [cells, steps] = [problem.cells << level, problem.steps(1 << level)];
        return {
          parameters: { case: name, h: 1 / cells, steps },
          published: tableRow(nguyen[name], level),
          cost: steps * (problem.cells / 8) ** 3,
          solve: (progress) => lastOf(run(problem, { cells, steps, penalty, shift: 0 }), progress).figures,
        };
      }),
    ),
  preview: {
    parameters: {
      case: choice('Case', 'The sphere moves', ['sphere', 'plane', 'cylinder']),
      cells: count('Cubes', 'Along a side', 4, 8, 12),
      joined: toggle('Use the penalty', 'Without it only the mean flux joins the fluids'),
      shift: number('Shift along y', 'Moves the interface along y', -0.08, 0, 0.15),
    },
    ignores: ['levels', 'sphereLevels'],
    drag: { shift: [0, 1, 0] },
    stabilization: 'joined',
    scenes: ({ case: name, cells, joined, penalty, shift }) =>
      scenesOf(
        run(henryCases[name], { cells, steps: 8, penalty: joined === 'on' ? penalty : 0, shift, isWatched: true }),
      ),
  },
});
