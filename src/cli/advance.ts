import { setImmediate as nextTurn } from 'node:timers/promises';
import { CaseError } from '../case/errors';
import { NonFiniteError } from '../export/finite';
import { SolverError, type Simulation } from '../solver';

export type Outcome =
  { status: 'finished' } | { status: 'interrupted'; signal: NodeJS.Signals } | { status: 'failed'; reason: string };

export interface Observer {
  afterStep(): void;
  /** Called several times a second, for files and the screen. */
  atPause(): void;
}

const pauseMilliseconds = 100;
const checkpointMilliseconds = 3000;
export const stopSignals: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Steps until the end, a signal or a blow-up, and always leaves the simulation on its last good step. */
export async function advance(simulation: Simulation, observer: Observer): Promise<Outcome> {
  let signal: NodeJS.Signals | undefined;
  const interrupt = (received: NodeJS.Signals): void => void (signal = received);
  for (const name of stopSignals) process.on(name, interrupt);

  let checkpoint = simulation.checkpoint();
  let goodSteps = simulation.steps;
  let paused = performance.now();
  let saved = paused;
  try {
    while (!simulation.finished) {
      simulation.step();
      observer.afterStep();
      goodSteps = simulation.steps;
      if (performance.now() - paused < pauseMilliseconds) continue;
      observer.atPause();
      await nextTurn(); // Signals are delivered only between turns of the event loop.
      if (signal) return { status: 'interrupted', signal };
      paused = performance.now();
      if (paused - saved > checkpointMilliseconds) [checkpoint, saved] = [simulation.checkpoint(), paused];
    }
    return { status: 'finished' };
  } catch (error) {
    if (!(error instanceof SolverError || error instanceof NonFiniteError || error instanceof CaseError)) throw error;
    // A run repeats exactly, so the steps since the checkpoint lead to the same state again.
    simulation.restore(checkpoint);
    while (simulation.steps < goodSteps) simulation.step();
    return { status: 'failed', reason: error.message };
  } finally {
    for (const name of stopSignals) process.off(name, interrupt);
  }
}
