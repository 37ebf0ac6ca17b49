import { badValue } from './errors';
import { findFluid, findTension } from './fluids';
import { parseCase } from './parse';
import { rounded } from './rounding';
import type { Case, CaseInput, Numerics, Point } from './schema';

/** Two drops in air, in the terms of Ashgriz & Poo (1990). D is the smaller diameter and U the relative speed. */
export interface Collision {
  /** ρU²D/σ */
  weber: number;
  /** μ/√(ρσD) */
  ohnesorge: number;
  /** The smaller diameter over the larger. */
  sizeRatio: number;
  /** The impact parameter: the distance between the drops' paths over the sum of their radii. 0 is head-on. */
  offset: number;
  coalescence?: Numerics['coalescence'];
  /** Seconds, for delayed coalescence. The default is the smaller drop's capillary time, √(ρR³/σ). */
  drainageTime?: number;
  /** Across the smaller drop. */
  cellsPerDiameter?: number;
}

export const collisionLimits = {
  weber: { name: 'the Weber number', min: 0.1, max: 200 },
  ohnesorge: { name: 'the Ohnesorge number', min: 0, max: 1 },
  sizeRatio: { name: 'the smaller diameter over the larger', min: 0.25, max: 1 },
  offset: { name: 'the impact parameter', min: 0, max: 1 },
  drainageTime: { name: 'the drainage time in seconds', min: 0, max: 1 },
  cellsPerDiameter: { name: 'the count of cells across the smaller drop', min: 8, max: 64 },
} as const;

export const defaultCellsPerDiameter = 32;

/** The smaller drop is 0.8 mm of a liquid with the density and tension of water. Oh sets its viscosity. */
const diameter = 0.0008;
const density = findFluid('water')!.density;
const tension = findTension('water', 'air')!.tension;
/** √(ρD³/σ). Below, lengths are in D and times in this, so that the relative speed is √We. */
const timeUnit = Math.sqrt((density * diameter * diameter * diameter) / tension);

function checkLimits(collision: Required<Collision>): void {
  for (const [key, { name, min, max }] of Object.entries(collisionLimits)) {
    const value: unknown = collision[key as keyof typeof collisionLimits];
    if (typeof value !== 'number' || !(value >= min && value <= max)) {
      throw badValue(key, value, `${name} must be from ${min} to ${max}.`);
    }
  }
}

interface Drop {
  radius: number;
  center: Point;
  velocity: Point;
}

/** The smaller drop, then the larger, about their centre of mass. They travel along y if head-on, otherwise along x. */
function placeDrops({ weber, sizeRatio, offset, cellsPerDiameter }: Required<Collision>): Drop[] {
  const radii = [0.5, 0.5 / sizeRatio];
  const massRatio = offset === 0 ? sizeRatio * sizeRatio * sizeRatio : sizeRatio * sizeRatio;
  const shares = [1 / (1 + massRatio), -massRatio / (1 + massRatio)];
  const across = offset * (radii[0] + radii[1]);
  // Slow drops start closer, but with some cells of air between them.
  const distance = radii[0] + radii[1] + Math.max(4 / cellsPerDiameter, Math.min(0.3, 0.1 * Math.sqrt(weber)));
  const along = Math.sqrt(distance * distance - across * across);
  return shares.map((share, i) => {
    const speed = share * Math.sqrt(weber);
    return offset === 0
      ? { radius: radii[i], center: [0, share * along], velocity: [0, -speed] }
      : { radius: radii[i], center: [-share * along, share * across], velocity: [speed, 0] };
  });
}

