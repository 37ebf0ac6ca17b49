// What Zahedi's (2017) two problems share: slabs along a curve that markers track, and transport on that curve.
import { SplineCut } from '../../fem/cut/spline-cut';
import type { Bilinear } from '../../fem/local-form';
import type { Mesh } from '../../fem/mesh';
import { carry, type Velocity } from '../../fem/motion/flow-map';
import { Slab } from '../../fem/motion/slab';
import type { Spline } from '../../fem/motion/spline';
import { tangentialGradients } from '../../fem/operators';
import { dot, type Vector } from '../../fem/vector';

export function* slabsOf(
  mesh: Mesh,
  curve: Spline,
  spacing: number,
  flow: Velocity,
  end: number,
  count: number,
  degree: number,
): Generator<Slab> {
  let last = { time: 0, cut: new SplineCut(mesh, [curve]) };
  const cutAt = (time: number): SplineCut => {
    const carried = last.cut.curves[0].mapped((at) => carry(flow, at, last.time, time), spacing);
    last = { time, cut: new SplineCut(mesh, [carried]) };
    return last.cut;
  };
  for (let n = 0; n < count; n++) yield new Slab(last, end / count, degree, cutAt);
}

/** (w·∇u + u∇ₛ·w)v + D∇ₛu·∇ₛv. */
export function surfaceTransport(
  flow: (at: Vector) => Vector,
  stretching: (normal: Vector, at: Vector) => number,
  diffusivity: number,
): Bilinear {
  return ({ at, normal }) => {
    const [w, growth] = [flow(at), stretching(normal!, at)];
    return (u, v) => (dot(w, u.grad) + growth * u.value) * v.value + diffusivity * tangentialGradients(u, v, normal!);
  };
}
