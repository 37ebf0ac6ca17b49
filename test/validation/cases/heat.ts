// The cases with heat but no phase change, from chapter 4 of Gjennestad (2013).

/** Probes on the faces of the vertical center line. */
const centerLine = (width, height, cells) =>
  Array.from({ length: cells }, (_, j) => [width / 2, ((j + 0.5) * height) / cells]);

/** De Vahl Davis's cavity of air, Pr = 0.71, heated from the left. Heat takes 5e4 s to diffuse across it. */
export const heatedCavity = (rayleigh, cells, end) => ({
  domain: { size: [1, 1], cells: [cells, cells] },
  fluids: {
    outer: {
      density: 1.2041,
      viscosity: 1.74e-5,
      conductivity: 2.4801e-2,
      heatCapacity: 1012,
      expansion: 1.499e-11 * rayleigh,
    },
  },
  gravity: [0, -9.81],
  boundaries: { left: { temperature: 294 }, right: { temperature: 292 } },
  heat: { referenceTemperature: 293 },
  probes: centerLine(1, 1, cells),
  time: { end },
});

export const layerWalls = {
  'fixed temperatures': { bottom: { temperature: 295 }, top: { temperature: 285 } },
  'fixed heat fluxes': { bottom: { heatFlux: 1 }, top: { heatFlux: -1 } },
};

/** Two layers that meet at the height `level`, run until they are steady. */
export const twoLayers = (walls, level, scheme = 'sharp') => ({
  domain: { size: [0.2, 1], cells: [4, 20] },
  fluids: {
    inner: { density: 2, viscosity: 1e-3, conductivity: 0.04, heatCapacity: 100 },
    outer: { density: 1, viscosity: 1e-3, conductivity: 0.01, heatCapacity: 100 },
  },
  shapes: [{ type: 'formula', expression: `y - ${level}` }],
  boundaries: layerWalls[walls],
  heat: { referenceTemperature: 290, scheme },
  time: { end: 3e4 },
});

/** Wang et al.'s two layers in a long cavity, with a heat flux in at the left and out at the right. */
export const layeredConvection = (cellsInHeight, end = 1000) => ({
  domain: { size: [0.8, 0.1], cells: [8 * cellsInHeight, cellsInHeight] },
  fluids: {
    inner: { density: 1.5, viscosity: 2e-5, conductivity: 0.013, heatCapacity: 120, expansion: 1e-4 },
    outer: { density: 1, viscosity: 1e-5, conductivity: 0.01, heatCapacity: 100, expansion: 1e-3 },
  },
  gravity: [0, -9.81],
  shapes: [{ type: 'formula', expression: 'y - 0.05' }],
  boundaries: { left: { heatFlux: 1 }, right: { heatFlux: -1 } },
  heat: { referenceTemperature: 290 },
  probes: centerLine(0.8, 0.1, cellsInHeight),
  time: { end },
});

/** Silicone oil in brine, after Gyüre & Jánosi (2009). `cells` is a multiple of 25. */
export const lavaLamp = (cells, end) => ({
  domain: { geometry: 'axisymmetric', size: [0.125, 0.28], cells: [cells, (56 * cells) / 25] },
  fluids: {
    inner: { density: 1080, viscosity: 0.05, conductivity: 0.146, heatCapacity: 1591, expansion: 470e-6 },
    outer: { density: 1074, viscosity: 1.08e-3, conductivity: 0.596, heatCapacity: 3993, expansion: 280e-6 },
    surfaceTension: 0.04,
  },
  gravity: [0, -9.81],
  shapes: [{ type: 'circle', center: [0, 0], radius: 0.0829 }],
  boundaries: { bottom: { temperature: 332 }, top: { temperature: 312 }, right: { temperature: 321.9 } },
  initial: { temperature: 321.9 },
  heat: { referenceTemperature: 293 },
  time: { end },
});
