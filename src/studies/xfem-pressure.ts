// The best approximation in L² of a function that jumps across a plane in (−1, 1)³: by linear hats, and with XFEM.
import { Assembly } from '../fem/assembly';
import { StraightCut } from '../fem/cut/straight';
import { enrichedSpaces } from '../fem/enriched';
import type { Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { integrate } from '../fem/quadrature';
import { functionOf } from '../fem/space';
import { conjugateGradients, dividedBy } from '../fem/sparse/krylov';
import { defineStudy, levelsUpTo, tableRow, withOrders } from './study';

const exact = [([x, y, z]: Vector) => x * x + y * y + z * z, ([x, y, z]: Vector) => 3 * x * x + y * y + 2 * z * z + 2];

/** Tables 1 to 3, from level 0. */
const published = {
  p1Dimension: [27, 125, 729, 4913, 35937],
  xfemDimension: [51, 205, 1017, 6001, 40161],
  p1Error: [2.14, 1.6, 1.2, 0.888, 0.627],
  xfemError: [0.514, 0.144, 3.71e-2, 9.37e-3, 2.35e-3],
};

function project(mesh: Mesh, offset: number, cutOff: number): { dimension: number; error: number } {
  const level = ([, y, z]: Vector): number => y + z - offset;
  const cut = new StraightCut(mesh, level);
  const { sides, size } = enrichedSpaces(cut, level, cutOff, 3.5);
  const regions = [cut.inner, cut.outer];
  const system = new Assembly(size);
  regions.forEach((region, n) => {
    system.add(region, 2, sides[n], sides[n], () => (u, v) => u.value * v.value);
    system.addLoad(
      region,
      3,
      sides[n],
      ({ at }) =>
        (v) =>
          exact[n](at) * v.value,
    );
  });
  const unknowns = new Float64Array(size);
  conjugateGradients(system.matrix.apply, dividedBy(system.matrix.diagonal), system.load, unknowns);
  const squares = regions.map((region, n) => {
    const found = functionOf(sides[n], unknowns);
    return integrate(region, 4, ({ at }, element) => (found(at, element).value - exact[n](at)) ** 2);
  });
  return { dimension: size, error: Math.sqrt(squares[0] + squares[1]) };
}

export const xfemPressure = defineStudy({
  name: 'xfem-pressure',
  question: 'How well can a mesh hold a pressure that jumps inside its elements?',
  source: 'Reusken (2008), section 5.1',
  parameters: {
    levels: levelsUpTo(1, 3, 4, 'The finest cubes have the side 2^-levels'),
    offset: { help: 'The plane is y + z = offset', range: [-1, 1], default: 0.05 },
    cutOff: { help: 'Leaves out the added functions with a small support', range: [0, 100], default: 0 },
  },
  *run({ levels, offset, cutOff }) {
    const orders = withOrders();
    for (let level = 1; level <= levels; level++) {
      const mesh = Mesh.centered('simplex', 3, 1, 2 << level);
      const [p1, xfem] = [Infinity, cutOff].map((limit) => project(mesh, offset, limit));
      yield {
        parameters: { level, h: mesh.h },
        computed: {
          p1Dimension: p1.dimension,
          xfemDimension: xfem.dimension,
          ...orders({ p1Error: p1.error, xfemError: xfem.error }),
        },
        published: offset === 0.05 && cutOff === 0 ? tableRow(published, level) : {},
      };
    }
  },
});
