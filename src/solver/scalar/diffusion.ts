import { fillPropertyOnSides } from '../grid/face-property';
import type { Field } from '../grid/grid';
import { Scratch } from '../grid/scratch';
import { ConjugateGradient } from '../linear/conjugate-gradient';
import type { Model } from '../model';
import type { Held } from './held';
import type { Scalar } from './scalar';

/** What is left of the residual of the guess, which is itself of second order. */
const TOLERANCE = 1e-4;
/** The interface is taken to be at least this far from a center, in cells. */
const NEAREST = 2e-3;
const SMEARED_WIDTH = 3;
/** A cut cell keeps at least this share of its capacity. */
const LEAST_SHARE = 0.1;

/**
 * Implicit diffusion of a scalar. Across a cut face the two fluids conduct in series, which is exact for layers. An
 * interface that is held instead ends each side's grid line, at the crossing (Gibou et al. 2002).
 */
export class Diffusion {
  /** In units of `unit`. It is scratch space, and holds from `fillCapacity` or `solve` until another stage runs. */
  readonly capacity: Field;
  private readonly conductivity: Field;
  private readonly solver: ConjugateGradient;

  constructor(
    private readonly model: Model,
    private readonly scalar: Scalar,
  ) {
    this.solver = model.grid.shared(ConjugateGradient);
    [this.capacity, this.conductivity] = model.grid.shared(Scratch).faces;
  }

  get unit(): number {
    const { inner, outer } = this.scalar.media;
    return Math.max(inner.capacity, outer.capacity);
  }

  /** Adds δ to the scalar, where C(lead·δ + change) = dt·∇·(K∇(guess + δ)). */
  solve(guess: Field, change: Field, lead: number, dt: number): void {
    const { scalar, solver, capacity, conductivity } = this;
    const { grid, settings, surface } = this.model;
    const { kernels, nx, ny, h } = grid;
    const { multigrid } = solver;
    const level = multigrid.finest;
    const { inner, outer, smeared } = scalar.media;
    multigrid.fit(settings.boundaries, nx, ny);

    const factor = dt / (this.unit * h * h);
    if (smeared && !scalar.held) {
      // α∇²T with α smeared, as in Gjennestad's Eq. 3.55. It keeps ∇T continuous, where k∇T should be.
      const [a, b] = [inner, outer].map((medium) => (medium.conductivity * dt) / (medium.capacity * h * h) + 1e-20);
      kernels.mixProperty(capacity.at, surface.rounded.at, a, b, SMEARED_WIDTH, 1, 0, ny);
      scalar.cover?.fractions.apply(capacity.data);
      this.fillConductivity(1, 1);
    } else {
      this.fillCapacity();
      this.fillConductivity(factor * inner.conductivity, factor * outer.conductivity);
    }
    kernels.assembleDiffusion(level.at, guess.at, change.at, capacity.at, conductivity.at, lead, 0, ny + 1);
    level.closeSides(settings.boundaries.sides, ({ scalars }) => scalars[scalar.name].fixed);
    if (scalar.held) this.holdInterface(scalar.held, guess, factor);
    this.touchSolids(guess, smeared && !scalar.held ? undefined : factor);
    multigrid.prepare();
    kernels.findLargestSource(level.at, 0, ny);
    const error = grid.reportedMax(0);
    if (!(error > 1e-25)) return;
    // The solver weighs a residual by its radius, and this error is not so weighed.
    const scale = error / grid.radius(nx / 2);
    kernels.normalizeResidual(level.at, 0, 1 / scale, 0, ny);
    solver.solve(scalar.now, scale, TOLERANCE);
  }

