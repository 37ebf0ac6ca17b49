import { z } from 'zod';
import { fluidTable } from '../../case/fluids';
import { formatPath, isRecord, parsePath, type Path } from '../../case/path';
import { caseSchema, type Case } from '../../case/schema';
import { capitalized } from '../units/format';
import { dimensions, type Dimension } from '../units/table';

/** The parts of a case that a second run may differ in, with the headings that they are listed under. */
const sections = {
  fluids: 'Fluids',
  gravity: 'Fluids',
  numerics: 'Method',
  shapes: 'Start',
  initial: 'Start',
  boundaries: 'Sides',
  heat: 'Heat',
  phaseChange: 'Heat',
  vapor: 'Heat',
  solute: 'Solute and surfactant',
  surfactant: 'Solute and surfactant',
  solids: 'Solids',
  domain: 'Domain',
} satisfies Partial<Record<keyof Case, string>>;

const words: Record<string, string> = {
  fluids: '',
  numerics: '',
  boundaries: '',
  phaseChange: '',
  shapes: 'shape',
  solids: 'solid',
  vapor: 'vapour',
  vaporFraction: 'vapour fraction',
  henry: 'Henry ratio',
  curvature: 'curvature scheme',
  reinitialization: 'reinitialisation',
  center: 'centre',
};

const dimensionOfKey: Record<string, Dimension> = {
  ...dimensions,
  surfaceTension: dimensions.tension,
  radius: dimensions.length,
  radii: dimensions.length,
  center: dimensions.length,
  size: dimensions.length,
  velocity: dimensions.speed,
  gravity: dimensions.acceleration,
  contactAngle: dimensions.angle,
  gasMolarMass: dimensions.molarMass,
  saturation: dimensions.coverage,
  adsorption: dimensions.speed,
  desorption: dimensions.rate,
  drainageTime: dimensions.time,
  referenceTemperature: dimensions.temperature,
  saturationTemperature: dimensions.temperature,
};

export const isFluid = (path: string): boolean => /^fluids\.(inner|outer)$/.test(path);

/** `shapes[0].radius` as "Shape 1 radius". */
export function labelOf(path: string): string {
  const spoken = parsePath(path).map((key) => {
    if (typeof key === 'number') return key + 1;
    return Object.hasOwn(words, key) ? words[String(key)] : String(key).replace(/[A-Z]/g, ' $&').toLowerCase();
  });
  return capitalized(`${spoken.join(' ').trim() || path}${isFluid(path) ? ' fluid' : ''}`);
}

export function dimensionOf(path: string): Dimension | undefined {
  if (/^solute\.(inner|outer)$/.test(path)) return dimensions.concentration;
  if (path === 'surfactant.initial') return dimensions.coverage;
  const key = String(parsePath(path).findLast((part) => typeof part === 'string'));
  return Object.hasOwn(dimensionOfKey, key) ? dimensionOfKey[key] : undefined;
}

/** The values that a setting can take, if they can be listed. */
export function optionsOf(path: string): string[] | undefined {
  if (isFluid(path)) return fluidTable.map(({ name }) => name);
  let schema: unknown = caseSchema;
  for (const key of parsePath(path)) {
    schema = schema instanceof z.ZodObject ? schema.shape[String(key)] : undefined;
    while (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) {
      schema = schema.unwrap();
    }
  }
  if (schema instanceof z.ZodBoolean) return ['true', 'false'];
  return schema instanceof z.ZodEnum ? schema.options.map(String) : undefined;
}

const MAX_LISTED_SHAPES = 8;

function leavesOf(value: unknown, path: Path): Path[] {
  if (isRecord(value)) return Object.entries(value).flatMap(([key, part]) => leavesOf(part, [...path, key]));
  if (!Array.isArray(value) || (path.at(-1) !== 'shapes' && path.at(-1) !== 'solids')) return [path];
  const leaves = value.slice(0, MAX_LISTED_SHAPES).flatMap((shape, i) => leavesOf(shape, [...path, i]));
  return leaves.filter((leaf) => leaf.at(-1) !== 'type' && leaf.at(-1) !== 'points');
}

/** The paths of the settings that a case has, under their headings. */
export function settingsOf(spec: Case): Map<string, string[]> {
  const groups = new Map([['Fluids', ['fluids.inner', 'fluids.outer']]]);
  for (const [key, heading] of Object.entries(sections) as [keyof Case, string][]) {
    if (spec[key]) groups.set(heading, [...(groups.get(heading) ?? []), ...leavesOf(spec[key], [key]).map(formatPath)]);
  }
  return groups;
}
