// The pieces of weak forms, for basis functions at a point.
import type { Sample } from './field';
import type { Linear, Shape } from './local-form';
import type { Element } from './mesh';
import { dot, squaredDistance, type Vector } from './vector';

/** ∇u : ∇v. */
export const gradients = (u: Shape, v: Shape): number => (u.component === v.component ? dot(u.grad, v.grad) : 0);

/** The same with the gradients along a surface. */
export const tangentialGradients = (u: Shape, v: Shape, normal: Vector): number =>
  dot(u.grad, v.grad) - dot(u.grad, normal) * dot(v.grad, normal);

export const divergence = (u: Shape): number => u.grad[u.component];

/** 2 D(u) : D(v), where D is the symmetric gradient. */
export const strains = (u: Shape, v: Shape): number => gradients(u, v) + u.grad[v.component] * v.grad[u.component];

/** u·n. */
export const across = (u: Shape, normal: Vector): number => u.value * normal[u.component];

/** n·D(u)n. */
export const stretching = (u: Shape, normal: Vector): number => normal[u.component] * dot(u.grad, normal);

/** Pu·Pv, where P projects onto a surface. */
export const along = (u: Shape, v: Shape, normal: Vector): number =>
  u.value * v.value * (Number(u.component === v.component) - normal[u.component] * normal[v.component]);

/** u·v. */
export const product = (u: Shape, v: Shape): number => (u.component === v.component ? u.value * v.value : 0);

/** (w·∇u)·v. */
export const advection = (u: Shape, v: Shape, w: Vector): number =>
  u.component === v.component ? dot(w, u.grad) * v.value : 0;

/** What multiplies the boundary values in Nitsche's method: penalty·v − ∂ₙv, for the outward normal. */
export const nitscheData = (v: Shape, normal: Vector, penalty: number): number =>
  penalty * v.value - dot(v.grad, normal);

/** Nitsche's boundary terms for −Δu: penalty·u·v − u·∂ₙv − ∂ₙu·v. */
export const nitsche = (u: Shape, v: Shape, normal: Vector, penalty: number): number =>
  u.component === v.component ? u.value * nitscheData(v, normal, penalty) - dot(u.grad, normal) * v.value : 0;

/** f·v, for a scalar f or a vector. */
export function source(f: (at: Vector, element: Element) => number | Vector): Linear {
  return ({ at }, element) => {
    const value = f(at, element);
    return (v) => (typeof value === 'number' ? value : value[v.component]) * v.value;
  };
}

/** The squared errors of a function and of its gradient, for `normsOf`. */
export const misfits = (found: Sample, exact: Sample): { l2Error: number; gradientError: number } => ({
  l2Error: (found.value - exact.value) ** 2,
  gradientError: squaredDistance(found.grad, exact.grad),
});
