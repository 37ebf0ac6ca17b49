// A time-dependent study yields its steps. A trial runs them to the end, and a preview draws them.
import { CaseError } from '../../case/errors';
import { rounded } from '../../case/rounding';
import { conditionNumber } from '../../fem/sparse/condition';
import type { Factorization } from '../../fem/sparse/direct';
import type { Sketch } from '../drawing/sketch';
import type { Figures, Progress, Scene } from '../study';

export interface Step {
  time: number;
  /** Of the run. The last step has 1. */
  share: number;
  /** Those of the run so far. */
  figures: Figures;
  factors?: Factorization;
  sketch(): Sketch;
}

const MOST_SCENES = 64;
/** A run whose figures pass this has blown up. */
const BLOWN_UP = 1e12;

export function lastOf<Own extends Step>(steps: Iterable<Own>, progress: Progress): Own {
  let last: Own | undefined;
  for (last of steps) progress(last.share);
  return last!;
}

export const withCondition = ({ figures, factors }: Pick<Step, 'figures' | 'factors'>): Figures =>
  factors ? { ...figures, conditionNumber: conditionNumber(factors) } : figures;

export function* scenesOf(steps: Iterable<Step>): Generator<Scene> {
  let shown = -1;
  for (const step of steps) {
    const { time, share, figures } = step;
    if (Object.values(figures).some((figure) => !(Math.abs(figure) < BLOWN_UP)))
      throw new CaseError(`The solution blew up at t = ${rounded(time, 3)}. It needs its stabilization.`);
    if (Math.floor(share * MOST_SCENES + 1e-9) === shown) continue;
    shown = Math.floor(share * MOST_SCENES + 1e-9);
    yield step.sketch().scene(withCondition(step), { time }, share);
  }
}

/** Norms over time, step by step. */
export class TimeNorms {
  /** The root of ∫ norm² dt, for each name. */
  readonly l2: Figures = {};
  readonly largest: Figures = {};

  add(norms: Figures, step: number): this {
    for (const [name, norm] of Object.entries(norms)) {
      this.l2[name] = Math.hypot(this.l2[name] ?? 0, Math.sqrt(step) * norm);
      this.largest[name] = Math.max(this.largest[name] ?? 0, norm);
    }
    return this;
  }
}
