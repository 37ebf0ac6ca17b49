// Evaporation into an inert gas of constant density (Boniou, Schmitt & Vié 2022).
import { GAS_CONSTANT } from '../fluids';
import type { Case, Fluid, Point } from '../schema';
import { bisect } from './bisection';
import type { SimpleBody } from './bodies';
import { stefanSolution, type Phase, type SimilaritySolution } from './similarity';
import { profileTolerance, type ExactSolution } from './solution';
import { constantOf, initialSuperheat, sidesFollow, startOf, trialPoints } from './start';

/** The temperature or the vapor's fraction at a distance from the wall or the center, a while after the start. */
type Profile = (distance: number, elapsed: number) => number;

/** The fluid that is not the liquid, in a case with phase change. */
export const gasOf = ({ fluids, phaseChange }: Case): Fluid & Phase =>
  fluids[phaseChange!.liquid === 'inner' ? 'outer' : 'inner'] as Fluid & Phase;

/** The vapor's share of the mass over the liquid, by Clausius-Clapeyron. */
function saturatedAt({ phaseChange, vapor }: Case, temperature: number): number {
  const { molarMass, gasMolarMass } = vapor!;
  const scale = (phaseChange!.latentHeat! * molarMass) / GAS_CONSTANT;
  const moles = Math.exp(scale * (1 / phaseChange!.saturationTemperature! - 1 / temperature));
  return (moles * molarMass) / (moles * molarMass + (1 - moles) * gasMolarMass);
}

/** Whether the case starts from these profiles, and its sides follow them then and `later`. */
function poses(spec: Case, body: SimpleBody, temperature: Profile, fraction: Profile, later: number): boolean {
  const points = trialPoints(spec);
  const inGas = points.filter((point) => body.distance(point) < body.size === (body.kind === 'layer'));
  const fields = [
    ['temperature', temperature, initialSuperheat(spec, 0), points],
    ['vaporFraction', fraction, startOf(spec.vapor!.initial), inGas],
  ] as const;
  const isHeated = Object.values(spec.boundaries).some(({ heatFlux = 0 }) => constantOf(heatFlux) !== 0);
  return (
    !isHeated &&
    fields.every(([key, profile, start, where]) => {
      const exact = where.map((point) => profile(body.distance(point), 0));
      const margin = profileTolerance * (Math.max(...exact) - Math.min(...exact));
      const follows = (elapsed: number): boolean =>
        sidesFollow(spec, key, (point) => profile(body.distance(point), elapsed), spec.time.start + elapsed, margin);
      return where.every((point, n) => Math.abs(start(point) - exact[n]) <= margin) && follows(0) && follows(later);
    })
  );
}

/**
 * A layer of gas on a wall, under liquid. Heat and vapor each pose a Stefan problem, and the interface takes the
 * temperature at which the two fronts move alike.
 */
function layerLaw(spec: Case, body: SimpleBody): ExactSolution | undefined {
  const { temperature = NaN, vaporFraction = NaN } = spec.boundaries[body.base!];
  const [wall, wallFraction, gas] = [constantOf(temperature), constantOf(vaporFraction), gasOf(spec)];
  const { latentHeat, saturationTemperature } = spec.phaseChange!;
  const diffuser = { density: 1, heatCapacity: 1, conductivity: spec.vapor!.diffusivity };
  const frontsAt = (surface: number): SimilaritySolution[] => {
    const saturated = saturatedAt(spec, surface);
    return [
      stefanSolution({ liquid: gas, vapor: gas, latentHeat: latentHeat!, superheat: wall - surface }),
      stefanSolution({ liquid: gas, vapor: diffuser, latentHeat: 1 - saturated, superheat: saturated - wallFraction }),
    ];
  };
  const isTooWarm = (surface: number): boolean => {
    const [heat, vapor] = frontsAt(surface).map((front) => front.position(1) || 0);
    return vapor > heat;
  };
  const surface = bisect(isTooWarm, 0.1 * saturationTemperature!, saturationTemperature!);
  const [heat, vapor] = frontsAt(surface);
  const age = heat.timeAt(body.size);
  const warmth: Profile = (distance, elapsed) => surface + heat.superheatAt(distance, age + elapsed);
  const fraction: Profile = (distance, elapsed) =>
    saturatedAt(spec, surface) - vapor.superheatAt(distance, age + elapsed);
  if (!poses(spec, body, warmth, fraction, age)) return undefined;
  return {
    label: 'Planar evaporation',
    quantity: 'Thickness',
    unit: 'm',
    isSize: true,
    measured: ({ volume }) => body.sizeOf(volume),
    exact: (now) => heat.position(age + now - spec.time.start),
  };
}

/**
 * A drop at its wet-bulb temperature in quasi-steady gas: d² falls at 8(ρ_g D/ρ_l) ln(1 + B), where 1 − Y grows
 * outward as (1 + B)^(1 − R/r). Spalding's number B is read from the vapor that the case starts with.
 */
function dropLaw(spec: Case, body: SimpleBody): ExactSolution | undefined {
  const { origin, size } = spec.domain;
  const [gas, { diffusivity, initial }] = [gasOf(spec), spec.vapor!];
  const points = trialPoints(spec).sort((a, b) => body.distance(a) - body.distance(b));
  const surface = initialSuperheat(spec, 0)(points[0]);
  const dryness = 1 - saturatedAt(spec, surface);
  const corner: Point = [size[0], origin[1] + size[1]];
  const transfer = Math.log((1 - startOf(initial)(corner)) / dryness) / (1 - body.size / body.distance(corner));
  const slope = (8 * gas.density * diffusivity * transfer) / spec.fluids.inner.density;
  const squared = (elapsed: number): number => Math.max(0, 4 * body.size ** 2 - slope * elapsed);
  const remoteness: Profile = (distance, elapsed) => Math.max(0, 1 - Math.sqrt(squared(elapsed)) / (2 * distance));
  const lewis = gas.conductivity / (gas.density * gas.heatCapacity * diffusivity);
  const warmth: Profile = (...at) =>
    surface + (spec.phaseChange!.latentHeat! / gas.heatCapacity) * Math.expm1((transfer / lewis) * remoteness(...at));
  const fraction: Profile = (...at) => 1 - dryness * Math.exp(transfer * remoteness(...at));
  const isHeld = Object.values(spec.boundaries).every(
    ({ type, temperature, vaporFraction }) =>
      type !== 'outflow' || (temperature !== undefined && vaporFraction !== undefined),
  );
  if (!(slope > 0 && isHeld && poses(spec, body, warmth, fraction, squared(0) / slope / 2))) return undefined;
  return {
    label: 'The d² law',
    quantity: 'Diameter squared',
    unit: 'm²',
    isSize: true,
    measured: ({ volume }) => 4 * body.sizeOf(volume) ** 2,
    exact: (now) => squared(now - spec.time.start),
  };
}

export function evaporationOf(spec: Case, body: SimpleBody): ExactSolution | undefined {
  const isLiquid = body.fluid === spec.phaseChange!.liquid;
  if (body.kind === 'layer' && !isLiquid) return layerLaw(spec, body);
  return body.kind === 'sphere' && isLiquid ? dropLaw(spec, body) : undefined;
}
