import { transfer, wrap, type Remote } from 'comlink';
import { FrameReader } from './frame/exchange';
import type { HostMessage } from './messages';
import type { WorkerApi } from './worker/api';

export interface ConnectionListener {
  message(message: HostMessage): void;
  /** Called at most once. The worker has been ended by then. */
  lost(cause: string, silent: boolean): void;
  /** For how many seconds the worker may be silent. It cannot answer during a step. */
  patience(): number;
}

/** The seconds that a worker gets on top, to be fetched over a slow network. */
const LOADING_SECONDS = 60;

/** One worker, from its start until it throws, is ended from outside, or falls silent. */
export class Connection {
  readonly remote: Remote<WorkerApi>;
  readonly readers = [0, 1].map((run) => this.readerOf(run));
  /** Ticks are counted, and not the clock, which runs on while a laptop sleeps or a tab is frozen. */
  private silence = -LOADING_SECONDS;
  private closed = false;
  private readonly timer = setInterval(() => this.tick(), 1000);

  constructor(
    private readonly worker: Worker,
    shared: boolean,
    private readonly listener: ConnectionListener,
  ) {
    this.remote = wrap<WorkerApi>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.lose(event.message || 'its script could not be loaded');
    });
    worker.addEventListener('messageerror', () => this.lose('one of its messages could not be read'));
    worker.addEventListener('message', ({ data }: MessageEvent<HostMessage | { id: string }>) => {
      this.silence = 0;
      if (!this.closed && 'position' in data) this.receive(data);
    });
    void this.remote.open(shared);
    void this.awaitEnd();
  }

  private readerOf(run: number): FrameReader {
    return new FrameReader((spent) => void this.remote.recycle(spent && transfer(spent, [spent]), run));
  }

  private receive(message: HostMessage): void {
    if ('news' in message) {
      message.news.runs.forEach(({ frame }, run) => this.readers[run].receive(frame));
    }
    this.listener.message(message);
  }

  /** A worker that is ended sends nothing, but its lock is freed. Without locks, its silence tells a little later. */
  private async awaitEnd(): Promise<void> {
    const name = `meniscus-solver-${Math.random()}`;
    if (await this.remote.holdLock(name)) await navigator.locks.request(name, () => this.lose('it was shut down'));
  }

  private tick(): void {
    if (this.silence === 0) void this.remote.ping();
    if (++this.silence > this.listener.patience()) this.lose('it no longer answered', true);
  }

  private lose(cause: string, silent = false): void {
    if (this.closed) return;
    this.closed = true;
    clearInterval(this.timer);
    this.worker.terminate();
    this.listener.lost(cause, silent);
  }
}
