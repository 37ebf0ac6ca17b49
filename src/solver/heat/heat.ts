import type { Case } from '../../case/schema';
import { SolverError } from '../errors';
import type { Flow } from '../flow/flow';
import type { Field } from '../grid/grid';
import { Scratch } from '../grid/scratch';
import type { Surface } from '../interface/surface';
import type { Model } from '../model';
import type { Physics } from '../physics';
import type { Settings } from '../settings';
import { forCellsNear, type Region } from '../shapes/region';
import { Conduction } from './conduction';
import { Parting } from './parting';
import { fillStartTemperature } from './start-temperature';
import { fillTemperatureGhosts, heatInflow } from './thermal-sides';

/** Extrapolated advection needs a shorter step than the flow's, unless conduction damps it. */
const CFL = 0.25;
const DAMPED_PECLET = 4;

/** Whether the temperature can have a kink at the interface. The smeared scheme knows of none. */
function hasKink({ inner, outer, heat }: Settings): boolean {
  const sameCapacity = inner.density * inner.heatCapacity! === outer.density * outer.heatCapacity!;
  return heat!.scheme !== 'smeared' && !(sameCapacity && inner.conductivity === outer.conductivity);
}

/** An interface at a fixed temperature: it parts the two fluids' fields, and continues each beyond it. */
export interface HeldInterface {
  /** The temperature there, less the base. */
  value(settings: Settings): number;
  /** T″/T′ per cell at crossing c, along its grid line and into the fluid where φ has the sign `side`. */
  bendAlongGridLine(c: number, side: number): number;
  /** Before a step: gives the cells that the interface has passed their new fluid's history. */
  handOver(surface: Surface): void;
  /** Writes one fluid's guess into the other's cells near the interface. `side` is the sign of φ in that fluid. */
  continueAcross(surface: Surface, guess: Float32Array, side: number, ratio: number): void;
}

/** The temperature: ρc(∂T/∂t + u·∇T) = ∇·(k∇T), with Boussinesq buoyancy. */
export class Heat implements Physics {
  /** The temperature less `base`, so that f32 resolves its range: now, and a step ago. */
  readonly now: Field<Float64Array>;
  readonly before: Field<Float64Array>;
  readonly base: number;
  readonly conduction: Conduction;
  held?: HeldInterface;
  /** `lift` is the largest |β(T − T₀)|; `power` what enters by the sides, W; `supplied` its sum, J. */
  memory = { lastStep: 0, lift: 0, power: 0, supplied: 0 };
  private readonly parting: Parting;
  private readonly guess: Field;
  private readonly continued: Field;
  private readonly change: Field;
  private readonly faces: Field;

  constructor(
    private readonly model: Model,
    spec: Case,
  ) {
    const { grid } = model;
    this.now = grid.cellField(Float64Array);
    this.before = grid.cellField(Float64Array);
    const { cells, faces } = grid.shared(Scratch);
    [this.guess, this.change] = cells;
    [this.faces, this.continued] = faces;
    this.parting = new Parting(grid);
    this.conduction = new Conduction(grid);
    const middle = fillStartTemperature(grid, spec, this.now.data);
    this.base = spec.phaseChange?.saturationTemperature ?? middle;
    for (let j = 0; j < grid.ny; j++) for (let i = 0; i < grid.nx; i++) this.now.data[grid.index(i, j)] -= this.base;
  }

  get state(): Physics['state'] {
    return [this.now.data, this.before.data, this.parting.owner.data];
  }

  /** Sets the temperature in the cells of some regions. */
  paint(regions: readonly Region[], temperature: number): void {
    const { grid } = this.model;
    for (const region of regions) {
      forCellsNear(grid, region, 0, (i, j) => {
        if (region.value(i + 0.5, j + 0.5) < 0) this.now.data[grid.index(i, j)] = temperature - this.base;
      });
    }
  }

  restart(): void {
    this.memory.lastStep = 0;
    this.publish();
    this.before.data.set(this.now.data);
    this.push(this.model.flow.fields.advected, 0);
  }

  stepLimit(age: number): number {
    const { grid, settings, surface, flow } = this.model;
    const { h } = grid;
    const diffusivityOf = (fluid: 'inner' | 'outer'): number =>
      surface.holds(fluid)
        ? settings[fluid].conductivity! / (settings[fluid].density * settings[fluid].heatCapacity!)
        : Infinity;
    const diffusivity = Math.min(diffusivityOf('inner'), diffusivityOf('outer'));
    const { pace } = flow.memory;
    const advective = pace * h > DAMPED_PECLET * diffusivity ? (CFL * h) / pace : Infinity;
    const buoyant = Math.sqrt(
      (CFL * h) / (this.memory.lift * (Math.abs(settings.gravity[0]) + Math.abs(settings.gravity[1]))),
    );
    // Conduction is implicit, so this limit serves accuracy. It starts at one cell's time, as a sudden start needs,
    // and shrinks with the cells, so that the error does too.
    const cellTime = (h * h) / diffusivity;
    const cells = Math.max(grid.nx, grid.ny);
    const transient = Math.max(
      Math.min(0.25 * cellTime + (6 * age) / cells, 0.05 * cellTime * cells),
      (2 * age) / cells,
    );
    return Math.min(advective, buoyant, transient);
  }

