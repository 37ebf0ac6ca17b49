// The mean curvature vector H of a discrete level set, by a stabilized projection: (H, v) + s(H, v) = ∫ ∇ₛ·v on the
// interface. The thesis gives its errors in figures only: order 1 for P1 and Q1, and 2 for P2.
import { Assembly } from '../fem/assembly';
import { CurvedCut } from '../fem/cut/curved';
import { StraightCut } from '../fem/cut/straight';
import { dot, jetAt, squaredPlaneRadius, type Smooth, type Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { squaredDistance } from '../fem/operators';
import { integrate, whole } from '../fem/quadrature';
import { functionOf, Space } from '../fem/space';
import { Factorization } from '../fem/sparse/direct';
import { conditionNumber } from '../fem/sparse/krylov';
import { defineStudy, levelsUpTo, shift, withOrders } from './study';

const polar =
  (...waves: [size: number, count: number, phase: number][]): Smooth =>
  (x, y, z) =>
    waves.reduce(
      (sum, [size, count, phase]) => sum.plus(y.atan2(x).times(count).plus(phase).cos(), -size),
      squaredPlaneRadius(x, y, z).sqrt().minus(1),
    );

const curves: Record<string, Smooth> = {
  amoeba: polar([0.3, 1, 0], [0.2, 2, -Math.PI / 2], [0.1, 3, 0]),
  star: polar([0.3, 7, 0]),
  peanut: (x, y) =>
    x
      .minus(1)
      .square()
      .plus(y.square())
      .times(x.plus(1).square().plus(y.square()))
      .minus(1.02 ** 4)
      .plus(x, 0.5),
};
const torus: Smooth = (x, y, z) =>
  x
    .square()
    .plus(y.square())
    .sqrt()
    .minus(1)
    .square()
    .times(2.5)
    .plus(z.square(), 100 / 9)
    .sqrt()
    .minus(1);

/** The weights of the patch penalty are the thesis's. */
const elements = {
  P1: { shape: 'simplex', degree: 1, patch: 1e-3 },
  Q1: { shape: 'box', degree: 1, patch: 0.1 },
  P2: { shape: 'simplex', degree: 2, patch: 1e-3 },
} as const;

function recover(
  mesh: Mesh,
  degree: number,
  level: (point: Vector) => number,
  patch: number,
  normalWeight: number,
  exact: (point: Vector) => Vector,
): Record<string, number> {
  const { h, dimension } = mesh;
  const interpolant = (space: Space): ReturnType<typeof functionOf> => functionOf([space], space.interpolate(level));
  const isLinear = mesh.isSimplex && degree === 1;
  const { surface } = isLinear
    ? new StraightCut(mesh, level)
    : new CurvedCut(mesh, interpolant(new Space(whole(mesh), degree)));
  const space = new Space(surface, degree);
  const levelSet = interpolant(space);
  const system = new Assembly(space.size);
  system.add(surface, 2 * degree + 2, [space], [space], () => (u, v) => u.value * v.value);
  system.addGhostPenalty(space, surface.elements, patch / h ** 3);
  system.add(whole(mesh, surface.elements), 2 * degree, [space], [space], ({ at }, element) => {
    const { grad } = levelSet(at, element);
    return (u, v) => (normalWeight * dot(grad, u.grad) * dot(grad, v.grad)) / (h * dot(grad, grad));
  });
  const factorization = new Factorization(system.matrix, space.nodes);
  const components = Array.from({ length: dimension }, (_, axis) => {
    system.load.fill(0);
    system.addLoad(
      surface,
      2 * degree + 2,
      [space],
      ({ normal }) =>
        (v) =>
          v.grad[axis] - normal![axis] * dot(normal!, v.grad),
    );
    return functionOf([space], factorization.solve(system.load));
  });
  const error = integrate(surface, 2 * degree + 2, ({ at }, element) =>
    squaredDistance(
      [0, 1, 2].map((axis) => components[axis]?.(at, element).value ?? 0),
      exact(at),
    ),
  );
  return { l2Error: Math.sqrt(error), conditionNumber: conditionNumber(system.matrix, factorization.apply) };
}

export const meanCurvature = defineStudy({
  name: 'mean-curvature',
  question: 'How can a curvature be had from an interface that has only corners?',
  source: 'Bjurstam (2026), chapter 6',
  parameters: {
    curve: { help: 'The shape in the plane', choices: Object.keys(curves), default: 'amoeba' },
    levels: levelsUpTo(2, 4, 5, 'The finest plane mesh has 16·2^levels squares a side'),
    torusLevels: levelsUpTo(0, 3, 3, 'The finest mesh of the torus has 12·2^torusLevels cubes a side'),
    patch: { help: 'A factor on the patch penalty', range: [0, 1000], default: 1 },
    normal: { help: 'The weight of the normal penalty; 0 turns it off', range: [0, 1000], default: 0.01 },
    shift,
  },
  *run({ curve, levels, torusLevels, patch, normal, shift }) {
    const runs = [
      ...Object.entries(elements).map(([name, element]) => ({
        name,
        ...element,
        surface: curve,
        dimension: 2,
        coarsest: 16,
        levels,
      })),
      { name: 'P1', ...elements.P1, surface: 'torus', dimension: 3, coarsest: 12, levels: torusLevels },
    ];
    for (const run of runs) {
      const formula: Smooth = (x, y, z) => (curves[run.surface] ?? torus)(x.minus(shift), y, z);
      const exact = (at: Vector): Vector => {
        const { normal, curvature } = jetAt(formula, at);
        return normal.map((part) => curvature * part);
      };
      const orders = withOrders();
      for (let n = 1; n <= run.levels; n++) {
        const mesh = Mesh.centered(run.shape, run.dimension, 2, run.coarsest << n);
        // The polar curves have no angle at the origin, which is deep inside them.
        const level = (at: Vector): number => jetAt(formula, at).value || (at[0] === shift && at[1] === 0 ? -1 : 0);
        yield {
          parameters: { surface: run.surface, element: run.name, h: mesh.h },
          computed: orders(recover(mesh, run.degree, level, patch * run.patch, normal, exact)),
          published: {},
        };
      }
    }
  },
});
