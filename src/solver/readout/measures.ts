import type { Point } from '../../case/schema';
import { bilinear } from '../grid/interpolate';
import type { Model } from '../model';
import { forceOnSolids } from '../solids/force';
import { listBodies, type Body } from './body-list';
import { gaugeOf, inCells, pressureAt } from './pressure';

export interface Probe {
  pressure: number;
  velocityX: number;
  velocityY: number;
  /** Null without heat. */
  temperature: number | null;
  /** Only with a solute, and with vapor. */
  concentration?: number;
  vaporFraction?: number;
}

/** A row of the series, in SI units: per unit depth if planar, revolved if axisymmetric. Null means no inner fluid. */
export interface Measures {
  step: number;
  time: number;
  volume: number;
  centroidX: number | null;
  centroidY: number | null;
  velocityX: number | null;
  velocityY: number | null;
  interfaceArea: number;
  xMin: number | null;
  xMax: number | null;
  yMin: number | null;
  yMax: number | null;
  bodies: number;
  maxSpeed: number;
  kineticEnergy: number;
  surfaceEnergy: number;
  volumeCorrected: number;
  /** So far: the heat conducted in through the sides, and the mass evaporated less that condensed. */
  heatSupplied: number;
  evaporatedMass: number;
  /** Only with that physics: the amounts of solute in each fluid and of surfactant, and the force on all solids. */
  soluteInner?: number;
  soluteOuter?: number;
  surfactantAmount?: number;
  solidForceX?: number;
  solidForceY?: number;
  probes: Probe[];
}

function measureInterface({ grid, surface, settings }: Model): Pick<Measures, 'interfaceArea' | 'surfaceEnergy'> {
  let area = 0;
  let chords = 0;
  let tension = 0;
  for (const { bodies, contour } of surface.levelSets) {
    for (let body = 0; body < bodies.count; body++) area += bodies.pieces[body].area;
    for (let c = 0; c < contour.count && settings.tensionVaries; c++) {
      if (!contour.isSegment(c) || contour.dry[c] || contour.dry[contour.next[c]]) continue;
      const x = contour.x[c] + contour.dx[c] / 2;
      chords += contour.length(c) * grid.radius(x);
      tension += (contour.length(c) * grid.radius(x) * (contour.tension[c] + contour.tension[contour.next[c]])) / 2;
    }
  }
  const interfaceArea = (area * grid.cellVolume) / grid.h;
  return { interfaceArea, surfaceEnergy: interfaceArea * (chords > 0 ? tension / chords : surface.tension.largest) };
}

function measureProbes(model: Model, probes: readonly Point[]): Probe[] {
  if (probes.length === 0) return [];
  const { grid, flow, surface, heat, solute, vapor } = model;
  const gauge = gaugeOf(model);
  return probes.map((probe) => {
    const [x, y] = inCells(grid, probe);
    const at = (data: Float64Array): number => bilinear(grid, data, 0, x - 0.5, y - 0.5);
    return {
      pressure: pressureAt(model, gauge, [x, y]),
      velocityX: bilinear(grid, flow.fields.velocity.data, 0, x, y - 0.5),
      velocityY: bilinear(grid, flow.fields.velocity.data, grid.size, x - 0.5, y),
      temperature: heat ? heat.base + at(heat.now.data) : null,
      ...(solute && { concentration: solute.concentration(at(solute.now.data), at(surface.phi.data) < 0) }),
      ...(vapor && { vaporFraction: vapor.isGas(at(surface.phi.data)) ? at(vapor.now.data) : 0 }),
    };
  });
}

export function measure(model: Model, probes: readonly Point[]): Omit<Measures, 'step' | 'time'> {
  const { grid, surface, flow, settings } = model;
  const bodies = listBodies(surface.levelSets, flow.fields.velocity);
  const volume = bodies.reduce((sum, body) => sum + body.volume, 0);
  const mean = (of: (body: Body) => number): number | null =>
    volume > 0 ? bodies.reduce((sum, body) => sum + (body.volume / volume) * of(body), 0) : null;
  const extreme = (key: 'min' | 'max', axis: number): number | null =>
    bodies.length > 0 ? bodies.reduce((best, body) => Math[key](best, body[key][axis]), bodies[0][key][axis]) : null;
  const { interfaceArea, surfaceEnergy } = measureInterface(model);
  const force = settings.boundaries.solids && forceOnSolids(model);
  grid.kernels.measureMotion(flow.fields.velocity.at, flow.fields.density.at, 0, grid.ny);
  return {
    volume,
    centroidX: mean((body) => body.centroid[0]),
    centroidY: mean((body) => body.centroid[1]),
    velocityX: mean((body) => body.velocity[0]),
    velocityY: mean((body) => body.velocity[1]),
    interfaceArea,
    xMin: extreme('min', 0),
    xMax: extreme('max', 0),
    yMin: extreme('min', 1),
    yMax: extreme('max', 1),
    bodies: bodies.length,
    maxSpeed: Math.sqrt(grid.reportedMax(1)),
    kineticEnergy: 0.5 * settings.densityUnit * grid.cellVolume * grid.reportedSum(0),
    surfaceEnergy,
    volumeCorrected: surface.registry.corrected * grid.cellVolume,
    heatSupplied: model.heat?.memory.supplied ?? 0,
    evaporatedMass: model.phaseChange?.memory.evaporated ?? 0,
    ...(model.solute && { soluteInner: model.solute.memory.inner, soluteOuter: model.solute.memory.outer }),
    ...(model.surfactant && { surfactantAmount: model.surfactant.total }),
    ...(force && { solidForceX: force[0], solidForceY: force[1] }),
    probes: measureProbes(model, probes),
  };
}