  /** A cell holds one fluid's value, so it takes that fluid's capacity up to the interface, and none of the other's. */
  fillCapacity(): void {
    const { grid, surface } = this.model;
    const { media, held, cover } = this.scalar;
    const { data } = this.capacity;
    const inner = media.inner.capacity / this.unit;
    const outer = media.outer.capacity / this.unit;
    grid.kernels.mixProperty(this.capacity.at, surface.rounded.at, inner, outer, 0, 0, 0, grid.ny);
    cover?.fractions.apply(data);
    for (const { contour, bodies } of held ? [] : surface.levelSets) {
      for (let c = 0; c < contour.crossings; c++) {
        const previous = contour.previous[c];
        const behind = bodies.sliver[previous] * (previous < contour.crossings ? 0.5 : 1);
        const gain = behind + bodies.sliver[c] * (contour.next[c] < contour.crossings ? 0.5 : 1);
        for (let isInner = 0; isInner < 2; isInner++) {
          const k = isInner ? contour.innerCell(c) : contour.outerCell(c);
          const added = ((isInner ? inner : -outer) * gain) / grid.radius(grid.columnOf(k) + 0.5);
          if (data[k] > 0) data[k] = Math.max(data[k] + added, LEAST_SHARE * data[k]);
        }
      }
    }
  }

  /** What the solids give in a second. */
  fromSolids(): number {
    const { grid, surface } = this.model;
    const { now, base, media, cover } = this.scalar;
    let sum = 0;
    for (const wall of cover?.walls ?? []) {
      const { conductivity } = surface.rounded.data[wall.cell] < 0 ? media.inner : media.outer;
      sum += wall.supply(conductivity) + wall.conductance(conductivity) * (wall.value - base - now.data[wall.cell]);
    }
    return (sum * grid.cellVolume) / (grid.h * grid.h);
  }

  /** Without a factor, the equation has been divided by the conductivity. */
  private touchSolids(guess: Field, factor: number | undefined): void {
    const { grid, surface } = this.model;
    const { base, media, cover } = this.scalar;
    const level = this.solver.multigrid.finest;
    for (const wall of cover?.walls ?? []) {
      const { conductivity } = surface.rounded.data[wall.cell] < 0 ? media.inner : media.outer;
      const weight = factor ?? (conductivity && 1 / conductivity);
      const conductance = weight * wall.conductance(conductivity);
      const at = level.index(grid.columnOf(wall.cell), grid.rowOf(wall.cell));
      level.mass.data[at] += conductance;
      level.source.data[at] +=
        weight * wall.supply(conductivity) + conductance * (wall.value - base - guess.data[wall.cell]);
    }
  }

  private fillConductivity(inner: number, outer: number): void {
    const { grid, settings, surface } = this.model;
    const { held, cover } = this.scalar;
    const { data } = this.conductivity;
    grid.kernels.fillDensity(surface.rounded.at, this.conductivity.at, inner, outer, 0, grid.ny + 1);
    for (const { contour } of surface.levelSets) {
      for (let c = 0; c < contour.crossings; c++) {
        const share = contour.innerShare(c);
        data[contour.face(c)] = held ? 0 : (inner * outer) / (share * outer + (1 - share) * inner) || 0;
      }
    }
    fillPropertyOnSides(grid, settings.boundaries, surface.rounded, data, inner, outer);
    cover?.apertures.apply(data);
  }

  private holdInterface(held: Held, guess: Field, factor: number): void {
    const { grid, surface } = this.model;
    const { media, cover } = this.scalar;
    const { contour } = surface.levelSets[0];
    const level = this.solver.multigrid.finest;
    for (let c = 0; c < contour.crossings; c++) {
      const radius = grid.radius(contour.axis[c] ? contour.x[c] : grid.columnOf(contour.low[c]) + 1);
      const area = factor * radius * (cover?.apertures.at(contour.face(c)) ?? 1);
      for (let side = 0; side < 2; side++) {
        const k = side ? contour.outerCell(c) : contour.innerCell(c);
        const way = Math.max(side ? 1 - contour.innerShare(c) : contour.innerShare(c), NEAREST);
        // The slope at the face, of the parabola through the crossing and the center. A line would cost the mass flux an order.
        const bend = held.bendAlongGridLine(c, side ? 1 : -1);
        const { conductivity } = side ? media.outer : media.inner;
        const conductance = (area * conductivity * (1 + bend * (way - 0.5))) / (way * (1 + (bend * way) / 2));
        const at = level.index(grid.columnOf(k), grid.rowOf(k));
        level.mass.data[at] += conductance;
        level.source.data[at] += conductance * (held.valueAt(c) - guess.data[k]);
      }
    }
  }
}
