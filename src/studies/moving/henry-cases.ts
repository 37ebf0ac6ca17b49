// The exact solutions of Nguyen (2009), in the unit cube. Each pair is for the inner fluid and the outer one.
import type { Jet } from '../../fem/jet';
import { lengthOf, moved, type Vector } from '../../fem/vector';

/** Henry's law keeps βu continuous. */
export const BETAS = [2, 1];

export interface HenryCase {
  diffusivities: number[];
  end: number;
  /** The cubes along a side of the coarsest mesh. */
  cells: number;
  moves: boolean;
  /** The steps on a mesh that is so many times as fine. */
  steps(finer: number): number;
  flow(at: Vector): Vector;
  /** The shift moves the interface, with the solution, along y. */
  level(at: Vector, time: number, shift: number): number;
  exact(side: number, time: number, shift: number): (x: Jet, y: Jet, z: Jet) => Jet;
  /** ∂u/∂t. */
  rate(u: Jet): number;
  /** Where the solution is given on the cube. Elsewhere nothing diffuses through it. */
  isGiven(at: Vector): boolean;
}

const HEIGHT = 0.34113;
const isAtEnd = (x: number): boolean => x < 1e-9 || x > 1 - 1e-9;

/** The thesis's y and z are exchanged, which leaves the mesh as it is. */
const plane: HenryCase = {
  diffusivities: [1, 2],
  end: 0.15,
  cells: 8,
  moves: false,
  steps: () => 2,
  flow: ([x, y, z]) => [z * (1 - y), 0, x],
  level: ([, y], _, shift) => y - HEIGHT - shift,
  exact(side, time, shift) {
    // y(ay + b) below meets y(y − 1) above with the same βu and the same flux.
    const y0 = HEIGHT + shift;
    const below = (2 * (2 * y0 - 1) - (y0 - 1) / 2) / y0;
    const [a, b] = side ? [1, -1] : [below, (y0 - 1) / 2 - below * y0];
    return (x, y, z) => {
      const wave = x
        .times(Math.PI)
        .cos()
        .times(z.times(2 * Math.PI).cos());
      return wave.times(y.times(a).plus(b).times(y)).times(Math.exp(-time));
    };
  },
  rate: (u) => -u.value,
  isGiven: ([, y]) => isAtEnd(y),
};

/** A quarter of one, along an edge of the cube. The solution is steady. */
const cylinder: HenryCase = {
  diffusivities: [1, 5],
  end: 0.1,
  cells: 10,
  moves: false,
  steps: () => 1,
  flow: () => [0, 0, 1],
  level: ([x, y], _, shift) => Math.sqrt(x * x + (y - shift) ** 2) - 0.1,
  exact: (side, _, shift) => (x, y) =>
    x
      .square()
      .plus(y.minus(shift).square())
      .minus(0.01)
      .times(side ? 1 : 5)
      .plus(BETAS[1 - side]),
  rate: () => 0,
  isGiven: ([x, y]) => isAtEnd(x) || isAtEnd(y),
};

const sphere: HenryCase = {
  diffusivities: [1, 5],
  end: 0.1,
  cells: 8,
  moves: true,
  steps: (finer) => 2 * finer ** 2,
  flow: () => [0, 1, 0],
  level: (at, time, shift) => lengthOf(moved(at, [0.5, 0.5 + time + shift, 0.5], -1)) - 0.2,
  exact: (side, time, shift) => (x, y, z) => {
    const squared = x
      .minus(0.5)
      .square()
      .plus(y.minus(0.5 + time + shift).square())
      .plus(z.minus(0.5).square());
    return squared
      .minus(0.04)
      .times(side ? 1 : 5)
      .plus(0.1 * BETAS[1 - side]);
  },
  rate: (u) => -u.grad[1],
  isGiven: (at) => at.some(isAtEnd),
};

export const henryCases: Record<string, HenryCase> = { plane, cylinder, sphere };
