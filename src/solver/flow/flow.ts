import { SolverError } from '../errors';
import { fillBoundaryFaces, fillVelocityGhosts } from '../grid/ghosts';
import { GHOSTS, type Field, type Grid } from '../grid/grid';
import { Scratch } from '../grid/scratch';
import type { Surface } from '../interface/surface';
import type { Physics } from '../physics';
import type { Settings } from '../settings';
import { Advection } from './advection';
import { calmBackflow, resistBackflow } from './backflow';
import { fillFaceDensity } from './density';
import { FlowFields } from './flow-fields';
import { MassTransfer } from './mass-transfer';
import { Projection } from './projection';
import { Viscosity } from './viscosity';

/** Speeds below this many cells a step count as rest, and tolerances stop shrinking with them. */
const REST = 1e-9;

export interface FlowMemory {
  /** The largest |u| + |v|, m/s. */
  pace: number;
  /** The last step's length, or 0 if the flow has been changed since. */
  lastStep: number;
  /** Steps since then. */
  smoothSteps: number;
}

/** Incompressible Navier-Stokes for two fluids, by one projection a step. */
export class Flow {
  readonly fields: FlowFields;
  readonly advection: Advection;
  readonly viscosity: Viscosity;
  readonly projection: Projection;
  memory: FlowMemory = { pace: 0, lastStep: 0, smoothSteps: 0 };

  constructor(private readonly grid: Grid) {
    this.fields = new FlowFields(grid);
    this.advection = new Advection(grid, this.fields);
    this.viscosity = new Viscosity(grid, this.fields);
    this.projection = new Projection(grid, this.fields);
  }

  /** What, with `memory`, the next step depends on. */
  get state(): (Float32Array | Float64Array | Uint8Array)[] {
    const { fields, advection, viscosity, projection } = this;
    const { velocity, rounded, acceleration, pressure, density } = fields;
    const others = [
      advection.dense.field,
      advection.history,
      advection.denseHistory,
      viscosity.delta,
      projection.previousPressure,
    ];
    return [
      ...[velocity, rounded, acceleration, pressure, density, ...others].map(({ data }) => data),
      projection.wasInner,
    ];
  }

  allowMassTransfer(surface: Surface): MassTransfer {
    const transfer = (this.fields.transfer = new MassTransfer(this.grid, this.fields));
    surface.massFlux = transfer.flux;
    return transfer;
  }

  /** One fluid's velocity, continued a little beyond it. `side` is the sign of φ in that fluid. */
  velocityOf(settings: Settings, surface: Surface, side: number): Field {
    if (!this.fields.transfer) return this.fields.rounded;
    return side * settings.denseSign < 0
      ? this.advection.dense.field
      : this.fields.transfer.continueLight(settings, surface);
  }

  /** Advects and diffuses. The surface must be at the middle of the step. */
  predict(settings: Settings, surface: Surface, physics: readonly Physics[], dt: number): void {
    const { grid, fields } = this;
    const ratio = this.memory.lastStep && dt / this.memory.lastStep;
    grid.copy(fields.density, fields.oldDensity);
    fillFaceDensity(grid, settings, surface, fields.density);
    fields.transfer?.followInterface(settings, surface, true);
    fields.transfer?.applyToCrossings(settings, surface);
    this.advection.advect(settings, surface, dt, ratio);
    for (const module of physics) module.push?.(fields.advected, dt);
    const open = settings.boundaries.solids?.noSlip.open;
    open?.fill(fields.advected.data, 0);
    this.viscosity.diffuse(settings, surface, dt, ratio, this.speedScale(settings, dt));
    fillBoundaryFaces(grid, settings.boundaries, fields.predicted.data, true);
    resistBackflow(grid, settings.boundaries, fields.velocity.data, fields.predicted.data, dt);
    open?.fill(fields.predicted.data, 0);
  }

