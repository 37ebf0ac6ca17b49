import { RunHost } from './host';
import type { HostMessage } from '../messages';
import { Team, type Teammate } from '../team/team';

export type WorkerApi = Omit<RunHost, 'connect'> & {
  open(shared: boolean): void;
  /** Takes a lock that is freed only when the worker ends. Resolves to false where there are no locks. */
  holdLock(name: string): Promise<boolean>;
  ping(): void;
};

/** With more than two cores, one is left to the page. */
function threadCount(): number {
  const cores = globalThis.crossOriginIsolated ? navigator.hardwareConcurrency || 1 : 1;
  return cores <= 2 ? cores : cores - 1;
}

/** `post` must use the channel of the answers to calls, so that a frame never comes after the answer that awaits it. */
export function createWorkerApi(
  post: (message: HostMessage, transfer: ArrayBuffer[]) => void,
  hire: () => Teammate,
): WorkerApi {
  const host = new RunHost(() => new Team({ threads: threadCount(), automatic: true, hire }));
  return Object.assign(host, {
    open(shared: boolean): void {
      host.connect(shared, (message) => {
        post(message, 'news' in message ? message.news.runs.flatMap(({ frame }) => frame.transferred ?? []) : []);
      });
    },
    holdLock: (name: string) =>
      new Promise<boolean>((resolve) => {
        const forever = (): Promise<never> => new Promise(() => resolve(true));
        navigator.locks.request(name, forever).catch(() => resolve(false));
      }).catch(() => false),
    ping(): void {},
  });
}
