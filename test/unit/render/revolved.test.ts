import { expect, test } from 'vitest';
import { meridiansOf } from '../../../src/render/revolved/meridians';
import { Viewpoint } from '../../../src/render/revolved/viewpoint';
import { revolved } from './frames';

const circle = (center, radius, more) => ({ type: 'circle', center, radius, ...more });
const pool = { type: 'rectangle', min: [-1, -1], max: [40, 20.3] };
const ball = (radius) => (4 / 3) * Math.PI * radius ** 3;
const periodic = { boundaries: { top: { type: 'periodic' }, bottom: { type: 'periodic' } } };

/** By the divergence theorem, of (r/2, 0) and of (0, y + 100). They agree only if the surface is closed. */
function volumes(meridians) {
  let [radial, axial] = [0, 0];
  for (const { points } of meridians) {
    points.slice(1).forEach(([r1, y1], n) => {
      const [r0, y0] = points[n];
      radial += (Math.PI * (y1 - y0) * (r0 * r0 + r0 * r1 + r1 * r1)) / 3;
      axial += Math.PI * (r0 * r0 - r1 * r1) * ((y0 + y1) / 2 + 100);
    });
  }
  return [radial, axial];
}

test.each([
  ['a drop on the axis', [circle([0, 30], 12)], ball(12)],
  ['a ring', [circle([18, 30], 9)], 2 * Math.PI ** 2 * 18 * 81],
  ['two drops', [circle([0, 15], 10), circle([0, 45], 12)], ball(10) + ball(12)],
  ['a drop on the floor', [circle([0, 0], 15)], ball(15) / 2],
  ['a drop under the lid', [circle([0, 64], 15)], ball(15) / 2],
  ['a pool with a bubble', [pool, circle([0, 10], 6, { subtract: true })], Math.PI * 32 ** 2 * 20.3 - ball(6)],
  [
    'a full tank with a hollow ring',
    [{ ...pool, max: [40, 70] }, circle([16, 30], 8, { subtract: true })],
    Math.PI * 32 ** 2 * 64 - 2 * Math.PI ** 2 * 16 * 64,
  ],
  ['a periodic thread', [{ ...pool, max: [7.2, 70] }], Math.PI * 7.2 ** 2 * 64, periodic],
])('%s is revolved into a closed surface of the right volume', (_, shapes, exact, more) => {
  for (const volume of volumes(meridiansOf(revolved(shapes, more)))) expect(volume / exact).toBeCloseTo(1, 1.7);
});

test.each([0, 18])('the normals of a circle at r = %s point away from its centre, to a degree', (r) => {
  const [{ points, normals }] = meridiansOf(revolved([circle([r, 30.2], 9.3)]));
  expect(points.length).toBeGreaterThan(20);
  points.forEach(([x, y], n) => {
    const cosine = (normals[n][0] * (x - r) + normals[n][1] * (y - 30.2)) / Math.hypot(x - r, y - 30.2);
    expect(cosine).toBeGreaterThan(Math.cos(Math.PI / 180));
  });
});

test('the whole domain is in view from any side, whatever its shape', () => {
  const viewport = { width: 600, height: 400, inset: { top: 50, right: 0, bottom: 0, left: 0 } };
  for (const [radius, length] of [
    [10, 200],
    [100, 20],
    [50, 100],
  ]) {
    // prettier-ignore
    for (const elevation of [-89, -40, 0, 20, 60, 89]) {
      for (const sideways of [false, true]) {
        const viewpoint = new Viewpoint([radius, length], viewport, sideways, { azimuth: 30, elevation, zoom: 1, shift: 0 });
        const rims = Array.from({ length: 72 }, (_, n) => viewpoint.toScreen(radius * Math.cos(n), (n % 2) * length, radius * Math.sin(n)));
        expect(Math.max(...rims.flatMap(({ x, y }) => [Math.abs(x - 300) / 300, Math.abs(y - 225) / 175]))).toBeLessThan(1.02);
      }
    }
  }
});
