import { expect, test } from 'vitest';
import { Assembly } from '../../../src/fem/assembly';
import { StraightCut } from '../../../src/fem/cut/straight';
import { interpolantOf } from '../../../src/fem/field';
import { anywhere, scattered } from '../../../src/fem/location';
import { Mesh } from '../../../src/fem/mesh';
import { domainWithin } from '../../../src/fem/motion/domain';
import { carry } from '../../../src/fem/motion/flow-map';
import { History } from '../../../src/fem/motion/history';
import { Slab } from '../../../src/fem/motion/slab';
import { pointOn, Spline } from '../../../src/fem/motion/spline';
import { source } from '../../../src/fem/operators';
import { integrate } from '../../../src/fem/quadrature';
import { circle } from '../../../src/fem/shapes';
import { Space } from '../../../src/fem/space';

const squares = Mesh.cube('box', 2, -1, 1, 16);
const triangles = Mesh.cube('simplex', 2, -1, 1, 8);

test('one step of the flow map errs as its length to the sixth, forward and back', () => {
  // The angle turned is ∫ eᵗ dt.
  const spin = ([x, y], time) => [-y * Math.exp(time), x * Math.exp(time), 0];
  const errorOf = (step) => {
    const [x, y] = carry(spin, [1, 0, 0], 0, step);
    return Math.hypot(x - Math.cos(Math.expm1(step)), y - Math.sin(Math.expm1(step)));
  };
  for (const step of [0.05, -0.05]) expect(Math.log2(errorOf(step) / errorOf(step / 2))).toBeCloseTo(6, 0);
});

test('a stretched spline gains markers, loses those that crowd, and stays on the true curve', () => {
  let curve = Spline.ellipse([0, 0], 1, 1, 0.05);
  for (let step = 0; step < 8; step++) curve = curve.mapped(([x, y]) => [x * 2 ** (1 / 8), y / 2 ** (1 / 8), 0], 0.05);
  for (const segment of curve.segments) {
    const [start, middle, end] = [0, 0.5, 1].map((t) => pointOn(segment, t));
    expect(Math.hypot(middle[0] / 2, 2 * middle[1])).toBeCloseTo(1, 3);
    expect(Math.hypot(end[0] - start[0], end[1] - start[1])).toBeLessThan(0.0505);
  }
  const shrunk = curve.mapped(([x, y]) => [x / 40, y / 40, 0], 0.05);
  expect(shrunk.markers.length).toBeLessThan(curve.markers.length / 3);
});

test.each([1, 2, 3, 4])('a history of order %d differentiates polynomials of that degree', (order) => {
  const history = new History(order, 0.1);
  for (let n = 0; n < 6; n++)
    history.add(() => ({ value: (0.1 * n) ** order, grad: [(0.1 * n) ** (order - 1), 0, 0] }));
  expect(history.weights[0] * 0.6 ** order - history.past().value).toBeCloseTo(order * 0.6 ** (order - 1), 11);
  expect(history.predicted().grad[0]).toBeCloseTo(0.6 ** (order - 1), 12);
});

test('the active elements hold wherever the domain can get to, and not the whole mesh', () => {
  const { elements } = domainWithin(squares, circle([0.03, 0, 0], 0.4), 0.2);
  for (let angle = 0; angle < 6.3; angle += 0.3) {
    const center = [0.03 + 0.2 * Math.cos(angle), 0.2 * Math.sin(angle), 0];
    const later = domainWithin(squares, circle(center, 0.4), 0).elements;
    expect([...later].filter((index) => !elements.includes(index))).toEqual([]);
  }
  expect(elements.length * squares.h ** 2).toBeLessThan(Math.PI * (0.6 + 1.5 * squares.h) ** 2);
});

test('a field goes on beyond its elements, and scattered points keep their mass and their moment', () => {
  const space = new Space(domainWithin(squares, circle([0, 0, 0], 0.4), 0), 2);
  const quadratic = ([x, y]) => 1 + x * y - y * y;
  const points = [
    { at: [0.1, 0.2, 0], weight: 2 },
    { at: [0.7, -0.55, 0], weight: 3 },
  ];
  for (const { at } of points)
    expect(anywhere(space, interpolantOf(space, quadratic))(at).value).toBeCloseTo(quadratic(at));
  const system = new Assembly([space]);
  system.addLoad(scattered(space, points), 0, [space], () => (v) => v.value);
  expect(system.load.reduce((sum, part) => sum + part)).toBeCloseTo(5, 10);
  expect(system.load.reduce((sum, part, n) => sum + part * space.nodes[n][0], 0)).toBeCloseTo(2.3, 10);
});

test('two planes part a cube into four overlaps of the exact volumes', () => {
  const mesh = Mesh.cube('simplex', 3, 0, 1, 3);
  const [now, before] = [([x]) => x - 0.4, ([, y]) => y - 0.25].map((level) => new StraightCut(mesh, level, 2));
  [0.4, 0.6].forEach((width, side) =>
    [0.25, 0.75].forEach((depth, was) =>
      expect(integrate(now.overlap(side, before, was), 1, () => 1)).toBeCloseTo(width * depth, 9),
    ),
  );
});

test.each([1, 2])('a slab of degree %d in time solves du/dt = f exactly for such a polynomial', (degree) => {
  const cut = new StraightCut(triangles, ([x]) => x - 0.1);
  const slab = new Slab({ time: 1, cut }, 0.5, degree, () => cut);
  const space = slab.space('inner', 1);
  const system = new Assembly([space]);
  slab.add(system, 'inner', 2, [space], () => () => () => 0, true);
  slab.addLoad(system, 'inner', 2, [space], ({ time }) => source(([, y]) => y * degree * time ** (degree - 1)));
  const before = source(([, y]) => y);
  slab.addLoadAt(system, slab.moments[0], 1, 'inner', 2, [space], before);
  const unknowns = system.factorize().solve(system.load);
  const at = [-0.3, 0.7, 0];
  for (const moment of slab.moments)
    expect(slab.fieldAt(space, unknowns, moment)(at, triangles.locate(at)).value).toBeCloseTo(
      0.7 * moment.time ** degree,
      9,
    );
});

test("a slab's surface space has the elements that the interface passes between two moments", () => {
  const cutAt = (time) => new StraightCut(triangles, ([x]) => x + 0.6 - 1.2 * time);
  const slab = new Slab({ time: 0, cut: cutAt(0) }, 1, 1, cutAt);
  expect(slab.space('surface', 1).elements.length).toBe(6 * 8 * 2);
});
