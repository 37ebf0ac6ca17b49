import { outflow, slip } from '../sides';
import type { Entry } from './entry';
import { steamInWater } from './fluids';

const hot = { ...outflow, temperature: 10 } as const;

/** The model fluids of Gjennestad (2013), sections 4.7 and 4.8. Their temperatures count from saturation. */
const liquid = { density: 200, viscosity: 0.1, conductivity: 40, heatCapacity: 400 };
const vapor = { density: 5, viscosity: 0.005, conductivity: 1, heatCapacity: 200 };

export const boiling: readonly Entry[] = [
  {
    name: 'bubble-on-hot-wall',
    summary: 'A steam bubble grows on a hot wall until buoyancy pulls it off',
    input: {
      version: 1,
      title: 'A bubble leaves a hot wall',
      notes: 'It feeds on the hot layer, at a rate that depends on the grid.',
      ...steamInWater,
      domain: { geometry: 'axisymmetric', size: [0.0025, 0.0075], cells: [48, 144] },
      heat: { referenceTemperature: 373.12 },
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, 3e-4], radius: 4e-4, temperature: 373.12 }],
      boundaries: { bottom: { temperature: 378.12, contactAngle: 145 }, top: outflow },
      initial: { temperature: '373.12+5*erfc(1e3*y)' },
      time: { end: 0.07 },
    },
  },
  {
    name: 'condensing-bubble',
    summary: 'A steam bubble shrinks away in water just below boiling',
    input: {
      version: 1,
      title: 'A steam bubble condenses',
      notes: 'The water is 2 K below boiling. The bubble dwindles, and its latent heat warms the water around it.',
      ...steamInWater,
      domain: { geometry: 'axisymmetric', origin: [0, -2e-4], size: [2e-4, 4e-4], cells: [40, 80] },
      shapes: [{ type: 'circle', center: [0, 0], radius: 1e-4 }],
      boundaries: { right: outflow, bottom: outflow, top: outflow },
      initial: { temperature: '373.12-2*erf(max(0,6e4*hypot(x,y)-6))' },
      time: { end: 0.0027 },
    },
  },
  {
    name: 'film-boiling',
    summary: 'A film of vapour on a hot wall swells into a mushroom',
    input: {
      version: 1,
      title: 'Film boiling',
      notes: 'The wall is 0.5 K above boiling. Vapour rises as a mushroom and breaks off.',
      domain: { size: [0.08, 0.08], cells: [96, 96] },
      fluids: { inner: vapor, outer: liquid, surfaceTension: 0.1 },
      gravity: [0, -9.81],
      shapes: [{ type: 'formula', expression: 'y-(4-cos(25*pi*x))/1600' }],
      boundaries: {
        left: slip,
        right: slip,
        // At the thesis's 0.1 K the vapor leaves as a small bubble, without forming a mushroom.
        bottom: { temperature: 0.5 },
        top: { ...outflow, temperature: 0 },
      },
      heat: {},
      phaseChange: { liquid: 'outer', saturationTemperature: 0, latentHeat: 1000 },
      time: { end: 0.56 },
      view: { field: 'temperature' },
    },
  },
  {
    name: 'vaporizing-drop',
    summary: 'A drop shrinks in its own hot vapour',
    input: {
      version: 1,
      title: 'A drop vaporizes',
      notes: 'Heat flows in against the vapour that streams out. The drop stays round and centred as it shrinks.',
      domain: { origin: [-0.04, -0.04], size: [0.08, 0.08], cells: [64, 64] },
      fluids: { inner: liquid, outer: vapor, surfaceTension: 0.1 },
      shapes: [{ type: 'circle', center: [0, 0], radius: 0.02 }],
      boundaries: { left: hot, right: hot, bottom: hot, top: hot },
      heat: {},
      phaseChange: { liquid: 'inner', saturationTemperature: 0, latentHeat: 1000 },
      time: { end: 4 },
      view: { field: 'temperature', arrows: true },
    },
  },
];
