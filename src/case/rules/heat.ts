import { badValue } from '../errors';
import { identifyFluid } from '../fluids';
import type { Case, Side } from '../schema';
import { boundaryVariables, checkFormula, checkProfile } from './formulas';

/** Refuses a thermal value in a case that has no temperature field. */
export function checkHeatIsOn({ heat }: Case, path: string, value: unknown): void {
  if (heat || value === undefined) return;
  throw badValue(path, value, 'heat transfer is off. Switch it on by adding "heat": {} to the case, or remove this.');
}

const thermalProperties = [
  ['conductivity', 'W/(m·K)'],
  ['heatCapacity', 'J/(kg·K)'],
] as const;

export function checkThermalProperties({ heat, fluids }: Case): void {
  if (!heat) return;
  for (const role of ['inner', 'outer'] as const) {
    for (const [key, unit] of thermalProperties) {
      if (fluids[role][key] !== undefined) continue;
      const named = identifyFluid(fluids[role]);
      const hint = named?.thermal ? `; ${named.name} has ${named.thermal[key]}` : '';
      throw badValue(`fluids.${role}.${key}`, undefined, `heat transfer needs it. Give it in ${unit}${hint}.`);
    }
  }
}

export function checkThermalSide(spec: Case, side: Side, isAxis: boolean): void {
  const boundary = spec.boundaries[side];
  for (const key of ['temperature', 'heatFlux'] as const) {
    const [path, value] = [`boundaries.${side}.${key}`, boundary[key]];
    if (value === undefined) continue;
    checkHeatIsOn(spec, path, value);
    if (isAxis) throw badValue(path, value, 'the left side is the axis, which no heat can cross. Remove it.');
    if (boundary.type === 'periodic') {
      throw badValue(path, value, 'a periodic side takes its heat from the opposite one. Remove it, or use a wall.');
    }
    if (key === 'heatFlux' && boundary.temperature !== undefined) {
      throw badValue(path, value, 'a side has a temperature or a heatFlux, not both. Remove one of them.');
    }
    checkFormula(value, boundaryVariables, path);
  }
}

export function checkInitialTemperature(spec: Case): void {
  const [path, profile] = ['initial.temperature', spec.initial.temperature];
  if (profile === undefined) return;
  checkHeatIsOn(spec, path, profile);
  checkProfile(profile, path, spec.domain);
}
