import { dot, lengthOf, unit, type Vector } from './vector';

/** A value with its first and second derivatives in x, y and z: forward automatic differentiation. */
export class Jet {
  /** The value and its derivatives in x, y, z, xx, yy, zz, xy, xz and yz. As fields they would each be allocated. */
  constructor(readonly parts: readonly number[]) {}

  /** The coordinate along an axis, or without one a constant. */
  static of(value: number, axis?: number): Jet {
    return new Jet([value, Number(axis === 0), Number(axis === 1), Number(axis === 2), 0, 0, 0, 0, 0, 0]);
  }

  get value(): number {
    return this.parts[0];
  }

  get grad(): Vector {
    return [this.parts[1], this.parts[2], this.parts[3]];
  }

  get laplacian(): number {
    return this.parts[4] + this.parts[5] + this.parts[6];
  }

  /** Of the level surface through the point. */
  get normal(): Vector {
    return unit(this.grad);
  }

  /** The sum of that surface's principal curvatures. */
  get curvature(): number {
    return (this.laplacian - this.secondAlong(this.normal)) / lengthOf(this.grad);
  }

  secondAlong([x, y, z]: Vector): number {
    const a = this.parts;
    return x * x * a[4] + y * y * a[5] + z * z * a[6] + 2 * (x * y * a[7] + x * z * a[8] + y * z * a[9]);
  }

  /** The Laplace-Beltrami operator, on the surface of `level` through the point. */
  surfaceLaplacian(level: Jet): number {
    const { normal } = level;
    return this.laplacian - this.secondAlong(normal) - level.curvature * dot(normal, this.grad);
  }

  /** this + factor·other. */
  plus(other: Jet | number, factor = 1): Jet {
    if (typeof other === 'number') return this.through(this.value + factor * other, 1, 0);
    const a = this.parts;
    const b = other.parts;
    return new Jet([
      a[0] + factor * b[0],
      a[1] + factor * b[1],
      a[2] + factor * b[2],
      a[3] + factor * b[3],
      a[4] + factor * b[4],
      a[5] + factor * b[5],
      a[6] + factor * b[6],
      a[7] + factor * b[7],
      a[8] + factor * b[8],
      a[9] + factor * b[9],
    ]);
  }

  minus(other: Jet | number): Jet {
    return this.plus(other, -1);
  }

  times(other: Jet | number): Jet {
    if (typeof other === 'number') return this.through(other * this.value, other, 0);
    const a = this.parts;
    const b = other.parts;
    return new Jet([
      a[0] * b[0],
      a[0] * b[1] + b[0] * a[1],
      a[0] * b[2] + b[0] * a[2],
      a[0] * b[3] + b[0] * a[3],
      a[0] * b[4] + b[0] * a[4] + 2 * a[1] * b[1],
      a[0] * b[5] + b[0] * a[5] + 2 * a[2] * b[2],
      a[0] * b[6] + b[0] * a[6] + 2 * a[3] * b[3],
      a[0] * b[7] + b[0] * a[7] + a[1] * b[2] + a[2] * b[1],
      a[0] * b[8] + b[0] * a[8] + a[1] * b[3] + a[3] * b[1],
      a[0] * b[9] + b[0] * a[9] + a[2] * b[3] + a[3] * b[2],
    ]);
  }

  square(): Jet {
    return this.through(this.value * this.value, 2 * this.value, 2);
  }

  inverse(): Jet {
    const inverse = 1 / this.value;
    return this.through(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
  }

  sqrt(): Jet {
    const root = Math.sqrt(this.value);
    return this.through(root, 0.5 / root, -0.25 / (root * this.value));
  }

  exp(): Jet {
    const value = Math.exp(this.value);
    return this.through(value, value, value);
  }

  sin(): Jet {
    const sine = Math.sin(this.value);
    return this.through(sine, Math.cos(this.value), -sine);
  }

  cos(): Jet {
    const cosine = Math.cos(this.value);
    return this.through(cosine, -Math.sin(this.value), -cosine);
  }

  /** The angle of the point (x, this). */
  atan2(x: Jet): Jet {
    const isSteep = Math.abs(this.value) > Math.abs(x.value);
    const ratio = isSteep ? x.times(this.inverse()) : this.times(x.inverse());
    const slope = (isSteep ? -1 : 1) / (1 + ratio.value * ratio.value);
    return ratio.through(Math.atan2(this.value, x.value), slope, -2 * ratio.value * slope * Math.abs(slope));
  }

  /** The chain rule, for a function with this value, slope and second derivative here. */
  private through(value: number, slope: number, bend: number): Jet {
    const a = this.parts;
    const x = a[1];
    const y = a[2];
    const z = a[3];
    return new Jet([
      value,
      slope * x,
      slope * y,
      slope * z,
      slope * a[4] + bend * x * x,
      slope * a[5] + bend * y * y,
      slope * a[6] + bend * z * z,
      slope * a[7] + bend * x * y,
      slope * a[8] + bend * x * z,
      slope * a[9] + bend * y * z,
    ]);
  }
}

/** A formula that can be differentiated. */
export type Smooth = (x: Jet, y: Jet, z: Jet) => Jet;

export const jetAt = (formula: Smooth, at: Vector): Jet =>
  formula(Jet.of(at[0], 0), Jet.of(at[1], 1), Jet.of(at[2], 2));

/** For a jet whose third variable is time: the jet in the plane, and the derivative in time. */
export const inPlane = ({ parts: a }: Jet): { now: Jet; rate: number } => ({
  now: new Jet([a[0], a[1], a[2], 0, a[4], a[5], 0, a[7], 0, 0]),
  rate: a[3],
});

/** The same, from a formula of x, y and t. */
export const planeJetAt = (formula: Smooth, at: Vector, time: number): { now: Jet; rate: number } =>
  inPlane(jetAt(formula, [at[0], at[1], time]));

export const squaredRadius: Smooth = (x, y, z) => x.square().plus(y.square()).plus(z.square());
export const squaredPlaneRadius: Smooth = (x, y) => x.square().plus(y.square());