  project(settings: Settings, surface: Surface, dt: number): void {
    const { memory, projection } = this;
    const { acceleration, velocity, predicted } = this.fields;
    projection.guess(settings, surface, memory.smoothSteps < 2 ? 0 : Math.min(1, dt / memory.lastStep));
    projection.project(settings, surface, dt, this.speedScale(settings, dt));
    this.grid.kernels.recordAcceleration(acceleration.at, velocity.at, predicted.at, 1 / dt, 0, this.grid.ny);
    this.publishVelocity(settings);
    memory.lastStep = dt;
    memory.smoothSteps++;
  }

  /** The velocity that moves the surface, whose band must be up to date. */
  interfaceVelocity(settings: Settings, surface: Surface): Field {
    this.advection.dense.extend(settings, surface, this.fields.rounded);
    return this.movingVelocity(settings);
  }

  /** The same, as last found. With solids it is in scratch space. */
  movingVelocity({ boundaries }: Settings): Field {
    const { field } = this.advection.dense;
    if (!boundaries.solids) return field;
    const sliding = this.grid.shared(Scratch).faces[4];
    this.grid.copy(field, sliding);
    boundaries.solids.noSlip.slide(field.data, sliding.data);
    fillBoundaryFaces(this.grid, boundaries, sliding.data, false);
    fillVelocityGhosts(this.grid, boundaries, sliding.data, GHOSTS);
    return sliding;
  }

  /** Projects a velocity that was set from outside, weighted by density, and forgets the steps before. */
  restart(settings: Settings, surface: Surface, physics: readonly Physics[], tolerance: number): void {
    const { grid, fields } = this;
    fillFaceDensity(grid, settings, surface, fields.density);
    for (const module of physics) module.restart();
    this.publishVelocity(settings);
    fields.transfer?.followInterface(settings, surface, false);
    fields.transfer?.applyToCrossings(settings, surface);
    const expansion = fields.transfer?.source.data.reduce((most, value) => Math.max(most, Math.abs(value)), 0) ?? 0;
    const speed = Math.max(this.memory.pace, settings.boundaries.speed, expansion / grid.radius(grid.nx));
    if (speed > 0) {
      fields.predicted.data.set(fields.velocity.data);
      fields.pressure.data.fill(0);
      this.projection.project(settings, undefined, grid.h / speed, speed, tolerance);
      this.publishVelocity(settings);
    }
    this.memory.lastStep = this.memory.smoothSteps = 0;
  }

  /** Finds the pressure that gravity and surface tension call for now, without moving anything. */
  balance(settings: Settings, surface: Surface, dt: number, tolerance: number): void {
    const { grid, projection } = this;
    const { velocity, predicted, pressure, acceleration } = this.fields;
    predicted.data.set(velocity.data);
    pressure.data.fill(0);
    projection.project(settings, surface, dt, grid.h / dt, tolerance);
    grid.kernels.recordAcceleration(acceleration.at, velocity.at, predicted.at, 1 / dt, 0, grid.ny);
    velocity.data.set(predicted.data);
    const phi = surface.rounded.data;
    for (let k = 0; k < phi.length; k++) projection.wasInner[k] = Number(phi[k] < 0);
  }

  private speedScale(settings: Settings, dt: number): number {
    return Math.max(this.memory.pace, settings.boundaries.speed, (REST * this.grid.h) / dt);
  }

  private publishVelocity({ boundaries }: Settings): void {
    const { grid } = this;
    const { velocity, rounded } = this.fields;
    fillBoundaryFaces(grid, boundaries, velocity.data, false);
    boundaries.solids?.noSlip.open.fill(velocity.data, 0);
    fillVelocityGhosts(grid, boundaries, velocity.data, GHOSTS);
    for (let axis = 0; axis < 2; axis++) {
      grid.kernels.roundRows(
        velocity.at + 8 * axis * grid.size,
        rounded.at + 4 * axis * grid.size,
        -GHOSTS,
        grid.ny + GHOSTS + 1,
      );
    }
    calmBackflow(grid, boundaries, rounded.data);
    grid.kernels.findPace(rounded.at, 0, grid.ny);
    if (!Number.isFinite(grid.reportedSum(0))) {
      throw new SolverError(
        'The velocity has grown without bound. Check the fluids and the sides, or use a finer grid.',
      );
    }
    this.memory.pace = grid.reportedMax(1);
  }
}
