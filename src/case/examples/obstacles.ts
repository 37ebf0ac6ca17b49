import type { CaseInput } from '../schema';
import { outflow } from '../sides';
import type { Entry } from './entry';

/** Schäfer & Turek's (1996) cylinder and inflow. `kick` starts the fluid sideways. */
function channel(peak: number, kick: string | 0): Pick<CaseInput, 'fluids' | 'solids' | 'boundaries' | 'initial'> {
  const profile = `${4 * peak}*y*(0.41-y)/0.41^2`;
  return {
    fluids: { outer: { density: 1, viscosity: 0.001 } },
    solids: [{ type: 'circle', center: [0.2, 0.2], radius: 0.05 }],
    boundaries: { left: { type: 'inflow', velocity: [profile, 0] }, right: outflow },
    initial: { velocity: [profile, kick] },
  };
}

export const obstacles: readonly Entry[] = [
  {
    name: 'cylinder',
    summary: 'Two eddies stand behind a cylinder at Re 20',
    input: {
      version: 1,
      title: 'A cylinder in a channel',
      notes:
        'Schäfer and Turek’s benchmark at Re 20 by the mean speed, in half its length. Its drag coefficient of 5.58 is a force of 11.16 mN/m.',
      domain: { size: [1.1, 0.41], cells: [220, 82] },
      ...channel(0.3, 0),
      time: { end: 5 },
      view: { field: 'speed', streamlines: true, plotted: ['solidForceX'] },
    },
  },
  {
    name: 'vortex-street',
    summary: 'At Re 100 the cylinder sheds vortices from each side in turn',
    input: {
      version: 1,
      title: 'A vortex street',
      notes:
        'Schäfer and Turek’s cylinder at Re 100 by the mean speed. The lift swings three times a second: a Strouhal number of 0.3.',
      domain: { size: [1.64, 0.41], cells: [304, 76] },
      ...channel(1.5, '(abs(x-0.3)<0.05)/2'),
      time: { end: 4 },
      view: { field: 'vorticity', plotted: ['solidForceY'] },
    },
  },
  {
    name: 'heated-cylinder',
    summary: 'A plume of warm air rises from a hot pipe',
    input: {
      version: 1,
      title: 'A hot pipe in cool air',
      notes: 'The pipe is 40 K warmer than the walls. Draw another solid in the way of its plume.',
      domain: { size: [0.06, 0.08], cells: [120, 160] },
      fluids: { outer: 'air' },
      gravity: [0, -9.81],
      solids: [{ type: 'circle', center: [0.03, 0.02], radius: 0.006, temperature: 333 }],
      boundaries: { left: { temperature: 293 }, right: { temperature: 293 }, top: { temperature: 293 } },
      heat: { referenceTemperature: 293 },
      time: { end: 2.5 },
      view: { field: 'temperature', isotherms: true },
    },
  },
  {
    name: 'drop-on-sphere',
    summary: 'A drop lands on a bead, spreads over it and draws back',
    input: {
      version: 1,
      title: 'A drop lands on a bead',
      notes: 'The drop spreads over the bead, then settles towards its contact angle of 60°. At 140° it bounces off.',
      domain: { geometry: 'axisymmetric', size: [0.003, 0.007], cells: [72, 168] },
      fluids: { inner: { density: 1000, viscosity: 0.01 }, outer: 'air', surfaceTension: 0.07 },
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, 0.0052], radius: 0.001, velocity: [0, -0.6] }],
      solids: [{ type: 'circle', center: [0, 0.0022], radius: 0.0015, contactAngle: 60 }],
      time: { end: 0.05 },
    },
  },
  // The fluids, the drop and the inflow are those of Gross, Reichelt & Reusken (2006).
  {
    name: 'levitated-drop',
    summary: 'A downward flow of heavy water holds an oil drop below a tube’s throat',
    input: {
      version: 1,
      title: 'A drop in a tube',
      notes: 'The fluids of Gross et al. The tube profile is ours.',
      domain: { geometry: 'axisymmetric', origin: [0, -0.02], size: [0.004, 0.04], cells: [32, 320] },
      fluids: {
        inner: { density: 955, viscosity: 0.0104 },
        outer: { density: 1107, viscosity: 0.0048 },
        surfaceTension: 0.002,
      },
      gravity: [0, -9.81],
      shapes: [{ type: 'circle', center: [0, -0.0075], radius: 0.00175 }],
      solids: [{ type: 'formula', expression: '0.003-5e-4*cos(min(175*abs(y),pi))-x' }],
      boundaries: { bottom: outflow, top: { type: 'inflow', velocity: [0, 'min(0,2041*x^2-0.025)'] } },
      time: { end: 2 },
      view: { field: 'speed', plotted: ['centroidY'] },
    },
  },
];
