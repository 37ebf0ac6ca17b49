// The cases with phase change, other than those of the studies.
import { outflow, slip } from '../../../src/case/sides';
import { example } from './example';

/** Gjennestad (2013), §4.5: a film that thins at 1 m/s on each side. Its gas leaves at 1 m/s, under a recoil of 2 Pa. */
export const evaporatingFilm = example('evaporating-film', {
  domain: { size: [2, 8 / 21], cells: [21, 4] },
  time: { end: 0.15 },
});

/** Sahut (2019), §5.3: a fixed mass flux takes a planar bubble from a radius of 1 mm to 2 mm. */
export const fixedFluxBubble = (cells) => ({
  domain: { origin: [-4e-3, -4e-3], size: [8e-3, 8e-3], cells: [cells, cells] },
  fluids: {
    inner: { density: 1, viscosity: 1.78e-5 },
    outer: { density: 1000, viscosity: 1e-3 },
    surfaceTension: 0.07,
  },
  shapes: [{ type: 'circle', center: [0, 0], radius: 1e-3 }],
  boundaries: { left: outflow, right: outflow, bottom: outflow, top: outflow },
  phaseChange: { liquid: 'outer', massFlux: 0.1 },
  time: { end: 0.01 },
});

/** Gjennestad (2013), §4.7: a drop at saturation, in vapor that is heated from four open sides. */
export const vaporizingDrop = (cells) =>
  example('vaporizing-drop', { domain: { cells: [cells, cells] }, time: { end: 1 } });

/** Gjennestad (2013), §4.8: the right half of a rippled film of vapor on a wall 0.1 K above saturation. */
export const filmBoiling = (cells) =>
  example('film-boiling', {
    domain: { size: [0.04, 0.08], cells: [cells, 2 * cells] },
    shapes: [{ type: 'formula', expression: 'y - 0.08/128*(4 + cos(2*pi*x/0.08))' }],
    boundaries: { left: slip, right: slip, bottom: { temperature: 0.1 }, top: { ...outflow, temperature: 0 } },
    time: { end: 0.7 },
  });
