import type { Entry } from './entry';

/** Sections 4.1 to 4.4 of Gjennestad (2013). */
export const heating: readonly Entry[] = [
  {
    name: 'heated-cavity',
    summary: "Air circles between a warm wall and a cool one: de Vahl Davis's benchmark",
    input: {
      version: 1,
      title: 'A cavity heated from the side',
      notes: 'Ra = 1e6, Pr = 0.71. The air rises at the left, sinks at the right and lies in layers between.',
      domain: { size: [1, 1], cells: [96, 96] },
      fluids: {
        outer: { density: 1.2041, viscosity: 1.74e-5, conductivity: 0.024801, heatCapacity: 1012, expansion: 1.499e-5 },
      },
      gravity: [0, -9.81],
      boundaries: { left: { temperature: 294 }, right: { temperature: 292 } },
      heat: { referenceTemperature: 293 },
      probes: [[0.5, 0.85]],
      time: { end: 8000 },
      view: { field: 'temperature', isotherms: true },
    },
  },
  {
    name: 'two-layer-conduction',
    summary: 'Heat crosses two layers, and the temperature kinks where they meet',
    input: {
      version: 1,
      title: 'Conduction through two layers',
      notes: 'The lower layer conducts four times better, so the interface settles at 293 K. Try the smeared scheme.',
      domain: { size: [1, 1], cells: [32, 32] },
      fluids: {
        inner: { density: 2, viscosity: 0.001, conductivity: 0.04, heatCapacity: 100 },
        outer: { density: 1, viscosity: 0.001, conductivity: 0.01, heatCapacity: 100 },
      },
      shapes: [{ type: 'formula', expression: 'y-0.5' }],
      boundaries: { bottom: { temperature: 295 }, top: { temperature: 285 } },
      heat: { referenceTemperature: 290 },
      probes: [[0.5, 0.25]],
      time: { end: 10000 },
      view: { field: 'temperature', isotherms: true },
    },
  },
  {
    name: 'two-layer-convection',
    summary: 'Convection in an upper layer drags the lower one round the other way',
    input: {
      version: 1,
      title: 'Convection in two layers',
      notes: 'Buoyancy turns the upper layer, which drags the lower. After Wang et al. (1991).',
      domain: { size: [0.8, 0.1], cells: [192, 24] },
      fluids: {
        inner: { density: 1.5, viscosity: 2e-5, conductivity: 0.013, heatCapacity: 120, expansion: 1e-4 },
        outer: { density: 1, viscosity: 1e-5, conductivity: 0.01, heatCapacity: 100, expansion: 1e-3 },
      },
      gravity: [0, -9.81],
      shapes: [{ type: 'formula', expression: 'y-0.05' }],
      boundaries: { left: { heatFlux: 1 }, right: { heatFlux: -1 } },
      heat: { referenceTemperature: 290 },
      time: { end: 120 },
      view: { field: 'temperature', arrows: true },
    },
  },
  {
    name: 'lava-lamp',
    summary: 'Oil warms and rises through brine, then cools and sinks',
    input: {
      version: 1,
      title: 'A lava lamp',
      notes: 'Silicone oil in brine. The oil takes about 10 minutes to warm and rise, and as long to sink.',
      domain: { geometry: 'axisymmetric', size: [0.125, 0.28], cells: [50, 112] },
      fluids: {
        inner: { density: 1080, viscosity: 0.05, conductivity: 0.146, heatCapacity: 1591, expansion: 4.7e-4 },
        outer: { density: 1074, viscosity: 1.08e-3, conductivity: 0.596, heatCapacity: 3993, expansion: 2.8e-4 },
        surfaceTension: 0.04,
      },
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, 0], radius: 0.0829 }],
      boundaries: { bottom: { temperature: 332 }, top: { temperature: 312 }, right: { temperature: 321.9 } },
      initial: { temperature: 321.9 },
      heat: { referenceTemperature: 293 },
      time: { end: 3000 },
      view: { field: 'temperature' },
    },
  },
];
