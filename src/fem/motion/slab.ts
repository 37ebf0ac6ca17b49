import type { Assembly } from '../assembly';
import { sidesOf, type Cut } from '../cut/cut';
import { fieldOf, type Field } from '../field';
import type { Bilinear, Linear } from '../local-form';
import type { Coupling } from '../penalties';
import { Space } from '../space';

/** Closed Newton-Cotes rules, for the degrees 1 and 2 in time. */
const RULES = [
  [1, 4, 1],
  [7, 32, 12, 32, 7],
];

/** One of a slab's times. */
export interface Moment {
  time: number;
  /** The share of the slab that is behind it. */
  theta: number;
  weight: number;
  cut: Cut;
}

export type Part = 'inner' | 'outer' | 'surface';

/**
 * One step of a space-time method, discontinuous in time (Hansbo, Larson & Zahedi 2016). Component j of a function in its
 * spaces goes with θʲ. Integrals in time are sums over moments, so the interface is needed at those only.
 */
export class Slab {
  readonly moments: Moment[];

  /** `cutAt` is asked for each moment after the first, in order. */
  constructor(
    start: Pick<Moment, 'time' | 'cut'>,
    readonly length: number,
    readonly degree: number,
    cutAt: (time: number) => Cut,
  ) {
    const rule = RULES[degree - 1];
    const total = rule.reduce((sum, share) => sum + share);
    this.moments = rule.map((share, n) => {
      const theta = n / (rule.length - 1);
      const time = start.time + theta * length;
      return { time, theta, weight: (length * share) / total, cut: n ? cutAt(time) : start.cut };
    });
  }

  get end(): Moment {
    return this.moments.at(-1)!;
  }

  /** ∫ θᵃθᵇ dt, for a penalty that does not move. */
  readonly coupling: Coupling = (a, b) => this.length / (a + b + 1);

  /** On the elements that a part meets at any time. The interface has passed those that were on both of its sides. */
  space(part: Part, degree: number, after?: Space): Space {
    const { mesh } = this.end.cut;
    const sides = new Uint8Array(mesh.count);
    for (const { cut } of this.moments)
      sidesOf(cut).forEach(({ elements }, side) => elements.forEach((index) => (sides[index] |= 1 << side)));
    const wanted = { inner: 1, outer: 2, surface: 3 }[part];
    const elements = mesh.elements.filter((index) => (sides[index] & wanted) === wanted);
    return new Space({ mesh, elements }, degree, { components: this.degree + 1, after });
  }

  /** Adds ∫∫ (∂ₜu·v if `withRate`) + form(u, v). The form is written as for a steady scalar problem. */
  add(
    system: Assembly,
    part: Part,
    degree: number,
    spaces: Space[],
    formAt: (moment: Moment) => Bilinear,
    withRate = false,
  ): void {
    for (const moment of this.moments) {
      const { theta, weight, cut } = moment;
      const form = formAt(moment);
      const powers = [1, theta, theta ** 2, theta ** 3, theta ** 4].map((power) => weight * power);
      // At the start, u·v is the new side of the jump from the slab before.
      const masses = [0, 1, 2].map((b) =>
        [0, 1, 2].map((a) =>
          withRate ? (b && (b * powers[a + b - 1]) / this.length) + Number(theta === 0 && a + b === 0) : 0,
        ),
      );
      system.add(cut[part], degree, spaces, spaces, (point, element) => {
        const integrand = form(point, element);
        return (u, v) =>
          powers[u.component + v.component] * integrand(u, v) + masses[u.component][v.component] * u.value * v.value;
      });
    }
  }

  /** Adds ∫∫ form(v) to the right-hand side. */
  addLoad(system: Assembly, part: Part, degree: number, spaces: Space[], formAt: (moment: Moment) => Linear): void {
    for (const moment of this.moments)
      this.addLoadAt(system, moment, moment.weight, part, degree, spaces, formAt(moment));
  }

  /** Adds factor·∫ form(v) at one moment. At the first, with the last solution as its source, this is the old side of the jump. */
  addLoadAt(
    system: Assembly,
    { theta, cut }: Moment,
    factor: number,
    part: Part,
    degree: number,
    spaces: Space[],
    form: Linear,
  ): void {
    const powers = [factor, factor * theta, factor * theta ** 2];
    system.addLoad(cut[part], degree, spaces, (point, element) => {
      const integrand = form(point, element);
      return (v) => powers[v.component] * integrand(v);
    });
  }

  /** A solution at one moment. */
  fieldAt(space: Space, unknowns: Float64Array, { theta }: Moment = this.end): Field {
    const count = space.nodes.length;
    const values = new Float64Array(space.offset + count);
    for (let n = space.offset; n < values.length; n++)
      for (let j = 0; j <= this.degree; j++) values[n] += theta ** j * unknowns[n + j * count];
    return fieldOf(space, values);
  }
}
