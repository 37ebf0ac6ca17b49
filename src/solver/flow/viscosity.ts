import type { Boundaries } from '../grid/boundaries';
import { fillBoundaryFaces, fillVelocityGhosts, levelOutflows, mirrorVelocityGhosts, wrapGhosts } from '../grid/ghosts';
import type { Field, Grid } from '../grid/grid';
import { Scratch } from '../grid/scratch';
import type { Surface } from '../interface/surface';
import type { Settings } from '../settings';
import type { FlowFields } from './flow-fields';
import { addMarangoniForce } from './marangoni';
import { ViscousMultigrid } from './viscous-multigrid';
import { WallDrag } from './wall-drag';

/** The error left in the change of velocity, as a share of the largest speed. It adds up, so it shrinks with h². */
const toleranceOn = ({ nx, ny }: Grid): number => Math.min(Math.max(0.1 / (nx * ny), 1e-6), 4e-5);
/** A few faces, as at the interface, may be off by this many times as much. Such errors are rough, and do not last. */
const LOCAL = 50;
/** Above this ν·dt/h², multigrid repays its cost. */
const STIFF = 3;
const MAX_ITERATIONS = 100;

/**
 * The implicit viscous step in stress form, solved by conjugate gradients for the change δ of the velocity. The last
 * projection's acceleration takes part and is then taken out again, so that a steady flow stays steady.
 */
export class Viscosity {
  readonly delta: Field;
  iterations = 0;
  private readonly normal: Field;
  private readonly shear: Field;
  private readonly inverse: Field;
  private readonly residual: Field;
  private readonly direction: Field;
  private readonly image: Field;
  private readonly trial: Field;
  private readonly wallDrag: WallDrag;
  private multigrid?: ViscousMultigrid;

  constructor(
    private readonly grid: Grid,
    private readonly fields: FlowFields,
  ) {
    const { cells, faces } = grid.shared(Scratch);
    this.wallDrag = new WallDrag(grid, fields);
    this.delta = grid.faceField(Float32Array);
    [this.normal, this.shear] = cells;
    [this.inverse, this.residual, this.direction, this.image, this.trial] = faces;
  }

  /** Turns `advected` into `predicted`. `speed` is the scale of the velocity, `ratio` this step over the last. */
  diffuse(settings: Settings, surface: Surface, dt: number, ratio: number, speed: number): void {
    const { grid, delta, normal, shear, inverse, residual, image, trial } = this;
    const { kernels, ny, h } = grid;
    const { velocity, rounded, predicted, advected, acceleration, density, oldDensity } = this.fields;
    const { inner, outer, boundaries } = settings;
    const stiffness = (Math.max(inner.viscosity / inner.density, outer.viscosity / outer.density) * dt) / (h * h);
    this.iterations = 0;
    if (stiffness === 0 && !settings.tensionVaries) {
      kernels.finishPrediction(predicted.at, velocity.at, advected.at, advected.at, 0, 0, ny);
      return;
    }
    // Crank-Nicolson, leaning to backward Euler as far as keeps the shortest waves from ringing.
    const theta = Math.max(0.5, 1 - 1 / (8 * stiffness));

    this.fillCoefficients(settings, surface, dt);
    kernels.startViscous(
      rounded.at,
      advected.at,
      acceleration.at,
      density.at,
      oldDensity.at,
      delta.at,
      residual.at,
      trial.at,
      dt,
      ratio,
      theta,
      0,
      ny,
    );
    if (settings.tensionVaries) addMarangoniForce(grid, settings, surface, density, residual, dt);
    this.discountJump(settings, surface);
    fillBoundaryFaces(grid, boundaries, trial.data, true);
    fillVelocityGhosts(grid, boundaries, trial.data, 1);
    kernels.applyViscous(trial.at, image.at, inverse.at, density.at, normal.at, shear.at, 0, 1, 0, ny);

    this.absorbSides(boundaries);
    this.wallDrag.add(settings, surface, delta, residual, dt);
    const mass = trial;
    kernels.invertViscousDiagonal(inverse.at, mass.at, density.at, normal.at, shear.at, theta, 0, ny);
    this.fixSides(boundaries);
    const multigrid = stiffness > STIFF ? (this.multigrid ??= new ViscousMultigrid(grid)) : undefined;
    multigrid?.prepare(boundaries, mass, normal, shear, theta);
    // The diagonal underrates a smooth error, and more so the stiffer the step.
    this.solve(boundaries, theta, speed, toleranceOn(grid) / (multigrid ? 1 : 1 + stiffness), multigrid);
    this.wallDrag.remove(settings);
    kernels.finishPrediction(predicted.at, velocity.at, delta.at, advected.at, 1, 0, ny);
  }

