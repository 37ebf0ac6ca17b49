import { CaseError } from '../../case/errors';
import type { Grid } from '../grid/grid';
import type { Settings } from '../settings';
import { NONE, type Contour } from './contour';
import type { LevelSet } from './level-set';
import { NetForce } from './net-force';

/** The variables of a surface tension's formula. Those after x and y are its agents. */
export const TENSION_VARIABLES = ['x', 'y', 'T', 'c', 's'] as const;
export type AgentName = 'T' | 'c' | 's';
const SURFACTANT = TENSION_VARIABLES.indexOf('s');

/** Gives an agent's value at crossing c of the n-th level set. */
export type Agent = (contour: Contour, c: number, n: number) => number;

/** The surface tension along the interface, and the pressure jump that it makes. */
export class Tension {
  readonly agents: Partial<Record<AgentName, Agent>> = {};
  /** The largest σ, and the largest elasticity −s·∂σ/∂s; N/m. */
  largest = 0;
  elasticity = 0;
  private readonly netForce: NetForce;
  private readonly place = new Float64Array(TENSION_VARIABLES.length);

  constructor(private readonly grid: Grid) {
    this.netForce = new NetForce(grid);
  }

  /** Fills the contours' `tension` and `jump`. */
  update(settings: Settings, levelSets: readonly LevelSet[]): void {
    const { grid, place } = this;
    const { agents, tension } = settings;
    this.largest = this.elasticity = 0;
    for (let n = 0; n < levelSets.length; n++) {
      const { contour } = levelSets[n];
      for (let c = 0; c < contour.count; c++) {
        const crossing = c < contour.crossings ? c : contour.low[c];
        contour.tension[c] = contour.jump[c] = 0;
        if (contour.bound[crossing]) continue;
        place[0] = grid.x0 + contour.x[c] * grid.h;
        place[1] = grid.y0 + contour.y[c] * grid.h;
        for (const name of agents) place[TENSION_VARIABLES.indexOf(name)] = this.agents[name]!(contour, crossing, n);
        const sigma = (contour.tension[c] = tension.evaluate(place));
        if (!(sigma >= 0 && sigma < Infinity)) throw this.refusal(settings, sigma);
        contour.jump[c] = (sigma * contour.curvature[crossing]) / grid.h;
        this.largest = Math.max(this.largest, sigma);
        if (!agents.includes('s')) continue;
        place[SURFACTANT] *= 0.99;
        this.elasticity = Math.max(this.elasticity, 100 * Math.abs(tension.evaluate(place) - sigma) || 0);
      }
      for (let c = 0; c < contour.count && settings.boundaries.solids; c++) {
        const leader = contour.leader[c < contour.crossings ? c : contour.low[c]];
        if (leader === NONE) continue;
        contour.tension[c] = contour.tension[leader];
        contour.curvature[c] = contour.curvature[leader];
        contour.jump[c] = contour.jump[leader];
      }
      if (settings.numerics.curvature === 'least-squares') this.netForce.remove(contour);
    }
  }

  /** At a point in cells, for a formula without agents. */
  at({ tension }: Settings, x: number, y: number): number {
    this.place[0] = this.grid.x0 + x * this.grid.h;
    this.place[1] = this.grid.y0 + y * this.grid.h;
    return Math.max(tension.evaluate(this.place), 0);
  }

  private refusal({ agents }: Settings, sigma: number): CaseError {
    const names = ['x' as const, 'y' as const, ...agents];
    const where = names.map((name) => `${name} = ${this.place[TENSION_VARIABLES.indexOf(name)].toPrecision(4)}`);
    const path = 'fluids.surfaceTension';
    const problem = sigma < 0 ? 'is negative' : 'has no finite value';
    const remedy = agents.length > 0 ? 'Bound its formula with max() or min().' : 'Change its formula.';
    return new CaseError(`${path} ${problem} on the interface at ${where.join(', ')}. ${remedy}`, path);
  }
}
