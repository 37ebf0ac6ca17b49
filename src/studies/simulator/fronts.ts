// Flat fronts between a vapor on a wall and its liquid, which move as √t. Each starts from its exact solution.
import { stefanSolution, suckingSolution, type Phase, type SimilaritySolution } from '../../case/exact';
import type { Point, Side } from '../../case/schema';
import { outflow, slip } from '../../case/sides';
import { largest, misfitOf, type Run, type Setup } from './running';

type Fluid = Phase & { viscosity: number };

export const fluid = (density: number, viscosity: number, conductivity: number, heatCapacity: number): Fluid => ({
  density,
  viscosity,
  conductivity,
  heatCapacity,
});

/** Water and steam at one atmosphere, as the benchmarks round them. */
export const benchmarkWater = {
  liquid: fluid(958, 2.82e-4, 0.6, 4216),
  vapor: fluid(0.59, 1.23e-5, 0.026, 2034),
  saturation: 373,
  latentHeat: 2.257e6,
};

type Problem = typeof benchmarkWater & { superheat: number; length: number; time: { start: number; end: number } };

export interface Front extends Problem {
  exact: SimilaritySolution;
  /** The temperatures of the wall and of the far liquid. */
  wall: number;
  far: number;
  /** The share of the superheat as a formula, given one for the distance over 2√(αt). */
  profile(similar: string): string;
}

function heatedByWall(problem: Problem): Front {
  const { saturation, superheat } = problem;
  const exact = stefanSolution(problem);
  const profile = (similar: string): string => `1 - erf(${similar})/erf(${exact.growthConstant})`;
  return { ...problem, exact, wall: saturation + superheat, far: saturation, profile };
}

function heatedByLiquid(problem: Problem): Front {
  const { liquid, vapor, saturation, superheat } = problem;
  const exact = suckingSolution(problem);
  const edge = (exact.growthConstant * vapor.density) / liquid.density;
  const profile = (similar: string): string => `1 - erfc(${edge - exact.growthConstant} + ${similar})/erfc(${edge})`;
  return { ...problem, exact, wall: saturation, far: saturation + superheat, profile };
}

export const fronts: Record<string, Front> = {
  // Gjennestad (2013), §4.6.
  stefan: heatedByWall({
    liquid: fluid(1, 1e-5, 1, 1),
    vapor: fluid(0.2, 1e-5, 1, 5),
    saturation: 373,
    latentHeat: 1,
    superheat: 0.11846,
    length: 1,
    time: { start: 0.25, end: 0.6 },
  }),
  // This and the next are from Boniou, Schmitt & Vié (2022), §5.1.
  boiling: heatedByWall({
    liquid: fluid(1000, 1e-2, 0.1, 1000),
    vapor: fluid(1, 1e-5, 0.01, 1000),
    saturation: 373.15,
    latentHeat: 1e6,
    superheat: 10,
    length: 1e-3,
    time: { start: 0.1, end: 0.2 },
  }),
  frank: heatedByLiquid({
    liquid: fluid(1, 1, 1, 1),
    vapor: fluid(1, 1, 1, 1),
    saturation: 0,
    latentHeat: 1,
    superheat: 0.5,
    length: 10,
    time: { start: 1, end: 1.5 },
  }),
  // Welch & Wilson (2000).
  sucking: heatedByLiquid({ ...benchmarkWater, superheat: 5, length: 6e-3, time: { start: 0.1, end: 0.4 } }),
};

const layouts = {
  left: { axis: 0, sign: 1, opposite: 'right', extent: 'xMax' },
  right: { axis: 0, sign: -1, opposite: 'left', extent: 'xMin' },
  bottom: { axis: 1, sign: 1, opposite: 'top', extent: 'yMax' },
  top: { axis: 1, sign: -1, opposite: 'bottom', extent: 'yMin' },
} as const;

/** A strip four cells wide, with its wall at the coordinate 0 on the given side. */
export function frontCase(front: Front, cells: number, side: Side = 'left'): Setup {
  const { liquid, vapor, saturation, latentHeat, superheat, length, time, exact } = front;
  const { axis, sign, opposite } = layouts[side];
  const pair = (along: number, across: number): Point => (axis ? [across, along] : [along, across]);
  const depth = `${sign < 0 ? '-' : ''}${'xy'[axis]}`;
  const share = front.profile(`${depth}/${2 * Math.sqrt(exact.diffusivity * time.start)}`);
  return {
    domain: {
      origin: pair(sign < 0 ? -length : 0, 0),
      size: pair(length, (4 * length) / cells),
      cells: pair(cells, 4),
    },
    fluids: { inner: vapor, outer: liquid },
    shapes: [{ type: 'formula', expression: `${depth} - ${exact.position(time.start)}` }],
    boundaries: {
      ...Object.fromEntries(Object.keys(layouts).map((name) => [name, slip])),
      [side]: { temperature: front.wall },
      [opposite]: { ...outflow, temperature: front.far },
    },
    initial: { temperature: `${saturation} + ${superheat}*max(0, ${share})` },
    heat: { referenceTemperature: saturation },
    phaseChange: { liquid: 'outer', saturationTemperature: saturation, latentHeat },
    time,
  };
}

/** The error of the front's position in meters, and the largest of the temperature over the superheat. */
export function frontErrors(
  { exact, saturation, superheat }: Front,
  { simulation, last }: Run,
  side: Side = 'left',
): { positionError: number; temperatureError: number } {
  const { axis, sign, extent } = layouts[side];
  const temperature = (x: number, y: number): number =>
    saturation + exact.superheatAt(sign * (axis ? y : x), last.time);
  return {
    positionError: Math.abs(sign * last[extent]! - exact.position(last.time)),
    temperatureError: largest(misfitOf(simulation, 'temperature', temperature)) / superheat,
  };
}
