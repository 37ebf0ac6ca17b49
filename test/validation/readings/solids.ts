// Running the cases with solids, and reading their figures.
import { capHeight } from '../cases/exact';
import { cylinder, dropOnSolid } from '../cases/solids';
import { fieldOf, most, oscillation, run } from '../series';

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
