/** A size is judged by at least this much time, and this many steps. */
const WINDOW_MS = 40;
const WINDOW_STEPS = 4;
/** More threads must gain this much, since they cost the rest of the machine. */
const GAIN = 0.92;
/** A trial is dropped once it has taken this many times as long as it should, and the size in use is doubted likewise. */
const SETBACK = 1.3;
/** The windows from one trial to the next double while trials fail. */
const LEAST_REST = 3;
const MOST_REST = 48;

/** Finds the fastest number of threads by trying the next size up or down now and then, and timing the steps. */
export class Tuner {
  /** The threads for the next step. */
  size = 1;
  private settled = 1;
  /** Milliseconds a step at the settled size: in the last window, and when it last won a trial. */
  private cost = Infinity;
  private proven = Infinity;
  private rest = LEAST_REST;
  private windows = 0;
  private upward = true;
  private time = 0;
  private steps = 0;

  constructor(private readonly most: number) {}

  record(milliseconds: number): void {
    this.time += milliseconds;
    this.steps++;
    const trying = this.size !== this.settled;
    const lost = trying && this.time > SETBACK * this.cost * this.steps + WINDOW_MS / 4;
    if (!lost && (this.time < WINDOW_MS || this.steps < WINDOW_STEPS)) return;
    const cost = this.time / this.steps;
    this.time = this.steps = 0;
    if (trying) this.judge(cost);
    else this.review(cost);
  }

  private review(cost: number): void {
    this.cost = cost;
    const slowed = this.settled > 1 && cost > SETBACK * this.proven;
    if (++this.windows < this.rest && !slowed) return;
    this.windows = 0;
    this.upward = this.settled === 1 || (this.settled < this.most && !slowed && !this.upward);
    this.size = this.upward ? Math.min(2 * this.settled, this.most) : Math.ceil(this.settled / 2);
  }

  private judge(cost: number): void {
    const wins = this.upward ? cost < GAIN * this.cost : GAIN * cost < this.cost;
    // One lucky window is soon put to the test again. After growing, the next trial grows further.
    this.rest = wins ? LEAST_REST : Math.min(2 * this.rest, MOST_REST);
    this.proven = wins ? cost : this.cost;
    if (wins) [this.settled, this.upward] = [this.size, !this.upward];
    this.size = this.settled;
  }
}
