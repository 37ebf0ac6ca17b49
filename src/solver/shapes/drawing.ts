import { CaseError } from '../../case/errors';
import type { CaseEvent, Point, Shape, Solid } from '../../case/schema';
import type { LevelSet } from '../interface/level-set';
import { distanceToBodies } from '../interface/transfer';
import type { Model } from '../model';
import { listBodies } from '../readout/body-list';
import type { Settings } from '../settings';
import { messages } from '../warnings';
import { chooseLevelSets } from './coloring';
import { bodyUnder, movedBody, presentRegion } from './edits';
import { paint } from './paint';
import { forCellsNear, regionsOf, type Region } from './region';
import { fillRegionVelocity } from './start-velocity';

/** A shape none of whose cells is this deep in it is too thin. */
const THIN = 0.5;
/** A body of a smaller area, in cells, could slip between the cell centers. */
const SPECK = 3;

function setVelocity({ grid, settings, surface, flow }: Model, regions: Region[], velocity: Point): void {
  for (const region of regions)
    fillRegionVelocity(grid, settings, surface.phi.data, region, velocity, flow.fields.velocity.data);
}

function judge({ grid }: Model, regions: Region[], name: string): string[] {
  let least = Infinity;
  for (const region of regions) {
    forCellsNear(grid, region, 1, (i, j) => {
      if (least > -THIN) least = Math.min(least, region.value(i + 0.5, j + 0.5));
    });
  }
  return least <= -THIN ? [] : [least < 1 ? messages.thin(name) : messages.outside(name)];
}

/** Returns whether there were any. */
function removeSpecks(levelSet: LevelSet, { settings: { boundaries } }: Model): boolean {
  levelSet.restart(boundaries);
  const { grid, bodies } = levelSet;
  const isSpeck = bodies.pieces
    .slice(0, bodies.count)
    .map(({ volume, momentX, open }) => !open && !(volume > SPECK * grid.radius(Math.max(momentX / volume, 0.5))));
  if (!isSpeck.includes(true)) return false;
  levelSet.phi.data.set(distanceToBodies(levelSet, boundaries, (body) => !isSpeck[body]));
  return true;
}

/** Lays shapes over the inner fluid that is there, and gives them their velocities. Returns warnings. */
export function drawShapes(model: Model, shapes: readonly Shape[], nameOf: (index: number) => string): string[] {
  const { grid, surface, settings } = model;
  const { boundaries } = settings;
  const regions = shapes.map((shape) => regionsOf(grid, boundaries, shape));
  const warnings = regions.flatMap((own, n) => judge(model, own, nameOf(n)));
  const chosen = chooseLevelSets(model, regions);
  while (chosen.some((n) => n >= surface.levelSets.length)) surface.addLevelSet(boundaries);
  surface.levelSets.forEach((levelSet, n) => {
    const present = levelSet.bodies.count > 0 ? [presentRegion(levelSet, boundaries)] : [];
    paint(levelSet, boundaries, [
      ...present,
      ...regions.filter((_, m) => shapes[m].subtract || chosen[m] === n).flat(),
    ]);
    if (removeSpecks(levelSet, model)) warnings.push(messages.specks);
  });
  surface.restart(settings);
  shapes.forEach(({ temperature }, n) => temperature !== undefined && model.heat?.paint(regions[n], temperature));
  shapes.forEach(({ velocity }, n) => velocity && setVelocity(model, regions[n], velocity));
  return warnings;
}

/** Takes up settings that have these solids more. Where a solid has gone, the outer fluid is. Returns warnings. */
export function placeSolids(model: Model, settings: Settings, added: readonly Solid[]): string[] {
  const before = model.settings.boundaries.solids?.distance.data;
  const { boundaries } = (model.settings = settings);
  for (const { phi } of model.surface.levelSets) {
    before?.forEach((d, k) => {
      if (boundaries.solids!.distance.data[k] > d + 0.01) phi.data[k] = Math.max(phi.data[k], -d);
    });
  }
  return added.flatMap((solid) => judge(model, regionsOf(model.grid, boundaries, solid), 'A solid'));
}

/** Sets the temperature within a shape. */
export function heatShape({ grid, settings, heat }: Model, shape: Shape, temperature: number): void {
  if (!heat) throw new CaseError('This case has no heat to set. Add the key "heat".', 'heat');
  heat.paint(regionsOf(grid, settings.boundaries, shape), temperature);
}

/** Scales and shifts a body. It takes its mean velocity along, unless the event gives another. Returns warnings. */
export function moveBody(model: Model, event: Extract<CaseEvent, { type: 'move' }>): string[] {
  const { grid, surface, settings } = model;
  const { boundaries } = settings;
  const under = bodyUnder(surface.levelSets, event.at);
  if (!under) return [messages.missed];
  const { levelSet, body } = under;
  const regions = movedBody(levelSet, boundaries, body, event);
  const { velocity } = listBodies([levelSet], model.flow.fields.velocity)[body];
  if (grid.axisymmetric) velocity[0] = 0;
  const warnings = judge(model, regions, 'A moved drop');
  if (event.scale !== 1 || event.offset.some((way) => way !== 0)) {
    // What is left behind is at rest, or else a gas would keep the liquid's speed.
    setVelocity(model, [presentRegion(levelSet, boundaries, (other) => other === body)], [0, 0]);
    const rest = presentRegion(levelSet, boundaries, (other) => other !== body);
    paint(levelSet, boundaries, [rest, ...regions]);
    // It displaces the drops that it may not merge with.
    for (const other of surface.levelSets.filter((each) => each !== levelSet)) {
      paint(other, boundaries, [
        presentRegion(other, boundaries),
        ...regions.map((region) => ({ ...region, subtract: true })),
      ]);
    }
    surface.restart(settings);
  }
  setVelocity(model, regions, event.velocity ?? velocity);
  return warnings;
}
