import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { quote } from '../../case/errors';
import { MOST_THREADS, Team } from '../../runtime/team/team';
import { UsageError } from '../errors';

function hire(): Worker {
  const worker = new Worker(new URL('teammate.js', import.meta.url));
  // The leader does the parts of a teammate that never starts, and notices one that stops.
  worker.on('error', () => {});
  worker.unref();
  return worker;
}

/** The team that `--threads` asks for. */
export function teamFor(text = 'auto'): Team {
  if (text === 'auto') return new Team({ threads: availableParallelism(), automatic: true, hire });
  if (!/^0*[1-9]\d*$/.test(text) || Number(text) > MOST_THREADS)
    throw new UsageError(`--threads is ${quote(text)}: give a whole number from 1 to ${MOST_THREADS}, or auto.`);
  return new Team({ threads: Number(text), automatic: false, hire });
}
