/** A step of a run, given by its number or as the one nearest to a simulated time. */
export type Moment = { step: number } | { time: number };

/** Where a state lies in its run, and what it depends on. */
export interface Place {
  step: number;
  time: number;
  /** The length of the step that led here, in seconds. */
  timeStep: number;
  /** It is the nearest step for the times after `from`, up to `until`. */
  from: number;
  until: number;
  /** The earliest end time that would have left every step up to here as it was. */
  horizon: number;
  /** How many of the case's events it includes. */
  applied: number;
  /** The volume that the inner fluid would have if only edits had changed it. */
  drawnVolume: number;
}

export function firstPlace(time: number, drawnVolume: number): Place {
  return { step: 0, time, timeStep: 0, from: -Infinity, until: time, horizon: -Infinity, applied: 0, drawnVolume };
}

/** The next step is not known yet, and is taken to be as long as this one. */
export function nextPlace(place: Place, time: number, finished: boolean): Place {
  const timeStep = time - place.time;
  // The last steps are shortened to land on the end time, so they stand only while that time does.
  const horizon = Math.max(place.horizon, finished ? Infinity : time + 3 * timeStep);
  const until = Math.max(place.until, time + timeStep / 2);
  return { ...place, step: place.step + 1, time, timeStep, from: place.until, until, horizon };
}

export function hasReached(place: Pick<Place, 'step' | 'until'>, moment: Moment): boolean {
  return 'step' in moment ? place.step >= moment.step : place.until >= moment.time;
}

export function hasPassed(place: Place, moment: Moment): boolean {
  return 'step' in moment ? place.step > moment.step : place.from >= moment.time;
}

/** How much of the way from `origin` to `goal` lies behind `place`, from 0 to 1. */
export function progress(origin: Place, place: Place, goal: Moment): number {
  const [key, end] = 'step' in goal ? (['step', goal.step] as const) : (['time', goal.time] as const);
  return Math.min(1, (place[key] - origin[key]) / (end - origin[key]) || 0);
}
