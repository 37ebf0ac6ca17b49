import { describe, expect, test } from 'vitest';
import { traceStreamlines } from '../../../src/render/paths/streamlines';
import { Tracers } from '../../../src/render/paths/tracers';
import { flow } from './frames';

const whole = { left: 0, bottom: 0, right: 40, top: 40 };
const spin = (rate, time) =>
  flow(
    (_, y) => -rate * (y - 20),
    (x) => rate * (x - 20),
    time,
  );
const stream = (time) =>
  flow(
    () => 3,
    () => 0,
    time,
  );
const sides = (left, right) => ({
  left: { type: left },
  right: { type: right },
  bottom: { type: 'wall' },
  top: { type: 'wall' },
});
const walls = sides('wall', 'wall');
const pairs = (list) => Array.from({ length: list.length / 2 }, (_, n) => [list[2 * n], list[2 * n + 1]]);

describe('streamlines', () => {
  test('of a solid rotation are circles, run with the flow, and close', () => {
    const lines = traceStreamlines(spin(1), whole, 1.5).map(pairs);
    const inner = lines.filter(([[x, y]]) => Math.hypot(x - 20, y - 20) < 18);
    expect(inner.length).toBeGreaterThan(3);
    for (const line of inner) {
      const radii = line.map(([x, y]) => Math.hypot(x - 20, y - 20));
      expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.02);
      const [[x0, y0], [x1, y1]] = line;
      expect((x0 - 20) * (y1 - y0) - (y0 - 20) * (x1 - x0)).toBeGreaterThan(0);
    }
    expect(inner.filter((line) => String(line[0]) === String(line.at(-1))).length).toBeGreaterThan(2);
  });

  test('end at a sink, and fluid at rest has none', () => {
    const lines = traceStreamlines(
      flow(
        (x) => 20.3 - x,
        (_, y) => 19.6 - y,
      ),
      whole,
      2,
    );
    expect(lines.length).toBeGreaterThan(8);
    expect(Math.max(...lines.map((line) => line.length / 2))).toBeLessThan(50);
    expect(traceStreamlines(spin(0), whole, 2)).toEqual([]);
  });
});

describe('tracers', () => {
  function followed(frames, boundaries = walls) {
    const tracers = new Tracers();
    const places = frames.map((frame) => (tracers.follow(frame, boundaries), tracers.places));
    return { tracers, places };
  }

  test('turn through t²/2 in a rotation whose rate is t', () => {
    const { places } = followed(Array.from({ length: 41 }, (_, n) => spin(n / 20, n / 20)));
    const ends = pairs(places[40]);
    pairs(places[0]).forEach(([x, y], n) => {
      if (Math.hypot(x - 20, y - 20) > 18) return;
      const exact = [
        20 + (x - 20) * Math.cos(2) - (y - 20) * Math.sin(2),
        20 + (x - 20) * Math.sin(2) + (y - 20) * Math.cos(2),
      ];
      expect(Math.hypot(ends[n][0] - exact[0], ends[n][1] - exact[1])).toBeLessThan(0.1);
    });
  });

  test('go back with a rewind and forward again, until an edit changes what is to come', () => {
    const { tracers, places } = followed([0, 0.1, 0.2, 0.1, 0.2, 0.1].map((time) => spin(1, time)));
    expect(places[2]).not.toEqual(places[1]);
    expect(places.slice(3)).toEqual([places[1], places[2], places[1]]);
    tracers.forgetFuture();
    tracers.follow(spin(0, 0.2), walls);
    expect(tracers.places).toEqual(places[1]);
  });

  test.each([
    ['periodic', 'periodic'],
    ['inflow', 'outflow'],
  ])('keep a channel with %s and %s ends evenly filled', (left, right) => {
    const { tracers } = followed(
      Array.from({ length: 61 }, (_, n) => stream(n / 3)),
      sides(left, right),
    );
    const xs = pairs(tracers.places).map(([x]) => x);
    expect(Math.min(...xs)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...xs)).toBeLessThanOrEqual(40);
    expect(xs.filter((x) => x < 20).length / xs.length).toBeCloseTo(0.5, 1);
  });
});
