// Two Stokes fluids in [−1, 1]² that slip past each other, with friction, along a circle of radius 2/3. Q2-Q1 elements
// are doubled where it cuts them.
import { Assembly } from '../../fem/assembly';
import { CurvedCut } from '../../fem/cut/curved';
import { sidesOf, type Cut } from '../../fem/cut/cut';
import { fieldOf, type Field } from '../../fem/field';
import { Jet } from '../../fem/jet';
import type { Shape } from '../../fem/local-form';
import { Mesh } from '../../fem/mesh';
import { across, along, divergence, source, strains, stretching } from '../../fem/operators';
import { addPatchPenalty } from '../../fem/penalties';
import { meanOf, normsOf } from '../../fem/quadrature';
import { circle } from '../../fem/shapes';
import { Space } from '../../fem/space';
import { conditionNumber } from '../../fem/sparse/condition';
import type { Factorization } from '../../fem/sparse/direct';
import { moved, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { count, DRAG, number, shifts, toggle } from '../settings';
import { defineStudy, refinement, type Figures, type Trial } from '../study';

const NITSCHE = 40;
/** σκ, the jump of the normal stress. */
const STRESS_JUMP = -0.5;

/** `ratio` is the outer viscosity. The inner one is 1. */
type Problem = Record<'ratio' | 'friction' | 'ghost' | 'shiftX' | 'shiftY', number>;

function exactSolution({ ratio, friction, shiftX, shiftY }: Problem, side: number, at: Vector): { u: Jet[]; p: Jet } {
  const [x, y] = [Jet.of(at[0] - shiftX, 0), Jet.of(at[1] - shiftY, 1)];
  const base = x.square().plus(y.square()).times(0.75);
  const turn = side ? base.times(1 / ratio) : base.plus((1 - ratio) / (3 * ratio) - 1 / friction);
  return {
    u: [turn.times(y).times(-1), turn.times(x)],
    p: x
      .square()
      .times(x)
      .plus(side * STRESS_JUMP),
  };
}

interface Solution {
  cut: Cut;
  factors: Factorization;
  u: Field[];
  p: Field[];
}

function solve(cells: number, problem: Problem): Solution {
  const { ratio, friction, ghost, shiftX, shiftY } = problem;
  const mesh = Mesh.cube('box', 2, -1, 1, cells);
  const cut = new CurvedCut(mesh, circle([shiftX, shiftY, 0], 2 / 3));
  const spaces: Space[] = [];
  for (const degree of [2, 1])
    for (const region of sidesOf(cut))
      spaces.push(new Space(region, degree, { components: degree, after: spaces.at(-1) }));
  const [velocities, pressures] = [spaces.slice(0, 2), spaces.slice(2)];
  const system = new Assembly(spaces);
  system.fix(
    velocities[1],
    (at) => mesh.isOnBoundary(at),
    (at, axis) => exactSolution(problem, 1, at).u[axis].value,
  );
  // One value fixes the pressure's free constant.
  system.fix(
    pressures[1],
    (at) => at === pressures[1].nodes[0],
    (at) => exactSolution(problem, 1, at).p.value,
  );

  sidesOf(cut).forEach((region, side) => {
    const [mu, velocity, pressure] = [side ? ratio : 1, velocities[side], pressures[side]];
    system.add(region, 5, [velocity], [velocity], () => (u, v) => mu * strains(u, v));
    system.add(region, 5, [pressure], [velocity], () => (p, v) => -p.value * divergence(v));
    system.add(region, 5, [velocity], [pressure], () => (u, q) => -q.value * divergence(u));
    addPatchPenalty(system, velocity, cut.surface.elements, (ghost * mu) / mesh.h ** 2);
    addPatchPenalty(system, pressure, cut.surface.elements, -ghost / mu);
    const force = (at: Vector): Vector => {
      const { u, p } = exactSolution(problem, side, at);
      return moved(p.grad, [u[0].laplacian, u[1].laplacian, 0], -mu);
    };
    system.addLoad(region, 5, [velocity], source(force));
  });

  // Jumps are inner less outer. Averages take the inner side, which is the less viscous.
  const sign = (u: Shape): number => (u.space === velocities[0] ? 1 : -1);
  const jump = (u: Shape, n: Vector): number => sign(u) * across(u, n);
  const stress = (u: Shape, n: Vector): number => (u.space === velocities[0] ? 2 * stretching(u, n) : 0);
  system.add(cut.surface, 8, velocities, velocities, ({ normal }) => {
    const n = normal!;
    return (u, v) =>
      friction * sign(u) * sign(v) * along(u, v, n) -
      stress(u, n) * jump(v, n) -
      stress(v, n) * jump(u, n) +
      (NITSCHE / mesh.h) * jump(u, n) * jump(v, n);
  });
  system.add(cut.surface, 8, [pressures[0]], velocities, (point) => (p, v) => p.value * jump(v, point.normal!));
  system.add(cut.surface, 8, velocities, [pressures[0]], (point) => (u, q) => q.value * jump(u, point.normal!));
  system.addLoad(cut.surface, 8, [velocities[1]], (point) => (v) => STRESS_JUMP * across(v, point.normal!));

  const factors = system.factorize();
  const x = factors.solve(system.load);
  const [u, p] = [velocities, pressures].map((pair) => pair.map((space) => fieldOf(space, x)));
  return { cut, factors, u, p };
}

/** The pressures are compared after a shift that makes ∫(p − pₕ)/μ zero. */
function errorsOf({ cut, u, p }: Solution, problem: Problem): { errors: Figures; shift: number } {
  const viscosities = [1, problem.ratio];
  const shift = meanOf(
    sidesOf(cut),
    3,
    ({ at }, element, side) => p[side](at, element).value - exactSolution(problem, side, at).p.value,
    [1, 1 / problem.ratio],
  );
  const errors = normsOf(sidesOf(cut), 7, ({ at }, element, side) => {
    const exact = exactSolution(problem, side, at);
    const found = [0, 1].map((axis) => u[side](at, element, axis));
    const [first, second] = found.map(({ grad }, axis) => moved(grad, exact.u[axis].grad, -1));
    return {
      velocityError: (found[0].value - exact.u[0].value) ** 2 + (found[1].value - exact.u[1].value) ** 2,
      energyError: viscosities[side] * (2 * first[0] ** 2 + 2 * second[1] ** 2 + (first[1] + second[0]) ** 2),
      pressureError: (p[side](at, element).value - exact.p.value - shift) ** 2 / viscosities[side],
    };
  });
  return { errors, shift };
}

const ERRORS = ['velocityError', 'energyError', 'pressureError'];

export const slipStokes = defineStudy({
  name: 'slip-stokes',
  question: 'Does a cut mesh keep its order, whatever the viscosities and wherever the cut?',
  about:
    'Each fluid has its own velocity and pressure in the cut squares. Nitsche’s terms join the two, and a ghost penalty ties every cut square to its neighbours. Drag the circle: the errors hardly move. Now turn the penalty off and drag it until it barely clips a square, and the condition number leaps by many powers of ten. The paper gives its errors in figures only: orders 3, 2 and 2.',
  source: 'Olshanskii, Quaini & Sun (2021), section 5',
  parameters: {
    levels: count('Levels', 'The finest squares have the side 2^-levels', 2, 5, 6),
    ratio: number('Ratio', 'The outer viscosity over the inner one', 1, 10, 1e8),
    friction: number('Friction', 'Between the two fluids', 1e-3, 10, 1e3),
    ghost: number('Ghost penalty', 'Its weight', 0, 0.05, 10),
    ...shifts(0.25),
  },
  quick: { levels: 4 },
  plots: [
    { title: 'Errors', x: 'h', y: ERRORS, where: { varied: 'h' }, slopes: [2, 3] },
    { title: 'Against the ratio of viscosities', x: 'ratio', y: ERRORS, where: { varied: 'ratio' } },
    { title: 'Against the place of the cut', x: 'shift', y: ERRORS, where: { varied: 'shift' }, linear: ['x'] },
  ],
  trials({ levels, ...usual }) {
    const trial = (varied: string, level: number, problem: Problem): Trial => ({
      parameters: { varied, h: 2 ** -level, ratio: problem.ratio, shift: Math.hypot(problem.shiftX, problem.shiftY) },
      cost: varied === 'h' ? 1 : 4 ** level,
      solve: () => errorsOf(solve(2 << level, problem), problem).errors,
    });
    const level = Math.min(levels, 3);
    const spiral = (k: number): Problem => {
      const [way, angle] = [(2 ** -level * k) / 20, (k * Math.PI) / 10];
      return { ...usual, shiftX: way * Math.cos(angle), shiftY: way * Math.sin(angle) };
    };
    return [
      ...refinement(2, levels, 4, (level) => trial('h', level, usual)),
      ...[1, 1e2, 1e4, 1e6, 1e8].map((ratio) => trial('ratio', level, { ...usual, ratio })),
      ...[2, 4, 6, 8, 10, 12, 14, 16, 18, 20].map((k) => trial('shift', level, spiral(k))),
    ];
  },
  preview: {
    parameters: {
      cells: count('Cells', 'Along a side', 4, 12, 48),
      penalty: toggle('Use the ghost penalty', 'On the faces of the cut squares'),
    },
    ignores: ['levels'],
    drag: DRAG,
    stabilization: 'penalty',
    *scenes({ cells, penalty, ghost, ...rest }) {
      const problem = { ...rest, ghost: penalty === 'on' ? ghost : 0 };
      const solution = solve(cells, problem);
      const { errors, shift } = errorsOf(solution, problem);
      yield new Sketch(solution.cut)
        .sides((at, element, side) => {
          const [x, y] = [0, 1].map((axis) => solution.u[side](at, element, axis).value);
          const { u } = exactSolution(problem, side, at);
          const pressure = solution.p[side](at, element).value - shift;
          return { pressure, speed: Math.hypot(x, y), error: Math.hypot(x - u[0].value, y - u[1].value) };
        })
        .interface()
        .arrows(solution.u)
        .scene({ ...errors, conditionNumber: conditionNumber(solution.factors) });
    },
  },
});
