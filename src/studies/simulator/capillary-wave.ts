// A small standing wave on the interface between two equal viscous fluids, released from rest.
import { slip } from '../../case/sides';
import { finish, type Progress, type Run, type Setup } from './running';

const WAVE_NUMBER = 2 * Math.PI;

/** Half a wavelength of 1 on `cells` cells. The density and the surface tension are 1. */
export function standingWave(cells: number, laplace = 3000, amplitude = 0.01): Setup {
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
