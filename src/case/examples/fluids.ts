import { saturatedWater } from '../saturated-pairs';
import type { CaseInput } from '../schema';

const { surfaceTension, saturationTemperature, latentHeat } = saturatedWater;

export const waterInAir = { inner: 'water', outer: 'air', surfaceTension: 0.0728 };
export const fuelInAir = { inner: 'tetradecane', outer: 'air', surfaceTension: 0.0266 };

/** Bubbles of steam in water at one atmosphere. */
export const steamInWater = {
  fluids: { inner: 'steam', outer: 'boiling water', surfaceTension },
  heat: {},
  phaseChange: { liquid: 'outer', saturationTemperature, latentHeat },
  view: { field: 'temperature' },
} satisfies Partial<CaseInput>;
