import { SolverError } from '../errors';
import type { Field } from '../grid/grid';
import { Scratch } from '../grid/scratch';
import type { ScalarName } from '../grid/side';
import type { Contour } from '../interface/contour';
import type { Model } from '../model';
import type { Physics } from '../physics';
import type { Settings } from '../settings';
import type { Cover } from '../solids/cover';
import { Diffusion } from './diffusion';
import type { Held } from './held';
import { Parting } from './parting';
import { carriedIn, diffusedIn, fillScalarGhosts } from './sides';

/** Extrapolated advection needs a shorter step than the flow's, unless diffusion damps it. */
const CFL = 0.25;
const DAMPED_PECLET = 4;

/** For heat: ρc and k. */
export interface Medium {
  capacity: number;
  conductivity: number;
}

export interface Media {
  inner: Medium;
  outer: Medium;
  /** Whether the ratio of the two is smeared over the interface, which is a way to get it wrong. */
  smeared?: boolean;
}

const diffusivityOf = ({ capacity, conductivity }: Medium): number => conductivity / capacity;

/**
 * A value f that the fluids carry and diffuse, C(∂f/∂t + u·∇f) = ∇·(K∇f), by a second-order backward difference. Both f
 * and its flux are continuous at the interface, unless that is `held`.
 */
export abstract class Scalar implements Physics {
  /** The value less `base`, so that f32 resolves its range: now, and a step ago. */
  readonly now: Field<Float64Array>;
  readonly before: Field<Float64Array>;
  base = 0;
  held?: Held;
  readonly diffusion: Diffusion;
  /** `power` is what diffuses in from the sides and the solids in a second. */
  abstract memory: { lastStep: number; power: number };
  /** What the flow brought in through the sides, per second of the last step. */
  protected carried = 0;
  protected readonly parting: Parting;
  private readonly guess: Field;
  private readonly continued: Field;
  private readonly change: Field;
  private readonly faces: Field;
  private known?: { settings: Settings; media: Media };

  constructor(
    protected readonly model: Model,
    readonly name: ScalarName,
  ) {
    const { grid } = model;
    const { cells, faces } = grid.shared(Scratch);
    this.now = grid.cellField(Float64Array);
    this.before = grid.cellField(Float64Array);
    [this.guess, this.change] = cells;
    [this.faces, this.continued] = faces;
    this.parting = new Parting(grid);
    this.diffusion = new Diffusion(model, this);
  }

  protected abstract mediaFor(settings: Settings): Media;

  get media(): Media {
    const { settings } = this.model;
    if (this.known?.settings !== settings) this.known = { settings, media: this.mediaFor(settings) };
    return this.known.media;
  }

  /** How the solids, if there are any, bound it. */
  get cover(): Cover | undefined {
    return this.model.settings.boundaries.solids?.cover(this.name === 'temperature');
  }

  get state(): Physics['state'] {
    return [this.now.data, this.before.data, ...(this.held?.state ?? [this.parting.owner.data])];
  }

  restart(): void {
    this.memory.lastStep = 0;
    this.cover?.fillFixed(this.now.data, this.base);
    this.publish();
    this.before.data.set(this.now.data);
  }

  stepLimit(age: number): number {
    const { grid, surface, flow } = this.model;
    const { h } = grid;
    const diffusivity = Math.min(
      surface.holds('inner') ? diffusivityOf(this.media.inner) : Infinity,
      surface.holds('outer') ? diffusivityOf(this.media.outer) : Infinity,
    );
    const { pace } = flow.memory;
    const advective = pace * h > DAMPED_PECLET * diffusivity ? (CFL * h) / pace : Infinity;
    // Diffusion is implicit, so this limit serves accuracy. It starts at one cell's time, as a sudden start needs,
    // and shrinks with the cells, so that the error does too.
    const cellTime = (h * h) / diffusivity;
    const cells = Math.max(grid.nx, grid.ny);
    const transient = Math.max(
      Math.min(0.25 * cellTime + (6 * age) / cells, 0.05 * cellTime * cells),
      (2 * age) / cells,
    );
    return Math.min(advective, transient);
  }

