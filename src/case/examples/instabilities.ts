import { outflow, periodic, slip } from '../sides';
import type { Entry } from './entry';
import { waterInAir } from './fluids';

export const instabilities: readonly Entry[] = [
  {
    name: 'rayleigh-plateau',
    summary: 'A thread of water gathers into drops',
    input: {
      version: 1,
      title: 'The Rayleigh-Plateau instability',
      notes:
        'A ripple longer than the circumference lowers the surface area, so it grows; this one, kR = 0.7, grows fastest. The thread pinches off at 13 ms and leaves a satellite between each two drops.',
      domain: { geometry: 'axisymmetric', size: [0.0018, 0.009], cells: [54, 270] },
      fluids: waterInAir,
      shapes: [{ type: 'formula', expression: 'x-5e-4*(1-0.05*cos(2*pi*y/0.0045))' }],
      boundaries: { bottom: periodic, top: periodic },
      time: { end: 0.018 },
    },
  },
  {
    name: 'jet',
    summary: 'A water jet from a nozzle breaks into drops',
    input: {
      version: 1,
      title: 'A water jet breaks into drops',
      notes:
        'The nozzle pulses, and surface tension deepens each ripple until it pinches off. Each pulse makes a drop.',
      domain: { geometry: 'axisymmetric', size: [0.002, 0.014], cells: [36, 252] },
      fluids: waterInAir,
      shapes: [
        {
          type: 'stroke',
          points: [
            [0, 0.014],
            [0, 0.009],
          ],
          radius: 0.0005,
          velocity: [0, -1],
        },
      ],
      boundaries: {
        right: slip,
        bottom: outflow,
        top: { type: 'inflow', velocity: [0, 'if(x<5e-4,-1-0.08*sin(1400*t),0)'], fluid: 'x-5e-4' },
      },
      time: { end: 0.03 },
    },
  },
  {
    name: 'dripping-tap',
    summary: 'Drops grow on a tap, neck and fall',
    input: {
      version: 1,
      title: 'A dripping tap',
      notes:
        'Water leaves a 2 mm nozzle. Each drop grows until its weight overcomes the tension at the rim, then necks and falls, about ten times a second.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.018], size: [0.0045, 0.018], cells: [45, 180] },
      fluids: waterInAir,
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, 0], radius: 0.001 }],
      boundaries: {
        right: slip,
        bottom: outflow,
        top: {
          type: 'inflow',
          velocity: [0, '-0.25*max(0,1-(x/0.001)^2)'],
          fluid: 'x-0.001',
        },
      },
      time: { end: 0.33 },
    },
  },
  {
    name: 'rayleigh-taylor',
    summary: 'A heavy liquid sinks through a light one as a mushroom',
    input: {
      version: 1,
      title: 'The Rayleigh-Taylor instability (planar)',
      notes:
        'The upper liquid is three times as dense. It falls as a spike, whose edges the shear rolls up into a mushroom. View the vorticity.',
      domain: { origin: [-0.05, -0.13], size: [0.1, 0.22], cells: [100, 220] },
      fluids: {
        inner: { density: 3000, viscosity: 0.2 },
        outer: { density: 1000, viscosity: 0.2 },
        surfaceTension: 0.1,
      },
      gravity: [0, -9.81],
      shapes: [{ type: 'formula', expression: '-y-0.003*cos(20*pi*x)' }],
      boundaries: { left: slip, right: slip },
      time: { end: 0.42 },
    },
  },
];
