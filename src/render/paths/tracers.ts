import type { Case } from '../../case/schema';
import type { Frame, Grid } from '../../runtime/frame';
import { Velocity, type Flowing } from './velocity';

type Flow = Flowing & {
  measures: Pick<Frame['measures'], 'time' | 'maxSpeed'>;
};

/** Where the particles were at one time: x, y, x, y… in cells. */
interface Moment {
  time: number;
  places: Float32Array;
}

const COUNT = 900;
const MAX_MOMENTS = 600;
/** A step carries no particle further than this many cells, if the most steps allow it. */
const STEP_CELLS = 2;
const MAX_STEPS = 24;
/** Over a gap in which the fastest fluid has gone more than this many cells, the particles are seeded afresh. */
const LONGEST_GAP = 200;
/** The plastic number's inverse powers spread points evenly in any number (Roberts's R2 sequence). */
const SPREAD = [0.7548776662466927, 0.5698402909980532];

const spread = (n: number, axis: number): number => (0.5 + (n + 1) * SPREAD[axis]) % 1;

/** Particles that go with the flow of the frames shown. They remember their past, so a rewind takes them back too. */
export class Tracers {
  places: Float32Array = new Float32Array(0);
  private moments: Moment[] = [];
  private grid = '';
  private time = NaN;
  /** The velocity of each particle at the last moment, in m/s, if that is the one shown. */
  private velocities?: Float32Array;
  private reborn = 0;

  /** Drops what was to come after the time shown, as an edit has changed it. */
  forgetFuture(): void {
    this.moments = this.moments.filter(({ time }) => time < this.time);
    if (this.places.length > 0) this.moments.push({ time: this.time, places: this.places });
    this.velocities = undefined;
  }

  follow(flow: Flow, boundaries: Case['boundaries']): void {
    const { grid, measures } = flow;
    const { time } = measures;
    if (JSON.stringify(grid) !== this.grid) this.moments = [];
    else if (time === this.time) return;
    this.grid = JSON.stringify(grid);
    const last = this.moments.at(-1);
    if (!last || time < this.moments[0].time) this.seed(grid, time);
    else if (time <= last.time) this.places = this.placesAt(time, grid);
    else if ((time - last.time) * measures.maxSpeed > LONGEST_GAP * grid.h) {
      this.seed(grid, time);
    } else this.advance(flow, boundaries, last);
    this.time = time;
  }

  private placesAt(time: number, { nx, ny }: Grid): Float32Array {
    const next = this.moments.findIndex((moment) => moment.time >= time);
    const [before, after] = [this.moments[next - 1], this.moments.at(next)!];
    if (!before || after.time === time) return after.places;
    const share = (time - before.time) / (after.time - before.time);
    const places = new Float32Array(after.places);
    for (let k = 0; k < places.length; k += 2) {
      const dx = before.places[k] - places[k];
      const dy = before.places[k + 1] - places[k + 1];
      // One that has left by a side and come in by another was nowhere between.
      if (Math.abs(dx) > nx / 3 || Math.abs(dy) > ny / 3) continue;
      places[k] += (1 - share) * dx;
      places[k + 1] += (1 - share) * dy;
    }
    return places;
  }

  private seed({ nx, ny, axisymmetric }: Grid, time: number): void {
    const length = axisymmetric ? COUNT : 2 * COUNT;
    this.places = Float32Array.from({ length }, (_, k) => spread(k >> 1, k % 2) * (k % 2 ? ny : nx));
    this.moments = [{ time, places: this.places }];
    this.velocities = undefined;
  }