  private fillCoefficients(settings: Settings, surface: Surface, dt: number): void {
    const { grid, normal, shear } = this;
    const unit = dt / (settings.densityUnit * grid.h * grid.h);
    const inner = Math.max(unit * settings.inner.viscosity, 1e-18);
    const outer = Math.max(unit * settings.outer.viscosity, 1e-18);
    grid.kernels.fillViscosity(surface.rounded.at, normal.at, shear.at, inner, outer, 0, grid.ny + 1);
    wrapGhosts(settings.boundaries, normal.data, 0);
    this.freeOutflows(settings.boundaries);
  }

  /**
   * The shear on an outflow is explicit. It lets a channel's profile leave unchanged, but with several outflows nothing
   * holds the fluid against it and it runs away. So these are free of shear.
   */
  private freeOutflows({ sides }: Boundaries): void {
    let outflows = 0;
    for (const { type } of sides) if (type === 'outflow') outflows++;
    for (const { type, face, along, count } of sides) {
      for (let m = 0; m <= count && type === 'outflow' && outflows > 1; m++) this.shear.data[face + m * along] = 0;
    }
  }

  /** A jump of the velocity across the interface is no strain. Each fluid sees the other's velocity without it. */
  private discountJump(settings: Settings, surface: Surface): void {
    const { grid, direction, image, inverse, normal, shear } = this;
    const { transfer, density } = this.fields;
    for (let dense = 0; dense < 2 && transfer; dense++) {
      transfer.fillJumps(settings, surface, direction.data, dense);
      mirrorVelocityGhosts(grid, settings.boundaries, direction.data);
      grid.kernels.applyViscous(direction.at, image.at, inverse.at, density.at, normal.at, shear.at, 0, 1, 0, grid.ny);
      transfer.addOnFaces(settings, surface, this.residual.data, image.data, dense ? -1 : 1, 1 - dense);
    }
  }

  /** The ghosts of δ stay zero. A held side is half a cell away, which doubles its shear; a free side has none. */
  private absorbSides({ sides }: Boundaries): void {
    for (const side of sides) {
      const { type, face, along, count } = side;
      if (type === 'periodic') continue;
      for (let m = 0; m <= count; m++) this.shear.data[face + m * along] *= side.holdsFluid ? 2 : 0;
    }
  }

  /** Faces on a side are no unknowns, except those of the first of two periodic sides. */
  private fixSides({ sides }: Boundaries): void {
    for (const { type, sign, axis, face, along, count } of sides) {
      if (type === 'periodic' && sign > 0) continue;
      for (let m = 0; m < count; m++) this.inverse.data[axis * this.grid.size + face + m * along] = 0;
    }
  }

  private solve(
    boundaries: Boundaries,
    theta: number,
    speed: number,
    tolerance: number,
    multigrid?: ViscousMultigrid,
  ): void {
    const { grid, delta, normal, shear, inverse, residual, direction, image } = this;
    const { kernels, ny } = grid;
    let last = 0;
    grid.clear(direction);
    kernels.descendViscous(delta.at, residual.at, direction.at, image.at, inverse.at, 0, 1 / speed, 1 / speed, 0, ny);
    for (; this.iterations < MAX_ITERATIONS; this.iterations++) {
      if (multigrid) {
        multigrid.apply(residual, image);
        kernels.dotFaces(residual.at, image.at, 0, ny);
      }
      const product = grid.reportedSum(0);
      const error = Math.max(grid.reportedMax(1) / LOCAL, 1.5 * Math.sqrt(grid.reportedSum(2) / (grid.nx * ny)));
      if (this.iterations === 0) tolerance = Math.max(tolerance, 1e-5 * error);
      else if (!(error > tolerance)) return;
      kernels.turnFaces(direction.at, image.at, this.iterations === 0 ? 0 : product / last, 0, ny);
      wrapGhosts(boundaries, direction.data, 0);
      wrapGhosts(boundaries, direction.data, grid.size);
      levelOutflows(grid, boundaries, direction.data);
      kernels.applyViscous(
        direction.at,
        image.at,
        inverse.at,
        this.fields.density.at,
        normal.at,
        shear.at,
        1,
        theta,
        0,
        ny,
      );
      const alpha = product / grid.reportedSum(0);
      if (!(alpha > 0 && alpha < Infinity)) return;
      kernels.descendViscous(delta.at, residual.at, direction.at, image.at, inverse.at, alpha * speed, 1, alpha, 0, ny);
      last = product;
    }
  }
}
