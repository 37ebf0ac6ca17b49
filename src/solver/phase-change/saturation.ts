import type { Heat } from '../heat/heat';
import type { Model } from '../model';
import { Held } from '../scalar/held';
import type { ProfileFit } from '../scalar/profile-fit';
import type { Vapor } from './vapor';

/** A thermal layer under this many cells thick is not resolved. */
const THIN_LAYER = 2;

const isThin = ({ extreme, slope }: ProfileFit): boolean => Math.abs(extreme) < 0.75 * THIN_LAYER * Math.abs(slope);

/**
 * An interface at which the vapor is saturated, and the mass flux that the heat reaching it pays for: ṁL = [k∇T·n]. Under
 * its own vapor it is at the boiling point; under an inert gas, as much cooler as `Vapor` says.
 */
export class Saturation {
  /** At each crossing, kg/(m²·s); positive evaporates. */
  massFlux = new Float64Array(0);
  /** The most that conduction from both sides could evaporate anywhere, and whether most heat crosses too thin a layer. */
  strongest = 0;
  unresolved = false;
  private readonly held: Held;

  constructor(
    private readonly model: Model,
    heat: Heat,
    private readonly vapor?: Vapor,
  ) {
    const boilingPoint = (): number => model.settings.phaseChange!.saturationTemperature! - heat.base;
    this.held = heat.held = new Held(model, heat, vapor ? undefined : boilingPoint);
  }

  measure(): void {
    const { grid, settings, surface } = this.model;
    const { held, vapor } = this;
    const { contour } = surface.levelSets[0];
    const { latentHeat } = settings.phaseChange!;
    if (this.massFlux.length < contour.total) this.massFlux = new Float64Array(2 * contour.total);
    let thinBalance = 0;
    this.strongest = 0;
    for (let c = 0; c < contour.crossings; c++) {
      held.fit(c);
      held.keep(c, vapor ? vapor.balance(held, c) : 0);
      let arriving = 0;
      let gross = 0;
      for (const fit of held.fits) {
        const { side, slope } = fit;
        const flux = contour.dry[c] ? 0 : ((side < 0 ? settings.inner : settings.outer).conductivity! * slope) / grid.h;
        arriving += flux;
        gross += Math.abs(flux);
        // Under an inert gas the vapor's layer sets the rate, wherever the heat comes from.
        thinBalance += Math.abs(flux) * (isThin(vapor ? vapor.gasFit : fit) ? 1 : -1);
      }
      this.massFlux[c] = arriving / latentHeat!;
      this.strongest = Math.max(this.strongest, gross / latentHeat!);
    }
    this.unresolved = thinBalance > 0;
  }

  /** See `Held.fillGhost`. */
  fillGhost(k: number, a: number, b: number, share: number, fresh: boolean): void {
    this.held.fillGhost(k, a, b, share, fresh);
    this.vapor?.held.fillGhost(k, a, b, share, fresh);
  }
}