  /** Heun's method, whose first stage has the velocity of the frame before. */
  private advance(flow: Flow, boundaries: Case['boundaries'], last: Moment): void {
    const { grid, measures } = flow;
    const velocity = new Velocity(flow);
    const span = (measures.time - last.time) / grid.h;
    const steps = Math.min(MAX_STEPS, Math.ceil((span * measures.maxSpeed) / STEP_CELLS) || 1);
    const dt = span / steps;
    const places = new Float32Array(last.places.length);
    const velocities = new Float32Array(places.length);
    for (let k = 0; k < places.length; k += 2) {
      let x = last.places[k];
      let y = last.places[k + 1];
      velocity.sample(x, y);
      // How the velocity here differed then from now. It fades out over the steps.
      const lagU = this.velocities ? this.velocities[k] - velocity.u : 0;
      const lagV = this.velocities ? this.velocities[k + 1] - velocity.v : 0;
      for (let n = 0; n < steps; n++) {
        const { u, v } = velocity;
        const lag = 1 - (n + 0.5) / steps;
        const fromX = x;
        const fromY = y;
        velocity.sample(x + dt * u, y + dt * v);
        x += dt * ((u + velocity.u) / 2 + lag * lagU);
        y += dt * ((v + velocity.v) / 2 + lag * lagV);
        velocity.sample(x, y);
        // A particle that strayed into a solid would be lost there.
        if (velocity.blocked) velocity.sample((x = fromX), (y = fromY));
      }
      places[k] = x;
      places[k + 1] = y;
      if (!(x >= 0 && x <= grid.nx && y >= 0 && y <= grid.ny)) {
        this.bringBack(places, k, grid, boundaries, velocity, span);
        velocity.sample(places[k], places[k + 1]);
      }
      velocities[k] = velocity.u;
      velocities[k + 1] = velocity.v;
    }
    if (this.moments.length >= MAX_MOMENTS) this.thin();
    this.moments.push({ time: measures.time, places });
    [this.places, this.velocities] = [places, velocities];
  }

  /** A particle wraps round a periodic side and stays within a wall. One that flows out comes in with new fluid. */
  private bringBack(
    places: Float32Array,
    k: number,
    grid: Grid,
    sides: Case['boundaries'],
    velocity: Velocity,
    span: number,
  ): void {
    const extent = [grid.nx, grid.ny];
    const types = [[sides.left.type, sides.right.type], [sides.bottom.type, sides.top.type]]; // prettier-ignore
    for (const axis of [0, 1]) {
      const at = places[k + axis];
      if (at >= 0 && at <= extent[axis]) continue;
      const type = types[axis][at < 0 ? 0 : 1];
      if (type === 'periodic') places[k + axis] -= extent[axis] * Math.floor(at / extent[axis]);
      else if (type !== 'outflow') places[k + axis] = at < 0 ? 0.05 : extent[axis] - 0.05;
      else return places.set(this.entrance(extent, types, velocity, span), k);
    }
  }

  /** Of a few places on the open sides, the one where the fluid comes in fastest. If it comes in nowhere, any place. */
  private entrance(extent: number[], types: string[][], velocity: Velocity, span: number): number[] {
    let best = { inflow: 0, place: extent.map((length, axis) => length * spread(COUNT + this.reborn, axis)) };
    for (let side = 0; side < 4; side++) {
      const [axis, far] = [side >> 1, side & 1];
      if (!types[axis][far].endsWith('flow')) continue;
      for (let trial = 0; trial < 3; trial++) {
        const place = extent.map((length, k) => length * (k === axis ? far : spread(++this.reborn, 0)));
        velocity.sample(place[0], place[1]);
        const speed = axis ? velocity.v : velocity.u;
        const inflow = (far ? -speed : speed) * spread(this.reborn, 1);
        place[axis] += (far ? -1 : 1) * Math.min(extent[axis], inflow * span);
        if (inflow > best.inflow) best = { inflow, place };
      }
    }
    this.reborn++;
    return best.place;
  }

  /** Drops the moment whose neighbours are closest in time. */
  private thin(): void {
    const { moments } = this;
    const gap = (n: number): number => moments[n + 1].time - moments[n - 1].time;
    let crowded = 1;
    for (let n = 2; n < moments.length - 1; n++) if (gap(n) < gap(crowded)) crowded = n;
    moments.splice(crowded, 1);
  }
}
