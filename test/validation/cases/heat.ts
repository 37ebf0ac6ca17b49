// The cases with heat but no phase change, from chapter 4 of Gjennestad (2013).
import { example } from './example';

/** Probes on the faces of the vertical center line. */
const centerLine = (width, height, cells) =>
  Array.from({ length: cells }, (_, j) => [width / 2, ((j + 0.5) * height) / cells]);

/** De Vahl Davis's cavity of air, Pr = 0.71, heated from the left. Heat takes 5e4 s to diffuse across it. */
export const heatedCavity = (rayleigh, cells, end) =>
  example('heated-cavity', {
    domain: { cells: [cells, cells] },
    fluids: { outer: { ...example('heated-cavity').fluids.outer, expansion: 1.499e-11 * rayleigh } },
    probes: centerLine(1, 1, cells),
    time: { end },
  });

export const layerWalls = {
  'fixed temperatures': { bottom: { temperature: 295 }, top: { temperature: 285 } },
  'fixed heat fluxes': { bottom: { heatFlux: 1 }, top: { heatFlux: -1 } },
};

/** Two layers that meet at the height `level`, run until they are steady. */
export const twoLayers = (walls, level, scheme = 'sharp') =>
  example('two-layer-conduction', {
    domain: { size: [0.2, 1], cells: [4, 20] },
    shapes: [{ type: 'formula', expression: `y - ${level}` }],
    boundaries: layerWalls[walls],
    heat: { referenceTemperature: 290, scheme },
    time: { end: 3e4 },
  });

/** Wang et al.'s two layers in a long cavity, with a heat flux in at the left and out at the right. */
export const layeredConvection = (cellsInHeight, end = 1000) =>
  example('two-layer-convection', {
    domain: { cells: [8 * cellsInHeight, cellsInHeight] },
    probes: centerLine(0.8, 0.1, cellsInHeight),
    time: { end },
  });

/** Silicone oil in brine, after Gyüre & Jánosi (2009). `cells` is a multiple of 25. */
export const lavaLamp = (cells, end) =>
  example('lava-lamp', { domain: { cells: [cells, (56 * cells) / 25] }, time: { end } });
