// The pieces of weak forms, for basis functions at a point.
import { dot, type Vector } from './jet';
import type { Shape } from './space';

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

export function squaredDistance(a: Vector, b: Vector): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}
