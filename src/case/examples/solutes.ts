import type { CaseInput } from '../schema';
import type { Entry } from './entry';

const syrup = { density: 1230, viscosity: 0.3 };

/** A bubble of radius 2 mm in a tube five times as wide. */
const bubbleInTube = {
  domain: { geometry: 'axisymmetric', size: [0.01, 0.036], cells: [60, 216] },
  gravity: [0, -9.81],
  shapes: [{ type: 'circle', center: [0, 0.01], radius: 0.002 }],
} satisfies Partial<CaseInput>;

export const solutes: readonly Entry[] = [
  {
    name: 'henry-equilibrium',
    summary: 'A drop draws a solute from the water round it, up to Henry’s ratio',
    input: {
      version: 1,
      title: 'A solute finds its equilibrium',
      notes:
        'At the interface the drop always holds three times the concentration of the water. Diffusion spreads that ratio to the whole of both.',
      domain: { geometry: 'axisymmetric', origin: [0, -2e-4], size: [2e-4, 4e-4], cells: [64, 128] },
      fluids: {
        inner: { density: 870, viscosity: 6e-4, diffusivity: 5e-10 },
        outer: { density: 1000, viscosity: 1e-3, diffusivity: 1e-9 },
      },
      shapes: [{ type: 'circle', center: [0, 0], radius: 1e-4 }],
      solute: { henry: 3, outer: 1 },
      time: { end: 40 },
      view: {
        field: 'concentration',
        lineProfile: [
          [0, -2e-4],
          [0, 2e-4],
        ],
      },
    },
  },
  {
    name: 'butanol-drop',
    summary: 'A rising drop takes up a solute that lowers its tension',
    input: {
      version: 1,
      title: 'Nguyen’s butanol drop',
      notes:
        'With 5% of solute, Nguyen (2009) finds 46 mm/s, and with none, 53. As there, diffusion is 100,000 times too fast.',
      domain: { geometry: 'axisymmetric', size: [0.006, 0.026], cells: [72, 312] },
      fluids: {
        inner: { density: 845, viscosity: 0.00328, diffusivity: 2.29e-5 },
        outer: { density: 987, viscosity: 0.00139, diffusivity: 5.83e-5 },
        surfaceTension: '0.001625-0.02808*c+0.2228*c^2',
      },
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, 0.003], radius: 0.001 }],
      solute: { henry: 1.2143, outer: 0.05 },
      time: { end: 0.45 },
      view: { field: 'concentration', plotted: ['velocityY'] },
    },
  },
  {
    name: 'stagnant-cap',
    summary: 'Surfactant is swept to the back of a rising bubble, and brakes it',
    input: {
      version: 1,
      title: 'A stagnant cap',
      notes:
        'The flow sweeps the surfactant into a cap, whose lower tension holds that part of the surface still. The bubble slows as the cap forms.',
      ...bubbleInTube,
      fluids: { inner: 'air', outer: syrup, surfaceTension: '0.065 - 2400*s' },
      surfactant: { initial: 1.5e-6 },
      time: { end: 0.45 },
      view: { field: 'surfactant', plotted: ['velocityY'], camera: { zoom: 1.6 } },
    },
  },
  {
    name: 'soluble-surfactant',
    summary: 'A clean bubble gathers surfactant as it rises, and slows',
    input: {
      version: 1,
      title: 'A bubble gathers surfactant',
      notes: 'Langmuir adsorption slows it and cleans its wake.',
      ...bubbleInTube,
      fluids: {
        inner: { density: 1.2, viscosity: 2e-5, diffusivity: 0 },
        outer: { ...syrup, diffusivity: 1e-6 },
        surfaceTension: '0.065+0.024*ln(max(0.1,1-1e5*s))',
      },
      solute: { henry: 0, outer: 0.006 },
      surfactant: { exchange: { adsorption: 0.01, desorption: 1, saturation: 1e-5 } },
      time: { end: 0.5 },
      view: { field: 'concentration', plotted: ['velocityY'] },
    },
  },
  {
    name: 'coated-drops',
    summary: 'Two drops merge, and the thicker coat spreads over the thinner',
    input: {
      version: 1,
      title: 'Coated drops merge',
      notes: 'One drop has five times the surfactant of the other. The total stays the same, on a smaller surface.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.0015], size: [0.001, 0.003], cells: [48, 144] },
      fluids: { inner: { density: 1000, viscosity: 0.01 }, outer: 'air', surfaceTension: '0.072 - 2400*s' },
      shapes: [
        { type: 'circle', center: [0, 0.00055], radius: 0.0005, velocity: [0, -0.1] },
        { type: 'circle', center: [0, -0.00055], radius: 0.0005, velocity: [0, 0.1] },
      ],
      surfactant: { initial: 'if(y > 0, 5e-6, 1e-6)' },
      time: { end: 0.012 },
      view: { field: 'surfactant', plotted: ['surfactantAmount', 'interfaceArea'] },
    },
  },
];
