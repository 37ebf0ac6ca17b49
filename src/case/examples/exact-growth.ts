import { outflow, slip } from '../sides';
import type { Entry } from './entry';
import { steamInWater } from './fluids';

export const exactGrowth: readonly Entry[] = [
  {
    name: 'growing-bubble',
    summary: "A steam bubble in superheated water grows by Scriven's law",
    input: {
      version: 1,
      title: "Scriven's bubble",
      notes: 'At Ja = 6, the radius grows as √t.',
      ...steamInWater,
      domain: { geometry: 'axisymmetric', origin: [0, -1.2e-4], size: [1.2e-4, 2.4e-4], cells: [60, 120] },
      shapes: [{ type: 'circle', center: [0, 0], radius: 5e-5 }],
      boundaries: { right: outflow, bottom: outflow, top: outflow },
      // Within 0.2% of Scriven's integral, whose table would not go into a short link.
      initial: { temperature: '373.12+2*erf(11.5*max(0,ln(2e4*hypot(x,y))))' },
      time: { start: 9.45e-5, end: 3.9e-4 },
    },
  },
  {
    name: 'stefan',
    summary: 'A layer of vapour grows on a hot wall and pushes the liquid out',
    input: {
      version: 1,
      title: 'The Stefan problem',
      notes: 'Heat must cross the vapour, so its edge is at √t.',
      domain: { size: [1, 0.4], cells: [80, 32] },
      fluids: {
        inner: { density: 0.2, viscosity: 1e-5, conductivity: 1, heatCapacity: 5 },
        outer: { density: 1, viscosity: 1e-5, conductivity: 1, heatCapacity: 1 },
      },
      shapes: [{ type: 'formula', expression: 'x-0.5' }],
      boundaries: { left: { temperature: 373.11846 }, right: outflow, bottom: slip, top: slip },
      initial: { temperature: '373+0.11846*max(0,1-erf(x)/erf(0.5))' },
      heat: {},
      phaseChange: { liquid: 'outer', saturationTemperature: 373, latentHeat: 1 },
      time: { start: 0.25, end: 0.6 },
      view: { field: 'temperature', arrows: true },
    },
  },
  {
    name: 'evaporating-film',
    summary: 'A film evaporates at a fixed rate, and the recoil raises its pressure',
    input: {
      version: 1,
      title: 'A film with a fixed mass flux',
      notes: 'The liquid rests while its gas leaves at 1 m/s. The recoil keeps it 2 Pa above the gas.',
      domain: { size: [2, 1], cells: [128, 64] },
      fluids: { inner: { density: 2, viscosity: 1e-5 }, outer: { density: 1, viscosity: 1e-5 } },
      shapes: [{ type: 'formula', expression: 'abs(x-1)-0.5' }],
      boundaries: { left: outflow, right: outflow, bottom: slip, top: slip },
      phaseChange: { liquid: 'inner', massFlux: 2 },
      probes: [
        [1, 0.5],
        [1.8, 0.5],
      ],
      time: { end: 0.4 },
      view: { field: 'pressure', arrows: true },
    },
  },
];
