import { withoutDefaults } from './schema/defaults';
import { badValue } from './errors';
import { exceedsTextLimit, textTooLarge } from './limits';
import { isRecord } from './path';
import { checkDomain, checkProbes } from './rules/domain';
import { checkEvents } from './rules/events';
import { checkInitialVelocity } from './rules/formulas';
import { checkInitialTemperature } from './rules/heat';
import { checkSettings } from './rules/settings';
import { checkShape, checkShapeCount, checkSolid } from './rules/shapes';
import { checkStartingSpecies } from './rules/species';
import type { Case } from './schema';
import { expandFluidNames, plainCopy, supplyLoneFluid } from './schema/shorthand';
import { parseStructure } from './schema/structure';

function checkVersion(version: unknown): void {
  if (typeof version === 'number' && Number.isInteger(version) && version > 1) {
    throw badValue('version', version, 'this case is from a newer Meniscus; this one reads version 1. Update it.');
  }
  if (version === '1') throw badValue('version', version, 'numbers take no quotes. Write "version": 1.');
  if (version !== 1) throw badValue('version', version, 'a Meniscus case starts with "version": 1.');
}

function checkTime({ time: { start, end } }: Case): void {
  if (end !== undefined && end < start) throw badValue('time.end', end, `it must be at least time.start, ${start}.`);
}

/** Checks a case in full and returns a copy with every default filled in. Throws a CaseError. */
export function parseCase(input: unknown): Case {
  if (!isRecord(input)) throw badValue('', input, 'give an object in { } with version, domain and fluids.');
  checkVersion(input.version);
  checkShapeCount(input);
  const document = plainCopy({ ...input, $schema: undefined }) as Record<string, unknown>;
  const spec = parseStructure(supplyLoneFluid(expandFluidNames(document)));
  // A case that could not be read back from its own link must not come into being.
  if (exceedsTextLimit(JSON.stringify(spec)) && exceedsTextLimit(JSON.stringify(withoutDefaults(spec)))) {
    throw textTooLarge();
  }
  checkDomain(spec);
  checkSettings(spec);
  spec.shapes.forEach((shape, i) => checkShape(spec, shape, `shapes[${i}]`));
  spec.solids?.forEach((solid, i) => checkSolid(spec, solid, `solids[${i}]`));
  checkStartingSpecies(spec);
  checkInitialVelocity(spec);
  checkInitialTemperature(spec);
  checkProbes(spec);
  checkTime(spec);
  return { ...spec, events: checkEvents(spec) };
}
