import { Jet, planeJetAt, type Smooth } from '../../fem/jet';
import { dot, moved, type Vector } from '../../fem/vector';

/** The ellipse x²/a² + y² = 1 at one time, which the flow (x·a′/a, 0) carries. */
export class BreathingEllipse {
  readonly width: number;
  /** a′/a. */
  readonly strain: number;

  /** a is (1 + ¼ sin 2πt) to this power. */
  constructor(
    power: number,
    readonly time: number,
  ) {
    const base = 1 + Math.sin(2 * Math.PI * time) / 4;
    this.width = base ** power;
    this.strain = (power * Math.PI * Math.cos(2 * Math.PI * time)) / (2 * base);
  }

  readonly level = ([x, y]: Vector): number => (x / this.width) ** 2 + y * y - 1;
  readonly flow = ([x]: Vector): Vector => [this.strain * x, 0, 0];

  /** The flow's divergence along a curve with this normal. */
  stretching(normal: Vector): number {
    return this.strain * normal[1] ** 2;
  }

  /** Along the level set's gradient, from a point nearby. */
  project(point: Vector): Vector {
    for (let iteration = 0; iteration < 5; iteration++) {
      const grad = [(2 * point[0]) / this.width ** 2, 2 * point[1], 0];
      point = moved(point, grad, -this.level(point) / dot(grad, grad));
    }
    return point;
  }

  /** ∂u/∂t + w·∇u + u∇ₛ·w − Δₛu at a point of the ellipse, for a formula in x, y and t. */
  sourceOf(exact: Smooth, at: Vector): number {
    const level = Jet.of(at[0], 0)
      .times(1 / this.width)
      .square()
      .plus(Jet.of(at[1], 1).square());
    const { now, rate } = planeJetAt(exact, at, this.time);
    return (
      rate + dot(this.flow(at), now.grad) + now.value * this.stretching(level.normal) - now.surfaceLaplacian(level)
    );
  }
}
