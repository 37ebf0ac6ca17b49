import type { Case, Fluid } from '../../case/schema';
import type { Field } from '../grid/grid';
import type { Model } from '../model';
import { Scalar, type Media, type Medium } from '../scalar/scalar';
import { fillStart } from '../scalar/start';
import type { Settings } from '../settings';
import { forCellsNear, type Region } from '../shapes/region';

/** The most cells that buoyancy alone may move fluid in a step. */
const CFL = 0.25;

const mediumOf = ({ density, heatCapacity, conductivity }: Fluid): Medium => ({
  capacity: density * heatCapacity!,
  conductivity: conductivity!,
});

/** The temperature: ρc(∂T/∂t + u·∇T) = ∇·(k∇T), with Boussinesq buoyancy. */
export class Heat extends Scalar {
  /** `lift` is the largest |β(T − T₀)|; `supplied` is the sum of the power so far, J. */
  memory = { lastStep: 0, power: 0, lift: 0, supplied: 0 };

  constructor(model: Model, { initial, phaseChange, heat }: Case) {
    super(model, 'temperature');
    const { grid } = model;
    const profile = initial.temperature ?? phaseChange?.saturationTemperature ?? heat!.referenceTemperature;
    const middle = fillStart(grid, profile, 'initial.temperature', this.now.data);
    this.base = phaseChange?.saturationTemperature ?? middle;
    for (let j = 0; j < grid.ny; j++) for (let i = 0; i < grid.nx; i++) this.now.data[grid.index(i, j)] -= this.base;
  }

  protected mediaFor({ inner, outer, heat }: Settings): Media {
    return { inner: mediumOf(inner), outer: mediumOf(outer), smeared: heat!.scheme === 'smeared' };
  }

  /** Sets the temperature in the cells of some regions. */
  paint(regions: readonly Region[], temperature: number): void {
    const { grid } = this.model;
    for (const region of regions) {
      forCellsNear(grid, region, 0, (i, j) => {
        if (region.value(i + 0.5, j + 0.5) < 0) this.now.data[grid.index(i, j)] = temperature - this.base;
      });
    }
  }

  override restart(): void {
    super.restart();
    this.push(this.model.flow.fields.advected, 0);
  }

  override stepLimit(age: number): number {
    const { grid, settings } = this.model;
    const fall = this.memory.lift * (Math.abs(settings.gravity[0]) + Math.abs(settings.gravity[1]));
    return Math.min(super.stepLimit(age), Math.sqrt((CFL * grid.h) / fall));
  }

  /** Adds the buoyancy of the middle of the step to a change of velocity. */
  push(change: Field, dt: number): void {
    const { grid, settings, surface, flow } = this.model;
    const { inner, outer, gravity, densityUnit } = settings;
    const innerWeight = (inner.density * (inner.expansion ?? 0)) / densityUnit;
    const outerWeight = (outer.density * (outer.expansion ?? 0)) / densityUnit;
    const offset = this.base - settings.heat!.referenceTemperature;
    const reach = this.memory.lastStep && dt / (2 * this.memory.lastStep);
    this.memory.lift = 0;
    for (let axis = 0; axis < 2; axis++) {
      if (gravity[axis] === 0 || (innerWeight === 0 && outerWeight === 0)) continue;
      grid.kernels.addBuoyancy(
        axis,
        change.at,
        this.now.at,
        this.before.at,
        surface.rounded.at,
        flow.fields.density.at,
        innerWeight,
        outerWeight,
        offset,
        reach,
        dt * gravity[axis],
        0,
        grid.ny,
      );
      this.memory.lift = Math.max(this.memory.lift, grid.reportedMax(0));
    }
  }

  override advance(dt: number): void {
    const { memory } = this;
    const { power, lastStep } = memory;
    super.advance(dt);
    memory.supplied += (dt * ((lastStep ? power : memory.power) + memory.power)) / 2;
  }
}
