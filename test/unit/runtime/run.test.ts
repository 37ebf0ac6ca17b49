import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseCase } from '../../../src/case/parse';
import { FrameReader } from '../../../src/runtime/exchange';
import { RunHost } from '../../../src/runtime/host';
import { Run } from '../../../src/runtime/run';
import { Simulation, SolverError } from '../../../src/solver';

const start = parseCase({
  version: 1,
  domain: { size: [1, 1], cells: [24, 24] },
  fluids: { inner: { density: 10, viscosity: 0.05 }, outer: { density: 1, viscosity: 0.01 }, surfaceTension: 1 },
  shapes: [{ type: 'circle', center: [0.5, 0.6], radius: 0.2, velocity: [0.3, 0] }],
});

const edits = {
  draw: { type: 'draw', shape: { type: 'circle', center: [0.2, 0.2], radius: 0.12 } },
  move: { type: 'move', at: [0.55, 0.6], offset: [0, 0.03], scale: 0.95, velocity: [0, -0.2] },
  set: { type: 'set', path: 'gravity', value: [0, -2] },
};

function freshChecksum(spec, steps) {
  const simulation = new Simulation(spec);
  while (simulation.steps < steps && !simulation.finished) simulation.step();
  return simulation.checksum();
}

afterEach(() => vi.restoreAllMocks());

describe('a run', () => {
  const action = fc.constantFrom(
    'advance',
    'advance',
    'advance',
    'mark',
    'undo',
    'rewind',
    'end',
    ...Object.keys(edits),
  );

  test.each([1e9, 0])(
    'equals a fresh run of its case after any edits and undos, with %d bytes for checkpoints',
    (bytes) => {
      fc.assert(
        fc.property(fc.array(action, { minLength: 8, maxLength: 16 }), (actions) => {
          const run = new Run(start, bytes);
          const past = [];
          const revise = (change) => {
            past.push(run.spec);
            run.revise(parseCase({ ...run.spec, ...change }));
          };
          for (const name of actions) {
            const step = run.position;
            if (name === 'advance') for (let i = 0; i < 3 && !run.simulation.finished; i++) run.advance();
            else if (name === 'mark') run.save();
            else if (name === 'undo') run.revise(past.pop() ?? start);
            else if (name === 'rewind') run.revise(run.spec, step >> 1);
            else if (name === 'end') revise({ time: run.spec.time.end ? {} : { end: 0.06 } });
            else revise({ events: [...run.spec.events, { ...edits[name], step }].sort((a, b) => a.step - b.step) });
            while (run.behind) run.advance();
          }
          expect(run.simulation.checksum()).toBe(freshChecksum(run.spec, run.simulation.steps));
        }),
        { seed: 11, numRuns: 30 },
      );
    },
  );

  test('counts what is drawn, but not what the flow loses, in the drawn volume', () => {
    const spec = parseCase({ ...start, numerics: { advection: 'upwind', volumeCorrection: false } });
    const run = new Run(spec);
    for (let i = 0; i < 10; i++) run.advance();
    run.revise(parseCase({ ...spec, events: [{ ...edits.draw, step: 10 }] }));
    expect(run.place.drawnVolume).toBeCloseTo(Math.PI * (0.2 ** 2 + 0.12 ** 2), 3);
    expect(run.simulation.measure().volume).toBeLessThan(run.place.drawnVolume - 0.001);
    run.revise(spec);
    expect(run.place.drawnVolume).toBeCloseTo(Math.PI * 0.2 ** 2, 3);
  });

  test('undoes an edit from its checkpoint, with no step taken again', () => {
    const run = new Run(start);
    for (let i = 0; i < 5; i++) run.advance();
    const before = run.simulation.checksum();
    run.revise(parseCase({ ...start, events: [{ ...edits.draw, step: 5 }] }));
    run.advance();
    run.revise(start, 5);
    expect([run.behind, run.simulation.checksum()]).toEqual([false, before]);
  });
});

describe('the host', () => {
  function connect() {
    const host = new RunHost();
    const reader = new FrameReader((spent) => host.recycle(spent));
    const page = { frames: [], status: undefined };
    host.connect(false, (message) => {
      if ('status' in message) return void (page.status = message.status);
      reader.receive(message.news.runs[0].frame);
      const { measures, levelSet } = reader.take();
      page.frames.push({ ...measures, finite: levelSet.every(Number.isFinite) });
    });
    return { host, page };
  }
  const patiently = { timeout: 30_000 };

  test('plays to the end, shows it, and reports the checksum of an unpaced run', async () => {
    const spec = parseCase({ ...start, time: { end: 0.1 } });
    const { host, page } = connect();
    host.revise(spec);
    host.setPlaying(true);
    await expect.poll(() => page.status.finished, patiently).toBe(true);
    expect(page.status).toMatchObject({ playing: false, checksum: freshChecksum(spec, Infinity) });
    expect(page.frames.at(-1).time).toBe(0.1);
  });

  test('pauses on the last good frame when a step fails, and says why', async () => {
    const { step } = Simulation.prototype;
    vi.spyOn(Simulation.prototype, 'step').mockImplementation(function () {
      step.call(this);
      if (this.steps === 7) throw new SolverError('The velocity is no longer finite.');
    });
    const { host, page } = connect();
    host.revise(start);
    host.setPlaying(true);
    await expect.poll(() => page.status.failure && page.status.checksum, patiently).toBeTruthy();
    const shown = page.frames.at(-1).step;
    expect(shown).toBeLessThan(7);
    expect(page.frames.every(({ finite }) => finite)).toBe(true);
    expect(page.status).toMatchObject({
      playing: false,
      failure: 'The velocity is no longer finite.',
      checksum: freshChecksum(start, shown),
    });
  });
});
