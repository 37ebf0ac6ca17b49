import type { CaseInput } from '../schema';
import { slip } from '../sides';
import type { Entry } from './entry';

const oil = { density: 1000, viscosity: 0.02 };
const tube = { geometry: 'axisymmetric', size: [0.004, 0.01], cells: [64, 160] } satisfies CaseInput['domain'];
const shapes: CaseInput['shapes'] = [{ type: 'circle', center: [0, 0.004], radius: 0.001 }];

export const marangoni: readonly Entry[] = [
  {
    name: 'migrating-drop',
    summary: 'A weightless drop swims towards lower surface tension',
    input: {
      version: 1,
      title: 'A drop in a gradient of tension',
      notes:
        'The tension falls upward. The surface is pulled down, and the drop swims up at (2/15)·R·∇σ/μ = 6.7 mm/s. Change the formula to steer it.',
      domain: tube,
      fluids: { inner: oil, outer: oil, surfaceTension: '0.011 - y' },
      shapes,
      boundaries: { right: slip, bottom: slip, top: slip },
      time: { end: 0.35 },
      view: { field: 'surfaceTension', streamlines: true, orientation: 'upright' },
    },
  },
  {
    name: 'thermocapillary-drop',
    summary: 'Warmth lowers the tension, so a drop swims to the warm end',
    input: {
      version: 1,
      title: 'A drop swims towards warmth',
      notes: 'Warmth lowers the tension. These fluids conduct far more heat than the flow carries.',
      domain: tube,
      fluids: {
        inner: { ...oil, conductivity: 10, heatCapacity: 1000 },
        outer: { ...oil, conductivity: 100, heatCapacity: 1000 },
        surfaceTension: '0.011-1e-4*(T-270)',
      },
      shapes,
      boundaries: { right: slip, bottom: { temperature: 290 }, top: { temperature: 350 } },
      initial: { temperature: '290+6000*y' },
      heat: {},
      time: { end: 0.35 },
      view: { field: 'temperature', isotherms: true, orientation: 'upright' },
    },
  },
  {
    name: 'thermocapillary-convection',
    summary: 'The surface of an oil layer runs from the hot wall to the cold one',
    input: {
      version: 1,
      title: 'Thermocapillary convection',
      notes: 'Cold oil has more tension, so it pulls the surface to the right. The oil returns along the floor.',
      domain: { size: [0.012, 0.004], cells: [120, 40] },
      fluids: {
        inner: { density: 920, viscosity: 0.005, conductivity: 0.12, heatCapacity: 1700 },
        outer: 'air',
        surfaceTension: '0.02-6e-5*(T-293)',
      },
      gravity: [0, -9.81],
      shapes: [{ type: 'formula', expression: 'y-0.0025' }],
      boundaries: { left: { temperature: 313 }, right: { temperature: 293 } },
      initial: { temperature: '313-x/6e-4' },
      heat: { referenceTemperature: 303 },
      time: { end: 1 },
      view: { field: 'temperature', streamlines: true },
    },
  },
];
