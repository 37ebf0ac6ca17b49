import { describe, expect, test } from 'vitest';
import { CurvedCut } from '../../../src/fem/cut/curved';
import { StraightCut } from '../../../src/fem/cut/straight';
import { interpolantOf } from '../../../src/fem/field';
import { jetAt, squaredRadius } from '../../../src/fem/jet';
import { Mesh } from '../../../src/fem/mesh';
import { integrate, simplexPoints, whole } from '../../../src/fem/quadrature';
import { Space } from '../../../src/fem/space';
import { dot } from '../../../src/fem/vector';

const centered = (shape, dimension, cells, mirrored) =>
  new Mesh({ ...Mesh.cube(shape, dimension, -1, 1, cells).plan, mirrored });
const measure = (region) => integrate(region, 6, () => 1);
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

test('derivatives are those of difference quotients, and a sphere has the curvature 2/r', () => {
  const formula = (x, y, z) => y.atan2(x).sin().times(z.exp()).plus(x.square().plus(2).sqrt().inverse().times(y.cos()));
  for (const at of [
    [0.3, -0.8, 0.2],
    [-0.9, 0.4, 0.5],
  ]) {
    const jet = jetAt(formula, at);
    const names = ['', 'x', 'y', 'z', 'xx', 'yy', 'zz', 'xy', 'xz', 'yz'];
    for (const name of names.slice(1)) {
      const [axis, part] = ['xyz'.indexOf(name.at(-1)), names.indexOf(name.slice(0, -1))];
      const [before, after] = [-1e-6, 1e-6].map((step) => jetAt(formula, at.with(axis, at[axis] + step)).parts[part]);
      expect(jet.parts[names.indexOf(name)]).toBeCloseTo((after - before) / 2e-6, 7);
    }
    expect(jetAt(squaredRadius, at).curvature).toBeCloseTo(2 / Math.hypot(...at), 12);
  }
});

test.each([1, 2, 3, 5, 8])('rules of degree %d are exact on a triangle and a tetrahedron', (degree) => {
  const corners = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  for (const dimension of [2, 3]) {
    const sum = simplexPoints(corners.slice(0, dimension + 1), degree).reduce(
      (total, { at, weight }) => total + weight * at[0] ** (degree - 1) * at[1],
      0,
    );
    expect(sum).toBeCloseTo(factorial(degree - 1) / factorial(degree + dimension), 13);
  }
});

test.each([
  ['simplex', 2, 4, false],
  ['box', 2, 4, false],
  ['simplex', 3, 3, true],
  ['box', 3, 2, false],
])(
  'a space on %s elements in %d dimensions holds the polynomials of degree %d',
  (shape, dimension, degree, mirrored) => {
    const space = new Space(whole(centered(shape, dimension, 3, mirrored)), degree);
    const slope = [0.7, -0.4, dimension === 3 ? 0.9 : 0];
    const found = interpolantOf(space, (at) => (1 + dot(slope, at)) ** degree);
    expect(space.size).toBe((3 * degree + 1) ** dimension);
    for (const point of [
      [0.1, 0.25, -0.6],
      [-0.8, 0.9, 0.3],
      [0.5, -0.2, 0.95],
    ]) {
      const at = point.with(2, dimension === 3 ? point[2] : 0);
      const { value, grad } = found(at, space.mesh.locate(at));
      expect(value).toBeCloseTo((1 + dot(slope, at)) ** degree, 11);
      slope.forEach((part, axis) =>
        expect(grad[axis]).toBeCloseTo(degree * part * (1 + dot(slope, at)) ** (degree - 1), 10),
      );
    }
  },
);

describe.each([
  ['anywhere', [1, 0, 0], 0.13, 1],
  ['along edges', [1, 0, 0], 0, 1],
  ['through vertices', [1, 1, 0], 0, Math.SQRT2],
  ['along diagonals', [1, -1, 0], 0, Math.SQRT2],
])('a plane cut %s', (_, slope, offset, slant) => {
  const level = (at) => dot(slope, at) - offset;
  const curved = (shape) => new CurvedCut(centered(shape, 2, 4), (at) => ({ value: level(at), grad: slope }));

  test.each([
    ['of triangles', 1, () => new StraightCut(centered('simplex', 2, 4), level)],
    ['of tetrahedra', 2, () => new StraightCut(centered('simplex', 3, 4, true), level)],
    ['of their children', 2, () => new StraightCut(centered('simplex', 3, 2), level, 2)],
    ['of triangles, by the curved rule', 1, () => curved('simplex')],
    ['of squares', 1, () => curved('box')],
  ])('%s has the exact measures', (_, depth, cutOf) => {
    const cut = cutOf();
    expect(measure(cut.inner)).toBeCloseTo(2 * depth * (1 + offset), 8);
    expect(measure(cut.outer)).toBeCloseTo(2 * depth * (1 - offset), 8);
    expect(measure(cut.surface)).toBeCloseTo(2 * depth * slant, 8);
    for (const side of [cut.inner, cut.outer])
      expect([...side.elements]).toEqual(expect.arrayContaining([...cut.surface.elements]));
  });
});

test.each(['simplex', 'box'])('a curved cut of %s elements has the area and the length of a circle', (shape) => {
  // The second circle touches grid lines at vertices.
  for (const [x0, radius] of [
    [0.07, 0.61],
    [0, 0.5],
  ]) {
    const cut = new CurvedCut(centered(shape, 2, 8), ([x, y]) => ({
      value: (x - x0) ** 2 + y * y - radius ** 2,
      grad: [2 * (x - x0), 2 * y, 0],
    }));
    expect(measure(cut.inner)).toBeCloseTo(Math.PI * radius ** 2, 7);
    expect(measure(cut.surface)).toBeCloseTo(2 * Math.PI * radius, 5);
  }
});
