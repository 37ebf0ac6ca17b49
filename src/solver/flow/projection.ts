import type { Boundaries } from '../grid/boundaries';
import { fillBoundaryFaces, fillPressureGhosts } from '../grid/ghosts';
import type { Field, Grid } from '../grid/grid';
import type { Surface } from '../interface/surface';
import { ConjugateGradient } from '../linear/conjugate-gradient';
import type { Settings } from '../settings';
import type { FlowFields } from './flow-fields';
import { addSmearedForce } from './smeared';

/** The divergence left in a cell, as a share of the largest speed. The next step takes it out, so it does not add up. */
const TOLERANCE = 1e-4;
/** What one solve in f32 can be trusted to gain. More takes another solve, from the true divergence. */
const MOST_GAIN = 1e-5;
const ROUNDING = 1e-14;
const MAX_SOLVES = 4;

/**
 * Makes the velocity free of divergence: u = u* + dt (g − (∇p − [p]δ)/ρ), with the ghost-fluid jump [p] = σκ on the
 * faces that the interface cuts (Kang, Fedkiw & Liu 2000).
 */
export class Projection {
  readonly previousPressure: Field<Float64Array>;
  /** 1 where the pressure was last that of the inner fluid. Kept up beside the interface only. */
  readonly wasInner: Uint8Array;
  iterations = 0;
  private readonly solver: ConjugateGradient;

  constructor(
    private readonly grid: Grid,
    private readonly fields: FlowFields,
  ) {
    this.solver = grid.shared(ConjugateGradient);
    this.previousPressure = grid.cellField(Float64Array);
    this.wasInner = new Uint8Array(grid.size);
  }

  /** Adds or takes away the jump in the cells that the interface has passed. */
  followInterface(settings: Settings, surface: Surface): void {
    const sharp = Number(settings.numerics.surfaceForce === 'ghost-fluid');
    const { wasInner, previousPressure } = this;
    const { pressure } = this.fields;
    for (const { contour } of surface.levelSets) {
      for (let c = 0; c < contour.crossings; c++) {
        for (let inner = 0; inner < 2; inner++) {
          const k = inner ? contour.innerCell(c) : contour.outerCell(c);
          if (wasInner[k] === inner || Number(surface.rounded.data[k] < 0) !== inner) continue;
          wasInner[k] = inner;
          pressure.data[k] += sharp * (2 * inner - 1) * contour.jump[c];
          previousPressure.data[k] += sharp * (2 * inner - 1) * contour.jump[c];
        }
      }
    }
  }

  /** A guess for this step's pressure, from the last two. `reach` is how far to extrapolate, in steps. */
  guess(settings: Settings, surface: Surface, reach: number): void {
    const { grid, previousPressure } = this;
    const { pressure } = this.fields;
    this.followInterface(settings, surface);
    // In a closed box the free constant would be extrapolated too, and run away; so would a chamber's.
    const { closed, solids } = settings.boundaries;
    const cell = solids?.chambers.first ?? grid.origin;
    const shift = closed ? pressure.data[cell] : 0;
    const previousShift = closed ? previousPressure.data[cell] : 0;
    if (solids && solids.chambers.count > 1) reach = 0;
    grid.kernels.extrapolatePressure(pressure.at, previousPressure.at, reach, shift, previousShift, 0, grid.ny);
    solids?.chambers.filled.fill(pressure.data, 0);
  }

  /**
   * Turns `predicted` into `velocity`, improving on the pressure that is there. Without a surface, gravity and surface
   * tension are left out. The divergence left in a cell is `tolerance` times the speed, which is at least `speed`.
   */
  project(settings: Settings, surface: Surface | undefined, dt: number, speed: number, tolerance = TOLERANCE): void {
    const { grid, solver } = this;
    const { kernels, ny, nx, h } = grid;
    const { velocity, pressure } = this.fields;
    const level = solver.multigrid.finest;
    this.fillOperator(settings.boundaries);
    this.accelerate(settings, surface, dt);
    this.iterations = 0;
    for (let solve = 0; solve < MAX_SOLVES; solve++) {
      kernels.findDivergence(level.at, velocity.at, this.fields.transfer?.source.at ?? 0, 1 / speed, 0, ny);
      const error = grid.reportedMax(1);
      if (!(error > ROUNDING && error < Infinity)) return;
      const mean = settings.boundaries.closed
        ? grid.reportedSum(0) / (settings.boundaries.solids?.chambers.cells ?? nx * ny)
        : 0;
      kernels.normalizeResidual(level.at, mean, 1 / error, 0, ny);
      const scale = (error * speed * settings.densityUnit * h) / dt;
      this.iterations += solver.solve(pressure, scale, Math.max(tolerance / error, MOST_GAIN));
      this.accelerate(settings, surface, dt);
      if (tolerance / error >= MOST_GAIN) return;
    }
  }

  private fillOperator(boundaries: Boundaries): void {
    const { grid } = this;
    const { multigrid } = this.solver;
    multigrid.fit(boundaries, grid.nx, grid.ny);
    const level = multigrid.finest;
    grid.kernels.fillConductance(level.at, this.fields.density.at, 0, grid.ny + 1);
    level.closeSides(boundaries.sides, ({ type }) => type === 'outflow');
    multigrid.prepare();
  }

  private accelerate(settings: Settings, surface: Surface | undefined, dt: number): void {
    const { grid } = this;
    const { velocity, predicted, pressure, density } = this.fields;
    const mobility = dt / (settings.densityUnit * grid.h);
    fillPressureGhosts(settings.boundaries, pressure.data);
    for (let axis = 0; axis < 2; axis++) {
      const fall = surface ? dt * settings.gravity[axis] : 0;
      const buoyancy = surface ? dt * settings.carriedGravity[axis] * settings.outerDensity : 0;
      grid.kernels.accelerate(
        axis,
        velocity.at,
        predicted.at,
        pressure.at,
        density.at,
        fall,
        buoyancy,
        mobility,
        0,
        grid.ny + axis,
      );
    }
    if (surface && settings.numerics.surfaceForce === 'smeared')
      addSmearedForce(grid, settings, surface, velocity.data, mobility);
    else if (surface) this.addJumps(surface, mobility);
    fillBoundaryFaces(grid, settings.boundaries, velocity.data, false);
    settings.boundaries.solids?.noSlip.open.fill(velocity.data, 0);
  }

  private addJumps(surface: Surface, mobility: number): void {
    const { velocity, density } = this.fields;
    for (const { contour } of surface.levelSets) {
      for (let c = 0; c < contour.crossings; c++) {
        const face = contour.face(c);
        velocity.data[face] -= (contour.outward[c] * mobility * contour.jump[c]) / density.data[face];
      }
    }
  }
}
