import { compileFormula, type CompiledFormula } from '../case/formula';
import type { Case, Fluid, Numerics, Point } from '../case/schema';
import { math } from '../kernels/math';
import { Boundaries } from './grid/boundaries';
import type { Grid } from './grid/grid';
import { TENSION_VARIABLES, type AgentName } from './interface/tension';
import { SolidsCache } from './solids/solids';

/** A flat interface between equal fluids, which is the worst case, turns unstable at 1.95. */
const CAPILLARY_STEPS = 1.7;

/** From −1 to 1 as a goes from an eleventh of b to eleven times b. */
function contrast(a: number, b: number): number {
  return a === b ? 0 : Math.min(Math.max((1.2 * (a - b)) / (a + b), -1), 1);
}

/**
 * How far the inner fluid (1) or the outer one (−1) sets the velocity of the interface. Density decides. As far as it
 * does not, √(ρμ) does: two shear layers share a jump of velocity in inverse proportion to that.
 */
function leadOf(inner: Fluid, outer: Fluid): number {
  const byDensity = contrast(inner.density, outer.density);
  const byShear = contrast(Math.sqrt(inner.density * inner.viscosity), Math.sqrt(outer.density * outer.viscosity));
  return byDensity + (1 - Math.abs(byDensity)) * byShear;
}

/** The part of a case that may change during a run, made ready for the solver. */
export class Settings {
  readonly inner: Fluid;
  readonly outer: Fluid;
  readonly gravity: Point;
  readonly numerics: Numerics;
  readonly heat: Case['heat'];
  readonly phaseChange: Case['phaseChange'];
  readonly vapor: Case['vapor'];
  readonly solute: Case['solute'];
  readonly surfactant: Case['surfactant'];
  readonly boundaries: Boundaries;
  /** Densities are kept as fractions of the larger one, rounded to f32. */
  readonly densityUnit: number;
  readonly innerDensity: number;
  readonly outerDensity: number;
  /**
   * The pressure that the solver keeps leaves out the weight of the outer fluid, ρ_outer·g·x. So an outflow holds that
   * fluid at rest. Along a periodic direction nothing can carry the weight, and this gravity is zero.
   */
  readonly carriedGravity: Point;
  /**
   * How far the denser fluid's extended velocity stands in for the lighter one's own: from 0 between equal fluids to 1
   * at a density ratio of 11. The level set times `denseSign` is negative in the denser fluid, which between like
   * densities means the more viscous one; see `leadOf`.
   */
  readonly slip: number;
  readonly denseSign: number;
  /** 1 for first-order upwind differences, 0 for WENO5. */
  readonly firstOrder: number;
  readonly tensionVaries: boolean;
  readonly tension: CompiledFormula;
  /** The fields that it depends on. */
  readonly agents: readonly AgentName[];

  constructor(
    private readonly grid: Grid,
    spec: Case,
    time: number,
  ) {
    ({ inner: this.inner, outer: this.outer } = spec.fluids);
    this.gravity = spec.gravity;
    this.numerics = spec.numerics;
    ({ heat: this.heat, phaseChange: this.phaseChange, vapor: this.vapor } = spec);
    ({ solute: this.solute, surfactant: this.surfactant } = spec);
    this.boundaries = new Boundaries(grid, spec.boundaries, time, grid.shared(SolidsCache).of(spec));
    this.densityUnit = Math.max(this.inner.density, this.outer.density);
    this.innerDensity = Math.fround(this.inner.density / this.densityUnit);
    this.outerDensity = Math.fround(this.outer.density / this.densityUnit);
    // With phase change the lighter fluid's velocity is not the interface's at all.
    const lead = spec.phaseChange ? Math.sign(this.innerDensity - this.outerDensity) : leadOf(this.inner, this.outer);
    this.slip = spec.numerics.velocityExtension || spec.phaseChange ? Math.abs(lead) : 0;
    this.denseSign = lead > 0 ? 1 : -1;
    this.firstOrder = Number(spec.numerics.advection === 'upwind');
    const { periodicX, periodicY } = this.boundaries;
    this.carriedGravity = [periodicX ? 0 : this.gravity[0], periodicY ? 0 : this.gravity[1]];
    this.tension = compileFormula(spec.fluids.surfaceTension, TENSION_VARIABLES, math);
    this.agents = (['T', 'c', 's'] as const).filter((name) => this.tension.uses.has(name));
    this.tensionVaries = this.tension.uses.size > 0;
  }

  /**
   * The longest step that the shortest capillary wave allows: a multiple of √(ρ̄h³/πσ) (Brackbill, Kothe & Zemach 1992).
   * The viscous step sees the last step's tension, and as far as it damps that wave
   * this doubles the wave's stiffness.
   */
  capillaryStep(tension: number): number {
    const unit = this.capillaryUnit(tension);
    return (CAPILLARY_STEPS * unit) / Math.sqrt(2 - this.undamped(unit));
  }

  /**
   * The speed at which tension flattens a ripple of one cell, against inertia or else against viscosity; but less as far
   * as viscosity damps ripples by itself.
   */
  calmingSpeed(tension: number): number {
    if (tension === 0) return 0;
    const viscous = tension / (this.inner.viscosity + this.outer.viscosity);
    const needed = 0.3 + 0.7 * this.undamped(this.capillaryUnit(tension));
    return needed * Math.min(this.grid.h / this.capillaryStep(tension), viscous);
  }

  private capillaryUnit(tension: number): number {
    const { h } = this.grid;
    return Math.sqrt(((this.inner.density + this.outer.density) * h * h * h) / (2 * Math.PI * tension));
  }

  /** The share of the shortest wave that viscosity leaves after about two such units of time. */
  private undamped(unit: number): number {
    const { inner, outer, grid } = this;
    const rate = (inner.viscosity + outer.viscosity) / ((inner.density + outer.density) * grid.h * grid.h);
    return rate === 0 ? 1 : 1 / (1 + 16 * unit * rate);
  }
}
