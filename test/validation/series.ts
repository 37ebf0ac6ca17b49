// Running a case, and reading figures off its series.
import { cellsOf, fieldOf, start, stepsOf } from '../../src/studies/simulator/running';

export { cellsOf, fieldOf, start };

/** Runs to the end, or for so many steps, with a row of measures for each. */
export function run(input, steps = Infinity) {
  let latest;
  for (latest of stepsOf(input)) if (latest.simulation.steps >= steps) break;
  return { ...latest, first: latest.rows[0] };
}

/** Runs to the end with a row of measures every `interval` seconds, for runs too long to keep every step's. */
export function sample(input, interval = Infinity) {
  const simulation = start(input);
  const rows = [simulation.measure()];
  while (!simulation.finished) {
    simulation.step();
    if (simulation.finished || simulation.time >= rows.at(-1).time + interval) rows.push(simulation.measure());
  }
  return { simulation, rows, first: rows[0], last: rows.at(-1) };
}

export const most = (items, of) => items.reduce((best, item, n) => Math.max(best, of(item, n)), -Infinity);
export const least = (items, of) => -most(items, (item, n) => -of(item, n));
export const energy = (row) => row.kineticEnergy + row.surfaceEnergy;

export function valueAt(rows, time, of) {
  const n = Math.max(
    1,
    rows.findIndex((row) => row.time >= time),
  );
  const share = (time - rows[n - 1].time) / (rows[n].time - rows[n - 1].time);
  return of(rows[n - 1]) + share * (of(rows[n]) - of(rows[n - 1]));
}

/** The angular frequency, from whole periods between zeros, and the last full peak over the first value. */
export function oscillation(rows, of) {
  const zeros = rows.slice(1).flatMap((row, n) => {
    const [before, after] = [of(rows[n]), of(row)];
    return before * after < 0 ? [rows[n].time + (before / (before - after)) * (row.time - rows[n].time)] : [];
  });
  const halves = (zeros.length - 1) & ~1;
  const lastSwing = rows.filter(({ time }) => time > zeros.at(-2) && time < zeros.at(-1));
  return {
    frequency: (Math.PI * halves) / (zeros[halves] - zeros[0]),
    kept: most(lastSwing, (row) => Math.abs(of(row))) / of(rows[0]),
  };
}

/** The order of convergence: the least-squares slope of the errors' logarithm against that of the cell size. */
export function orderOf(grids, errors) {
  const mean = grids.reduce((sum, cells) => sum + Math.log(cells), 0) / grids.length;
  const moment = (values) => grids.reduce((sum, cells, n) => sum + (Math.log(cells) - mean) * Math.log(values[n]), 0);
  return -moment(errors) / moment(grids);
}

/** The largest relative change of an amount. */
export const driftOf = (rows, of) => most(rows, (row) => Math.abs(of(row) / of(rows[0]) - 1));

/** The speed of the centroid over the last part of a run. */
export function lateSpeed(rows, share = 0.25) {
  const [from, to] = [rows.find(({ time }) => time >= (1 - share) * rows.at(-1).time), rows.at(-1)];
  return (to.centroidY - from.centroidY) / (to.time - from.time);
}
