// A small standing wave on the interface between two equal viscous fluids, released from rest.
import { slip } from '../../case/sides';
import { count, number } from '../settings';
import { defineStudy, refinement, type Progress } from '../study';
import { fieldOf, finish, type Run, type Setup } from './running';
import { animation, profileOf } from './scenes';

const WAVE_NUMBER = 2 * Math.PI;

/** Half a wavelength of 1 on `cells` cells. The density and the surface tension are 1. */
function standingWave(cells: number, laplace = 3000, amplitude = 0.01): Setup {
  const fluid = { density: 1, viscosity: laplace ** -0.5 };
  return {
    domain: { origin: [0, -1], size: [0.5, 2], cells: [cells, 4 * cells] },
    fluids: { inner: fluid, outer: fluid, surfaceTension: 1 },
    shapes: [{ type: 'formula', expression: `y - ${amplitude}*cos(2*pi*x)` }],
    boundaries: { left: slip, right: slip, bottom: slip, top: slip },
    time: { end: 2.24 },
  };
}

type Complex = [re: number, im: number];
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

/**
 * Prosperetti (1981): the amplitude over its first value. Its Laplace transform is 1/s − ω²/(s(s² + Λs + ω²)) with
 * Λ = νk(k + √(k² + s/ν)), which is inverted here along the line Re s = 1.
 */
function prosperetti(laplace: number): (time: number) => number {
  const [nu, k, step] = [laplace ** -0.5, WAVE_NUMBER, 0.25];
  const squared = k ** 3 / 2;
  const terms = Array.from({ length: 4000 }, (_, n) => {
    const y = (n + 0.5) * step;
    const size = Math.hypot(k * k + 1 / nu, y / nu);
    const root = [Math.sqrt((size + k * k + 1 / nu) / 2), Math.sqrt((size - k * k - 1 / nu) / 2)];
    const [re, im] = times([1, y], [1 + nu * k * (k + root[0]), y + nu * k * root[1]]);
    const [a, b] = times([1, y], [re + squared, im]);
    return { y, even: a / (a * a + b * b), odd: b / (a * a + b * b) };
  });
  return (time) => {
    const sum = terms.reduce(
      (total, { y, even, odd }) => total + even * Math.cos(y * time) + odd * Math.sin(y * time),
      0,
    );
    return 1 - (squared * Math.exp(time) * sum * step) / Math.PI;
  };
}

/** Follows a run's crest, over its first height. */
function tracker(
  laplace: number,
  amplitude: number,
): (run: Run) => { computed: number[]; exact: number[]; error: number } {
  const heightAt = prosperetti(laplace);
  const exact: number[] = [];
  return ({ rows }) => {
    exact.push(...rows.slice(exact.length).map(({ time }) => Math.abs(heightAt(time))));
    const computed = rows.map(({ yMax }) => yMax! / amplitude);
    const squares = computed.reduce((sum, height, n) => sum + (height - exact[n]) ** 2, 0);
    return { computed, exact: [...exact], error: Math.sqrt(squares / rows.length) };
  };
}

/** The root mean square error of the amplitude over all steps, as a share of the first amplitude. */
export const waveError = (cells: number, laplace = 3000, amplitude = 0.01, progress?: Progress): number =>
  tracker(laplace, amplitude)(finish(standingWave(cells, laplace, amplitude), progress)).error;

export const capillaryWave = defineStudy({
  name: 'capillary-wave',
  question: 'Does a ripple ring at the right pitch, and die at the right rate?',
  about:
    "Surface tension pulls a rippled interface flat, inertia carries it past, and viscosity damps it. Prosperetti's solution follows all three from rest, for a wave of vanishing height. The wave here is far lower than a cell on the coarse grids, and is still felt. The error is the root mean square over four periods, as a share of the first height. It levels off at a few thousandths. A higher wave leaves more, since the theory is linear and the simulator is not.",
  source: 'The exact solution of Prosperetti (1981)',
  parameters: {
    levels: count('Levels', 'The finest grid has 4·2^levels cells a wavelength', 2, 4, 5),
    laplace: number('Laplace number', 'σρλ/μ²; a lower one damps the wave sooner', 100, 3000, 30000),
    amplitude: number('Amplitude', 'As a share of the wavelength', 0.001, 0.01, 0.1),
  },
  quick: { levels: 4 },
  plots: [{ title: 'Error of the amplitude', x: 'h', y: ['amplitudeError'], slopes: [1, 2] }],
  trials: ({ levels, laplace, amplitude }) =>
    refinement(1, levels, 8, (level) => ({
      parameters: { h: 1 / (4 << level) },
      solve: (progress) => ({ amplitudeError: waveError(2 << level, laplace, amplitude, progress) }),
    })),
  preview: {
    parameters: { cells: count('Cells', 'In half a wavelength', 4, 12, 24) },
    ignores: ['levels'],
    scenes({ cells, laplace, amplitude }) {
      const track = tracker(laplace, amplitude);
      return animation(standingWave(cells, laplace, amplitude), (run) => {
        const { error, ...curves } = track(run);
        const moments = run.rows.map(({ time }) => time);
        return {
          fields: { vorticity: fieldOf(run.simulation, 'vorticity'), pressure: fieldOf(run.simulation, 'pressure') },
          speed: 8 * amplitude,
          view: { min: [0, -0.3, 0], max: [0.5, 0.3, 0] },
          profiles: [profileOf('Height of the crest', 'time', moments, curves)],
          computed: { amplitudeError: error },
        };
      });
    },
  },
});
