import { badValue } from '../errors';
import type { Case, Profile, Side } from '../schema';
import { boundaryVariables, checkFormula, checkProfile, spaceVariables } from './formulas';

/** The keys of a side that belong to a species, and the key of the case that each needs. */
const sideKeys = [
  ['concentration', 'solute'],
  ['vaporFraction', 'vapor'],
] as const;

export function checkSpeciesSide(spec: Case, side: Side, isAxis: boolean): void {
  for (const [key, owner] of sideKeys) {
    const [path, value] = [`boundaries.${side}.${key}`, spec.boundaries[side][key]];
    if (value === undefined) continue;
    if (!spec[owner]) throw badValue(path, value, `the case has no ${owner}. Add the key "${owner}", or remove this.`);
    if (isAxis) throw badValue(path, value, 'the left side is the axis, which nothing can cross. Remove it.');
    if (spec.boundaries[side].type === 'periodic')
      throw badValue(path, value, 'a periodic side takes its values from the opposite one. Remove it, or use a wall.');
    const { constant = 0 } = checkFormula(value, boundaryVariables, path);
    if (constant < 0) throw badValue(path, value, 'it must be at least 0.');
    if (owner === 'vapor' && constant > 1) throw badValue(path, value, 'it is a share of the mass, so at most 1.');
  }
}

function checkSolute({ solute, fluids, phaseChange }: Case): void {
  if (!solute) return;
  for (const role of ['inner', 'outer'] as const) {
    if (fluids[role].diffusivity !== undefined) continue;
    throw badValue(`fluids.${role}.diffusivity`, undefined, 'a solute needs it. Give it in m²/s; 1e-9 suits liquids.');
  }
  if (solute.henry === 0 && solute.inner !== 0)
    throw badValue('solute.inner', solute.inner, 'with a henry of 0 the inner fluid holds no solute. Make this 0.');
  if (phaseChange)
    throw badValue('solute', solute, 'a solute cannot follow a fluid that changes phase. Remove one of them.');
}

function checkVapor({ vapor, phaseChange }: Case): void {
  if (!vapor) return;
  if (phaseChange?.saturationTemperature === undefined) {
    const remedy =
      'vapor needs phaseChange, with the liquid, its latentHeat, and its boiling point as saturationTemperature.';
    throw badValue('phaseChange', phaseChange, remedy);
  }
  if (phaseChange.saturationTemperature > 0) return;
  const remedy = 'the vapor pressure needs absolute temperatures. Give them all in kelvin.';
  throw badValue('phaseChange.saturationTemperature', phaseChange.saturationTemperature, remedy);
}

export function checkSpecies(spec: Case): void {
  checkSolute(spec);
  checkVapor(spec);
  if (spec.surfactant?.exchange && !spec.solute) {
    const remedy = 'it exchanges with a solute. Add the key "solute", or remove this for an insoluble surfactant.';
    throw badValue('surfactant.exchange', spec.surfactant.exchange, remedy);
  }
}

export function checkStartingSpecies({ solute, surfactant, vapor, domain }: Case): void {
  const starts: [string, Profile | undefined, number][] = [
    ['solute.inner', solute?.inner, Infinity],
    ['solute.outer', solute?.outer, Infinity],
    ['surfactant.initial', surfactant?.initial, surfactant?.exchange?.saturation ?? Infinity],
    ['vapor.initial', vapor?.initial, 1],
  ];
  for (const [path, profile, most] of starts) {
    if (profile === undefined) continue;
    checkProfile(profile, path, domain);
    const values =
      typeof profile === 'object'
        ? profile.table.map(([, value]) => value)
        : [checkFormula(profile, spaceVariables, path).constant ?? 0];
    if (values.some((value) => value < 0)) throw badValue(path, profile, 'it must be at least 0.');
    const limit =
      path === 'vapor.initial'
        ? 'it is a share of the mass, so at most 1.'
        : `it must be at most the saturation, ${most}.`;
    if (values.some((value) => value > most)) throw badValue(path, profile, limit);
  }
}
