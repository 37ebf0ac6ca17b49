import type { Field } from '../grid/grid';
import type { Model } from '../model';
import type { Physics } from '../physics';
import { ProfileFit } from './profile-fit';
import type { Scalar } from './scalar';

/** Each fluid's values are continued this many cells into the other. Past `CUBIC_REACH`, as a quadratic. */
const REACH = 4.5;
const CUBIC_REACH = 1.5;
/** Per crossing: for each side the coefficients of d, d² and d³, and then the value there. */
const TERMS = 7;

/** A profile that bends more than this in a cell is no parabola. */
const limitBend = (bend: number): number => Math.min(Math.max(bend, -0.6), 0.6);

/** An interface at which a scalar is prescribed. It parts the two fluids' values, and continues each beyond it. */
export class Held {
  /** The profiles at the crossing last given to `fit`: in the inner fluid, and in the outer one. */
  readonly fits: readonly [ProfileFit, ProfileFit];
  /** The other fluid's value in each cell near the interface: now, and a step ago. */
  private readonly ghost: Field<Float64Array>;
  private readonly oldGhost: Field<Float64Array>;
  private readonly wasInner: Uint8Array;
  /** In the band, the value at the nearest point of the interface, if that varies. */
  private readonly varying?: Field<Float64Array>;
  private terms = new Float64Array(0);

  /** `uniform` gives the value, less the scalar's base, if it is the same all over the interface. */
  constructor(
    private readonly model: Model,
    private readonly scalar: Scalar,
    private readonly uniform?: () => number,
  ) {
    const { grid } = model;
    this.ghost = grid.cellField(Float64Array);
    this.oldGhost = grid.cellField(Float64Array);
    this.wasInner = new Uint8Array(grid.size);
    this.fits = [new ProfileFit(grid, -1), new ProfileFit(grid, 1)];
    if (!uniform) this.varying = grid.cellField(Float64Array);
  }

  get state(): Physics['state'] {
    return [this.ghost.data, this.oldGhost.data, this.wasInner, ...(this.varying ? [this.varying.data] : [])];
  }

  /** The value at crossing c, less the scalar's base. */
  valueAt(c: number): number {
    if (!this.varying) return this.uniform!();
    const { low, high, fraction } = this.model.surface.levelSets[0].contour;
    const { data } = this.varying;
    return data[low[c]] + fraction[c] * (data[high[c]] - data[low[c]]);
  }

  /** f″/f′ per cell at crossing c, along its grid line and into the fluid where φ has the sign `side`. */
  bendAlongGridLine(c: number, side: number): number {
    const { contour } = this.model.surface.levelSets[0];
    const cosine = Math.max(Math.abs(contour.axis[c] ? contour.normalY[c] : contour.normalX[c]), 1e-3);
    return limitBend(
      this.bendAlongNormal(c, side) * cosine + (side * contour.bend[c] * (1 - cosine * cosine)) / cosine,
    );
  }

  /** Before a step: gives the cells that the interface has passed their new fluid's history. */
  handOver(): void {
    const { ghost, oldGhost, wasInner } = this;
    const { tiles, tileCount, rounded } = this.model.surface;
    const { now, before } = this.scalar;
    for (let n = 0; n < 4 * tileCount; n++) {
      const k = this.model.grid.origin + tiles[n >> 2] + (n & 3);
      if (wasInner[k] === Number(rounded.data[k] < 0) || Math.abs(rounded.data[k]) > 2) continue;
      if (this.scalar.cover?.fractions.at(k) === 0) continue;
      swap(now.data, ghost.data, k);
      swap(before.data, oldGhost.data, k);
    }
  }

  /** Writes one fluid's guess into the other's cells near the interface. `side` is the sign of φ in that fluid. */
  continueAcross(guess: Float32Array, side: number, ratio: number): void {
    const { tiles, tileCount, rounded } = this.model.surface;
    const ghost = this.ghost.data;
    for (let n = 0; n < 4 * tileCount; n++) {
      const k = this.model.grid.origin + tiles[n >> 2] + (n & 3);
      const phi = rounded.data[k];
      if (phi < 0 !== side < 0 && Math.abs(phi) < REACH - 1)
        guess[k] = ghost[k] + ratio * (ghost[k] - this.oldGhost.data[k]);
    }
  }

