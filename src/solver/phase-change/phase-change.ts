import type { MassTransfer } from '../flow/mass-transfer';
import type { Field } from '../grid/grid';
import { NONE } from '../interface/contour';
import { Foot } from '../interface/segments';
import type { Model } from '../model';
import type { Physics } from '../physics';
import { Saturation } from './saturation';

/** The most cells of the lighter fluid that may change phase in a step. */
const CFL = 0.2;
/** The share of the latest rate of change in the trend. Cells that change sides make that rate noisy. */
const TREND_WEIGHT = 0.3;
/** The cells this near to the interface were in the band a step ago as well. */
const SETTLED = 4;

/** Evaporation and condensation. The mass flux is found at the end of a step, and extrapolated to the end of the next. */
export class PhaseChange implements Physics {
  /** In the band, constant along normals: ṁ in kg/(m²·s), positive evaporating; and its rate of change. */
  readonly massFlux: Field;
  private readonly trend: Field;
  /** `strongest` is the ṁ that limits the step; `evaporated` is in kg; `unresolved` is 1 if the thermal layer is too thin. */
  memory = { strongest: 0, evaporated: 0, unresolved: 0, steps: 0 };
  private readonly transfer: MassTransfer;
  private readonly saturation?: Saturation;

  constructor(private readonly model: Model) {
    const { heat, vapor } = model;
    this.massFlux = model.grid.cellField(Float32Array);
    this.trend = model.grid.cellField(Float32Array);
    this.transfer = model.flow.allowMassTransfer(model.surface);
    if (heat && model.settings.phaseChange!.saturationTemperature !== undefined)
      this.saturation = new Saturation(model, heat, vapor);
  }

  get state(): Physics['state'] {
    const { flux, normal, wasDense } = this.transfer;
    return [this.massFlux.data, this.trend.data, flux.data, normal.data, wasDense];
  }

  restart(): void {
    this.transfer.flux.data.fill(0);
    this.memory.steps = 0;
    // The profiles depend a little on the flux, so the first estimate is improved.
    for (let round = 0; round < (this.model.vapor ? 4 : 2); round++) this.advance(0);
  }

  stepLimit(): number {
    const { grid, settings } = this.model;
    return (CFL * grid.h * Math.min(settings.inner.density, settings.outer.density)) / this.memory.strongest;
  }

  begin(dt: number): void {
    this.predict(dt);
  }

  /** Adds what changes phase in `dt`, at the present flux and interface, to the volumes that the bodies are due. */
  book(dt: number): void {
    const { grid, settings, surface } = this.model;
    const { contour, ledger } = surface.levelSets[0];
    const flux = this.transfer.flux.data;
    const { solids } = settings.boundaries;
    let crossed = 0;
    for (let c = 0; c < contour.count; c++) {
      if (!contour.isSegment(c)) continue;
      const from = c < contour.crossings ? c : contour.low[c];
      const to = contour.next[c] < contour.crossings ? contour.next[c] : from;
      const mean =
        (flux[contour.innerCell(from)] +
          flux[contour.outerCell(from)] +
          flux[contour.innerCell(to)] +
          flux[contour.outerCell(to)]) /
        4;
      const turn = contour.arcBend(c) * contour.length(c);
      const area =
        contour.length(c) *
        (1 + (turn * turn) / 24) *
        grid.radius(contour.x[c] + contour.dx[c] / 2 + (turn * contour.dy[c]) / 12);
      const weight = solids?.weightAt(contour.x[c] + contour.dx[c] / 2, contour.y[c] + contour.dy[c] / 2) ?? 1;
      const mass = (weight * mean * area * dt) / grid.h;
      ledger.accounts[contour.body[c]].due -= mass / settings.inner.density;
      crossed += mass;
    }
    this.memory.evaporated += (settings.phaseChange!.liquid === 'inner' ? 1 : -1) * crossed * grid.cellVolume;
  }

  advance(dt: number): void {
    this.measure(dt);
    this.predict(0);
  }

  /** Tells the flow the flux of `lead` seconds from now. */
  private predict(lead: number): void {
    const { grid, settings, surface } = this.model;
    const sign = settings.phaseChange!.liquid === 'inner' ? 1 : -1;
    for (let n = 0; n < 4 * surface.tileCount; n++) {
      const k = grid.origin + surface.tiles[n >> 2] + (n & 3);
      this.transfer.flux.data[k] = sign * (this.massFlux.data[k] + lead * this.trend.data[k]);
    }
  }

  /** Finds the flux at the crossings, and spreads it over the band. `dt` is the step just taken, or 0. */
  private measure(dt: number): void {
    const { grid, settings, surface } = this.model;
    const { saturation, memory } = this;
    const { band, contour } = surface.levelSets[0];
    const fixed = settings.phaseChange!.massFlux;
    const massFlux = this.massFlux.data;
    const trend = this.trend.data;
    const normal = this.transfer.normal.data;
    saturation?.measure();
    memory.strongest = contour.crossings === 0 ? 0 : Math.abs(fixed ?? saturation!.strongest);
    memory.unresolved = Number(fixed === undefined && saturation!.unresolved);
    const weight = dt === 0 ? 0 : Math.max(TREND_WEIGHT, 1 / ++memory.steps);
    band.claim(settings.boundaries, contour);
    const feet = band.findFeet(settings.boundaries, contour);
    for (let n = 0; n < 4 * band.tileCount; n++) {
      const k = grid.origin + band.tiles[n >> 2] + (n & 3);
      const c = band.nearest.data[k];
      if (c === NONE) {
        massFlux[k] = trend[k] = 0;
        continue;
      }
      const share = feet.foot(n, Foot.share);
      const a = c < contour.crossings ? c : contour.low[c];
      const b = contour.next[c] < contour.crossings ? contour.next[c] : contour.low[contour.next[c]];
      const value = fixed ?? saturation!.massFlux[a] + share * (saturation!.massFlux[b] - saturation!.massFlux[a]);
      const settled = weight > 0 && Math.abs(surface.rounded.data[k]) < SETTLED && massFlux[k] !== 0;
      trend[k] = settled ? trend[k] + weight * ((value - massFlux[k]) / dt - trend[k]) : 0;
      massFlux[k] = value;
      normal[k] = feet.foot(n, Foot.normalX);
      normal[grid.size + k] = feet.foot(n, Foot.normalY);
      saturation?.fillGhost(k, a, b, share, dt === 0);
    }
  }
}
