// Running the cases with phase change, and reading their errors and balances.
import { frontCase, frontErrors } from '../../../src/studies/simulator/fronts';
import { bubbleRadius } from '../../../src/studies/simulator/growing-bubble';
import { evaporatingFilm } from '../cases/phase-change';
import { cellsOf, fieldOf, least, most, sample, start } from '../series';

export const sides = ['left', 'right', 'bottom', 'top'];

/** A flat front's errors at the end, with its wall on the given side. */
export const finalErrors = (front, cells, side) => frontErrors(front, sample(frontCase(front, cells, side)), side);

/** The least and the largest distance of the interface from the origin. */
export function radiiOf(simulation) {
  const radii = simulation.crossings().map(({ x, y }) => Math.hypot(x, y));
  return [least(radii, Number), most(radii, Number)];
}

/** The film's largest errors in any step, each over its jump. A cut cell's velocity is a mean of both fluids'. */
export function filmErrors() {
  const simulation = start(evaporatingFilm);
  const errors = { velocity: 0, pressure: 0, position: 0 };
  const note = (name, error) => (errors[name] = Math.max(errors[name], Math.abs(error)));
  while (!simulation.finished) {
    simulation.step();
    const outside = (x) => Math.abs(x - 1) - (0.5 - simulation.time);
    for (const { x, value } of cellsOf(simulation, 'pressure')) note('pressure', value / 2 - Number(outside(x) < 0));
    for (const { x, value } of cellsOf(simulation, 'velocityX')) {
      if (Math.abs(outside(x)) > simulation.grid.h) note('velocity', value - (outside(x) > 0 ? Math.sign(x - 1) : 0));
    }
    for (const { x } of simulation.crossings()) note('position', outside(x));
  }
  return errors;
}

/** Runs a Scriven bubble. The errors are shares: of the radius, of the Laplace pressure, and of the volume gained. */
export function scrivenErrors(input) {
  const simulation = start(input);
  const first = simulation.measure();
  let last = first;
  let ringing = 0;
  while (!simulation.finished) {
    simulation.step();
    last = simulation.measure();
    // The liquid's inertia and the recoil add less than 0.2% to 2σ/R.
    const laplace = (2 * input.fluids.surfaceTension) / bubbleRadius(last);
    ringing = Math.max(ringing, Math.abs(last.probes[0].pressure / laplace - 1));
  }
  const [inmost, outmost] = radiiOf(simulation);
  return {
    radius: bubbleRadius(last),
    unroundness: (outmost - inmost) / bubbleRadius(last),
    ringing,
    corrected: Math.abs(last.volumeCorrected) / (last.volume - first.volume),
    warnings: simulation.warnings,
  };
}

/** The faces of a planar case's open sides, each with its outward normal. */
function openFaces({ domain: { origin = [0, 0], size, cells }, boundaries }) {
  return sides.flatMap((side, n) => {
    const [axis, far] = [n >> 1, n & 1];
    if (boundaries[side]?.type !== 'outflow') return [];
    return Array.from({ length: cells[1 - axis] }, (_, m) => ({
      at: origin.map((low, k) => low + size[k] * (k === axis ? far : (m + 0.5) / cells[k])),
      outward: (probe) => (far ? 1 : -1) * (axis ? probe.velocityY : probe.velocityX),
    }));
  });
}

/**
 * Runs a planar case that starts at saturation, and whose inner fluid stays off the open sides. It finds the mass that
 * changed phase three ways: from the vapor, from the liquid, and from the heat. Each counts what left by the sides.
 */
export function balances(input) {
  const { inner, outer } = input.fluids;
  const { liquid, latentHeat, saturationTemperature } = input.phaseChange;
  const faces = openFaces(input);
  const simulation = start({ ...input, probes: faces.map(({ at }) => at) });
  const { h } = simulation.grid;
  const enthalpy = (fluid, temperature) => fluid.density * fluid.heatCapacity * (temperature - saturationTemperature);
  const leaving = ({ probes }, of) =>
    faces.reduce((sum, face, n) => sum + h * face.outward(probes[n]) * of(probes[n]), 0);
  const first = simulation.measure();
  let [last, volumeOut, heatOut] = [first, 0, 0];
  while (!simulation.finished) {
    simulation.step();
    const row = simulation.measure();
    const passed = (of) => ((row.time - last.time) * (leaving(last, of) + leaving(row, of))) / 2;
    volumeOut += passed(() => 1);
    heatOut += passed((probe) => enthalpy(outer, probe.temperature));
    last = row;
  }
  const levelSet = fieldOf(simulation, 'levelSet');
  const stored = fieldOf(simulation, 'temperature').reduce(
    (sum, temperature, k) => sum + h * h * enthalpy(levelSet[k] < 0 ? inner : outer, temperature),
    0,
  );
  const innerGain = inner.density * (last.volume - first.volume);
  const outerGain = outer.density * (first.volume - last.volume + volumeOut);
  return {
    simulation,
    last,
    vaporMade: liquid === 'inner' ? outerGain : innerGain,
    liquidLost: -(liquid === 'inner' ? innerGain : outerGain),
    paidByHeat: (last.heatSupplied - heatOut - stored) / latentHeat,
  };
}
