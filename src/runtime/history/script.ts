import { same } from '../../case/same';
import type { Case, CaseEvent } from '../../case/schema';
import { hasPassed, hasReached, type Moment, type Place } from '../moment';
import type { Stamp } from './series';

/** An event, and when it is due. */
export interface Cue {
  event: CaseEvent;
  at: Moment;
}

/** All that decides a run's course. */
export interface Script {
  spec: Case;
  cues: readonly Cue[];
}

/** What two scripts have in common. */
export interface Overlap {
  sameStart: boolean;
  /** Whether a state of the old one is also a state of the new one. */
  holds(place: Place): boolean;
  /** The same for a step with all its events applied. */
  holdsWhole(stamp: Stamp): boolean;
}

export function scriptOf(spec: Case): Script {
  const events = spec.events.toSorted((a, b) => a.step - b.step);
  return { spec, cues: events.map((event) => ({ event, at: { step: event.step } })) };
}

/** Everything that fixes the state at step 0. */
function startOf(spec: Case): string {
  return JSON.stringify({ ...spec, title: '', notes: '', view: null, events: [], probes: [], time: spec.time.start });
}

function commonPrefix(a: readonly Cue[], b: readonly Cue[]): number {
  let count = 0;
  while (count < a.length && same(a[count], b[count])) count++;
  return count;
}

export function overlapOf(old: Script, next: Script): Overlap {
  const sameStart = startOf(old.spec) === startOf(next.spec);
  const common = commonPrefix(old.cues, next.cues);
  const [dropped, added] = [old.cues.at(common), next.cues.at(common)];
  const ends = [old, next].map(({ spec }) => spec.time.end ?? Number.MAX_VALUE);
  const horizon = ends[0] === ends[1] ? Infinity : Math.min(...ends);
  return {
    sameStart,
    holds: (place) =>
      sameStart && place.horizon <= horizon && place.applied <= common && !(added && hasPassed(place, added.at)),
    holdsWhole: (stamp) =>
      sameStart && stamp.horizon <= horizon && ![dropped, added].some((cue) => cue && hasReached(stamp, cue.at)),
  };
}
