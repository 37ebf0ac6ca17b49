import { proxy } from 'comlink';
import type { Values } from '../../studies/settings';
import type { Row } from '../../studies/study';
import { explainFailure, type StudyClient } from './client';

export interface TrialRun {
  status: 'running' | 'finished' | 'canceled' | 'failed';
  /** Those that are yet to be solved have no computed figures. */
  rows: readonly Row[];
  solved: number;
  share: number;
  problem?: string;
}

export const UNBEGUN: TrialRun = { status: 'running', rows: [], solved: 0, share: 0 };

/** Solves a study's trials, and tells of each change. It ends the client when it is over. Returns how to cancel it. */
export function runTrials(
  client: StudyClient,
  name: string,
  settings: Values,
  tell: (run: TrialRun) => void,
): () => void {
  let run = UNBEGUN;

  function update(change: Partial<TrialRun>): void {
    // Progress comes by a channel of its own, and may arrive after the end.
    if (run.status !== 'running') return;
    tell((run = { ...run, ...change }));
    if (run.status !== 'running') client.end();
  }

  async function solve(): Promise<void> {
    const progress = proxy((share: number) => update({ share }));
    update({ rows: await client.ask((host) => host.startTrials(name, settings, progress)) });
    for (let row; (row = await client.ask((host) => host.nextRow()));)
      update({ rows: run.rows.with(run.solved, row), solved: run.solved + 1 });
    update({ status: 'finished', share: 1 });
  }

  solve().catch((error) => update({ status: 'failed', problem: explainFailure(error) }));
  return () => update({ status: 'canceled' });
}