  /** The surface and the flow are at the end of the step. */
  advance(dt: number): void {
    const { grid } = this.model;
    const { now, before, guess, change, memory } = this;
    const ratio = memory.lastStep && dt / memory.lastStep;
    this.held?.handOver();
    grid.kernels.extrapolateScalar(now.at, before.at, change.at, guess.at, ratio, 0, grid.ny);
    this.fillGhosts(guess.data, Infinity);
    this.advect(ratio, dt);
    this.diffusion.solve(guess, change, (1 + 2 * ratio) / (1 + ratio), dt);
    this.publish();
    this.cover?.fillGhosts(before.data);
    this.fillGhosts(before.data, 1);
    memory.lastStep = dt;
  }

  /** The value at crossing c, where the fluxes from the two cells are equal. */
  atCrossing(contour: Contour, c: number): number {
    if (this.held) return this.base + this.held.valueAt(c);
    const { inner, outer } = this.media;
    const share = contour.innerShare(c);
    const weight = (outer.conductivity * share) / (outer.conductivity * share + inner.conductivity * (1 - share));
    const inside = this.now.data[contour.innerCell(c)];
    return this.base + inside + (weight >= 0 ? weight : share) * (this.now.data[contour.outerCell(c)] - inside);
  }

  /** After the values have changed. */
  protected publish(): void {
    const { model, now } = this;
    const { grid } = model;
    this.cover?.fillGhosts(now.data);
    this.fillGhosts(now.data, 1);
    if (!this.held) this.parting.settle(model.surface);
    this.memory.power = diffusedIn(model, this) + this.diffusion.fromSolids();
    let sum = 0;
    for (let j = 0; j < grid.ny; j++) sum += grid.kernels.sumRun(now.at, 0, j, 0, grid.nx);
    if (Number.isFinite(sum)) return;
    const name = this.name === 'vaporFraction' ? 'vapor fraction' : this.name;
    throw new SolverError(`The ${name} has grown without bound. Check the fluids' properties and the sides.`);
  }

  /** Where the values have a kink at the interface, each fluid is advected by itself, and sees only its own. */
  private advect(ratio: number, dt: number): void {
    const { grid, settings, surface, flow } = this.model;
    const { kernels, ny, h } = grid;
    const { guess, continued, change, faces, held } = this;
    const { inner, outer, smeared } = this.media;
    const alike = inner.capacity === outer.capacity && inner.conductivity === outer.conductivity;
    const parted = settings.phaseChange !== undefined || (surface.tileCount > 0 && !alike && !smeared);
    this.carried = 0;
    for (let side = parted ? -1 : 0; side <= (parted ? 1 : 0); side += 2) {
      if (parted) this.continueAcross(side, ratio);
      const velocity = flow.velocityOf(settings, surface, side);
      const field = parted ? continued : guess;
      kernels.bringToFaces(faces.at, field.at, velocity.at, settings.firstOrder, 0, ny + 1);
      kernels.advectScalar(change.at, field.at, faces.at, velocity.at, surface.rounded.at, side, dt / h, 0, ny);
      this.carried += carriedIn(this.model, this, faces.data, velocity.data, side);
    }
    if (!parted || held) return;
    kernels.roundRows(this.now.at, guess.at, 0, ny);
    this.fillGhosts(guess.data, 1);
  }

  private continueAcross(side: number, ratio: number): void {
    const { grid, settings, surface } = this.model;
    const { continued, held, parting } = this;
    grid.copy(this.guess, continued);
    if (held) held.continueAcross(continued.data, side, ratio);
    else {
      parting.continueAcross(settings, surface, continued, side);
      parting.handOver(settings, surface, side, continued.data, this.now.data, this.before.data, this.change.data);
    }
    this.fillGhosts(continued.data, Infinity);
  }

  private fillGhosts(data: Float32Array | Float64Array, layers: number): void {
    fillScalarGhosts(this.model, this, data, layers);
  }
}
