import type { RunStatus, SecondStatus } from '../messages';
import type { Place } from '../moment';
import type { Run } from '../run/run';
import type { Runs } from '../run/runs';

const checksums = new WeakMap<Place, string>();

/** A place stands for one state, so a paused run is hashed once, however often its status is asked for. */
export function checksumOf({ place, simulation }: Run): string {
  if (!checksums.has(place)) checksums.set(place, simulation.checksum());
  return checksums.get(place)!;
}

const progressOf = (run: Run): number => Math.floor(50 * run.progress) / 50;

function secondStatus({ follower, refusal }: Runs, still: boolean): SecondStatus | undefined {
  if (!follower) return refusal === undefined ? undefined : { refusal, warnings: [] };
  return {
    failure: follower.stopped,
    catchingUp: follower.lagging ? progressOf(follower.run) : undefined,
    warnings: [...follower.run.simulation.warnings],
    checksum: still ? checksumOf(follower.run) : undefined,
  };
}

export function statusOf(runs: Runs, playing: boolean, failure: string | undefined): RunStatus {
  const { lead } = runs;
  const still = !playing && !runs.behind;
  return {
    playing,
    finished: lead.simulation.finished,
    replaying: lead.behind ? progressOf(lead) : undefined,
    failure,
    warnings: [...lead.simulation.warnings],
    checksum: still ? checksumOf(lead) : undefined,
    effort: still ? lead.stepper.effort : undefined,
    second: secondStatus(runs, still),
  };
}
