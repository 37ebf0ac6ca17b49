import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { ranged } from '../../../src/kernels/instance';
import { OFFERED, TAKEN } from '../../../src/runtime/team/board';
import { Team, TeammateLost } from '../../../src/runtime/team/team';
import { Tuner } from '../../../src/runtime/team/tuner';
import { hysingBubble } from '../../../src/studies/simulator/rising-bubble';
import { vaporBubble } from '../../bench/stages';
import { drawingAmongSolids } from '../../validation/cases/drawings';
import { driftingDrop } from '../../validation/cases/flow';
import { lavaLamp } from '../../validation/cases/heat';
import { start } from '../../validation/series';
import { advance, headOn } from '../solver/scenes';

const script = JSON.stringify(new URL('../../../src/cli/run/teammate.ts', import.meta.url).href);
const teammate = `import('tsx/esm/api').then(({ tsImport }) => tsImport(${script}, ${script}))`;
const teamOf = (threads, source, patience?) =>
  new Team({ threads, automatic: false, patience, hire: () => new Worker(source, { eval: true }) });

test.each(
  Object.entries({
    'a stiff viscous step': hysingBubble(2, 24),
    'periodic sides': driftingDrop(27, [1, 0.5]),
    'two level sets': headOn({ coalescence: 'never' }),
    'solids and species': drawingAmongSolids(1),
    heat: lavaLamp(25, 100),
    'phase change': vaporBubble(true, 37),
  }),
)('with %s, kernels give the same bits a row at a time from the last', (_, input) => {
  const simulation = start(input);
  const { kernels } = simulation.grid;
  const backward = ranged.map(({ name }) => [
    name,
    (...values) => {
      const [from, to] = values.splice(-2);
      for (let n = to - 1; n >= from; n--) kernels[name](...values, n, n + 1);
    },
  ]);
  simulation.grid.kernels = { ...kernels, ...Object.fromEntries(backward) };
  expect(advance(simulation, 20).checksum()).toBe(advance(start(input), 20).checksum());
});

describe('a team', () => {
  const input = hysingBubble(1, 64);

  test('shares the work among three threads, and changes no bit', () => {
    const team = teamOf(3, teammate);
    for (let run = 0; run < 2; run++) {
      const simulation = start(input);
      const { kernels, ny } = simulation.grid;
      let ownRows = ny;
      const advectMomentum = (...values) => {
        ownRows += values.at(-1) - values.at(-2);
        kernels.advectMomentum(...values);
      };
      simulation.grid.kernels = { ...kernels, advectMomentum };
      for (let helped = 0; helped < 10; helped += Number(ownRows < ny)) {
        ownRows = 0;
        team.step(simulation);
      }
      expect(simulation.checksum()).toBe(advance(start(input), simulation.steps).checksum());
    }
    team.close();
  });

  test('does the work of teammates that never begin', () => {
    const team = teamOf(4, '');
    const simulation = start(input);
    while (simulation.steps < 5) team.step(simulation);
    team.close();
    expect(simulation.checksum()).toBe(advance(start(input), 5).checksum());
  });

  test('gives up on a teammate that dies in a kernel, and goes on alone', () => {
    const dies = `require('node:worker_threads').parentPort.on('message', ({ seat }) => {
      while (Atomics.compareExchange(seat, 0, ${OFFERED}, ${TAKEN}) !== ${OFFERED});
      process.exit();
    })`;
    const team = teamOf(2, dies, 50);
    const simulation = start({ ...input, time: {} });
    expect(() => {
      for (;;) team.step(simulation);
    }).toThrow(TeammateLost);
    const again = start(input);
    team.step(again);
    expect(team.size).toBe(1);
    expect(again.checksum()).toBe(advance(start(input), 1).checksum());
  });
});

describe('the automatic count', () => {
  /** The time that 5000 steps take, over what they would with the best size for each. */
  function regret(most, costOf) {
    const tuner = new Tuner(most);
    let [taken, best] = [0, 0];
    for (let step = 0; step < 5000; step++) {
      const cost = costOf(tuner.size, step);
      tuner.record(cost);
      taken += cost;
      best += Math.min(...Array.from({ length: most }, (_, n) => costOf(n + 1, step)));
    }
    return taken / best;
  }

  test.each([
    ['more threads always help', 8, (size) => 2 + 16 / size],
    ['four are best', 8, (size) => 12 / size + size],
    ['a second thread does harm', 2, (size) => (size > 1 ? 30 : 3)],
    ['the other core gets busy', 2, (size, step) => (size === 1 ? 4 : step < 2000 ? 2.5 : 12)],
    ['the other core falls idle', 2, (size, step) => (size === 1 ? 4 : step < 2000 ? 12 : 2.5)],
  ])('loses under a tenth when %s', (_, most, costOf) => {
    expect(regret(most, costOf)).toBeLessThan(1.1);
  });
});
