import type { Case } from '../case/schema';
import type { Landmark } from './history/chronicle';
import type { FrameNotice } from './frame/exchange';
import type { SeriesUpdate } from './history/series';
import type { Effort } from './run/stepper';

export interface RunStatus {
  playing: boolean;
  finished: boolean;
  /** How far a replay has come, from 0 to 1, while one is under way. */
  replaying?: number;
  /** Why the run stopped by itself. */
  failure?: string;
  warnings: readonly string[];
  /** Of the state on screen, while it stands still. */
  checksum?: string;
  /** While it stands still. */
  effort?: Effort;
  /** In a comparison. */
  second?: SecondStatus;
}

export interface SecondStatus {
  /** Why it could not start. */
  refusal?: string;
  /** Why it stands at an earlier time than the first run. */
  failure?: string;
  /** From 0 to 1, while it is catching up with the first run. */
  catchingUp?: number;
  warnings: readonly string[];
  checksum?: string;
}

/** A run's new frame, and what has changed in its history since the last. */
export interface RunNews {
  frame: FrameNotice;
  series: SeriesUpdate;
  reached: { step: number; time: number };
  bytes: number;
  landmarks?: readonly Landmark[];
}

export interface News {
  /** The case's run, then the second of a comparison. */
  runs: RunNews[];
  /** The second run's case with the settings in force, if that has changed. */
  secondSpec?: Case;
}

/** `position` is the step that the first run is at or heading for. */
export type HostMessage = ({ news: News } | { status: RunStatus }) & { position: number };

/** Where a seek ended. It has not `arrived` if it was stopped or overtaken, or if the run failed or ended first. */
export interface Arrival {
  step: number;
  time: number;
  checksum: string;
  arrived: boolean;
}
