import type { Case } from '../../case/schema';
import type { Model } from '../model';
import type { Physics } from '../physics';
import { startingValue } from '../scalar/start';
import { Coat } from './coat';
import { adsorb, exchangeStep } from './exchange';
import { AREA, END, MARKER, Markers, MASS } from './markers';
import { Remap } from './remap';

/**
 * Surfactant on the interface: Ds/Dt + s∇ₛ·u = D∇ₛ²s + j. Patches of it move with the fluid through a step, and are then
 * laid onto the new contour, so its mass is kept whatever the interface does. Diffusion takes half a step before and after.
 */
export class Surfactant implements Physics {
  memory = { markers: 0 };
  private readonly markers: Markers;
  private readonly remap: Remap;
  private readonly pool: Coat[] = [];
  private inUse: Coat[] = [];
  private readonly start: (x: number, y: number) => number;

  constructor(
    private readonly model: Model,
    { surfactant }: Case,
  ) {
    this.markers = new Markers(model.grid);
    this.remap = new Remap(model.grid);
    this.start = startingValue(model.grid, surfactant!.initial, 'surfactant.initial');
  }

  /** One for each level set. */
  get coats(): readonly Coat[] {
    const { levelSets } = this.model.surface;
    if (this.inUse.length !== levelSets.length)
      this.inUse = levelSets.map((levelSet, n) => (this.pool[n] ??= new Coat(levelSet)));
    return this.inUse;
  }

  /** The amount on all the interface. */
  get total(): number {
    const { grid } = this.model;
    let sum = 0;
    for (const { levelSet, mass } of this.coats) for (let c = 0; c < levelSet.contour.crossings; c++) sum += mass[c];
    return (sum * grid.cellVolume) / grid.h;
  }

  get state(): Physics['state'] {
    this.markers.resize(this.memory.markers);
    return [this.markers.data.subarray(0, MARKER * this.memory.markers)];
  }

  restored(): void {
    this.lay();
  }

  /** Where an edit has left the interface as it was, it keeps its coat. A new interface has the starting one. */
  restart(): void {
    const { grid, settings } = this.model;
    const { data, count } = this.markers;
    const ends = new Map<number, number[]>();
    const keyOf = (x: number, y: number): number => Math.floor(y) * grid.stride + Math.floor(x);
    for (let at = 0; at < MARKER * count; at += MARKER) {
      const key = keyOf(data[at + END], data[at + END + 1]);
      ends.set(key, [...(ends.get(key) ?? []), at]);
    }
    for (const coat of this.coats) {
      const { contour } = coat.levelSet;
      coat.clear();
      for (let c = 0; c < contour.crossings; c++) {
        const [x, y] = [contour.x[c], contour.y[c]];
        let density = this.start(x - coat.shift[c] * contour.normalY[c], y + coat.shift[c] * contour.normalX[c]);
        for (let near = 0, least = 1; near < 9; near++) {
          for (const at of ends.get(keyOf(x + (near % 3) - 1, y + Math.floor(near / 3) - 1)) ?? []) {
            // A patch's far end is the middle of its crossing's segment.
            const dx = data[at + END] - x - contour.dx[c] / 2;
            const dy = data[at + END + 1] - y - contour.dy[c] / 2;
            if (dx * dx + dy * dy < least) [least, density] = [dx * dx + dy * dy, data[at + MASS] / data[at + AREA]];
          }
        }
        coat.mass[c] = density * coat.area[c];
      }
    }
    this.markers.take(settings.boundaries, this.coats);
    this.settle();
  }

  stepLimit(): number {
    return exchangeStep(this.model);
  }

  begin(dt: number): void {
    const { settings, flow } = this.model;
    this.diffuse(dt / 2);
    this.markers.take(settings.boundaries, this.coats);
    this.markers.drift(settings.boundaries, flow.movingVelocity(settings).data, dt / 2, 0);
  }

  midway(): void {
    if (this.model.settings.agents.includes('s')) this.lay();
  }

  advance(dt: number): void {
    const { settings, flow } = this.model;
    const { markers, coats } = this;
    markers.drift(settings.boundaries, flow.movingVelocity(settings).data, dt / 2, dt / 2);
    this.lay();
    this.diffuse(dt / 2);
    if (settings.surfactant!.exchange) adsorb(this.model, coats, dt);
    markers.take(settings.boundaries, coats);
    this.settle();
  }

  /** Between steps the markers are the state, and the coats follow from them, as after a restore. */
  private settle(): void {
    this.memory.markers = this.markers.count;
    this.lay();
  }

  private lay(): void {
    this.remap.lay(this.model.settings.boundaries, this.markers, this.coats);
  }

  private diffuse(dt: number): void {
    const { grid, settings } = this.model;
    const amount = (settings.surfactant!.diffusivity * dt) / (grid.h * grid.h);
    if (amount > 0) for (const coat of this.coats) coat.diffuse(amount);
  }
}
