// Starting an example, and telling whether it is under way.
import { interfaceCsv, seriesRow } from '../../../src/export/csv';
import { fieldsVti } from '../../../src/export/vtk';
import { run } from '../series';

/** What grows in the examples whose fluids stay at rest. */
const atRest = {
  'two-layer-conduction': ({ probes }) => probes[0].temperature,
  'henry-equilibrium': ({ soluteInner }) => soluteInner,
};

/** Runs the first hundredth of an example, or so many steps of that. Writing its results throws if one is not finite. */
export function getsUnderWay({ name, spec }, steps = Infinity) {
  const { start, end } = spec.time;
  const { simulation, rows, first, last } = run({ ...spec, time: { start, end: start + (end - start) / 100 } }, steps);
  for (const row of rows) seriesRow(row, spec);
  interfaceCsv(simulation.crossings(), spec);
  Array.from(fieldsVti(simulation, spec));
  return name in atRest ? atRest[name](last) > atRest[name](first) : last.kineticEnergy > 0;
}
