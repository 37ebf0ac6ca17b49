import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SplineCut } from '../../../src/fem/cut/spline-cut';
import { Mesh } from '../../../src/fem/mesh';
import { Spline } from '../../../src/fem/motion/spline';
import { integrate } from '../../../src/fem/quadrature';

const measure = (region) => integrate(region, 8, () => 1);

describe.each(['box', 'simplex'])('splines in %s elements', (shape) => {
  const mesh = Mesh.cube(shape, 2, -1, 1, 8);

  test.each([
    ['anywhere', [0.07, -0.11], 0.61],
    ['that touches grid lines at vertices', [0, 0], 0.5],
    ['through vertices', [0, 0], Math.SQRT1_2],
    ['within one element', [0.17, 0.07], 0.03],
  ])('a circle %s has its area and its length', (_, center, radius) => {
    const cut = new SplineCut(mesh, [Spline.ellipse(center, radius, radius, (2 * Math.PI * radius) / 199.5)]);
    expect(measure(cut.inner) / (Math.PI * radius ** 2)).toBeCloseTo(1, 7);
    expect(measure(cut.outer)).toBeCloseTo(4 - Math.PI * radius ** 2, 7);
    expect(measure(cut.surface) / (2 * Math.PI * radius)).toBeCloseTo(1, 7);
  });

  test('a second curve that runs the other way is a hole', () => {
    const cut = new SplineCut(mesh, [
      Spline.ellipse([0, 0], 0.9, 0.7, 0.02),
      Spline.ellipse([0.1, 0], 0.5, -0.4, 0.02),
    ]);
    const levelAt = (point) => cut.level(point, mesh.locate(point));
    expect(measure(cut.inner)).toBeCloseTo(Math.PI * (0.9 * 0.7 - 0.5 * 0.4), 6);
    expect(levelAt([0.1, 0.01, 0])).toBeGreaterThan(0);
    expect(levelAt([0.1, 0.43, 0])).toBeCloseTo(-0.03, 3);
  });

  test('all that lies beyond a sharp tip is outside', () => {
    const cut = new SplineCut(mesh, [Spline.ellipse([0, 0.1], 0.55, 0.01, 0.1)]);
    for (const sign of [-1, 1])
      for (let angle = -1.5; angle < 1.5; angle += 0.1) {
        const point = [sign * (0.55 + 0.08 * Math.cos(angle)), 0.1 + 0.08 * Math.sin(angle), 0];
        expect(cut.level(point, mesh.locate(point))).toBeGreaterThan(0.07);
      }
  });

  test("any wavy curve obeys Gauss's theorem, and its sides fill the mesh", () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const curves = fc.tuple(between(-0.2, 0.2), between(-0.2, 0.2), between(0, 0.25), fc.integer({ min: 2, max: 6 }));
    fc.assert(
      fc.property(curves, ([x0, y0, depth, waves]) => {
        const markers = Array.from({ length: 120 }, (_, n) => {
          const angle = (2 * Math.PI * n) / 120;
          const radius = 0.5 + depth * Math.cos(waves * angle);
          return [x0 + radius * Math.cos(angle), y0 + radius * Math.sin(angle), 0];
        });
        const cut = new SplineCut(mesh, [new Spline(markers)]);
        const flux = integrate(cut.surface, 8, ({ at: [x, y], normal }) => x ** 3 * y * normal[0] + y * y * normal[1]);
        expect(integrate(cut.inner, 8, ({ at: [x, y] }) => 3 * x * x * y + 2 * y)).toBeCloseTo(flux, 8);
        expect(measure(cut.inner) + measure(cut.outer)).toBeCloseTo(4, 9);
      }),
      { seed: 9, numRuns: 30 },
    );
  });

  test('a curve that leaves the mesh is refused', () => {
    expect(() => new SplineCut(mesh, [Spline.ellipse([0.7, 0], 0.5, 0.5, 0.1)])).toThrow('left its mesh');
  });
});
