// Two Stokes fluids in [−1, 1]² that slip past each other, with friction, along a circle of radius 2/3. Q2-Q1 elements
// are doubled where it cuts them. The paper gives its errors in figures only: orders 3, 2 and 2.
import { Assembly } from '../fem/assembly';
import { CurvedCut } from '../fem/cut/curved';
import { jetAt, squaredPlaneRadius, type Jet, type Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { across, along, divergence, strains, stretching } from '../fem/operators';
import { integrate } from '../fem/quadrature';
import { functionOf, Space, type Shape } from '../fem/space';
import { Factorization } from '../fem/sparse/direct';
import { defineStudy, levelsUpTo, shift, withOrders, type Row } from './study';

const NITSCHE = 40;
/** σκ, the jump of the normal stress. */
const STRESS_JUMP = -0.5;

interface Problem {
  /** The outer viscosity. The inner one is 1. */
  ratio: number;
  friction: number;
  center: Vector;
  ghost: number;
}

function exactSolution(
  { ratio, friction, center }: Problem,
  side: number,
  at: Vector,
): { velocity: Jet[]; pressure: Jet } {
  const from = at.map((x, axis) => x - center[axis]);
  const turn = side
    ? jetAt(squaredPlaneRadius, from).times(0.75 / ratio)
    : jetAt(squaredPlaneRadius, from)
        .times(0.75)
        .plus((1 - ratio) / (3 * ratio) - 1 / friction);
  const [x, y] = [jetAt((x) => x, from), jetAt((_, y) => y, from)];
  return {
    velocity: [turn.times(y).times(-1), turn.times(x)],
    pressure: x
      .square()
      .times(x)
      .plus(side * STRESS_JUMP),
  };
}

function solve(cells: number, problem: Problem): Record<string, number> {
  const { ratio, friction, center, ghost } = problem;
  const mesh = Mesh.centered('box', 2, 1, cells);
  const { h } = mesh;
  const cut = new CurvedCut(mesh, ([x, y]) => ({
    value: (x - center[0]) ** 2 + (y - center[1]) ** 2 - 4 / 9,
    grad: [2 * (x - center[0]), 2 * (y - center[1]), 0],
  }));
  const regions = [cut.inner, cut.outer];
  const viscosities = [1, ratio];
  const innerVelocity = new Space(cut.inner, 2, { components: 2 });
  const velocities = [innerVelocity, new Space(cut.outer, 2, { components: 2, after: innerVelocity })];
  const innerPressure = new Space(cut.inner, 1, { after: velocities[1] });
  const pressures = [innerPressure, new Space(cut.outer, 1, { after: innerPressure })];
  const system = new Assembly(pressures[1].end);
  system.fix(
    velocities[1],
    (at) => mesh.isOnBoundary(at),
    (at, component) => exactSolution(problem, 1, at).velocity[component].value,
  );

  regions.forEach((region, side) => {
    const [mu, velocity, pressure] = [viscosities[side], velocities[side], pressures[side]];
    system.add(region, 5, [velocity], [velocity], () => (u, v) => mu * strains(u, v));
    system.add(region, 5, [pressure], [velocity], () => (p, v) => -p.value * divergence(v));
    system.add(region, 5, [velocity], [pressure], () => (u, q) => -q.value * divergence(u));
    // This much of a mass fixes the free constant.
    system.add(region, 3, [pressure], [pressure], () => (p, q) => (-1e-10 * p.value * q.value) / mu);
    system.addGhostPenalty(velocity, cut.surface.elements, (ghost * mu) / (h * h));
    system.addGhostPenalty(pressure, cut.surface.elements, -ghost / mu);
    system.addLoad(region, 5, [velocity], ({ at }) => {
      const exact = exactSolution(problem, side, at);
      return (v) => (exact.pressure.grad[v.component] - mu * exact.velocity[v.component].laplacian) * v.value;
    });
  });

  // Jumps are inner less outer. Averages take the inner side, which is the less viscous.
  const sign = (u: Shape): number => (u.space === innerVelocity ? 1 : -1);
  const jump = (u: Shape, n: Vector): number => sign(u) * across(u, n);
  const stress = (u: Shape, n: Vector): number => (u.space === innerVelocity ? 2 * stretching(u, n) : 0);
  system.add(cut.surface, 8, velocities, velocities, ({ normal }) => {
    const n = normal!;
    return (u, v) =>
      friction * sign(u) * sign(v) * along(u, v, n) -
      stress(u, n) * jump(v, n) -
      stress(v, n) * jump(u, n) +
      (NITSCHE / h) * jump(u, n) * jump(v, n);
  });
  system.add(
    cut.surface,
    8,
    [innerPressure],
    velocities,
    ({ normal }) =>
      (p, v) =>
        p.value * jump(v, normal!),
  );
  system.add(
    cut.surface,
    8,
    velocities,
    [innerPressure],
    ({ normal }) =>
      (u, q) =>
        q.value * jump(u, normal!),
  );
  system.addLoad(
    cut.surface,
    8,
    [velocities[1]],
    ({ normal }) =>
      (v) =>
        STRESS_JUMP * across(v, normal!),
  );

  const positions = [
    ...velocities.flatMap(({ nodes }) => [...nodes, ...nodes]),
    ...pressures.flatMap(({ nodes }) => nodes),
  ];
  const x = new Factorization(system.matrix, positions).solve(system.load);

  const sum = (integrand: (errors: { u: number[]; grad: number[][]; p: number }, mu: number) => number): number =>
    regions.reduce((total, region, side) => {
      const [velocity, pressure] = [velocities, pressures].map((spaces) => functionOf([spaces[side]], x));
      return (
        total +
        integrate(region, 7, ({ at }, element) => {
          const exact = exactSolution(problem, side, at);
          const found = [0, 1].map((component) => velocity(at, element, component));
          const u = found.map(({ value }, n) => value - exact.velocity[n].value);
          const grad = found.map((part, n) => part.grad.map((slope, axis) => slope - exact.velocity[n].grad[axis]));
          return integrand({ u, grad, p: pressure(at, element).value - exact.pressure.value }, viscosities[side]);
        })
      );
    }, 0);
  const mean = sum(({ p }, mu) => p / mu) / sum((_, mu) => 1 / mu);
  return {
    velocityError: Math.sqrt(sum(({ u }) => u[0] ** 2 + u[1] ** 2)),
    energyError: Math.sqrt(
      sum(({ grad }, mu) => mu * (2 * grad[0][0] ** 2 + 2 * grad[1][1] ** 2 + (grad[0][1] + grad[1][0]) ** 2)),
    ),
    pressureError: Math.sqrt(sum(({ p }, mu) => (p - mean) ** 2 / mu)),
  };
}

export const slipStokes = defineStudy({
  name: 'slip-stokes',
  question: 'Does a cut mesh keep its order, whatever the viscosities and wherever the cut?',
  source: 'Olshanskii, Quaini & Sun (2021), section 5',
  parameters: {
    levels: levelsUpTo(2, 5, 6, 'The finest squares have the side 2^-levels'),
    ratio: { help: 'The outer viscosity over the inner one', range: [1, 1e8], default: 10 },
    friction: { help: 'Between the two fluids', range: [1e-3, 1e3], default: 10 },
    ghost: { help: 'The weight of the ghost penalties; 0 turns them off', range: [0, 10], default: 0.05 },
    shift,
  },
  *run({ levels, ratio, friction, ghost, shift }) {
    const usual = { ratio, friction, ghost, center: [shift, 0, 0] };
    const row = (
      varied: string,
      level: number,
      problem: Problem,
      finish = (errors: Record<string, number>): Row['computed'] => errors,
    ): Row => ({
      parameters: {
        varied,
        h: 2 ** -level,
        ratio: problem.ratio,
        centerX: problem.center[0],
        centerY: problem.center[1],
      },
      computed: finish(solve(2 << level, problem)),
      published: {},
    });
    const orders = withOrders();
    for (let level = 2; level <= levels; level++) yield row('h', level, usual, orders);
    const level = Math.min(levels, 3);
    for (const other of [1, 1e2, 1e4, 1e6, 1e8]) yield row('ratio', level, { ...usual, ratio: other });
    for (let k = 4; k <= 20; k += 4) {
      const [way, angle] = [(2 ** -level * k) / 20, (k * Math.PI) / 10];
      yield row('center', level, { ...usual, center: [way * Math.cos(angle), way * Math.sin(angle), 0] });
    }
  },
});
