import type { Case } from '../../case/schema';
import type { Model } from '../model';
import { Scalar, type Media } from '../scalar/scalar';
import { fillStart, startingValue } from '../scalar/start';
import type { Settings } from '../settings';

/** An inner fluid that takes up no solute is given this Henry ratio. */
const LEAST_RATIO = 1e-9;
/** The total is restored in the cells this near to the interface, by at most this share of what they hold in a step. */
const MENDED = 2;
const MOST_MENDING = 0.01;

/**
 * A solute in both fluids, with Henry's jump c_inner = H·c_outer (Nguyen 2009). The scalar is the concentration outside,
 * and c/H inside, which is continuous; so H takes the place of a heat capacity.
 */
export class Solute extends Scalar {
  /** Amounts: in each fluid; what the total is due to be, its last gain from outside, and all that mending has added. */
  memory = { lastStep: 0, power: 0, inner: 0, outer: 0, due: 0, gain: 0, corrected: 0, ratio: 1 };
  private readonly start: Record<'inner' | 'outer', (x: number, y: number) => number>;

  constructor(model: Model, { solute }: Case) {
    super(model, 'concentration');
    const { grid } = model;
    this.start = {
      inner: startingValue(grid, solute!.inner, 'solute.inner'),
      outer: startingValue(grid, solute!.outer, 'solute.outer'),
    };
    fillStart(grid, solute!.outer, 'solute.outer', this.now.data);
  }

  protected mediaFor({ inner, outer, solute }: Settings): Media {
    const ratio = Math.max(solute!.henry, LEAST_RATIO);
    return {
      inner: { capacity: ratio, conductivity: ratio * inner.diffusivity! },
      outer: { capacity: 1, conductivity: outer.diffusivity! },
    };
  }

  /** The concentration in a fluid, from the scalar's value. */
  concentration(value: number, isInner: boolean): number {
    return isInner ? this.model.settings.solute!.henry * value : value;
  }

  /** Fluid that an edit has made starts with its fluid's starting concentration. A new ratio changes no concentration. */
  override restart(): void {
    const { grid, surface } = this.model;
    const { memory } = this;
    const { data } = this.now;
    const ratio = this.media.inner.capacity;
    for (let j = 0; j < grid.ny; j++) {
      for (let i = 0, k = grid.index(0, j); i < grid.nx; i++, k++) {
        const isInner = surface.rounded.data[k] < 0;
        if (isInner === this.parting.owner.data[k] < 0)
          data[k] *= isInner && ratio > LEAST_RATIO ? memory.ratio / ratio : 1;
        else data[k] = isInner ? this.start.inner(i + 0.5, j + 0.5) / ratio : this.start.outer(i + 0.5, j + 0.5);
      }
    }
    super.restart();
    this.diffusion.fillCapacity();
    this.weigh();
    memory.ratio = ratio;
    memory.due = memory.inner + memory.outer;
  }

  override advance(dt: number): void {
    const { memory } = this;
    const ratio = memory.lastStep && dt / memory.lastStep;
    super.advance(dt);
    // The backward difference, summed over all cells.
    memory.gain = ((1 + ratio) * dt * (memory.power + this.carried) + ratio * ratio * memory.gain) / (1 + 2 * ratio);
    memory.due += memory.gain;
    this.weigh();
    this.mend();
  }

  /** What a cell holds per unit of the scalar. It is known from `advance` until the next step begins. */
  roomIn(cell: number): number {
    const { grid } = this.model;
    const { capacity, unit } = this.diffusion;
    return capacity.data[cell] * unit * grid.radius(grid.columnOf(cell) + 0.5) * grid.cellVolume;
  }

  /** Takes an amount out of a cell of the outer fluid, after `advance`. */
  withdraw(cell: number, amount: number): void {
    const drop = amount / this.roomIn(cell);
    this.now.data[cell] -= drop;
    this.before.data[cell] -= drop;
    this.memory.outer -= amount;
    this.memory.due -= amount;
  }

  private weigh(): void {
    const { grid, surface } = this.model;
    const { capacity, unit } = this.diffusion;
    grid.kernels.weighScalar(this.now.at, capacity.at, surface.rounded.at, 0, grid.ny);
    this.memory.inner = unit * grid.cellVolume * grid.reportedSum(0);
    this.memory.outer = unit * grid.cellVolume * grid.reportedSum(1);
  }

  /** Advection keeps the total except beside a moving interface, so what is missing is put back there. */
  private mend(): void {
    const { grid, surface } = this.model;
    const { memory, now, before } = this;
    let share = 0;
    for (let pass = 0; pass < 2; pass++) {
      let held = 0;
      for (let n = 0; n < 4 * surface.tileCount; n++) {
        const k = grid.origin + surface.tiles[n >> 2] + (n & 3);
        if (Math.abs(surface.rounded.data[k]) > MENDED || grid.columnOf(k) >= grid.nx) continue;
        const rise = share * Math.abs(now.data[k]);
        held += this.roomIn(k) * Math.abs(now.data[k]);
        now.data[k] += rise;
        before.data[k] += rise;
      }
      if (!(held > 0)) return;
      if (pass === 1) memory.corrected += share * held;
      else share = Math.min(Math.max((memory.due - memory.inner - memory.outer) / held, -MOST_MENDING), MOST_MENDING);
    }
    this.weigh();
  }
}
