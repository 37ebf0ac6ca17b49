import { fold } from './nearest';

/** J/(mol·K). */
export const GAS_CONSTANT = 8.314462618;

export interface ThermalProperties {
  /** W/(m·K) */
  conductivity: number;
  /** At constant pressure, J/(kg·K) */
  heatCapacity: number;
  /** 1/K */
  expansion: number;
}

export interface NamedFluid {
  name: string;
  /** kg/m³ */
  density: number;
  /** Pa·s */
  viscosity: number;
  /** From CoolProp 8.0; for glycerol the VDI Heat Atlas and CRC Handbook, and for tetradecane Perry's Handbook. */
  thermal?: ThermalProperties;
  /** The temperature at which the values hold, in K. The pressure is one atmosphere. */
  temperature: number;
  source: string;
}

export interface InterfacialTension {
  pair: readonly [string, string];
  /** N/m */
  tension: number;
  /** K */
  temperature: number;
  source: string;
}

const iapws = 'IAPWS formulations';
const lemmon = 'Lemmon et al. (2000); Lemmon & Jacobsen (2004)';
const esser = 'Esser, Grande & Reusken (2010), Table 5.1';
const dimethicone = 'Nominal values of the 100 cSt grade';
// The coefficients of these three are as tabulated in the Python package `chemicals`.
const vdi = 'VDI Heat Atlas, PPDS equations';
const jasper = 'Jasper (1972)';
const handbooks = 'CRC Handbook; Viswanath & Natarajan (1989)';
const adamson = 'Wikipedia, "Surface-tension values", after Adamson & Gast (1997)';

/** A case file may name a fluid in place of its numbers, so these values never change. */
export const fluidTable: readonly NamedFluid[] = [
  {
    name: 'water',
    density: 998.2,
    viscosity: 1.002e-3,
    thermal: { conductivity: 0.598, heatCapacity: 4184, expansion: 2.068e-4 },
    temperature: 293.15,
    source: iapws,
  },
  {
    name: 'air',
    density: 1.205,
    viscosity: 1.821e-5,
    thermal: { conductivity: 0.02587, heatCapacity: 1006, expansion: 3.421e-3 },
    temperature: 293.15,
    source: lemmon,
  },
  {
    name: 'steam',
    density: 0.5977,
    viscosity: 1.223e-5,
    thermal: { conductivity: 0.02457, heatCapacity: 2080, expansion: 2.902e-3 },
    temperature: 373.12,
    source: `${iapws}, saturated`,
  },
  {
    name: 'boiling water',
    density: 958.4,
    viscosity: 2.817e-4,
    thermal: { conductivity: 0.6772, heatCapacity: 4216, expansion: 7.505e-4 },
    temperature: 373.12,
    source: `${iapws}, saturated`,
  },
  {
    name: 'glycerol',
    density: 1261,
    viscosity: 1.43,
    thermal: { conductivity: 0.291, heatCapacity: 2380, expansion: 5.04e-4 },
    temperature: 293.15,
    source: vdi,
  },
  { name: 'silicone oil', density: 965, viscosity: 0.0965, temperature: 298.15, source: dimethicone },
  { name: 'mercury', density: 13534, viscosity: 1.526e-3, temperature: 298.15, source: handbooks },
  { name: 'butanol', density: 845, viscosity: 3.28e-3, temperature: 293.15, source: `${esser}: in contact with water` },
  {
    name: 'toluene',
    density: 867.3,
    viscosity: 5.88e-4,
    thermal: { conductivity: 0.1317, heatCapacity: 1685, expansion: 1.072e-3 },
    temperature: 293.15,
    source: vdi,
  },
  {
    name: 'tetradecane',
    density: 762.8,
    viscosity: 2.29e-3,
    thermal: { conductivity: 0.139, heatCapacity: 2196, expansion: 8.71e-4 },
    temperature: 293.15,
    source: vdi,
  },
];

export const interfacialTensions: readonly InterfacialTension[] = [
  {
    pair: ['water', 'air'],
    tension: 0.0728,
    temperature: 293.15,
    source: 'The usual handbook value; IAPWS gives 0.07274',
  },
  { pair: ['water', 'steam'], tension: 0.0589, temperature: 373.12, source: iapws },
  { pair: ['boiling water', 'steam'], tension: 0.0589, temperature: 373.12, source: iapws },
  { pair: ['glycerol', 'air'], tension: 0.0641, temperature: 293.15, source: vdi },
  { pair: ['silicone oil', 'air'], tension: 0.0209, temperature: 298.15, source: dimethicone },
  { pair: ['mercury', 'air'], tension: 0.4855, temperature: 298.15, source: adamson },
  { pair: ['butanol', 'air'], tension: 0.0254, temperature: 293.15, source: `${jasper}: dry butanol` },
  { pair: ['toluene', 'air'], tension: 0.0285, temperature: 293.15, source: jasper },
  { pair: ['tetradecane', 'air'], tension: 0.0266, temperature: 293.15, source: jasper },
  { pair: ['butanol', 'water'], tension: 0.00163, temperature: 293.15, source: esser },
  { pair: ['toluene', 'water'], tension: 0.0326, temperature: 293.15, source: esser },
  { pair: ['mercury', 'water'], tension: 0.415, temperature: 293.15, source: adamson },
];

/** Ignores case, spaces and hyphens: `silicone-oil` finds "silicone oil". */
export function findFluid(name: string): NamedFluid | undefined {
  return fluidTable.find((fluid) => fold(fluid.name) === fold(name));
}

/** The table's entry with exactly these numbers. A saved case has no names. */
export function identifyFluid({ density, viscosity }: { density: number; viscosity: number }): NamedFluid | undefined {
  return fluidTable.find((fluid) => fluid.density === density && fluid.viscosity === viscosity);
}

/** The tension between two named fluids, in either order, if the table has it. */
export function findTension(first: string, second: string): InterfacialTension | undefined {
  const [a, b] = [findFluid(first)?.name, findFluid(second)?.name];
  return interfacialTensions.find(({ pair }) => (pair[0] === a && pair[1] === b) || (pair[0] === b && pair[1] === a));
}
