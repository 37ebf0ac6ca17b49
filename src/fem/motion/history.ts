import { sumOf, type Field } from '../field';

/** τ·du/dt ≈ Σ αⱼ·u(t − jτ), for the orders 1 to 4. */
const BDF = [
  [1, -1],
  [3 / 2, -2, 1 / 2],
  [11 / 6, -3, 3 / 2, -1 / 3],
  [25 / 12, -4, 3, -4 / 3, 1 / 4],
];

/** u(t) ≈ Σ βⱼ·u(t − jτ), from j = 1. */
const EXTRAPOLATIONS = [[1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

/**
 * The earlier solutions that a backward difference formula needs. Each keeps its own active mesh, which must reach
 * wherever it is asked for later. While there are too few, the order is lower.
 */
export class History<Own extends Field = Field> {
  /** The latest first. */
  readonly fields: Own[] = [];

  constructor(
    private readonly order: number,
    private readonly step: number,
  ) {}

  /** du/dt is Σ weight·u, over the new solution and the fields. */
  get weights(): number[] {
    return BDF[this.fields.length - 1].map((alpha) => alpha / this.step);
  }

  /** du/dt = weights[0]·u − past. */
  get past(): Field {
    return sumOf(
      this.fields.slice(),
      this.weights.slice(1).map((weight) => -weight),
    );
  }

  get predicted(): Field {
    return sumOf(this.fields.slice(), EXTRAPOLATIONS[this.fields.length - 1]);
  }

  add(field: Own): this {
    this.fields.unshift(field);
    this.fields.splice(this.order);
    return this;
  }
}
