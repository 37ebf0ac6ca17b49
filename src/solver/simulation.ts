import { CaseError } from '../case/errors';
import type { Case, CaseEvent, Point } from '../case/schema';
import { afterSetEvent } from '../case/settings';
import { SolverError } from './errors';
import type { Flow, FlowMemory } from './flow/flow';
import type { Grid } from './grid/grid';
import { restoreSurface, saveSurface, type SurfaceState } from './interface/surface-state';
import { createModel, type Model } from './model';
import { listBodies, type Body } from './readout/body-list';
import { checksumOf } from './readout/checksum';
import { readField, type FieldName } from './readout/fields';
import { inspect, type Inspection } from './inspect/cell';
import { writeProfile } from './inspect/write-profile';
import { measure, type Measures } from './readout/measures';
import { listCrossings, writeSegments, type Crossing } from './readout/outline';
import { Settings } from './settings';
import { drawShapes, heatShape, moveBody, placeSolids } from './shapes/drawing';
import { fillInitialVelocity } from './shapes/start-velocity';
import { followBoundaries, landOn, stableTimeStep } from './time-step';
import { review, withWarnings } from './warnings';

/** A run is given up when its step has fallen to this share of the longest since the last edit. */
const COLLAPSE = 1e-7;
/** The divergence left at the start, where a balance may be exact; and after an edit, which someone is waiting for. */
const START_TOLERANCE = 1e-9;
const EDIT_TOLERANCE = 1e-4;

interface Progress {
  spec: Case;
  steps: number;
  time: number;
  /** How many of the case's events have been applied, and the time of the last edit. */
  applied: number;
  edited: number;
  longestStep: number;
  topSpeed: number;
  warnings: readonly string[];
}

/** Everything needed to go on from a moment with the same bits. Only `steps` and `bytes` are meant to be read. */
export interface Checkpoint {
  readonly steps: number;
  readonly bytes: number;
  readonly progress: Progress;
  readonly surface: SurfaceState;
  readonly flow: FlowMemory;
  readonly physics: readonly Record<string, number>[];
  readonly fields: readonly (Float32Array | Float64Array | Uint8Array)[];
}

/** A case in motion. Reading from it never changes the run. */
export class Simulation {
  readonly grid: Grid;
  /** @internal For tests and benchmarks; it may change in any release. */
  readonly model: Model;
  private progress: Progress;
  private end: number | undefined;

  constructor(spec: Case) {
    const { start, end } = spec.time;
    this.model = createModel(spec);
    const grid = (this.grid = this.model.grid);
    this.progress = {
      spec,
      steps: 0,
      time: start,
      applied: 0,
      edited: start,
      longestStep: 0,
      topSpeed: 0,
      warnings: [],
    };
    this.end = end;
    fillInitialVelocity(grid, spec.initial.velocity, this.model.flow.fields.velocity.data);
    this.warn(placeSolids(this.model, this.model.settings, spec.solids ?? []));
    this.warn(drawShapes(this.model, spec.shapes, (n) => `Shape ${n + 1}`));
    this.restart();
    this.applyDueEvents();
  }

  get steps(): number {
    return this.progress.steps;
  }

  get time(): number {
    return this.progress.time;
  }

  get finished(): boolean {
    return this.end !== undefined && this.time >= this.end;
  }

  /** What the user should know about the results so far. */
  get warnings(): readonly string[] {
    return this.progress.warnings;
  }

  setEnd(end: number | undefined): void {
    this.end = end;
  }

  /** One time step, then the case's events that are due. After a SolverError only `restore` makes it usable again. */
  step(): void {
    if (this.finished) return;
    try {
      this.advance(this.chooseStep());
    } catch (error) {
      // A formula of the case can fail at a time or a place that no check has tried.
      throw error instanceof CaseError ? new SolverError(error.message) : error;
    }
    this.applyDueEvents();
  }

  /** Makes an edit now, whatever step it names. If it is refused with a CaseError, nothing has changed. A caller that
   * has a checkpoint of this very state can save the time of another. */
  apply(event: CaseEvent, before = this.checkpoint()): void {
    const { model, progress } = this;
    try {
      if (event.type === 'draw') this.warn(drawShapes(model, [event.shape], () => 'A shape drawn during the run'));
      else if (event.type === 'heat') heatShape(model, event.shape, event.temperature);
      else if (event.type === 'move') this.warn(moveBody(model, event));
      else if (event.type === 'solid') {
        progress.spec = { ...progress.spec, solids: [...(progress.spec.solids ?? []), event.shape] };
        this.warn(placeSolids(model, new Settings(this.grid, progress.spec, progress.time), [event.shape]));
      } else {
        progress.spec = afterSetEvent(progress.spec, event);
        model.settings = new Settings(this.grid, progress.spec, progress.time);
      }
      this.restart();
    } catch (error) {
      this.restore(before);
      throw error;
    }
  }

  /** The probes are the case's, unless others are given. */
  measure(probes: readonly Point[] = this.progress.spec.probes): Measures {
    return { step: this.steps, time: this.time, ...measure(this.model, probes) };
  }

  /** Writes nx·ny values at the cell centers, row by row from the bottom. */
  readField(name: FieldName, out: Float32Array | Float64Array): void {
    readField(this.model, name, out);
  }

  /** Writes seven numbers a segment (see `writeSegments`), and returns how many segments. */
  readContour(out: Float32Array): number {
    return writeSegments(this.model.surface.levelSets, out);
  }

  /** Writes nine numbers a crossing (see `writeProfile`), and returns how many. `edits` are those made so far. */
  readProfile(out: Float32Array | Float64Array, edits?: readonly CaseEvent[]): number {
    const { spec, applied } = this.progress;
    return writeProfile(this.model, spec.shapes, edits ?? spec.events.slice(0, applied), out);
  }

