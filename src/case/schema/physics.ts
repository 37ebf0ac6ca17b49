import { z } from 'zod';
import { limits } from '../limits';

/** A number, or an expression such as "0.01*cos(2*pi*x)". */
export const formula = z.union([z.number(), z.string().max(limits.formulaLength)]);
export const point = z.tuple([z.number(), z.number()]);
export const positive = z.number().positive();
/** A formula, or a table that is looked up by the value of one. */
export const profile = z.union([formula, z.strictObject({ of: formula, table: z.array(point).min(1) })]);

export const heat = z.strictObject({
  referenceTemperature: z.number().default(0).describe('At which the fluids have their stated densities, K'),
  scheme: z.enum(['sharp', 'smeared']).default('sharp'),
});

export const phaseChange = z.strictObject({
  liquid: z.enum(['inner', 'outer']),
  saturationTemperature: z.number().optional().describe('K'),
  latentHeat: positive.optional().describe('J/kg'),
  massFlux: z.number().optional().describe('Fixed, in kg/(m²·s); positive evaporates'),
});

export const vapor = z.strictObject({
  diffusivity: positive.describe('Of the vapor in the gas, m²/s'),
  molarMass: positive.describe('Of the vapor, kg/mol'),
  gasMolarMass: positive.default(0.02897).describe('Of the inert gas, kg/mol; air by default'),
  initial: profile.default(0).describe('The mass fraction of vapor in the gas at the start'),
});

export const solute = z.strictObject({
  henry: z.number().min(0).default(1).describe('The inner concentration over the outer one, at the interface'),
  inner: profile.default(0).describe('The concentration in the inner fluid at the start, per m³'),
  outer: profile.default(0).describe('The concentration in the outer fluid at the start, per m³'),
});

export const surfactant = z.strictObject({
  initial: formula.default(0).describe('The amount per m² of a new interface'),
  diffusivity: z.number().min(0).default(0).describe('Along the interface, m²/s'),
  exchange: z
    .strictObject({
      adsorption: z.number().min(0).describe('m/s'),
      desorption: z.number().min(0).describe('1/s'),
      saturation: positive.optional().describe("Langmuir's greatest amount per m²; without it, Henry's law"),
    })
    .optional()
    .describe('With the solute in the outer fluid; without it the surfactant is insoluble'),
});
