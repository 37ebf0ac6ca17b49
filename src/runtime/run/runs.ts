import type { Case } from '../../case/schema';
import type { Comparison } from '../../case/view/compare';
import { Follower } from './follower';
import type { Moment } from '../moment';
import { Run } from './run';
import { Stepper } from './stepper';
import type { Team } from '../team/team';

const cellsOf = ({ spec }: Run): number => spec.domain.cells[0] * spec.domain.cells[1];
const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(String(error)));
const differenceOf = (comparison?: Comparison): string =>
  JSON.stringify(comparison && [comparison.changes, comparison.refine]) ?? '';

/** The case's run and, in a comparison, the second one, kept at the same time and within one memory cap. */
export class Runs {
  readonly lead: Run;
  follower?: Follower;
  /** Why there is no second run, though one was asked for. */
  refusal?: string;
  private comparison?: Comparison;
  private rough = false;

  constructor(
    spec: Case,
    private maxBytes: number,
    private readonly createTeam?: () => Team,
  ) {
    this.lead = new Run(spec, maxBytes, new Stepper(createTeam?.()));
    this.compare(spec.view.compare);
  }

  get all(): Run[] {
    return this.follower ? [this.lead, this.follower.run] : [this.lead];
  }

  get behind(): boolean {
    return this.all.some((run) => run.behind);
  }

  /** What one step of the first run costs, with the second run's share, in milliseconds. */
  get stepCost(): number {
    const { timeStep } = this.lead.place;
    return this.all.reduce(
      (sum, { stepper, place }) => sum + (place.step && (stepper.cost * timeStep) / place.timeStep),
      0,
    );
  }

  /** See `Run.revise`. The comparison becomes that of the case's view. */
  revise(spec: Case, step?: number): void {
    try {
      this.lead.revise(spec, step);
      this.choose(spec.view.compare);
    } finally {
      this.rough = false;
      this.refusal = undefined;
      this.follow();
      this.limit();
    }
  }

  compare(comparison: Comparison | undefined): void {
    this.choose(comparison);
    this.follow();
    this.limit();
  }

  /** With `rough`, a time may give way to the nearest one that can be shown at once. */
  seek(goal: Moment, rough = false): void {
    this.rough = rough;
    if (rough && 'time' in goal) this.lead.skim(goal.time);
    else this.lead.seek(goal);
    this.follow();
  }

  /** One step of whichever run is behind, or else of the first. Only a failure of the first is thrown. */
  advance(): void {
    if (!this.lead.behind && this.follower?.run.behind) return void this.onSecond((run) => run.advance());
    this.rough &&= this.lead.behind;
    this.lead.advance();
    this.follow();
  }

  /** Does something with the second run, which stops if that fails. Returns whether it went well. */
  onSecond(action: (run: Run) => void): boolean {
    if (!this.follower) return true;
    try {
      action(this.follower.run);
      return true;
    } catch (error) {
      this.refusing(() => this.follower?.fail(asError(error)));
      return false;
    }
  }

  /** The runs share the cap by their sizes, so that they have about as many checkpoints. */
  limit(maxBytes = this.maxBytes): void {
    this.maxBytes = maxBytes;
    const cells = this.all.reduce((sum, run) => sum + cellsOf(run), 0);
    for (const run of this.all) run.limit((maxBytes * cellsOf(run)) / cells);
  }

  private choose(comparison: Comparison | undefined): void {
    if (differenceOf(comparison) === differenceOf(this.comparison)) return;
    this.comparison = comparison;
    this.refusal = undefined;
    if (!comparison) this.dropFollower();
  }

  private dropFollower(): void {
    this.follower?.run.stepper.close();
    this.follower = undefined;
  }

  private follow(): void {
    const { lead, comparison } = this;
    if (!comparison || this.refusal) return;
    this.refusing(() => {
      if (!this.follower) {
        this.follower = new Follower(lead, comparison, this.maxBytes, new Stepper(this.createTeam?.()));
        this.limit();
      }
      if (!lead.behind) this.follower.follow(comparison, this.rough);
    });
  }

  private refusing(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.dropFollower();
      this.refusal = asError(error).message;
      this.limit();
    }
  }
}
