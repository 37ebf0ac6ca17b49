import { expect, test } from 'vitest';
import { collisionCase } from '../../../src/case/collision';
import { CollisionWatch } from '../../../src/sweep/outcome';
import { runPoint } from '../../../src/sweep/point';

const spec = collisionCase({ weber: 10, ohnesorge: 0.01, sizeRatio: 1, offset: 0 });
const radius = spec.shapes[0].radius;

/** Places are in radii. */
const piece = (volume, place = 0, speed = 0) => ({ volume, centroid: [0, place * radius], velocity: [0, speed] });
const pair = (place, speed) => [piece(1, place, speed), piece(1, -place, -speed)];
const [approach, contact, whole] = [pair(1.5, -1), pair(0.7, 0), [piece(2)]];

test.each([
  ['undecided', 2, [pair(1.3, -1)]],
  ['undecided', 2, [contact, pair(0.8, 1)]],
  ['miss', 2, [pair(1.3, 1)]],
  ['bounce', 2, [contact, pair(1.3, 1)]],
  ['coalescence', 1, [contact, whole]],
  ['coalescence', 1, [whole, [piece(1.3), piece(0.7)], [piece(1.9999), piece(0.0001)]]],
  ['separation', 2, [whole, pair(2, 1)]],
  ['satellites', 3, [whole, [piece(0.9, 2), piece(0.9, -2), piece(0.2)]]],
  ['satellites', 3, [whole, [piece(0.9, 2), piece(0.9, -2), piece(0.2)], [piece(0.2)]]],
  ['undecided', 1, [whole, [piece(1.2)]]],
])('%#: %s with %i drops', (outcome, drops, history) => {
  const watch = CollisionWatch.of(spec);
  for (const bodies of [approach, ...history]) watch.see(bodies);
  expect([watch.outcome, watch.drops]).toEqual([outcome, drops]);
});

test('only two drops on their way to each other have an outcome', () => {
  expect(CollisionWatch.of({ ...spec, shapes: spec.shapes.slice(1) })).toBeUndefined();
  expect(CollisionWatch.of({ ...spec, shapes: spec.shapes.map((s) => ({ ...s, velocity: [0, 1] })) })).toBeUndefined();
});

test('drops that may not merge are seen to bounce', () => {
  const parameters = [{ name: 'numerics.coalescence', values: ['never'] }];
  const { result } = runPoint({ base: spec, parameters, fixed: [['cellsPerDiameter', 12]] }, 0, () => {});
  expect(result).toMatchObject({ status: 'finished', outcome: 'bounce', drops: 2 });
});
