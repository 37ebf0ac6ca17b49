import { badValue } from '../errors';
import type { Case } from '../schema';
import { checkBoundaries } from './boundaries';
import { checkSurfaceTension } from './formulas';
import { checkThermalProperties } from './heat';
import { checkPhaseChange } from './phase-change';
import { checkSpecies } from './species';

/**
 * The rules for everything that can change during a run. What is the same as in `checked` is passed over, so that
 * long formulas are not compiled again for each of thousands of events.
 */
export function checkSettings(spec: Case, checked?: Case): void {
  const sameForce = spec.numerics.surfaceForce === checked?.numerics.surfaceForce;
  if (spec.fluids.surfaceTension !== checked?.fluids.surfaceTension || !sameForce) checkSurfaceTension(spec);
  if (spec.domain.geometry === 'axisymmetric' && spec.gravity[0] !== 0) {
    const remedy = `in an axisymmetric case gravity must lie along the axis. Use [0, ${spec.gravity[1]}].`;
    throw badValue('gravity', spec.gravity, remedy);
  }
  checkBoundaries(spec, checked);
  checkThermalProperties(spec);
  checkPhaseChange(spec);
  checkSpecies(spec);
}
