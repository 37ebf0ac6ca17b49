import { expect, test } from 'vitest';
import { Assembly } from '../../../src/fem/assembly';
import { Mesh } from '../../../src/fem/mesh';
import { gradients } from '../../../src/fem/operators';
import { whole } from '../../../src/fem/quadrature';
import { Space } from '../../../src/fem/space';
import { conditionNumber, watchedGradients } from '../../../src/fem/sparse/condition';
import { Factorization } from '../../../src/fem/sparse/direct';
import { conjugateGradients, gaussSeidel, gcr, imageOf, minres, scrambled } from '../../../src/fem/sparse/krylov';
import { Triplets } from '../../../src/fem/sparse/matrix';
import { multigrid, prolongations } from '../../../src/fem/sparse/multigrid';

function interior(cells) {
  const mesh = Mesh.cube('simplex', 2, -1, 1, cells);
  return new Space(whole(mesh), 1, { keep: (at) => !mesh.isOnBoundary(at) });
}

/** −Δu + drift·∂u/∂x + mass·u. */
function matrixOn(space, drift = 0, mass = 0) {
  const system = new Assembly([space]);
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
  expect(factorization.fill).toBeLessThan((2 * 95 * space.size) / 3);
});

test("the five-point Laplacian's condition number is cot²(π/2n)", () => {
  const space = interior(16);
  const matrix = matrixOn(space);
  const exact = Math.tan(Math.PI / 32) ** -2;
  expect(conditionNumber(new Factorization(matrix, space.nodes)) / exact).toBeCloseTo(1, 1);
  const x = new Float64Array(space.size);
  const met = watchedGradients(matrix.apply, (from, to) => to.set(from), scrambled(space.size), x);
  expect(met.conditionNumber / exact).toBeCloseTo(1, 3);
});

test.each([16, 64])('multigrid takes few iterations on %d cells a side', (cells) => {
  const spaces = Array.from({ length: Math.log2(cells) }, (_, n) => interior(cells >> n));
  const matrix = matrixOn(spaces[0]);
  const cycle = multigrid(matrix, prolongations(spaces));
  expect(
    conjugateGradients(matrix.apply, cycle, scrambled(matrix.height), new Float64Array(matrix.height)),
  ).toBeLessThan(12);
});

test.each([3, 4, 7, 12])('a saddle point on %d cells a side is factorized, though pressures lack pivots', (cells) => {
  // The rows of the mesh's nodes have no diagonal, and the other unknowns that they are tied to lie anywhere.
  const nodes = new Space(whole(Mesh.cube('box', 2, 0, 1, cells)), 2).nodes;
  const [count, noise] = [nodes.length, scrambled(nodes.length)];
  const triplets = new Triplets(2 * count, 2 * count);
  nodes.forEach((_, n) => {
    const other = (n + 2 * cells + 2) % count;
    triplets.add(n, n, 1);
    triplets.add(n, (n + 1) % count, 0.3 * noise[n]);
    triplets.add(count + n, other, 1);
    triplets.add(other, count + n, 1);
  });
  const { matrix } = triplets;
  const factors = new Factorization(matrix, [...nodes, ...nodes]);
  const exact = scrambled(2 * count);
  expect(distance(imageOf(factors.apply, imageOf(matrix.apply, exact)), exact)).toBeLessThan(1e-11);
  expect(distance(imageOf(factors.applyTransposed, imageOf(matrix.transposed.apply, exact)), exact)).toBeLessThan(
    1e-11,
  );
});
