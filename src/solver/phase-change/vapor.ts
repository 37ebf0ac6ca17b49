import { GAS_CONSTANT } from '../../case/fluids';
import type { Case } from '../../case/schema';
import { math } from '../../kernels/math';
import type { Model } from '../model';
import { Held } from '../scalar/held';
import type { ProfileFit } from '../scalar/profile-fit';
import { Scalar, type Media } from '../scalar/scalar';
import { fillStart } from '../scalar/start';
import type { Settings } from '../settings';

/** The interface's temperature is sought between this share of the boiling point and that point, by so many halvings. */
const COLDEST = 0.1;
const HALVINGS = 36;

/** The mass fraction Y of vapor in an inert gas, whose density stays the same (Boniou, Schmitt & Vié 2022). */
export class Vapor extends Scalar {
  declare held: Held;
  memory = { lastStep: 0, power: 0 };

  constructor(model: Model, spec: Case) {
    super(model, 'vaporFraction');
    this.held = new Held(model, this);
    fillStart(model.grid, spec.vapor!.initial, 'vapor.initial', this.now.data);
  }

  /** The liquid has no Y. It gets a smooth one that nothing reads. */
  protected mediaFor({ inner, outer, phaseChange, vapor }: Settings): Media {
    const { density } = phaseChange!.liquid === 'inner' ? outer : inner;
    const gas = { capacity: density, conductivity: density * vapor!.diffusivity };
    return { inner: gas, outer: gas };
  }

  /** The profile in the gas, at the crossing last balanced. */
  get gasFit(): ProfileFit {
    return this.held.fits[this.isGas(1) ? 1 : 0];
  }

  isGas(phi: number): boolean {
    return phi < 0 === (this.model.settings.phaseChange!.liquid === 'outer');
  }

  /** Y over the liquid at a temperature, by Clausius-Clapeyron. */
  saturatedAt(temperature: number): number {
    const { phaseChange, vapor } = this.model.settings;
    const { molarMass, gasMolarMass } = vapor!;
    const scale = (phaseChange!.latentHeat! * molarMass) / GAS_CONSTANT;
    const moles = math.exp(scale * (1 / phaseChange!.saturationTemperature! - 1 / temperature));
    return (moles * molarMass) / (moles * molarMass + (1 - moles) * gasMolarMass);
  }

  /**
   * Returns how much warmer crossing c must be for the heat that arrives to evaporate just what diffuses away,
   * ṁ = ρD(−∂Y/∂n)/(1 − Y), and holds Y at its saturated value there. `thermal` has been fitted at c.
   */
  balance(thermal: Held, c: number): number {
    const { settings, heat } = this.model;
    const { latentHeat, saturationTemperature } = settings.phaseChange!;
    const [inside, outside] = thermal.fits;
    const { inner, outer } = heat!.media;
    const arriving = inner.conductivity * inside.slope + outer.conductivity * outside.slope;
    const lostPerRise = inner.conductivity * inside.slopePerRise + outer.conductivity * outside.slopePerRise;
    const temperature = heat!.base + thermal.valueAt(c);
    const fraction = this.held.valueAt(c);
    this.held.fit(c);
    const gas = this.gasFit;
    const cost = latentHeat! * this.media.outer.conductivity;
    let colder = COLDEST * saturationTemperature!;
    let warmer = saturationTemperature!;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (colder + warmer) / 2;
      const saturated = this.saturatedAt(middle);
      const supply = (arriving - lostPerRise * (middle - temperature)) * (1 - saturated);
      if (supply > cost * (gas.slopePerRise * (saturated - fraction) - gas.slope)) colder = middle;
      else warmer = middle;
    }
    this.held.keep(c, this.saturatedAt(warmer) - fraction);
    return warmer - temperature;
  }
}
