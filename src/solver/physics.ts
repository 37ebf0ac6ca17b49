import type { Field } from './grid/grid';

/** A piece of physics beside the flow. The simulation calls these in the order given, and knows no more of it. */
export interface Physics {
  /** The arrays and numbers that the next step depends on. */
  readonly state: readonly (Float32Array | Float64Array | Uint8Array)[];
  memory: Record<string, number>;
  /** After an edit or at the start: forgets the steps before. The surface is ready, and the flow is not yet projected. */
  restart(): void;
  /** After `state` and `memory` were put back, and the surface too. */
  restored?(): void;
  /** The longest step that it allows, s. `age` is the time since the last restart. */
  stepLimit(age: number): number;
  /** At the start of a step. */
  begin?(dt: number): void;
  /** When the interface has reached the middle of the step. */
  midway?(): void;
  /** Adds its body force, times `dt`, to a change of velocity. */
  push?(change: Field, dt: number): void;
  /** Adds to the volumes that the bodies are due, for `dt` of the step, on the interface as it is now. */
  book?(dt: number): void;
  /** Once the interface and the flow have reached the end of the step. */
  advance(dt: number): void;
}