  /** Adds the buoyancy of the middle of the step to a change of velocity. */
  push(change: Field, dt: number): void {
    const { grid, settings, surface, flow } = this.model;
    const { inner, outer, gravity, densityUnit } = settings;
    const innerWeight = (inner.density * (inner.expansion ?? 0)) / densityUnit;
    const outerWeight = (outer.density * (outer.expansion ?? 0)) / densityUnit;
    const offset = this.base - settings.heat!.referenceTemperature;
    const reach = this.memory.lastStep && dt / (2 * this.memory.lastStep);
    this.memory.lift = 0;
    for (let axis = 0; axis < 2; axis++) {
      if (gravity[axis] === 0 || (innerWeight === 0 && outerWeight === 0)) continue;
      grid.kernels.addBuoyancy(
        axis,
        change.at,
        this.now.at,
        this.before.at,
        surface.rounded.at,
        flow.fields.density.at,
        innerWeight,
        outerWeight,
        offset,
        reach,
        dt * gravity[axis],
        0,
        grid.ny,
      );
      this.memory.lift = Math.max(this.memory.lift, grid.reportedMax(0));
    }
  }

  /** The surface and the flow are at the end of the step. */
  advance(dt: number): void {
    const { grid, settings, surface, flow } = this.model;
    const { now, before, guess, change, held, memory } = this;
    const ratio = memory.lastStep && dt / memory.lastStep;
    held?.handOver(surface);
    grid.kernels.extrapolateHeat(now.at, before.at, change.at, guess.at, ratio, 0, grid.ny);
    this.fillGhosts(guess.data, Infinity);
    this.advect(flow, ratio, dt);
    this.conduction.solve(settings, surface, now, guess, change, (1 + 2 * ratio) / (1 + ratio), dt, held);
    const { power } = memory;
    this.publish();
    this.fillGhosts(before.data, 1);
    memory.supplied += (dt * ((memory.lastStep ? power : memory.power) + memory.power)) / 2;
    memory.lastStep = dt;
  }

  private advect(flow: Flow, ratio: number, dt: number): void {
    const { grid, settings, surface } = this.model;
    const { guess, continued, change, held } = this;
    // Where the fluids part at the interface, each is advected by its own velocity, and sees only its own temperature.
    const parted = settings.phaseChange !== undefined || (surface.tileCount > 0 && hasKink(settings));
    for (let side = parted ? -1 : 0; side <= (parted ? 1 : 0); side += 2) {
      if (parted) this.continueAcross(side, ratio);
      const velocity = flow.velocityOf(settings, surface, side);
      const field = parted ? continued : guess;
      grid.kernels.bringToFaces(this.faces.at, field.at, velocity.at, settings.firstOrder, 0, grid.ny + 1);
      grid.kernels.advectScalar(
        change.at,
        field.at,
        this.faces.at,
        velocity.at,
        surface.rounded.at,
        side,
        dt / grid.h,
        0,
        grid.ny,
      );
    }
    if (!parted || held) return;
    grid.kernels.roundRows(this.now.at, guess.at, 0, grid.ny);
    this.fillGhosts(guess.data, 1);
  }

  private continueAcross(side: number, ratio: number): void {
    const { grid, settings, surface } = this.model;
    const { continued, held, parting } = this;
    grid.copy(this.guess, continued);
    if (held) held.continueAcross(surface, continued.data, side, ratio);
    else {
      parting.continueAcross(settings, surface, continued, side);
      parting.handOver(settings, surface, side, continued.data, this.now.data, this.before.data, this.change.data);
    }
    this.fillGhosts(continued.data, Infinity);
  }

  private publish(): void {
    const { grid, settings } = this.model;
    this.fillGhosts(this.now.data, 1);
    if (!this.held) this.parting.settle(this.model.surface);
    this.memory.power = heatInflow(grid, settings.boundaries, this.now.data, this.conductivityAt);
    let sum = 0;
    for (let j = 0; j < grid.ny; j++) sum += grid.kernels.sumRun(this.now.at, 0, j, 0, grid.nx);
    if (!Number.isFinite(sum))
      throw new SolverError('The temperature has grown without bound. Check the thermal properties and the sides.');
  }

  private fillGhosts(data: Float32Array | Float64Array, layers: number): void {
    fillTemperatureGhosts(this.model.settings.boundaries, data, this.base, layers, this.slopeAt);
  }

  private readonly conductivityAt = (cell: number): number => {
    const { settings, surface } = this.model;
    return (surface.rounded.data[cell] < 0 ? settings.inner : settings.outer).conductivity!;
  };

  private readonly slopeAt = (cell: number, flux: number): number => {
    const conductivity = this.conductivityAt(cell);
    return conductivity > 0 ? (flux * this.model.grid.h) / conductivity : 0;
  };
}
