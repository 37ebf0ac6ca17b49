import type { Study } from '../study';
import { bulkSurface } from './bulk-surface';
import { diffuseDomain } from './diffuse-domain';
import { exactSurface } from './exact-surface';
import { meanCurvature } from './mean-curvature';
import { slipStokes } from './slip-stokes';
import { surfacePoisson } from './surface-poisson';
import { viscosityJump } from './viscosity-jump';
import { xfemPressure } from './xfem-pressure';
import { xfemStaticDrop } from './xfem-static-drop';

export const fixedStudies: readonly Study[] = [
  diffuseDomain,
  xfemPressure,
  xfemStaticDrop,
  viscosityJump,
  slipStokes,
  surfacePoisson,
  bulkSurface,
  exactSurface,
  meanCurvature,
];
