// Running the cases with heat, and reading their errors.
import { twoLayers } from '../cases/heat';
import { cellsOf, least, most, sample } from '../series';

/** The largest horizontal velocity along a line of probes, from a parabola through the three fastest. */
export function peakVelocity({ probes }) {
  const u = probes.map((probe) => probe.velocityX);
  const n = u.indexOf(Math.max(...u));
  return u[n] - (u[n + 1] - u[n - 1]) ** 2 / (8 * (u[n + 1] - 2 * u[n] + u[n - 1]));
}

/** The largest error of the steady temperature in two layers, over its range. Heat fluxes leave a constant free. */
export function conductionError(walls, level, scheme) {
  const input = twoLayers(walls, level, scheme);
  const { inner, outer } = input.fluids;
  const { bottom, top } = input.boundaries;
  const resistance = (y) => Math.min(y, level) / inner.conductivity + Math.max(y - level, 0) / outer.conductivity;
  const flux = bottom.heatFlux ?? (bottom.temperature - top.temperature) / resistance(1);
  const atBottom = cellsOf(sample(input).simulation, 'temperature').map(({ y, value }) => value + flux * resistance(y));
  const expected = bottom.temperature ?? (most(atBottom, Number) + least(atBottom, Number)) / 2;
  return most(atBottom, (value) => Math.abs(value - expected)) / (flux * resistance(1));
}

/** Heights of the interface: on a face, at a center, just beside both, and between them. */
export const layerLevels = [0, 0.001, 0.23, 0.499, 0.5, 0.501, 0.77, 0.999].map((share) => (8 + share) / 20);
