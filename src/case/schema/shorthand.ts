import { badValue, CaseError } from '../errors';
import { findFluid, fluidTable, type NamedFluid } from '../fluids';
import { limits } from '../limits';
import { suggest } from '../nearest';
import { formatPath, isRecord, type Path } from '../path';
import { caseSchema, type CaseInput, type Fluid } from './index';
import { unknownKey } from './structure';

/** The data as JSON would carry it, so that a case and its link give the same bits: no −0 and no undefined. */
export function plainCopy(value: unknown, path: Path = []): unknown {
  if (typeof value === 'number') return value + 0;
  if (typeof value !== 'object' || value === null) return value;
  if (path.length >= limits.nesting) {
    const start = formatPath(path.slice(0, 3));
    throw new CaseError(`${start} is nested more than ${limits.nesting} levels deep. Check its brackets.`, start);
  }
  if (Array.isArray(value)) return value.map((item, i) => plainCopy(item, [...path, i]));
  if (Object.hasOwn(value, '__proto__')) throw unknownKey([...path, '__proto__'], 'Remove it.');
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, plainCopy(item, [...path, key])]));
}

function numbersOf({ density, viscosity, thermal }: NamedFluid, hasHeat: boolean): Fluid {
  return { density, viscosity, ...(hasHeat && thermal) };
}

function namedFluid(name: string, path: string, hasHeat: boolean): Fluid {
  const fluid = findFluid(name);
  if (fluid) return numbersOf(fluid, hasHeat);
  const names = fluidTable.map((entry) => entry.name);
  throw badValue(
    path,
    name,
    `no fluid has that name; any other can be given by density and viscosity. ${suggest(name, names)}`,
  );
}

/** Replaces the names of fluids with their numbers, the thermal ones included if the case has heat. */
export function expandFluidNames(document: Record<string, unknown>): Record<string, unknown> {
  if (!isRecord(document.fluids)) return document;
  const fluids = { ...document.fluids };
  for (const role of ['inner', 'outer']) {
    const fluid = fluids[role];
    if (typeof fluid === 'string') fluids[role] = namedFluid(fluid, `fluids.${role}`, document.heat !== undefined);
  }
  return { ...document, fluids };
}

/** The reverse, for each fluid that has exactly the numbers of a name. */
export function withFluidNames(document: CaseInput): CaseInput {
  const [inner, outer] = [document.fluids.inner, document.fluids.outer].map((fluid) => {
    const text = JSON.stringify(fluid);
    return (
      fluidTable.find((named) => JSON.stringify(numbersOf(named, document.heat !== undefined)) === text)?.name ?? fluid
    );
  });
  return { ...document, fluids: { ...document.fluids, inner, outer } };
}

/** In a case without shapes, either fluid stands for both. */
export function supplyLoneFluid(document: Record<string, unknown>): Record<string, unknown> {
  const { fluids, shapes } = document;
  if (!isRecord(fluids) || (Array.isArray(shapes) && shapes.length > 0)) return document;
  // The copy of a faulty fluid would take the blame for it, so it is made from a sound one only.
  const given = fluids.outer ?? fluids.inner;
  const standIn = caseSchema.shape.fluids.shape.outer.safeParse(given, { jitless: true }).success
    ? given
    : { density: 1, viscosity: 0 };
  return given === undefined ? document : { ...document, fluids: { inner: standIn, outer: standIn, ...fluids } };
}
