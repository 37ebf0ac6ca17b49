// One linear solve of ∂u/∂t + w·∇u − νΔu + ∇p = f, ∇·u = 0, round a body that cuts the mesh: Taylor-Hood elements,
// Nitsche's terms on the body, and ghost penalties (Holm 2022, section 5.2; Neilan & Olshanskii 2023).
import { Assembly } from '../../fem/assembly';
import { rightSideOf } from '../../fem/faces';
import { fieldOf, vectorAt, type Field } from '../../fem/field';
import type { Domain } from '../../fem/motion/domain';
import { across, advection, divergence, gradients, nitsche, nitscheData, product, source } from '../../fem/operators';
import { addJumpPenalty, taylorWeight } from '../../fem/penalties';
import { Space } from '../../fem/space';
import type { Factorization } from '../../fem/sparse/direct';
import { dot, lengthOf, moved, type Vector } from '../../fem/vector';
import { sizeOf, type Element } from '../../fem/mesh';
import { Sketch, type Paint } from '../drawing/sketch';

/** Nitsche's penalty is 5p(p + 1)/h. */
export const penaltyIn = (element: Element): number => 30 / sizeOf(element);

export interface FlowProblem {
  viscosity: number;
  /** A typical one, for the penalties. */
  speed: number;
  /** Their weight β₀. */
  ghost: number;
  onBody(at: Vector): Vector;
  onBox(at: Vector): Vector;
  /** Whether the flow is free to leave on the right. If not, the pressure is zero in a corner. */
  isOpen?: boolean;
  force?(at: Vector): Vector;
  /** The w that carries momentum. */
  carrier?: Field;
  /** Whether w is a guess for u itself, which Newton's method is to improve. */
  isGuess?: boolean;
  /** ∂u/∂t = rate·u − past. Without them the flow is steady. */
  rate?: number;
  past?: Field;
}

export interface Flow {
  domain: Domain;
  spaces: Space[];
  factors: Factorization;
  u: Field;
  p: Field;
}

const RULE = 5;
const NONE = [0, 0, 0];

export function solveFlow(domain: Domain, problem: FlowProblem): Flow {
  const { viscosity, speed, ghost, carrier, isGuess, isOpen, rate = 0, past } = problem;
  const { mesh, cut } = domain;
  const velocity = new Space(domain, 2, { components: 2 });
  const pressure = new Space(domain, 1, { after: velocity });
  const system = new Assembly([velocity, pressure]);
  const isOutlet = (at: Vector): boolean =>
    !!isOpen && !mesh.isOnBoundary([mesh.plan.max[0] - mesh.h, at[1], 0]) && at[0] > mesh.plan.min[0];
  system.fix(
    velocity,
    (at) => mesh.isOnBoundary(at) && !isOutlet(at),
    (at, axis) => problem.onBox(at)[axis],
  );
  if (!isOpen)
    system.fix(
      pressure,
      (at) => at === pressure.nodes[0],
      () => 0,
    );

  system.add(cut.inner, RULE, [velocity], [velocity], ({ at }, element) => {
    const parts = carrier && [carrier(at, element, 0), carrier(at, element, 1)];
    const w = parts ? [parts[0].value, parts[1].value, 0] : NONE;
    // With ½∇·w, advection makes no energy even where w is not quite solenoidal.
    const mass = rate && parts ? rate + (parts[0].grad[0] + parts[1].grad[1]) / 2 : rate;
    return (u, v) =>
      mass * product(u, v) +
      advection(u, v, w) +
      viscosity * gradients(u, v) +
      (isGuess ? u.value * parts![v.component].grad[u.component] * v.value : 0);
  });
  system.add(cut.inner, RULE, [pressure], [velocity], () => (p, v) => -p.value * divergence(v));
  system.add(cut.inner, RULE, [velocity], [pressure], () => (u, q) => -q.value * divergence(u));
  const load = (at: Vector, element: Element): Vector => {
    const given = moved(problem.force?.(at) ?? NONE, past ? vectorAt(past, at, element) : NONE);
    return isGuess
      ? given.map(
          (f, axis) => f + (axis < 2 ? dot(vectorAt(carrier!, at, element), carrier!(at, element, axis).grad) : 0),
        )
      : given;
  };
  system.addLoad(cut.inner, RULE, [velocity], source(load));

  system.add(
    cut.surface,
    RULE,
    [velocity],
    [velocity],
    (point, element) => (u, v) => viscosity * nitsche(u, v, point.normal!, penaltyIn(element)),
  );
  system.add(cut.surface, RULE, [pressure], [velocity], (point) => (p, v) => p.value * across(v, point.normal!));
  system.add(cut.surface, RULE, [velocity], [pressure], (point) => (u, q) => q.value * across(u, point.normal!));
  system.addLoad(cut.surface, RULE, [velocity, pressure], ({ at, normal }, element) => {
    const g = problem.onBody(at);
    return (v) =>
      v.space === pressure
        ? dot(g, normal!) * v.value
        : viscosity * g[v.component] * nitscheData(v, normal!, penaltyIn(element));
  });

  // What flows back in at the open side brings no energy with it (Braack & Mucha 2014).
  if (isOpen && rate && carrier)
    system.add(rightSideOf(mesh, cut.inner.elements), RULE, [velocity], [velocity], ({ at }, element) => {
      const inflow = Math.max(-carrier(at, element, 0).value, 0);
      return (u, v) => (inflow / 2) * product(u, v);
    });

  const stiffness = (h: number): number => viscosity + speed * h + rate * h * h;
  addJumpPenalty(system, velocity, domain.strip, (k, h) => ((ghost * stiffness(h)) / h ** 2) * taylorWeight(k, h));
  addJumpPenalty(system, pressure, domain.strip, (k, h) => (-ghost / stiffness(h)) * taylorWeight(k, h));

  const factors = system.factorize();
  const x = factors.solve(system.load);
  return { domain, spaces: [velocity, pressure], factors, u: fieldOf(velocity, x), p: fieldOf(pressure, x) };
}

/** An arrow of this speed reaches the next. `more` adds fields. */
export function sketchOf({ domain, u, p }: Flow, speed: number, more?: Paint): Sketch {
  const paint: Paint = (at, element) => ({
    speed: lengthOf(vectorAt(u, at, element)),
    vorticity: u(at, element, 1).grad[0] - u(at, element, 0).grad[1],
    pressure: p(at, element).value,
    ...more?.(at, element, 0),
  });
  return new Sketch(domain.cut).elements('active', domain.strip).sides(paint, [0]).interface().arrows([u], speed);
}
