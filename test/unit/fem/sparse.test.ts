import { expect, test } from 'vitest';
import { Assembly } from '../../../src/fem/assembly';
import { Mesh } from '../../../src/fem/mesh';
import { gradients } from '../../../src/fem/operators';
import { whole } from '../../../src/fem/quadrature';
import { Space } from '../../../src/fem/space';
import { Factorization } from '../../../src/fem/sparse/direct';
import {
  conditionNumber,
  conjugateGradients,
  gaussSeidel,
  gcr,
  imageOf,
  minres,
  scrambled,
} from '../../../src/fem/sparse/krylov';
import { multigrid, prolongations } from '../../../src/fem/sparse/multigrid';

function interior(cells) {
  const mesh = Mesh.centered('simplex', 2, 1, cells);
  return new Space(whole(mesh), 1, { keep: (at) => !mesh.isOnBoundary(at) });
}

/** −Δu + drift·∂u/∂x + mass·u. */
function matrixOn(space, drift = 0, mass = 0) {
  const system = new Assembly(space.size);
  system.add(
    whole(space.mesh),
    2,
    [space],
    [space],
    () => (u, v) => gradients(u, v) + (drift * u.grad[0] + mass * u.value) * v.value,
  );
  return system.matrix;
}

const distance = (a, b) => Math.max(...a.map((value, n) => Math.abs(value - b[n])));

test.each([
  ['conjugate gradients', conjugateGradients, 0, 0],
  ['MINRES, with an indefinite matrix', minres, 0, -30],
  ['GCR, with one that is not symmetric', gcr, 10, 0],
])('%s finds a known solution', (_, solver, drift, mass) => {
  const space = interior(16);
  const matrix = matrixOn(space, drift, mass);
  const [exact, x] = [scrambled(space.size), new Float64Array(space.size)];
  expect(solver(matrix.apply, gaussSeidel(matrixOn(space)), imageOf(matrix.apply, exact), x)).toBeLessThan(space.size);
  expect(distance(x, exact)).toBeLessThan(1e-7);
});

test('the direct solver finds it too, with a third of the fill of a band', () => {
  const space = interior(96);
  const matrix = matrixOn(space);
  const factorization = new Factorization(matrix, space.nodes);
  const exact = scrambled(space.size);
  expect(distance(factorization.solve(imageOf(matrix.apply, exact)), exact)).toBeLessThan(1e-12);
  expect(factorization.fill).toBeLessThan((95 * space.size) / 3);
});

test("the five-point Laplacian's condition number is cot²(π/2n)", () => {
  const space = interior(16);
  const matrix = matrixOn(space);
  expect(
    conditionNumber(matrix, new Factorization(matrix, space.nodes).apply) * Math.tan(Math.PI / 32) ** 2,
  ).toBeCloseTo(1, 1);
});

test.each([16, 64])('multigrid takes few iterations on %d cells a side', (cells) => {
  const spaces = Array.from({ length: Math.log2(cells) }, (_, n) => interior(cells >> n));
  const matrix = matrixOn(spaces[0]);
  const cycle = multigrid(matrix, prolongations(spaces));
  expect(
    conjugateGradients(matrix.apply, cycle, scrambled(matrix.height), new Float64Array(matrix.height)),
  ).toBeLessThan(12);
});
