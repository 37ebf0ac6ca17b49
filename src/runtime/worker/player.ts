import type { HostMessage } from '../messages';
import { stepInterval, type Pace } from '../pace';
import { Publisher } from './publisher';
import type { Runs } from '../run/runs';
import { statusOf } from './status';

/** The loop lets messages in after this long, which bounds how late Pause can be: one slice or one step. */
const SLICE_MS = 10;
/** A replay that takes longer than this is shown as it goes. */
export const UNSEEN_MS = 400;

/** A timer of zero is clamped to 4 ms; a message is not. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Steps the runs between messages, and reports their frames and status. */
export class Player {
  runs?: Runs;
  playing = false;
  /** While there are any, the flow stands still without being paused. */
  holds = 0;
  failure?: string;
  readonly publisher: Publisher;
  private pace: Pace = 'normal';
  private looping = false;
  /** Whether the page has yet to be sent the present state. */
  private stale = false;
  private nextStepAt = 0;
  private behindSince?: number;
  private reported = '';
  private waiting: (() => void)[] = [];

  constructor(
    shared: boolean,
    private readonly send: (message: HostMessage) => void,
  ) {
    this.publisher = new Publisher(shared, (news) => send({ news, position: this.position }));
  }

  get position(): number {
    return this.runs?.lead.position ?? 0;
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    this.nextStepAt = 0;
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    this.nextStepAt = 0;
    // The page shows the button pressed before it is told, so it must be told even if nothing has changed.
    this.reported = '';
  }

  /** Resolves when the runs are where they were sent, and the page has been told. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.wake();
    });
  }

  /** Makes a change that calls for a new frame. A short replay is over before this returns. */
  change(action?: (runs: Runs) => void): void {
    this.behindSince = undefined;
    this.guarded((runs) => {
      action?.(runs);
      if (action && !this.playing) this.slice(runs);
    });
    this.stale = true;
    this.wake();
  }

  wake(): void {
    this.show();
    if (!this.looping) void this.loop();
  }

  private get stepping(): boolean {
    const { runs } = this;
    return !!runs && (runs.behind || (this.playing && this.holds === 0 && !runs.lead.simulation.finished));
  }

  private async loop(): Promise<void> {
    this.looping = true;
    while (this.stepping || (this.stale && this.runs)) {
      const wait = this.runs?.behind || !this.stepping ? 0 : this.nextStepAt - performance.now();
      await (wait > 1 ? new Promise((resolve) => setTimeout(resolve, Math.min(wait, 15))) : nextTask());
      this.guarded((runs) => this.slice(runs));
      this.show();
    }
    this.looping = false;
  }

  private slice(runs: Runs): void {
    const start = performance.now();
    // Time lost to a late timer is made up; time lost to a pause or a slow step is not.
    this.nextStepAt = Math.max(this.nextStepAt, start - SLICE_MS);
    for (let now = start; now < start + SLICE_MS && this.stepping; now = performance.now()) {
      const replaying = runs.behind;
      if (!replaying && now + 1 < this.nextStepAt) break;
      runs.advance();
      this.stale = true;
      if (!replaying) this.nextStepAt += this.interval(runs);
      // The two runs of a comparison can be shown only at the moments when they are level.
      if (runs.follower && !runs.behind && this.publisher.due) break;
    }
  }

  private interval({ lead: { spec, place, measures }, stepCost }: Runs): number {
    return stepInterval(this.pace, {
      travel: (measures.maxSpeed * place.timeStep) / Math.max(...spec.domain.size),
      progress: place.timeStep / ((spec.time.end ?? Infinity) - spec.time.start),
      cost: stepCost,
    });
  }

  private isWorthShowing(runs: Runs): boolean {
    if (!runs.behind) {
      this.behindSince = undefined;
      return !this.stepping || this.publisher.due || this.waiting.length > 0;
    }
    this.behindSince ??= performance.now();
    // An edit must be seen at once, even while the second run is far behind.
    const seen = runs.lead.behind ? performance.now() - this.behindSince > UNSEEN_MS : !!runs.follower?.lagging;
    return seen && this.publisher.due;
  }

  private show(): void {
    this.guarded((runs) => {
      if (!this.isWorthShowing(runs) || !this.stale) return;
      this.stale = false;
      this.stale = !this.publisher.publish(runs);
    });
    const { runs } = this;
    if (runs) this.report(runs);
    if (!runs || !(runs.behind || this.stale)) for (const resolve of this.waiting.splice(0)) resolve();
  }

  /** On any failure, pauses and takes the run back to the frame on screen. */
  private guarded(action: (runs: Runs) => void): void {
    const { runs } = this;
    if (!runs) return;
    try {
      action(runs);
    } catch (error) {
      this.playing = false;
      this.failure = error instanceof Error ? error.message : String(error);
      const { place, lastGood } = runs.lead;
      runs.seek({ step: Math.min(this.publisher.shownStep, lastGood.step) });
      this.stale ||= runs.lead.place.step !== place.step;
    }
  }

  private report(runs: Runs): void {
    if (runs.lead.simulation.finished && this.holds === 0) this.playing = false;
    const message = { status: statusOf(runs, this.playing, this.failure), position: this.position };
    const text = JSON.stringify(runs.lead.behind ? message : message.status);
    if (text !== this.reported) this.send(message);
    this.reported = text;
  }
}