/** How far the domain reaches from the centre of mass in x and y, and how long the outcome takes to show. */
function room(
  { weber, ohnesorge, sizeRatio, offset, coalescence }: Collision,
  [small, large]: Drop[],
): { reach: Point; duration: number } {
  const [r, R] = [small.radius, large.radius];
  const start = (axis: number): number => Math.max(...[small, large].map((d) => Math.abs(d.center[axis]) + d.radius));
  const approach =
    (Math.hypot(small.center[0] - large.center[0], small.center[1] - large.center[1]) - r - R) / Math.sqrt(weber);
  // Of the merged drop's ringing. Drops that bounce would leave the domain in a second one.
  const periods = coalescence === 'never' ? 0.9 : 2;
  if (offset === 0) {
    const merged = Math.cbrt(r * r * r + R * R * R);
    // Kinetic energy over the surface energy of the merged drop.
    const energy = weber / (48 * (1 + sizeRatio * sizeRatio * sizeRatio) * merged * merged);
    const recoil = energy / (1 + 20 * ohnesorge);
    const period = 2 * Math.PI * Math.sqrt((merged * merged * merged) / 8);
    return {
      reach: [merged * (1 + Math.sqrt(2 * energy + 0.5)), Math.max(start(1) + r, merged * (2.6 + 2.4 * recoil))],
      duration: approach + periods * period,
    };
  }
  const merged = Math.hypot(r, R);
  const energy = weber / (16 * (1 + sizeRatio * sizeRatio) * merged);
  const period = 2 * Math.PI * Math.sqrt((merged * merged * merged) / 6);
  // The merged drop stretches until its kinetic energy is spent: across the paths if they nearly meet, else along them.
  const length = merged * (2.2 + 1.2 * Math.min(energy, 3));
  return {
    reach: [Math.max(start(0) + r, length), Math.max(start(1) + r, length * (1 - 0.35 * offset))],
    duration: approach + Math.min(periods * period, (2.4 * length) / (offset * Math.sqrt(weber))),
  };
}

function describe({ weber, ohnesorge, sizeRatio, offset }: Collision): { title: string; notes: string } {
  const [We, Oh, ratio, B] = [weber, ohnesorge, sizeRatio, offset].map((value) => rounded(value, 3));
  const numbers = `We = ${We}, Oh = ${Oh}, size ratio ${ratio}, offset ${B}.`;
  return offset === 0
    ? { title: `Head-on collision, We = ${We}`, notes: `${numbers} Axisymmetric: the drops are spheres.` }
    : {
        title: `Off-centre collision (planar), We = ${We}`,
        notes: `${numbers} Planar: the drops are cylinders, so the outcome may differ from that of spheres.`,
      };
}

/** The case for a collision, seen from the centre of mass. Throws a CaseError whose path is the key at fault. */
export function collisionCase(given: Collision): Case {
  const collision: Required<Collision> = {
    ...given,
    coalescence: given.coalescence ?? 'contact',
    drainageTime: given.drainageTime ?? rounded(timeUnit / Math.sqrt(8), 2),
    cellsPerDiameter: given.cellsPerDiameter ?? defaultCellsPerDiameter,
  };
  checkLimits(collision);
  const { ohnesorge, offset, coalescence, drainageTime, cellsPerDiameter } = collision;
  const drops = placeDrops(collision);
  const { reach, duration } = room(collision, drops);
  const [nx, ny] = reach.map((length) => 4 * Math.ceil((length * cellsPerDiameter) / 4));
  const h = rounded(diameter / cellsPerDiameter, 4);
  const meters = (cells: number): number => rounded(cells * h, 12);
  const scaled = ([x, y]: Point, unit: number): Point => [rounded(x * unit), rounded(y * unit)];
  const open = { type: 'outflow' } as const;
  const input: CaseInput = {
    version: 1,
    ...describe(collision),
    domain:
      offset === 0
        ? {
            geometry: 'axisymmetric',
            origin: [0, meters(-ny)],
            size: [meters(nx), meters(2 * ny)],
            cells: [nx, 2 * ny],
          }
        : { origin: [meters(-nx), meters(-ny)], size: [meters(2 * nx), meters(2 * ny)], cells: [2 * nx, 2 * ny] },
    fluids: {
      inner: { density, viscosity: rounded(ohnesorge * Math.sqrt(density * tension * diameter)) },
      outer: 'air',
      surfaceTension: tension,
    },
    shapes: drops.map(({ radius, center, velocity }) => ({
      type: 'circle',
      center: scaled(center, diameter),
      radius: rounded(radius * diameter),
      velocity: scaled(velocity, diameter / timeUnit),
    })),
    boundaries: { left: offset === 0 ? undefined : open, right: open, bottom: open, top: open },
    time: { end: rounded(duration * timeUnit, 2) },
    numerics: { coalescence, drainageTime: coalescence === 'delayed' ? drainageTime : 0 },
  };
  return parseCase(input);
}
