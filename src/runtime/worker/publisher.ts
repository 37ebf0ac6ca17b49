import type { Case } from '../../case/schema';
import { captureFrame } from '../frame/capture';
import type { Landmark } from '../history/chronicle';
import { SharedFrameWriter, TransferFrameWriter, type FrameWriter } from '../frame/exchange';
import type { FrameRequest } from '../frame';
import type { News, RunNews } from '../messages';
import type { Run } from '../run/run';
import type { Runs } from '../run/runs';

const FRAME_MS = 15;
/** Between frames the solver gets at least this many times what a frame cost. */
const SOLVER_SHARE = 7;

/** Hands frames to the page, no more often than it takes them or than the solver can afford. */
export class Publisher {
  request: FrameRequest = { field: 'phase', velocity: false, bodies: false, profile: false };
  /** The first run's step in the last frame published. */
  shownStep = 0;
  private readonly writers: FrameWriter[] = [];
  private readonly landmarks: (readonly Landmark[])[] = [];
  private secondSpec?: Case;
  private nextAt = 0;

  constructor(
    private readonly shared: boolean,
    private readonly send: (news: News) => void,
  ) {}

  get due(): boolean {
    return performance.now() >= this.nextAt && !this.writers[0]?.unread;
  }

  /** Both frames of a comparison are filled before either goes. Returns false if the second could not be. */
  publish(runs: Runs): boolean {
    const start = performance.now();
    this.capture(runs.lead, 0);
    if (!runs.onSecond((run) => this.capture(run, 1))) return false;
    const secondSpec = runs.follower?.current;
    this.send({
      runs: runs.all.map((run, n) => this.newsOf(run, n)),
      secondSpec: secondSpec === this.secondSpec ? undefined : secondSpec,
    });
    this.secondSpec = secondSpec;
    this.writers.length = runs.all.length;
    this.shownStep = runs.lead.place.step;
    const cost = performance.now() - start;
    this.nextAt = start + Math.max(FRAME_MS, (1 + SOLVER_SHARE) * cost);
    return true;
  }

  recycle(buffer: ArrayBuffer | undefined, run: number): void {
    this.writers[run]?.recycle(buffer);
  }

  private capture(run: Run, n: number): void {
    const cells = run.simulation.grid.nx * run.simulation.grid.ny;
    if (this.writers[n]?.cells !== cells) {
      this.writers[n] = this.shared ? new SharedFrameWriter(cells) : new TransferFrameWriter(cells);
    }
    captureFrame(run, this.request, this.writers[n].slot());
  }

  private newsOf({ series, reached: { step, time }, bytes, chronicle }: Run, n: number): RunNews {
    const landmarks = chronicle.landmarks === this.landmarks[n] ? undefined : chronicle.landmarks;
    this.landmarks[n] = chronicle.landmarks;
    return { frame: this.writers[n].publish(), series: series.update(), reached: { step, time }, bytes, landmarks };
  }
}