  /** How the curvature is found at the cell that holds a point, given in meters. Null outside the domain. */
  inspect(x: number, y: number): Inspection | null {
    return inspect(this.model, x, y);
  }

  bodies(): Body[] {
    return listBodies(this.model.surface.levelSets, this.model.flow.fields.velocity);
  }

  crossings(): Crossing[] {
    return listCrossings(this.model);
  }

  checksum(): string {
    return checksumOf(this.model);
  }

  /** With `borrowed`, its fields are the simulation's own arrays, and hold only until that changes. */
  checkpoint(borrowed = false): Checkpoint {
    const { flow } = this.model;
    const surface = saveSurface(this.model.surface);
    const physics = this.model.physics.map(({ memory }) => ({ ...memory }));
    const fields = borrowed ? this.state : this.state.map((data) => data.slice());
    const arrays = [...fields, ...surface.levelSets.flatMap(({ phi, tiles, velocity }) => [phi, tiles, velocity])];
    const bytes = arrays.reduce((sum, { byteLength }) => sum + byteLength, 0);
    return {
      steps: this.steps,
      bytes,
      progress: { ...this.progress },
      surface,
      flow: { ...flow.memory },
      physics,
      fields,
    };
  }

  /** Goes back or forward to a checkpoint of this case. The end time stays as it is. */
  restore({ progress, surface, flow, physics, fields }: Checkpoint): void {
    const { model, grid } = this;
    this.progress = { ...progress };
    grid.clearFields();
    model.settings = new Settings(grid, progress.spec, progress.time);
    restoreSurface(model.surface, model.settings, surface);
    model.flow.memory = { ...flow };
    model.physics.forEach((module, n) => (module.memory = { ...physics[n] }));
    this.state.forEach((data, n) => data.set(fields[n]));
    for (const module of model.physics) module.restored?.();
    this.consultAgents();
  }

  private get state(): Flow['state'] {
    return [this.model.flow, ...this.model.physics].flatMap(({ state }) => state);
  }

  /** Drift, kick, drift: the forces act with the interface at the middle of the step, which keeps capillary waves' energy. */
  private advance(dt: number): void {
    const { settings, surface, flow, physics } = this.model;
    const { progress } = this;
    const next = this.end !== undefined && dt === this.end - progress.time ? this.end : progress.time + dt;
    for (const module of physics) module.book?.(dt / 2);
    for (const module of physics) module.begin?.(dt);
    surface.advance(settings, flow.fields.rounded, dt / 2);
    for (const module of physics) module.midway?.();
    this.consultAgents();
    settings.boundaries.update(next);
    flow.predict(settings, surface, physics, dt);
    flow.project(settings, surface, dt);
    surface.refreshBand(settings);
    const interfaceVelocity = flow.interfaceVelocity(settings, surface);
    surface.takeVelocity(settings, interfaceVelocity, dt / 2);
    surface.advance(settings, flow.fields.rounded, dt / 2);
    surface.followBodies(settings);
    for (const module of physics) module.book?.(dt / 2);
    surface.settle(settings, flow.fields.rounded, interfaceVelocity, dt);
    for (const module of physics) module.advance(dt);
    this.consultAgents();
    flow.fields.transfer?.applyToCrossings(settings, surface);
    flow.projection.followInterface(settings, surface);
    progress.time = next;
    progress.steps++;
    progress.warnings = review(
      progress.warnings,
      this.model,
      progress.steps === 100 ? ((this.end ?? next) - next) / dt : 0,
    );
  }

  /** Finds a surface tension that depends on other fields. */
  private consultAgents(): void {
    const { settings, surface } = this.model;
    if (settings.agents.length > 0) surface.tension.update(settings, surface.levelSets);
  }

  private chooseStep(): number {
    const { settings, surface, flow } = this.model;
    const { grid, progress } = this;
    const { time } = progress;
    progress.topSpeed = Math.max(progress.topSpeed, settings.boundaries.speed);
    const stable = stableTimeStep(this.model, time - progress.edited);
    if (flow.memory.pace > 0 && surface.tension.largest > 0)
      progress.longestStep = Math.max(progress.longestStep, stable);
    if (!(stable > COLLAPSE * progress.longestStep && time + stable > time)) {
      const speed = flow.memory.pace.toPrecision(3);
      throw new SolverError(
        `The time step has collapsed to ${stable.toPrecision(3)} s, with speeds of ${speed} m/s. Check the fluids and the sides, or use a finer grid.`,
      );
    }
    const dt = followBoundaries(grid, settings, time, stable, progress.topSpeed);
    return this.end === undefined ? dt : landOn(this.end - time, dt);
  }

  /** Makes the state whole after it was set from outside. */
  private restart(): void {
    const { settings, surface, flow } = this.model;
    const tolerance = this.steps === 0 ? START_TOLERANCE : EDIT_TOLERANCE;
    surface.restart(settings);
    flow.restart(settings, surface, this.model.physics, tolerance);
    this.consultAgents();
    flow.balance(settings, surface, stableTimeStep(this.model, 0), tolerance);
    surface.takeVelocity(settings, flow.interfaceVelocity(settings, surface), 0);
    this.progress.edited = this.time;
    this.progress.longestStep = 0;
    this.progress.warnings = review(this.progress.warnings, this.model, 0);
  }

  private warn(messages: string[]): void {
    this.progress.warnings = withWarnings(this.progress.warnings, ...messages);
  }

  private applyDueEvents(): void {
    const { events } = this.progress.spec;
    while (events[this.progress.applied]?.step === this.steps) this.apply(events[this.progress.applied++]);
  }
}
