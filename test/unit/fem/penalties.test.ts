import { expect, test } from 'vitest';
import { Assembly } from '../../../src/fem/assembly';
import { StraightCut } from '../../../src/fem/cut/straight';
import { Mesh } from '../../../src/fem/mesh';
import {
  addJumpPenalty,
  addNormalPenalty,
  addPatchPenalty,
  addSurfacePenalty,
  taylorWeight,
} from '../../../src/fem/penalties';
import { whole } from '../../../src/fem/quadrature';
import { Space } from '../../../src/fem/space';
import { imageOf, inner } from '../../../src/fem/sparse/krylov';

/** s(u, u) on [−1, 1]² with four boxes a side. The space comes after another, as most do. */
function energyOf(shape, degree, add, valueAt, components = 1) {
  const mesh = Mesh.cube(shape, 2, -1, 1, 4);
  const first = new Space(whole(mesh), 1);
  const space = new Space(whole(mesh), degree, { components, after: first });
  const system = new Assembly([first, space]);
  add(system, space);
  const u = space.interpolate(valueAt);
  return inner(u, imageOf(system.matrix.apply, u));
}

const jumps = (system, space) => addJumpPenalty(system, space, space.elements, taylorWeight);
const patches = (system, space) => addPatchPenalty(system, space, space.elements, 1);

test.each([
  ['box', 1],
  ['box', 4],
  ['simplex', 3],
])('ghost penalties on %s elements of degree %d leave polynomials alone', (shape, degree) => {
  for (const add of [jumps, patches])
    expect(energyOf(shape, degree, add, ([x, y]) => (0.3 + x - 0.7 * y) ** degree)).toBeCloseTo(0, 7);
});

test.each([1, 2, 3])('they measure a kink in the derivative of order %d', (order) => {
  // The polynomials of the two sides differ by xᵏ, whose square has this integral over the squares on one side.
  const oneSide = (2 * 0.5 ** (2 * order + 1)) / (2 * order + 1);
  const kinked = ([x]) => Math.max(x, 0) ** order;
  expect(energyOf('box', 3, jumps, kinked) / oneSide).toBeCloseTo(1, 7);
  expect(energyOf('box', 3, patches, kinked) / oneSide).toBeCloseTo(2, 7);
  expect(energyOf('box', 3, jumps, (at, component) => (1 + component) * kinked(at), 2) / oneSide).toBeCloseTo(5, 7);
});

test('the normal penalties see only what changes across the interface', () => {
  const u = ([x, y]) => x * x + y * y;
  const onSurface = (system, space) =>
    addSurfacePenalty(system, space, new StraightCut(space.mesh, ([x]) => x - 0.1).surface, (order) => order);
  const inVolume = (system, space) => addNormalPenalty(system, space, () => [3, 0, 0], 1);
  expect(energyOf('simplex', 2, onSurface, u)).toBeCloseTo(2 * (0.2 ** 2 + 2 * 2 ** 2), 9);
  expect(energyOf('box', 2, inVolume, u)).toBeCloseTo(16 / 3, 9);
});
