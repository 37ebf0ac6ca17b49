import type { Case, PhaseChange, Point, Side } from '../schema';
import { simpleBodyOf, type SimpleBody } from './bodies';
import { evaporationOf } from './evaporation';
import { migrationOf } from './migration';
import { partitionOf } from './partition';
import { scrivenSolution, stefanSolution, suckingSolution, type Phase } from './similarity';
import { isUndisturbed, profileTolerance, type ExactSolution } from './solution';
import { constantOf, initialSuperheat, trialPoints } from './start';

export * from './similarity';
export type { ExactSolution };

type Law = Pick<ExactSolution, 'label' | 'exact'>;

const isRound = ({ kind }: SimpleBody): boolean => kind === 'disc' || kind === 'sphere';

/** Each interface of the body moves through it at ṁ/ρ. */
function fixedFluxLaw({ fluids, time }: Case, body: SimpleBody, liquid: string, massFlux: number): Law {
  const interfaces = body.kind === 'film' ? 2 : 1;
  const rate = ((body.fluid === liquid ? -1 : 1) * interfaces * massFlux) / fluids[body.fluid].density;
  return { label: 'Fixed mass flux', exact: (now) => Math.max(0, body.size + rate * (now - time.start)) };
}

/** Whether every side is as warm as the solution wants, or is insulated where it may be. */
function sidesFit({ boundaries }: Case, body: SimpleBody, wall: number, far: number, margin: number): boolean {
  return Object.entries(boundaries).every(([side, { temperature, heatFlux }]) => {
    if (heatFlux !== undefined) return constantOf(heatFlux) === 0;
    if (temperature === undefined) return true;
    if (body.mirrors.includes(side as Side)) return false;
    return Math.abs(constantOf(temperature) - (side === body.base ? wall : far)) <= margin;
  });
}

function boilingLaw(spec: Case, body: SimpleBody, phaseChange: Required<PhaseChange>): Law | undefined {
  const { saturationTemperature: saturation, latentHeat } = phaseChange;
  if (body.fluid === phaseChange.liquid || body.kind === 'film' || body.kind === 'disc') return undefined;
  const [liquid, vapor] = [spec.fluids[phaseChange.liquid], spec.fluids[body.fluid]] as Phase[];
  const points = trialPoints(spec);
  const superheatAt = initialSuperheat(spec, saturation);
  const farthest = points.reduce((best, point) => (body.distance(point) > body.distance(best) ? point : best));
  const wall = constantOf((body.base && spec.boundaries[body.base].temperature) ?? saturation) - saturation;
  const far = wall === 0 ? superheatAt(farthest) : 0;

  const flat = liquid.density === vapor.density ? "Frank's solution" : 'Sucking interface';
  const [label, solve] =
    body.kind === 'sphere'
      ? (["Scriven's solution", scrivenSolution] as const)
      : wall === 0
        ? ([flat, suckingSolution] as const)
        : (["Stefan's solution", stefanSolution] as const);
  const solution = solve({ liquid, vapor, latentHeat, superheat: wall + far });
  // The clock of the case need not start where that of the solution does.
  const age = solution.timeAt(body.size);
  const margin = profileTolerance * (wall + far);
  const fits = (point: Point): boolean =>
    Math.abs(superheatAt(point) - solution.superheatAt(body.distance(point), age)) <= margin;
  if (!Number.isFinite(age) || !points.every(fits)) return undefined;
  if (!sidesFit(spec, body, saturation + wall, saturation + far, margin)) return undefined;
  return { label, exact: (now) => solution.position(age + now - spec.time.start) };
}

function phaseChangeOf(spec: Case, phaseChange: PhaseChange): ExactSolution | undefined {
  const body = Number.isNaN(constantOf(spec.fluids.surfaceTension)) ? undefined : simpleBodyOf(spec);
  if (!body) return undefined;
  if (spec.vapor) return evaporationOf(spec, body);
  const law =
    phaseChange.massFlux === undefined
      ? boilingLaw(spec, body, phaseChange as Required<PhaseChange>)
      : fixedFluxLaw(spec, body, phaseChange.liquid, phaseChange.massFlux);
  const quantity = isRound(body) ? 'Radius' : 'Thickness';
  return law && { ...law, quantity, unit: 'm', isSize: true, measured: ({ volume }) => body.sizeOf(volume) };
}

/**
 * The exact solution of a case that boils or evaporates from its exact profile, has a flat or round body with a fixed
 * mass flux, or tends to a steady migration or to Henry's equilibrium. It holds until the interface or its thermal
 * layer nears a side.
 */
export function exactSolutionOf(spec: Case): ExactSolution | undefined {
  if (!isUndisturbed(spec)) return undefined;
  return spec.phaseChange ? phaseChangeOf(spec, spec.phaseChange) : (migrationOf(spec) ?? partitionOf(spec));
}
