import { periodic } from '../sides';
import type { Entry } from './entry';
import { waterInAir } from './fluids';

export const singleDrops: readonly Entry[] = [
  {
    name: 'rising-bubble',
    summary: 'An air bubble rises through silicone oil and flattens into a cap',
    input: {
      version: 1,
      title: 'An air bubble in silicone oil',
      notes: 'The bubble flattens until drag balances buoyancy. View the vorticity to see its wake, then try glycerol.',
      domain: { geometry: 'axisymmetric', size: [0.012, 0.048], cells: [64, 256] },
      fluids: { inner: 'air', outer: 'silicone oil', surfaceTension: 0.0209 },
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, 0.007], radius: 0.004 }],
      time: { end: 0.24 },
    },
  },
  {
    name: 'oscillating-drop',
    summary: "A stretched water drop rings at Rayleigh's frequency",
    input: {
      version: 1,
      title: 'A weightless water drop rings',
      notes: 'Surface energy turns into motion and back. Time one period and compare it with 2π√(ρR³/8σ) = 8.2 ms.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.002], size: [0.002, 0.004], cells: [64, 128] },
      fluids: waterInAir,
      shapes: [{ type: 'ellipse', center: [0, 0], radii: [0.00088, 0.00129] }],
      time: { end: 0.025 },
    },
  },
  {
    name: 'drop-in-shear',
    summary: 'Sliding walls stretch a drop of butanol in water',
    input: {
      version: 1,
      title: 'A butanol drop in shear',
      notes:
        'Shear overcomes surface tension and draws the drop into a dumbbell. Double the tension, and it settles as an oval.',
      domain: { origin: [-0.0005, -0.0002], size: [0.001, 0.0004], cells: [180, 72] },
      fluids: { inner: 'butanol', outer: 'water', surfaceTension: 0.00163 },
      shapes: [{ type: 'circle', center: [0, 0], radius: 0.00008 }],
      boundaries: {
        left: periodic,
        right: periodic,
        bottom: { velocity: [-0.5, 0] },
        top: { velocity: [0.5, 0] },
      },
      initial: { velocity: ['2500*y', 0] },
      time: { end: 0.008 },
    },
  },
];
