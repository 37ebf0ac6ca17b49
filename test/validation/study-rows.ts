// The rows of a study, and ways to pick among them.
import { studies } from '../../src/studies';
import { settingsOf } from '../../src/studies/settings';
import { rowsOf as solved } from '../../src/studies/study';
import { near } from './figure';

export function rowsOf(name, settings = {}, count = Infinity) {
  const study = studies.find((known) => known.name === name);
  const texts = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, String(value)]));
  const rows = [];
  for (const row of solved(study.trials(settingsOf(study, texts)))) if (rows.push(row) === count) break;
  return rows;
}

export const where = (rows, wanted) =>
  rows.filter(({ parameters }) => Object.entries(wanted).every(([key, value]) => parameters[key] === value));

export const last = (rows, wanted, key) => where(rows, wanted).at(-1).computed[key];

export const asPublished = (rows, key, label, by, tolerance) =>
  rows.map(({ parameters, computed, published }) =>
    near(`${label}, ${by} ${parameters[by]}`, computed[key], published[key], tolerance),
  );
