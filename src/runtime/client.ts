import type { Case } from '../case/schema';
import type { Comparison } from '../case/view/compare';
import { Connection } from './connection';
import type { Frame } from './frame';
import type { RunHost } from './worker/host';
import type { HostMessage, News, RunStatus } from './messages';

type Name = Exclude<keyof RunHost, 'connect' | 'recycle'>;
type Host = { [Key in Name]: (...args: Parameters<RunHost[Key]>) => Promise<Awaited<ReturnType<RunHost[Key]>>> };

interface Call {
  name: Name;
  args: unknown[];
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export interface Crash {
  cause: string;
  /** The step that a new worker is heading for. None if the worker has failed too often to be started again. */
  step?: number;
}

export interface RunListener {
  /** New frames can be taken. */
  news(news: News): void;
  status(status: RunStatus): void;
  crash(crash: Crash): void;
}

/** The last call of each of these is made again on a new worker. */
const LASTING: readonly Name[] = ['setRequest', 'setPace', 'setMemory'];
/** These ask for nothing that a new worker would lack, so they succeed even when there is none. */
const OPTIONAL: readonly Name[] = [...LASTING, 'compare', 'release', 'setPlaying', 'stop'];
/** It gives up after so many crashes without getting back to the step, or so many within a minute. */
const MAX_CRASHES = { inRow: 3, perMinute: 6 };
const PATIENCE = { seconds: 8, secondsPerCell: 1e-4 };

/** The page's side of a running simulation. If the worker is lost, a new one is brought to the same case and step. */
export class RunClient {
  /** A call that a lost worker left unanswered is answered by the next. */
  readonly host = new Proxy({} as Host, {
    get:
      (_, name: Name) =>
      (...args: unknown[]) =>
        new Promise((resolve, reject) => this.call({ name, args, resolve, reject })),
  });
  /** Whether frames come through shared memory. */
  readonly shared = typeof SharedArrayBuffer !== 'undefined' && globalThis.crossOriginIsolated === true;
  private connection?: Connection;
  private readonly pending = new Set<Call>();
  private readonly lasting = new Map<Name, unknown[]>();
  private spec?: Case;
  private comparison?: Comparison;
  private position = 0;
  private holds = 0;
  private cells = 0;
  private crashes = { inRow: 0, silent: 0, times: [] as number[] };

  constructor(
    private readonly startWorker: () => Worker,
    private readonly listener: RunListener,
  ) {
    this.connect();
  }

  /** A run's newest frame, if there is one not taken yet. Its frame before that must not be read again. */
  takeFrame(run = 0): Frame | undefined {
    return this.connection?.readers[run].take();
  }

  /** After it has given up, starts a worker again, at the start of the case. */
  revive(): void {
    if (this.connection) return;
    this.crashes = { ...this.crashes, inRow: 0, times: [] };
    this.position = 0;
    this.connect();
  }

  private call(call: Call): void {
    if (call.name === 'revise') this.expect(call.args[0] as Case);
    if (call.name === 'compare' && this.spec) this.expect(this.spec, call.args[0] as Comparison);
    if (!this.connection && OPTIONAL.includes(call.name)) return this.answer(call, undefined);
    // An edit or another case may well mend what made the worker crash, so it is not tried on the old case first.
    if (!this.connection && call.name === 'hold') return this.answer(call, 0);
    if (call.name === 'revise' && !this.connection) this.spec = undefined;
    this.revive();
    this.pending.add(call);
    this.send(call);
  }

  /** Notes the most cells that the worker may be busy with. */
  private expect({ domain: { cells }, view }: Case, comparison = view.compare): void {
    const second = comparison?.changes.some(({ path }) => path.startsWith('domain')) ? 16 : comparison ? 1 : 0;
    this.cells = cells[0] * cells[1] * (1 + Math.max(second, (comparison?.refine ?? 0) ** 2));
  }

  private invoke(name: Name, args: unknown[]): Promise<unknown> {
    return (this.connection!.remote[name] as (...args: unknown[]) => Promise<unknown>)(...args);
  }

  private send(call: Call): void {
    this.invoke(call.name, call.args).then(
      (result) => this.pending.delete(call) && this.answer(call, result),
      (error) => this.pending.delete(call) && call.reject(error),
    );
  }

  private answer({ name, args, resolve }: Call, result: unknown): void {
    if (LASTING.includes(name)) this.lasting.set(name, args);
    else if (name === 'hold' || name === 'release') this.holds += name === 'hold' ? 1 : -1;
    else if (name === 'compare') this.comparison = args[0] as Comparison | undefined;
    else if (name === 'revise') this.comparison = (this.spec = args[0] as Case).view.compare;
    resolve(result);
  }

  private connect(): void {
    this.connection = new Connection(this.startWorker(), this.shared, {
      message: (message) => this.receive(message),
      lost: (cause, silent) => this.recover(cause, silent),
      // A worker that was only slow must not be ended over and over.
      patience: () => (PATIENCE.seconds + PATIENCE.secondsPerCell * this.cells) * 2 ** this.crashes.silent,
    });
    for (const [name, args] of this.lasting) void this.invoke(name, args);
    for (let n = 0; n < this.holds; n++) void this.invoke('hold', []);
    if (this.spec) {
      const spec = { ...this.spec, view: { ...this.spec.view, compare: this.comparison } };
      this.invoke('revise', [spec, this.position]).catch((error) => this.listener.crash({ cause: String(error) }));
    }
    for (const call of this.pending) this.send(call);
  }

  private receive(message: HostMessage): void {
    this.position = message.position;
    if ('news' in message) return this.listener.news(message.news);
    if (message.status.checksum) this.crashes.inRow = 0;
    this.listener.status(message.status);
  }

  private recover(cause: string, silent: boolean): void {
    const now = Date.now();
    const times = [...this.crashes.times.filter((time) => now - time < 60_000), now];
    this.crashes = { inRow: this.crashes.inRow + 1, silent: this.crashes.silent + Number(silent), times };
    this.connection = undefined;
    if (this.crashes.inRow < MAX_CRASHES.inRow && times.length < MAX_CRASHES.perMinute) {
      this.listener.crash({ cause, step: this.position });
      return this.connect();
    }
    for (const call of this.pending) {
      if (OPTIONAL.includes(call.name) || call.name === 'hold') this.answer(call, 0);
      else call.reject(new Error(`The solver has stopped: ${cause}.`));
    }
    this.pending.clear();
    this.listener.crash({ cause });
  }
}
