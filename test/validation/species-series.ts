// Running the cases with species and solids, and reading their errors.
import { capHeight } from './exact';
import { cellsOf } from './heat-series';
import { fieldOf, most, oscillation, run } from './series';
import { cylinder, dropOnSolid } from './solid-cases';
import { acetoneDrop, evaporatingLayer, fedSphere } from './species-cases';

/** The largest relative change of an amount. */
export const driftOf = (rows, of) => most(rows, (row) => Math.abs(of(row) / of(rows[0]) - 1));
export const soluteOf = (row) => row.soluteInner + row.soluteOuter;

/** The speed of the centroid over the last part of a run. */
export function lateSpeed(rows, share = 0.25) {
  const [from, to] = [rows.find(({ time }) => time >= (1 - share) * rows.at(-1).time), rows.at(-1)];
  return (to.centroidY - from.centroidY) / (to.time - from.time);
}

/** The largest error of the concentration. */
export function fedSphereError(cells) {
  const { simulation } = run(fedSphere.input(cells));
  const levelSet = fieldOf(simulation, 'levelSet');
  return most(cellsOf(simulation, 'concentration'), ({ x, y, value }, k) =>
    Math.abs(value - fedSphere[levelSet[k] < 0 ? 'inner' : 'outer'](Math.hypot(x, y), simulation.time)),
  );
}

/** The relative error of the interface's place. */
export function layerError(cells) {
  const { last } = run(evaporatingLayer.input(cells));
  return Math.abs(last.xMin / (2 * evaporatingLayer.growth * Math.sqrt(1e-5 * last.time)) - 1);
}

/** The slope of d² over the exact one, and the mean temperature of the interface at the end. */
export function evaporate(input) {
  const { first, last, simulation } = run(input);
  const { contour } = simulation.model.surface.levelSets[0];
  const temperatures = Array.from({ length: contour.crossings }, (_, c) =>
    simulation.model.heat.atCrossing(contour, c),
  );
  return {
    slope: ((1 - (last.volume / first.volume) ** (2 / 3)) * acetoneDrop.lifetime) / last.time,
    temperature: temperatures.reduce((a, b) => a + b) / temperatures.length,
  };
}

/** The height of a drop that has settled on a solid, over that of the exact cap. */
export function heightOnSolid(geometry, angle, cells, level, slope) {
  const crossings = run(dropOnSolid(geometry, angle, cells, level, slope)).simulation.crossings();
  const height = most(crossings, ({ x, y }) => (y - level - slope * (x - 0.75)) / Math.hypot(1, slope));
  return height / capHeight(geometry, angle, 0.3);
}

/** Of the cylinder at Re 100, once it sheds vortices steadily. */
export function vortexStreet(cellsPerDiameter) {
  const { rows } = run(cylinder(cellsPerDiameter, 1.5, 7));
  const late = rows.filter(({ time }) => time > 5.5);
  return {
    strouhal: (0.1 * oscillation(late, (row) => row.solidForceY).frequency) / (2 * Math.PI),
    drag: most(late, (row) => 20 * row.solidForceX),
    lift: most(late, (row) => 20 * row.solidForceY),
  };
}

/** The greatest speed in a cell that lies wholly in a solid. */
export function speedInSolids(simulation) {
  const distance = fieldOf(simulation, 'solid');
  return most(fieldOf(simulation, 'speed'), (speed, k) => (distance[k] < -0.75 * simulation.grid.h ? speed : 0));
}
