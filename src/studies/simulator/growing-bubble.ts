// A steam bubble in superheated water, whose radius is 2β√(αt) (Scriven 1959).
import { scrivenSolution, type SimilaritySolution } from '../../case/exact';
import type { Numerics, Point } from '../../case/schema';
import { outflow, slip } from '../../case/sides';
import type { Measures } from '../../solver';
import { benchmarkWater } from './fronts';
import { type Setup } from './running';

const { liquid, vapor, saturation, latentHeat } = benchmarkWater;
const [RADIUS, BOX] = [1e-3, 3e-3];

function solutionFor(jakob: number): SimilaritySolution {
  const superheat = (jakob * vapor.density * latentHeat) / (liquid.density * liquid.heatCapacity);
  return scrivenSolution({ ...benchmarkWater, superheat });
}

interface Options {
  /** The last radius over the first. */
  growth?: number;
  surfaceTension?: number;
  numerics?: Partial<Numerics>;
}

/** The upper half of the bubble, from a radius of 1 mm in a box of 3 mm. */
export function scrivenBubble(jakob: number, cells: number, options: Options = {}): Setup {
  const { growth = 2, surfaceTension = 0.059, numerics = {} } = options;
  const exact = solutionFor(jakob);
  const start = exact.timeAt(RADIUS);
  const table = Array.from({ length: 1401 }, (_, n): Point => {
    const radius = RADIUS / (1 - n / 2000);
    return [radius, saturation + exact.superheatAt(radius, start)];
  });
  return {
    domain: { geometry: 'axisymmetric', size: [BOX, BOX], cells: [cells, cells] },
    fluids: { inner: vapor, outer: liquid, surfaceTension },
    shapes: [{ type: 'circle', center: [0, 0], radius: RADIUS }],
    boundaries: { bottom: slip, right: outflow, top: outflow },
    initial: { temperature: { of: 'hypot(x, y)', table } },
    heat: { referenceTemperature: saturation },
    phaseChange: { liquid: 'outer', saturationTemperature: saturation, latentHeat },
    probes: [[3e-4, 3e-4]],
    numerics,
    time: { start, end: growth ** 2 * start },
  };
}

export const bubbleRadius = ({ volume }: Measures): number => Math.cbrt((1.5 * volume) / Math.PI);
