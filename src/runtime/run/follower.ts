import type { Case } from '../../case/schema';
import { secondCase, secondEvents } from '../../case/view/second-case';
import { caseAtStep } from '../../case/settings';
import type { Comparison } from '../../case/view/compare';
import { Run } from './run';
import type { Stepper } from './stepper';

/** It is catching up, and not just keeping up, when it is this many steps behind. */
const LAG_STEPS = 4;

/**
 * The second run of a comparison. It takes its own steps, stands at the one nearest to the first run's time, and takes
 * each of that run's edits at the step nearest to the edit's time.
 */
export class Follower {
  readonly run: Run;
  /** Why it cannot go on, and its last good step. */
  private failure?: { reason: string; step: number; time: number };
  private source: { spec: Case; comparison: Comparison; edits: number };
  private goal?: { time: number; rough: boolean };
  private settled?: { spec: Case; applied: number; current: Case };

  /** Throws if the second case is refused. */
  constructor(
    private readonly lead: Run,
    comparison: Comparison,
    maxBytes: number,
    stepper: Stepper,
  ) {
    this.run = new Run(secondCase(lead.spec, comparison), maxBytes, stepper);
    this.source = { spec: lead.spec, comparison, edits: 0 };
  }

  /** Why it stands at an earlier time than the first run, if it does. */
  get stopped(): string | undefined {
    return this.failure && this.lead.place.time >= this.failure.time ? this.failure.reason : undefined;
  }

  get lagging(): boolean {
    const [own, lead] = [this.run.place, this.lead.place];
    return this.run.behind && lead.time - own.time > LAG_STEPS * Math.max(own.timeStep, lead.timeStep);
  }

  /** Its case, with the settings in force at its step. It stays the same object until they change. */
  get current(): Case {
    const { spec, place } = this.run;
    if (this.settled?.spec !== spec || this.settled.applied !== place.applied) {
      const current = caseAtStep({ ...spec, events: this.run.edits }, place.step);
      this.settled = { spec, applied: place.applied, current };
    }
    return this.settled.current;
  }

  /** Heads for where the first run stands. Throws if the second case is refused. */
  follow(comparison: Comparison, rough: boolean): void {
    const { lead, run, source } = this;
    const { edits } = lead.chronicle;
    if (source.spec !== lead.spec || source.comparison !== comparison || source.edits !== edits.length) {
      const spec = secondCase(lead.spec, comparison);
      const cues = edits.flatMap(({ event, place: { time } }) =>
        secondEvents(event, comparison).map((own) => ({ event: own, at: { time } })),
      );
      this.source = { spec: lead.spec, comparison, edits: edits.length };
      this.failure = this.goal = undefined;
      run.revise(spec, undefined, cues);
    }
    const { time } = lead.place;
    if (this.goal?.time === time && (rough || !this.goal.rough)) return;
    this.goal = { time, rough };
    if (this.failure && this.stopped) run.seek({ step: this.failure.step });
    else if (rough) run.skim(time);
    else run.seek({ time });
  }

  /** Goes back to its last good step and stays there, while the first run goes on. Throws if there is none. */
  fail(error: Error): void {
    const { lastGood, place } = this.run;
    const step = Math.min(lastGood.step, place.step, (this.failure?.step ?? Infinity) - 1);
    if (step < 0) throw error;
    this.failure = { reason: error.message, step, time: Math.min(lastGood.time, place.time) };
    this.run.seek({ step });
  }
}
