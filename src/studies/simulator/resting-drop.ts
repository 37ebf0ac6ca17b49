// A drop at rest: the pressure jumps by σκ, and nothing moves.
import type { Case, Numerics, Point } from '../../case/schema';
import { slip } from '../../case/sides';
import { choice, count, DRAG, number, shifts } from '../settings';
import { defineStudy, refinement, type Figures } from '../study';
import { cellsOf, fieldOf, finish, type Run, type Setup } from './running';
import { animation, profileOf } from './scenes';

const RADIUS = 0.4;
/** It makes the Laplace number σρD/μ² 12000. */
export const DROP_VISCOSITY = 0.008165;

type Geometry = Case['domain']['geometry'];

/** A quarter of the drop, in a fluid `ratio` times lighter. Its probes are inside and outside. */
export const staticDrop = (ratio: number, geometry: Geometry, end = 20, cells = 32): Setup => ({
  domain: { geometry, size: [1, 1], cells: [cells, cells] },
  fluids: {
    inner: { density: 1, viscosity: DROP_VISCOSITY },
    outer: { density: 1 / ratio, viscosity: DROP_VISCOSITY / Math.min(ratio, 100) },
    surfaceTension: 1,
  },
  shapes: [{ type: 'circle', center: [0, 0], radius: RADIUS }],
  boundaries: { left: slip, bottom: slip },
  probes: [
    [0.1, 0.1],
    [0.8, 0.8],
  ],
  time: { end },
});

export const laplaceJump = (geometry: Geometry): number => (geometry === 'planar' ? 1 : 2) / RADIUS;

const methods: Record<string, Partial<Numerics>> = {
  smeared: { surfaceForce: 'smeared', curvature: 'standard' },
  'ghost-fluid': { curvature: 'standard' },
  'ghost-fluid with circles': {},
};

function figuresOf({ rows, last: { probes } }: Run, geometry: Geometry): Figures {
  return {
    jumpError: Math.abs((probes[0].pressure - probes[1].pressure) / laplaceJump(geometry) - 1),
    capillaryNumber: DROP_VISCOSITY * rows.reduce((most, row) => Math.max(most, row.maxSpeed), 0),
  };
}

function wholeDrop(ratio: number, cells: number, center: Point): Setup {
  return {
    ...staticDrop(ratio, 'planar', 1),
    domain: { origin: [-0.8, -0.8], size: [1.6, 1.6], cells: [cells, cells] },
    shapes: [{ type: 'circle', center, radius: RADIUS }],
    boundaries: {},
    probes: [center, [0.75, 0.75]],
  };
}

export const restingDrop = defineStudy({
  name: 'resting-drop',
  question: 'Does a drop at rest stay at rest?',
  about:
    "Surface tension should raise the pressure in a round drop by Laplace's σκ and do nothing else. Whatever the pressure cannot balance drives spurious currents, measured here by the largest capillary number μ·speed/σ of the run. A force that is smeared over a few cells stirs the drop on every grid. The ghost-fluid method puts the jump into the pressure equation, so that only the error of the curvature is left, and with the simulator's default scheme, which is exact for a circle, only rounding is. The picture is planar: drag the drop, and change the method.",
  source: "Laplace's law, at a Laplace number of 12000",
  parameters: {
    levels: count('Levels', 'The finest grid has 3.2·2^levels cells a radius', 2, 4, 4),
    ratio: number('Density ratio', 'Of the drop over the fluid round it', 1, 1, 1000),
    geometry: choice('Geometry', 'A cylinder or a sphere', ['planar', 'axisymmetric']),
  },
  quick: { levels: 3 },
  plots: [
    { title: 'Spurious currents', x: 'h', y: ['capillaryNumber'], by: ['method'], slopes: [2] },
    { title: 'The pressure jump', x: 'h', y: ['jumpError'], by: ['method'], slopes: [2] },
  ],
  trials: ({ levels, ratio, geometry }) =>
    Object.entries(methods).flatMap(([method, numerics]) =>
      refinement(1, levels, 8, (level) => {
        const setup = { ...staticDrop(ratio, geometry as Geometry, 1, 8 << level), numerics };
        return {
          parameters: { method, h: 1 / (8 << level) },
          solve: (progress) => figuresOf(finish(setup, progress), geometry as Geometry),
        };
      }),
    ),
  preview: {
    parameters: {
      method: choice('Method', 'How the force and the curvature are found', Object.keys(methods)),
      cells: count('Cells', 'Along a side', 16, 32, 64),
      ...shifts(0.2),
    },
    ignores: ['levels', 'geometry'],
    drag: DRAG,
    scenes: ({ ratio, method, cells, shiftX, shiftY }) =>
      animation({ ...wholeDrop(ratio, cells, [shiftX, shiftY]), numerics: methods[method] }, (run) => {
        const { simulation, last } = run;
        const row = Math.floor((shiftY + 0.8) / simulation.grid.h);
        const line = cellsOf(simulation, 'pressure').slice(row * cells, (row + 1) * cells);
        const curves = {
          computed: line.map(({ value }) => value - last.probes[1].pressure),
          exact: line.map(({ x, y }) => (Math.hypot(x - shiftX, y - shiftY) < RADIUS ? laplaceJump('planar') : 0)),
        };
        const places = line.map(({ x }) => x);
        return {
          fields: { pressure: fieldOf(simulation, 'pressure'), speed: fieldOf(simulation, 'speed') },
          speed: 1e-3,
          profiles: [profileOf('Pressure through the middle', 'x', places, curves)],
          computed: figuresOf(run, 'planar'),
        };
      }),
  },
});
