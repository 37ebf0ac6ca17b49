// Flows round a disc that moves. The exact ones are Taylor-Green vortices, as formulas in x, y and t.
import type { Jet, Smooth } from '../../fem/jet';
import type { MeshPlan } from '../../fem/mesh';
import type { Vector } from '../../fem/vector';

export interface MovingHole {
  /** Its `cells` are for one square across the height. */
  plan: MeshPlan;
  viscosity: number;
  end: number;
  radius: number;
  /** The most that the disc and the fluid reach. */
  discSpeed: number;
  speed: number;
  centerAt(time: number): Vector;
  /** Without an exact solution, the fluid starts at rest and sticks to the disc, and the right side is open. */
  exact?: (x: Jet, y: Jet, t: Jet) => Jet[];
  velocityAt?(time: number): Vector;
  /** In the Oseen problem this carries both the disc and the momentum. */
  wind?: Vector;
}

/** u, v and p. */
function vortices(amplitude: (t: Jet) => Jet): (...place: Parameters<Smooth>) => Jet[] {
  return (x, y, t) => {
    const [a, b, size] = [x.times(Math.PI), y.times(Math.PI), amplitude(t)];
    const [cosA, cosB] = [a.cos(), b.cos()];
    const pressure = cosA.square().plus(cosB.square()).minus(1).times(size.square()).times(-0.5);
    return [cosA.times(b.sin()).times(size).times(-1), a.sin().times(cosB).times(size), pressure];
  };
}

/** A vortex that changes quickly, so that most of the error is that in time. */
const swinging: MovingHole = {
  plan: { shape: 'box', min: [-0.5, -0.5], max: [0.5, 0.5], cells: [1, 1] },
  viscosity: 1,
  end: 0.125,
  radius: 0.2,
  discSpeed: 1.8,
  speed: 1,
  centerAt: (time) => [1.6 * time - 0.1, 0.8 * time - 0.05, 0],
  exact: vortices((t) =>
    t
      .times(4 * Math.PI)
      .minus(Math.PI / 4)
      .cos(),
  ),
};

export const movingHoles: Record<string, MovingHole> = {
  /** Holm (2022), section 5.1.1. */
  vortex: {
    plan: { shape: 'box', min: [-0.05, -0.05], max: [0.05, 0.05], cells: [1, 1] },
    viscosity: 0.1,
    end: 0.05,
    radius: 0.0375,
    discSpeed: 0.64,
    speed: 0.2,
    centerAt: (time) => [0.45 * time - 0.01125, 0.45 * time - 0.01125, 0],
    exact: vortices((t) => t.times(-0.2 * Math.PI ** 2).exp()),
  },
  swinging,
  /** Neilan and Olshanskii (2023) prove their orders, and leave the test to the reader. */
  oseen: { ...swinging, plan: { ...swinging.plan, shape: 'simplex' }, wind: [1.6, 0.8, 0] },
  /** Holm (2022), section 5.1.2. */
  stirring: {
    plan: { shape: 'box', min: [-2, -1], max: [2, 1], cells: [2, 1] },
    viscosity: 1e-3,
    end: 16,
    radius: 0.5,
    discSpeed: 0.54,
    speed: 1,
    centerAt: (time) => [-1.35 * Math.cos((Math.PI * time) / 8), 0.2, 0],
    velocityAt: (time) => [((1.35 * Math.PI) / 8) * Math.sin((Math.PI * time) / 8), 0, 0],
  },
};
