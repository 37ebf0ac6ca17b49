// u − Δₛu = f on a torus, by linear elements of the tetrahedra round it and their full gradients: integrated on the
// surface itself, or over a narrow band.
import { Assembly } from '../fem/assembly';
import { StraightCut } from '../fem/cut/straight';
import { jetAt, type Smooth, type Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { gradients, squaredDistance } from '../fem/operators';
import { integrate } from '../fem/quadrature';
import { functionOf, Space } from '../fem/space';
import { conjugateGradients, dividedBy } from '../fem/sparse/krylov';
import { defineStudy, levelsUpTo, shift, tableRow, withOrders } from './study';

const TUBE = 0.6;
const fromRing: Smooth = (x, y) => x.square().plus(y.square()).sqrt().minus(1);
const distance: Smooth = (x, y, z) => fromRing(x, y, z).square().plus(z.square()).sqrt().minus(TUBE);

/** It is constant along the normals. */
const exact: Smooth = (x, y, z) => {
  const round = y.atan2(x);
  return round
    .times(3)
    .cos()
    .times(
      z
        .atan2(fromRing(x, y, z))
        .times(3)
        .plus(round)
        .sin(),
    );
};

/** f at the nearest point of the torus. */
function source(at: Vector): number {
  const { value, grad } = jetAt(distance, at);
  const nearest = at.map((x, axis) => x - value * grad[axis]);
  const u = jetAt(exact, nearest);
  // The second derivative along the normal is zero, so the Laplacian is that of the surface.
  return u.value - u.laplacian;
}

/** Table 1, from level 1. */
const published = {
  sharp: {
    l2Error: [1.67739, 0.710825, 0.190004, 4.73865e-2, 1.19721e-2],
    gradientError: [11.3951, 7.95596, 4.07793, 2.04879, 1.03454],
  },
  band: {
    l2Error: [1.61943, 0.70722, 0.232053, 7.17605e-2, 1.9735e-2],
    gradientError: [11.4682, 8.83655, 5.13567, 2.59979, 1.30732],
  },
};

function solve(level: number, method: keyof typeof published, shift: number): Record<string, number> {
  const mesh = new Mesh({
    shape: 'simplex',
    min: [-2 - shift, -2, -2],
    max: [2 - shift, 2, 2],
    cells: [0, 1, 2].map(() => 4 << level),
    mirrored: true,
  });
  const cut = new StraightCut(mesh, ([x, y, z]) => Math.sqrt((Math.sqrt(x * x + y * y) - 1) ** 2 + z * z) - TUBE);
  const diameter = Math.sqrt(3) * mesh.h;
  const region = method === 'sharp' ? cut.surface : cut.between(-diameter, diameter);
  const space = new Space(region, 1);
  const slopes = new Map(
    method === 'sharp'
      ? []
      : Array.from(region.elements, (index) => [index, Math.hypot(...cut.gradient(mesh.element(index)))]),
  );
  const system = new Assembly(space.size);
  system.add(region, 2, [space], [space], (_, { index }) => {
    const slope = slopes.get(index) ?? 1;
    return (u, v) => slope * (gradients(u, v) + u.value * v.value);
  });
  system.addLoad(region, 3, [space], ({ at }, { index }) => {
    const f = source(at) * (slopes.get(index) ?? 1);
    return (v) => f * v.value;
  });
  const x = new Float64Array(space.size);
  const iterations = conjugateGradients(system.matrix.apply, dividedBy(system.matrix.diagonal), system.load, x, {
    tolerance: 1e-8,
  });
  const found = functionOf([space], x);
  const gradient = integrate(region, 3, ({ at }, element) =>
    squaredDistance(found(at, element).grad, jetAt(exact, at).grad),
  );
  return {
    unknowns: space.size,
    iterations,
    l2Error: Math.sqrt(
      integrate(cut.surface, 4, ({ at }, element) => (found(at, element).value - jetAt(exact, at).value) ** 2),
    ),
    gradientError: Math.sqrt(gradient / (method === 'sharp' ? 1 : 2 * diameter)),
  };
}

export const surfacePoisson = defineStudy({
  name: 'surface-poisson',
  question: 'Can an equation on a surface be solved without a mesh of that surface?',
  source: 'Deckelnick, Elliott & Ranner (2014), section 6',
  parameters: {
    levels: levelsUpTo(3, 5, 5, 'The finest cubes of the sharp method have the side 2^-levels'),
    bandLevels: levelsUpTo(0, 4, 5, 'The same for the narrow band'),
    shift,
  },
  *run({ levels, bandLevels, shift }) {
    for (const method of ['sharp', 'band'] as const) {
      const orders = withOrders();
      for (let level = 3; level <= (method === 'sharp' ? levels : bandLevels); level++) {
        const { unknowns, iterations, ...errors } = solve(level, method, shift);
        yield {
          parameters: { method, level, h: Math.sqrt(3) * 2 ** -level },
          computed: { unknowns, iterations, ...orders(errors) },
          published: shift === 0 ? tableRow(published[method], level - 1) : {},
        };
      }
    }
  },
});
