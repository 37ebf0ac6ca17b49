import { periodic } from '../sides';
import type { Entry } from './entry';
import { fuelInAir, waterInAir } from './fluids';

export const collisions: readonly Entry[] = [
  {
    name: 'collision',
    summary: 'Two fuel drops meet head-on, merge and ring',
    input: {
      version: 1,
      title: 'Two drops collide and merge',
      notes:
        'Tetradecane at We = 18. The merged drop flattens, recoils into a rod and rings until viscosity stills it. Set coalescence to never, and the drops bounce.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.00056], size: [0.00042, 0.00112], cells: [72, 192] },
      fluids: fuelInAir,
      shapes: [
        { type: 'circle', center: [0, -0.00022], radius: 0.00017, velocity: [0, 0.68] },
        { type: 'circle', center: [0, 0.00022], radius: 0.00017, velocity: [0, -0.68] },
      ],
      time: { end: 0.003 },
    },
  },
  {
    name: 'reflexive-separation',
    summary: 'Faster drops merge, recoil and part again',
    input: {
      version: 1,
      title: 'Reflexive separation',
      notes:
        'Water at We = 30. The rim recoils so hard that the drop stretches and splits, leaving a satellite. The film inside the rim tears early on, once it is thinner than a cell.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.000482], size: [0.00026, 0.000964], cells: [65, 241] },
      fluids: waterInAir,
      shapes: [
        { type: 'circle', center: [0, -0.000125], radius: 0.0001, velocity: [0, 1.65] },
        { type: 'circle', center: [0, 0.000125], radius: 0.0001, velocity: [0, -1.65] },
      ],
      time: { end: 0.00075 },
    },
  },
  {
    name: 'bouncing',
    summary: 'Two fuel drops rebound from the air between them',
    input: {
      version: 1,
      title: 'Two drops bounce',
      notes:
        'Tetradecane at We = 10. Coalescence is set to never, standing in for an air film too thin for the grid. The drops flatten and spring back. Set it to contact, and they merge.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.0007], size: [0.0004, 0.0014], cells: [72, 252] },
      fluids: fuelInAir,
      shapes: [
        { type: 'circle', center: [0, -0.00022], radius: 0.00017, velocity: [0, 0.5] },
        { type: 'circle', center: [0, 0.00022], radius: 0.00017, velocity: [0, -0.5] },
      ],
      time: { end: 0.0014 },
      numerics: { coalescence: 'never' },
    },
  },
  {
    name: 'off-center-collision',
    summary: 'Two drops meet off-centre, stretch and spin',
    input: {
      version: 1,
      title: 'An off-centre collision (planar)',
      notes:
        'Planar, so the drops are cylinders. At We = 16 and offset 0.65 they merge, stretch into a dumbbell and spin. Set coalescence to never, and they glance off each other.',
      domain: { origin: [-0.0018, -0.0014], size: [0.0036, 0.0028], cells: [162, 126] },
      fluids: waterInAir,
      shapes: [
        { type: 'circle', center: [-0.00045, 0.00026], radius: 0.0004, velocity: [0.6, 0] },
        { type: 'circle', center: [0.00045, -0.00026], radius: 0.0004, velocity: [-0.6, 0] },
      ],
      time: { end: 0.009 },
    },
  },
  {
    name: 'two-drops-in-shear',
    summary: 'Shear carries one drop into another, and they merge',
    input: {
      version: 1,
      title: 'Two drops in shear (planar)',
      notes:
        "After Lervåg's test of curvature near contact: Re = 10, Ca = 0.025. Watch the pressure in the film as it drains, until the drops merge at 2.7 s. Then compare the curvature schemes.",
      domain: { origin: [-3, -2], size: [6, 4], cells: [180, 120] },
      fluids: { inner: { density: 1, viscosity: 0.025 }, outer: { density: 1, viscosity: 0.025 }, surfaceTension: 0.5 },
      shapes: [
        { type: 'circle', center: [-1.18, 0.42], radius: 0.5 },
        { type: 'circle', center: [1.18, -0.42], radius: 0.5 },
      ],
      boundaries: {
        left: periodic,
        right: periodic,
        bottom: { velocity: [-2, 0] },
        top: { velocity: [2, 0] },
      },
      initial: { velocity: ['y', 0] },
      time: { end: 7 },
      view: { field: 'pressure' },
    },
  },
];
