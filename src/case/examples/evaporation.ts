// Two cases after Boniou, Schmitt & Vié (2022). Their notes are brief, since their profiles take up much of a link.
// The drop's sides follow the exact solution, and a weak tension keeps it round.
import { outflow, slip } from '../sides';
import type { Entry } from './entry';

/** From the wall to the liquid, the temperature and the vapor both follow this, from 0 to 1. */
const rise = 'min(1,erf(1581*x)/0.13)';

/** With a Lewis number of 1, the temperature round the drop is linear in the vapor's fraction. */
const around = (radius: string): { temperature: string; vaporFraction: string } => {
  const vaporFraction = `1-1.782^-min(1,5e-5${radius}/hypot(x,y))`;
  return { temperature: `700-923*(${vaporFraction})`, vaporFraction };
};
const start = around('');
const far = { ...outflow, ...around('*sqrt(1-34.3*t)') } as const;

export const evaporation: readonly Entry[] = [
  {
    name: 'planar-evaporation',
    summary: 'A liquid far below its boiling point evaporates into a layer of gas',
    input: {
      version: 1,
      title: 'Planar evaporation',
      notes: 'After Boniou et al. (2022). The wall gives heat and takes up vapour.',
      domain: { size: [3e-4, 1e-4], cells: [72, 24] },
      fluids: {
        inner: { density: 1000, viscosity: 0.01, conductivity: 0.1, heatCapacity: 1000 },
        outer: { density: 1, viscosity: 1e-5, conductivity: 0.01, heatCapacity: 1000 },
      },
      shapes: [{ type: 'formula', expression: '7.32e-5-x' }],
      boundaries: {
        left: { temperature: 323.15, vaporFraction: 0.2 },
        right: outflow,
        bottom: slip,
        top: slip,
      },
      initial: { temperature: `323.15-27.04*${rise}` },
      heat: {},
      phaseChange: { liquid: 'inner', saturationTemperature: 373.15, latentHeat: 1e6 },
      vapor: { diffusivity: 1e-5, molarMass: 0.018, gasMolarMass: 0.018, initial: `0.2+0.02106*${rise}` },
      time: { start: 0.01, end: 0.1 },
      view: { field: 'temperature' },
    },
  },
  {
    name: 'acetone-drop',
    summary: 'A drop in air at 700 K stays at 295 K, and shrinks by the d² law',
    input: {
      version: 1,
      title: 'Acetone in hot air',
      notes: 'After Boniou et al. (2022).',
      domain: { geometry: 'axisymmetric', origin: [0, -2e-4], size: [2e-4, 4e-4], cells: [48, 96] },
      fluids: {
        inner: { density: 700, viscosity: 3.26e-4, conductivity: 0.161, heatCapacity: 2000 },
        outer: { density: 1, viscosity: 1e-5, conductivity: 0.052, heatCapacity: 1000 },
        surfaceTension: 0.002,
      },
      shapes: [{ type: 'circle', center: [0, 0], radius: 5e-5 }],
      boundaries: { right: far, bottom: far, top: far },
      initial: { temperature: start.temperature },
      heat: {},
      phaseChange: { liquid: 'inner', saturationTemperature: 329, latentHeat: 518000 },
      vapor: { diffusivity: 5.2e-5, molarMass: 0.058, initial: start.vaporFraction },
      time: { end: 0.012 },
      view: { field: 'vaporFraction' },
    },
  },
];
