// The best approximation in L² of a function that jumps across a plane in (−1, 1)³: by linear hats, and with XFEM.
import { Assembly } from '../../fem/assembly';
import { sidesOf, type Cut } from '../../fem/cut/cut';
import { StraightCut } from '../../fem/cut/straight';
import { EnrichedSpace } from '../../fem/enriched';
import type { Field } from '../../fem/field';
import { Mesh } from '../../fem/mesh';
import { product, source } from '../../fem/operators';
import { normsOf } from '../../fem/quadrature';
import { conditionNumber } from '../../fem/sparse/condition';
import { conjugateGradients, dividedBy } from '../../fem/sparse/krylov';
import type { Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { reusken } from '../published';
import { choice, count, number, toggle } from '../settings';
import { defineStudy, refinement, tableRow } from '../study';

const OFFSET = 0.05;
const exact = [([x, y, z]: Vector) => x * x + y * y + z * z, ([x, y, z]: Vector) => 3 * x * x + y * y + 2 * z * z + 2];

const cutAt = (level: number, offset: number): Cut =>
  new StraightCut(Mesh.cube('simplex', 3, -1, 1, 2 << level), ([, y, z]) => y + z - offset);

function project(cut: Cut, cutOff: number): { system: Assembly; fields: Field[]; dimension: number; error: number } {
  const space = new EnrichedSpace(cut, cutOff * cut.mesh.h ** 3.5);
  const system = new Assembly(space.spaces);
  sidesOf(cut).forEach((region, side) => {
    system.add(region, 2, space.sides[side], space.sides[side], () => product);
    system.addLoad(region, 3, space.sides[side], source(exact[side]));
  });
  const x = new Float64Array(space.size);
  conjugateGradients(system.matrix.apply, dividedBy(system.matrix.diagonal), system.load, x);
  const fields = space.fieldsOf(x);
  const { error } = normsOf(sidesOf(cut), 4, ({ at }, element, side) => ({
    error: (fields[side](at, element).value - exact[side](at)) ** 2,
  }));
  return { system, fields, dimension: space.size, error };
}

export const xfemPressure = defineStudy({
  name: 'xfem-pressure',
  question: 'How well can a mesh hold a pressure that jumps inside its elements?',
  about:
    'Continuous elements smear a jump over the cut cells and overshoot beside it, so their error falls only as √h. XFEM gives each vertex of a cut cell a second function, which lives on the far side alone, and order 2 is back. Drag the plane close to a row of vertices: some of those functions get a sliver of support, and the mass matrix is well conditioned only when it is scaled by its diagonal.',
  source: 'Reusken (2008), section 5.1',
  parameters: {
    levels: count('Levels', 'The finest cubes have the side 2^-levels', 1, 3, 4),
    offset: number('Offset', 'The plane is y + z = offset', -1, OFFSET, 1),
    cutOff: number('Cut-off', 'Leaves out the added functions with a small support', 0, 0, 100),
  },
  quick: {},
  plots: [{ title: 'Error in L²', x: 'h', y: ['p1Error', 'xfemError'], slopes: [0.5, 2] }],
  trials: ({ levels, offset, cutOff }) =>
    refinement(1, levels, 8, (level) => ({
      parameters: { level, h: 2 ** -level },
      published: offset === OFFSET && cutOff === 0 ? tableRow(reusken.projection, level) : {},
      solve() {
        const cut = cutAt(level, offset);
        const [p1, xfem] = [Infinity, cutOff].map((limit) => project(cut, limit));
        return { p1Dimension: p1.dimension, xfemDimension: xfem.dimension, p1Error: p1.error, xfemError: xfem.error };
      },
    })),
  preview: {
    parameters: {
      space: choice('Space', 'With the added functions, or the hats alone', ['xfem', 'p1']),
      level: count('Level', 'The cubes have the side 2^-level', 1, 2, 3),
      scaling: toggle('Diagonal scaling', 'Divides the mass matrix by its diagonal'),
    },
    ignores: ['levels'],
    drag: { offset: [0, 0.5, 0.5] },
    stabilization: 'scaling',
    *scenes({ space, level, offset, cutOff, scaling }) {
      const cut = cutAt(level, offset);
      const { system, fields, dimension, error } = project(cut, space === 'p1' ? Infinity : cutOff);
      yield new Sketch(cut, { axis: 0, at: 0 })
        .sides((at, element, side) => {
          const pressure = fields[side](at, element).value;
          return { pressure, error: pressure - exact[side](at) };
        })
        .interface()
        .scene({ l2Error: error, conditionNumber: conditionNumber(system.factorize(), scaling === 'on'), dimension });
    },
  },
});