  /** Fits both sides' profiles at crossing c. */
  fit(c: number): void {
    const { settings, surface } = this.model;
    const { contour } = surface.levelSets[0];
    const previous = contour.previous[c];
    const next = contour.next[c];
    const isInside = this.varying && previous < contour.crossings && next < contour.crossings;
    for (const fit of this.fits) {
      fit.held = this.valueAt(c);
      fit.heldSlope = isInside
        ? (this.valueAt(next) - this.valueAt(previous)) / (contour.length(previous) + contour.length(c) + 1e-3)
        : 0;
      fit.bend = this.bendAlongNormal(c, fit.side);
      fit.fit(surface.phi.data, this.scalar.now.data, contour, c, settings.boundaries);
    }
  }

  /** Keeps those profiles, for a value at the crossing that is higher by `rise`. */
  keep(c: number, rise: number): void {
    const { total } = this.model.surface.levelSets[0].contour;
    if (this.terms.length < TERMS * total) this.terms = new Float64Array(2 * TERMS * total);
    for (const fit of this.fits) {
      const at = TERMS * c + (fit.side < 0 ? 0 : 3);
      fit.slope -= rise * fit.slopePerRise;
      this.terms[at] = fit.slope;
      this.terms[at + 1] = (fit.slope * fit.bend) / 2;
      this.terms[at + 2] = fit.cubic - rise * fit.cubicPerRise;
    }
    this.terms[TERMS * c + 6] = this.valueAt(c) + rise;
  }

  /** Continues the profiles just kept into cell k, whose nearest point is `share` of the way from crossing a to b. */
  fillGhost(k: number, a: number, b: number, share: number, fresh: boolean): void {
    const { terms, ghost, oldGhost } = this;
    const phi = this.model.surface.phi.data[k];
    const held = terms[TERMS * a + 6] + share * (terms[TERMS * b + 6] - terms[TERMS * a + 6]);
    this.wasInner[k] = Number(this.model.surface.rounded.data[k] < 0);
    if (this.varying) this.varying.data[k] = held;
    if (Math.abs(phi) > REACH) return;
    const depth = -Math.abs(phi);
    const first = TERMS * a + (phi < 0 ? 3 : 0);
    const second = TERMS * b + (phi < 0 ? 3 : 0);
    const cubic = Math.min(depth * depth, CUBIC_REACH * CUBIC_REACH);
    const fromFirst = terms[first] + depth * terms[first + 1] + cubic * terms[first + 2];
    const fromSecond = terms[second] + depth * terms[second + 1] + cubic * terms[second + 2];
    const value = held + depth * (fromFirst + share * (fromSecond - fromFirst));
    oldGhost.data[k] = fresh ? value : ghost.data[k];
    ghost.data[k] = value;
  }

  /** f hardly changes on the interface, so there its equation reads α(f″ + κf′) = vf′, with v the speed away from it. */
  private bendAlongNormal(c: number, side: number): number {
    const { grid, settings, surface } = this.model;
    const { contour } = surface.levelSets[0];
    const { conductivity, capacity } = side < 0 ? this.scalar.media.inner : this.scalar.media.outer;
    const speed = surface.massFlux!.data[contour.innerCell(c)] / (side < 0 ? settings.inner : settings.outer).density;
    const drift = conductivity > 0 ? (speed * capacity * grid.h) / conductivity : 0;
    return limitBend(side * (drift - contour.bend[c] - (grid.axisymmetric ? contour.normalX[c] / contour.x[c] : 0)));
  }
}

function swap(a: Float64Array, b: Float64Array, k: number): void {
  const kept = a[k];
  a[k] = b[k];
  b[k] = kept;
}
