// A drop at rest: the pressure jumps by σκ, and nothing moves.
import type { Case } from '../../case/schema';
import { slip } from '../../case/sides';
import { type Setup } from './running';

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
