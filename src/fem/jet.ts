import { dot, type Vector } from './vector';

/** A value with its first and second derivatives in x, y and z: forward automatic differentiation. */
export class Jet {
  constructor(
    readonly value: number,
    readonly x = 0,
    readonly y = 0,
    readonly z = 0,
    readonly xx = 0,
    readonly yy = 0,
    readonly zz = 0,
    readonly xy = 0,
    readonly xz = 0,
    readonly yz = 0,
  ) {}

  get grad(): Vector {
    return [this.x, this.y, this.z];
  }

  get laplacian(): number {
    return this.xx + this.yy + this.zz;
  }

  /** Of the level surface through the point. */
  get normal(): Vector {
    const slope = Math.sqrt(dot(this.grad, this.grad));
    return [this.x / slope, this.y / slope, this.z / slope];
  }

  /** The sum of that surface's principal curvatures. */
  get curvature(): number {
    return (this.laplacian - this.secondAlong(this.normal)) / Math.sqrt(dot(this.grad, this.grad));
  }

  secondAlong([a, b, c]: Vector): number {
    return (
      a * a * this.xx + b * b * this.yy + c * c * this.zz + 2 * (a * b * this.xy + a * c * this.xz + b * c * this.yz)
    );
  }

  /** The Laplace-Beltrami operator, on the surface of `level` through the point. */
  surfaceLaplacian(level: Jet): number {
    const { normal } = level;
    return this.laplacian - this.secondAlong(normal) - level.curvature * dot(normal, this.grad);
  }

  /** this + factor·other. */
  plus(other: Jet | number, factor = 1): Jet {
    if (typeof other === 'number') return this.through(this.value + factor * other, 1, 0);
    return new Jet(
      this.value + factor * other.value,
      this.x + factor * other.x,
      this.y + factor * other.y,
      this.z + factor * other.z,
      this.xx + factor * other.xx,
      this.yy + factor * other.yy,
      this.zz + factor * other.zz,
      this.xy + factor * other.xy,
      this.xz + factor * other.xz,
      this.yz + factor * other.yz,
    );
  }

  minus(other: Jet | number): Jet {
    return this.plus(other, -1);
  }

  times(other: Jet | number): Jet {
    if (typeof other === 'number') return this.through(other * this.value, other, 0);
    const a = this.value;
    const b = other.value;
    return new Jet(
      a * b,
      a * other.x + b * this.x,
      a * other.y + b * this.y,
      a * other.z + b * this.z,
      a * other.xx + b * this.xx + 2 * this.x * other.x,
      a * other.yy + b * this.yy + 2 * this.y * other.y,
      a * other.zz + b * this.zz + 2 * this.z * other.z,
      a * other.xy + b * this.xy + this.x * other.y + this.y * other.x,
      a * other.xz + b * this.xz + this.x * other.z + this.z * other.x,
      a * other.yz + b * this.yz + this.y * other.z + this.z * other.y,
    );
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
    const { x, y, z } = this;
    return new Jet(
      value,
      slope * x,
      slope * y,
      slope * z,
      slope * this.xx + bend * x * x,
      slope * this.yy + bend * y * y,
      slope * this.zz + bend * z * z,
      slope * this.xy + bend * x * y,
      slope * this.xz + bend * x * z,
      slope * this.yz + bend * y * z,
    );
  }
}

/** A formula that can be differentiated. */
export type Smooth = (x: Jet, y: Jet, z: Jet) => Jet;

export const jetAt = (formula: Smooth, at: Vector): Jet =>
  formula(new Jet(at[0], 1), new Jet(at[1], 0, 1), new Jet(at[2], 0, 0, 1));

/** For a formula of x, y and t: its jet in the plane at one time, and its derivative in time. */
export function planeJetAt(formula: Smooth, at: Vector, time: number): { now: Jet; rate: number } {
  const { value, x, y, z, xx, yy, xy } = jetAt(formula, [at[0], at[1], time]);
  return { now: new Jet(value, x, y, 0, xx, yy, 0, xy), rate: z };
}

export const squaredRadius: Smooth = (x, y, z) => x.square().plus(y.square()).plus(z.square());
export const squaredPlaneRadius: Smooth = (x, y) => x.square().plus(y.square());
