import type { Boundaries } from '../grid/boundaries';
import { fillPropertyOnSides } from '../grid/face-property';
import type { Field, Grid } from '../grid/grid';
import { Scratch } from '../grid/scratch';
import type { Surface } from '../interface/surface';
import { ConjugateGradient } from '../linear/conjugate-gradient';
import type { Settings } from '../settings';
import type { HeldInterface } from './heat';

/** What is left of the residual of the guess, which is itself of second order. */
const TOLERANCE = 1e-4;
/** The interface is taken to be at least this far from a center, in cells. */
const NEAREST = 2e-3;
const SMEARED_WIDTH = 3;

/**
 * A cell holds one fluid's temperature, so it takes that fluid's capacity up to the interface, and none of the other's.
 * A slanting interface cuts a row and a column, which share the amount.
 */
function fitToInterface({ levelSets }: Surface, capacity: Float32Array, inner: number, outer: number): void {
  for (const { contour } of levelSets) {
    for (let c = 0; c < contour.crossings; c++) {
      const cosine = contour.axis[c] ? contour.normalY[c] : contour.normalX[c];
      const gain = (contour.innerShare(c) - 0.5) * cosine * cosine;
      capacity[contour.innerCell(c)] = Math.max(capacity[contour.innerCell(c)] + gain * inner, inner / 4);
      capacity[contour.outerCell(c)] = Math.max(capacity[contour.outerCell(c)] - gain * outer, outer / 4);
    }
  }
}

/**
 * Implicit conduction. Across a cut face the two fluids conduct in series, which is exact for layers. An interface at a
 * fixed temperature instead ends each side's grid line, at the crossing (Gibou et al. 2002).
 */
export class Conduction {
  iterations = 0;
  private readonly solver: ConjugateGradient;
  private readonly capacity: Field;
  private readonly conductivity: Field;

  constructor(private readonly grid: Grid) {
    this.solver = grid.shared(ConjugateGradient);
    [this.capacity, this.conductivity] = grid.shared(Scratch).faces;
  }

  /**
   * Adds δ to `temperature`, where ρc(lead·δ + change) = dt·∇·(k∇(guess + δ)).
   */
  solve(
    settings: Settings,
    surface: Surface,
    temperature: Field<Float64Array>,
    guess: Field,
    change: Field,
    lead: number,
    dt: number,
    hold: HeldInterface | undefined,
  ): void {
    const { grid, solver, capacity, conductivity } = this;
    const { kernels, nx, ny, h } = grid;
    const { inner, outer, boundaries } = settings;
    const { multigrid } = solver;
    const level = multigrid.finest;
    multigrid.fit(boundaries, nx, ny);

    const innerCapacity = inner.density * inner.heatCapacity!;
    const outerCapacity = outer.density * outer.heatCapacity!;
    const unit = Math.max(innerCapacity, outerCapacity);
    let innerK = (inner.conductivity! * dt) / (unit * h * h);
    let outerK = (outer.conductivity! * dt) / (unit * h * h);
    const held = hold !== undefined;
    if (settings.heat!.scheme === 'smeared' && !held) {
      // α∇²T with α smeared, as in Gjennestad's Eq. 3.55. It keeps ∇T continuous, where k∇T should be.
      const rate = (k: number, heatCapacity: number): number => Math.max((k * unit) / heatCapacity, 1e-20);
      kernels.mixProperty(
        capacity.at,
        surface.rounded.at,
        rate(innerK, innerCapacity),
        rate(outerK, outerCapacity),
        SMEARED_WIDTH,
        1,
        0,
        ny,
      );
      innerK = outerK = 1;
    } else {
      kernels.mixProperty(capacity.at, surface.rounded.at, innerCapacity / unit, outerCapacity / unit, 0, 0, 0, ny);
      if (!held) fitToInterface(surface, capacity.data, innerCapacity / unit, outerCapacity / unit);
    }

    this.fillConductivity(boundaries, surface, innerK, outerK, held);
    kernels.assembleHeat(level.at, guess.at, change.at, capacity.at, conductivity.at, lead, 0, ny + 1);
    level.closeSides(boundaries.sides, ({ fixesTemperature }) => fixesTemperature);
    if (hold) this.holdInterface(settings, surface, guess, innerK, outerK, hold);
    multigrid.prepare();
    kernels.findLargestSource(level.at, 0, ny);
    const error = grid.reportedMax(0);
    this.iterations = 0;
    if (!(error > 1e-25)) return;
    // The solver weighs a residual by its radius, and this error is not so weighed.
    const scale = error / grid.radius(nx / 2);
    kernels.normalizeResidual(level.at, 0, 1 / scale, 0, ny);
    this.iterations = solver.solve(temperature, scale, TOLERANCE);
  }

  private fillConductivity(
    boundaries: Boundaries,
    surface: Surface,
    inner: number,
    outer: number,
    held: boolean,
  ): void {
    const { grid } = this;
    const { data } = this.conductivity;
    grid.kernels.fillDensity(surface.rounded.at, this.conductivity.at, inner, outer, 0, grid.ny + 1);
    for (const { contour } of surface.levelSets) {
      for (let c = 0; c < contour.crossings; c++) {
        const share = contour.innerShare(c);
        data[contour.face(c)] = held ? 0 : (inner * outer) / (share * outer + (1 - share) * inner) || 0;
      }
    }
    fillPropertyOnSides(grid, boundaries, surface.rounded, data, inner, outer);
  }

  private holdInterface(
    settings: Settings,
    surface: Surface,
    guess: Field,
    inner: number,
    outer: number,
    hold: HeldInterface,
  ): void {
    const value = hold.value(settings);
    const { grid } = this;
    const level = this.solver.multigrid.finest;
    for (const { contour } of surface.levelSets) {
      for (let c = 0; c < contour.crossings; c++) {
        const radius = grid.radius(contour.axis[c] ? contour.x[c] : grid.columnOf(contour.low[c]) + 1);
        for (let side = 0; side < 2; side++) {
          const k = side ? contour.outerCell(c) : contour.innerCell(c);
          const way = Math.max(side ? 1 - contour.innerShare(c) : contour.innerShare(c), NEAREST);
          // The slope at the face, of the parabola through the crossing and the center. A line would cost the mass flux an order.
          const bend = hold.bendAlongGridLine(c, side ? 1 : -1);
          const conductance =
            (radius * (side ? outer : inner) * (1 + bend * (way - 0.5))) / (way * (1 + (bend * way) / 2));
          const at = level.index(grid.columnOf(k), grid.rowOf(k));
          level.mass.data[at] += conductance;
          level.source.data[at] += conductance * (value - guess.data[k]);
        }
      }
    }
  }
}
