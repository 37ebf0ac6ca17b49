// A surfactant in two fluids and on the unit sphere between them, which adsorbs it by Henry's law. All three fields are
// restrictions of the same linear elements, with no stabilization.
import { Assembly } from '../fem/assembly';
import { StraightCut } from '../fem/cut/straight';
import { dot, jetAt, squaredRadius, type Smooth, type Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { gradients, squaredDistance, tangentialGradients } from '../fem/operators';
import { integrate } from '../fem/quadrature';
import { functionOf, Space, type Shape } from '../fem/space';
import { gaussSeidel, gcr } from '../fem/sparse/krylov';
import { defineStudy, levelsUpTo, tableRow, withOrders, type Row } from './study';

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
    const nearest = at.map((x) => x / Math.hypot(...at));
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

/** Tables 1 to 4, from level 0. */
const published = {
  convergence: {
    bulkL2Error: [1.27, 0.439, 0.128, 3.34e-2],
    bulkH1Error: [6.07, 3.39, 1.79, 0.912],
    surfaceL2Error: [0.675, 0.188, 5.39e-2, 1.34e-2],
    iterations: [29, 41, 67, 119],
  },
  desorption: { meanConcentration: [1.3191e-3, 1.3865e-3, 1.4088e-3, 1.4153e-3] },
};

function solve(cut: StraightCut, problem: Problem): { iterations: number; fields: ReturnType<typeof functionOf>[] } {
  const { mesh, surface } = cut;
  const inner = new Space(cut.inner, 1);
  const bulk = [inner, new Space(cut.outer, 1, { after: inner })];
  const coat = new Space(surface, 1, { after: bulk[1] });
  const system = new Assembly(coat.end);
  system.fix(bulk[1], (at) => mesh.isOnBoundary(at), problem.onBox);
  [cut.inner, cut.outer].forEach((region, side) => {
    const space = bulk[side];
    system.add(region, 2, [space], [space], ({ at }) => {
      const w = flow(at);
      return (u, v) => DIFFUSIVITIES[side] * gradients(u, v) + advection(u, v, w);
    });
    system.addLoad(region, 3, [space], ({ at }) => {
      const f = problem.bulkSource(side, at);
      return (v) => f * v.value;
    });
    // What leaves the fluid, k_a·u − k_d·v, arrives on the sphere.
    const rate = (u: Shape): number =>
      (u.space === coat ? -problem.desorption[side] : problem.adsorption[side]) * u.value;
    system.add(
      surface,
      2,
      [space, coat],
      [space, coat],
      () => (u, v) => rate(u) * (v.space === coat ? -v.value : v.value),
    );
  });
  system.add(surface, 2, [coat], [coat], ({ at, normal }) => {
    const w = flow(at).map((part, axis, all) => part - dot(all, normal!) * normal![axis]);
    return (u, v) => tangentialGradients(u, v, normal!) + advection(u, v, w);
  });
  system.addLoad(surface, 4, [coat], ({ at }) => {
    const g = problem.surfaceSource(at);
    return (v) => g * v.value;
  });
  const x = new Float64Array(coat.end);
  const iterations = gcr(system.matrix.apply, gaussSeidel(system.matrix), system.load, x);
  return { iterations, fields: [...bulk, coat].map((space) => functionOf([space], x)) };
}

function errorsOf(cut: StraightCut, fields: ReturnType<typeof functionOf>[]): Record<string, number> {
  let l2 = 0;
  const h1 = [cut.inner, cut.outer].map((region, side) =>
    integrate(region, 4, ({ at, weight }, element) => {
      const [found, exact] = [fields[side](at, element), jetAt(inBulk[side], at)];
      l2 += weight * (found.value - exact.value) ** 2;
      return squaredDistance(found.grad, exact.grad);
    }),
  );
  const onSurface = integrate(
    cut.surface,
    4,
    ({ at }, element) => (fields[2](at, element).value - jetAt(onSphere, at).value) ** 2,
  );
  return {
    bulkL2Error: Math.sqrt(l2),
    bulkH1Error: Math.sqrt(l2 + h1[0] + h1[1]),
    surfaceL2Error: Math.sqrt(onSurface),
  };
}

export const bulkSurface = defineStudy({
  name: 'bulk-surface',
  question: 'Can one mesh carry a surfactant in both fluids and on the interface?',
  source: 'Gross, Olshanskii & Reusken (2015), section 9',
  parameters: { levels: levelsUpTo(1, 3, 3, 'The finest mesh has 4·2^levels cubes a side') },
  *run({ levels }): Generator<Row> {
    const orders = withOrders();
    for (let level = 1; level <= levels; level++) {
      const cut = new StraightCut(Mesh.centered('simplex', 3, 1.5, 4 << level), (at) => Math.hypot(...at) - 1);
      const { iterations, fields } = solve(cut, manufactured);
      yield {
        parameters: { test: 'convergence', level, h: cut.mesh.h },
        computed: { iterations, ...orders(errorsOf(cut, fields)) },
        published: tableRow(published.convergence, level),
      };
      const [inner] = solve(cut, hardlyDesorbing).fields;
      yield {
        parameters: { test: 'desorption', level, h: cut.mesh.h },
        computed: {
          meanConcentration:
            integrate(cut.inner, 1, ({ at }, element) => inner(at, element).value) / integrate(cut.inner, 0, () => 1),
        },
        published: tableRow(published.desorption, level),
      };
    }
  },
});
