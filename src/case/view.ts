import { z } from 'zod';
import { accessKeys } from './view-access';
import { compareKeys } from './view-compare';

/** How the page shows a case. It never affects the result. */
export const viewSchema = z.strictObject({
  field: z
    .enum(['phase', 'pressure', 'speed', 'vorticity', 'levelSet', 'kink', 'temperature', 'massFlux'])
    .default('phase'),
  arrows: z.boolean().default(false),
  grid: z.boolean().default(false),
  /** `sideways` lays y along the screen. `auto` does so for a weightless axisymmetric case that is long, in a wide window. */
  orientation: z.enum(['auto', 'upright', 'sideways']).default('auto'),
  curvature: z.boolean().default(false).describe('Colors the interface by its curvature'),
  comb: z.boolean().default(false).describe('A tooth at each grid crossing, as long as the curvature there'),
  normals: z.boolean().default(false),
  stencil: z.boolean().default(false).describe('Shows how the curvature is taken in the cell pointed at'),
  explorer: z.boolean().default(false).describe('Opens the panel that plots curvature along the interface'),
  isotherms: z.boolean().default(false).describe('Drawn over any field, if heat is on'),
  plot: z
    .enum(['auto', 'shown', 'hidden'])
    .default('auto')
    .describe('The plot against time; auto shows it where an exact solution is known'),
  ...accessKeys,
  ...compareKeys,
});
