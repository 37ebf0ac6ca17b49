// The level sets of Bjurstam (2026), chapter 6.
import { Jet, squaredPlaneRadius, type Smooth } from '../../fem/jet';

/** r = 1 + Σ size·cos(count·θ + phase). */
const polar =
  (...waves: [size: number, count: number, phase: number][]): Smooth =>
  (x, y, z) => {
    // There is no angle at the origin, which is deep inside.
    if (x.value === 0 && y.value === 0) return Jet.of(-1, 0);
    const angle = y.atan2(x);
    const circle = squaredPlaneRadius(x, y, z).sqrt().minus(1);
    return waves.reduce((sum, [size, count, phase]) => sum.plus(angle.times(count).plus(phase).cos(), -size), circle);
  };

export const curves: Record<string, Smooth> = {
  amoeba: polar([0.3, 1, 0], [0.2, 2, -Math.PI / 2], [0.1, 3, 0]),
  star: polar([0.3, 7, 0]),
  peanut: (x, y) =>
    x
      .minus(1)
      .square()
      .plus(y.square())
      .times(x.plus(1).square().plus(y.square()))
      .minus(1.02 ** 4)
      .plus(x, 0.5),
};
export const torus: Smooth = (x, y, z) =>
  x
    .square()
    .plus(y.square())
    .sqrt()
    .minus(1)
    .square()
    .times(2.5)
    .plus(z.square(), 100 / 9)
    .sqrt()
    .minus(1);
