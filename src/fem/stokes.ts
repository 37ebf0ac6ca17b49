import { Assembly } from './assembly';
import type { Mesh } from './mesh';
import { gradients } from './operators';
import { whole } from './quadrature';
import type { Vector } from './vector';
import { Space } from './space';
import { combine, conjugateGradients, dividedBy, imageOf, minres, type Limits } from './sparse/krylov';
import type { Matrix, Operator } from './sparse/matrix';
import { multigrid, prolongations } from './sparse/multigrid';

/** Up to so many unknowns for each component, the factors of the block are quicker than its multigrid. */
const MOST_TO_FACTORIZE = 4000;

/** The viscous block (ν∇u, ∇v) of a Stokes problem: quadratic velocities that vanish on the box, with their multigrid. */
export class ViscousBlock {
  readonly velocity: Space;
  readonly apply: Operator;
  /** One V-cycle for each component. */
  readonly cycle: Operator;
  /** Its inverse, to ten digits. */
  readonly inverse: Operator;

  /** The mesh's count of boxes must be a power of two. */
  constructor(mesh: Mesh, viscosity: (point: Vector) => number) {
    const keep = (position: Vector): boolean => !mesh.isOnBoundary(position);
    const spaces = [new Space(whole(mesh), 2, { keep })];
    for (let coarse = mesh; coarse.cells[0] > 2;)
      spaces.push(new Space(whole((coarse = coarse.scaled(0.5))), 2, { keep }));
    const [scalar] = spaces;
    const system = new Assembly([scalar]);
    system.add(whole(mesh), 2, [scalar], [scalar], ({ at }) => {
      const nu = viscosity(at);
      return (u, v) => nu * gradients(u, v);
    });
    const onEach =
      (operator: Operator): Operator =>
      (x, y) => {
        for (let start = 0; start < this.velocity.size; start += scalar.size)
          operator(x.subarray(start, start + scalar.size), y.subarray(start, start + scalar.size));
      };
    this.velocity = new Space(whole(mesh), 2, { keep, components: mesh.dimension });
    this.apply = onEach(system.matrix.apply);
    this.cycle = onEach(multigrid(system.matrix, prolongations(spaces)));
    this.inverse =
      scalar.size <= MOST_TO_FACTORIZE
        ? onEach(system.factorize().apply)
        : (load, x) => void conjugateGradients(this.apply, this.cycle, load, x.fill(0));
  }

  /** BA⁻¹Bᵀ, where B is the coupling to the pressures. */
  schurComplement(coupling: Matrix): Operator {
    const { transposed } = coupling;
    return (p, image) => coupling.apply(imageOf(this.inverse, imageOf(transposed.apply, p, transposed.height)), image);
  }

  /**
   * Solves Au + Bᵀp = load, Bu = 0 by MINRES, for x, which holds u and then p. `masses` is the diagonal that stands in
   * for the Schur complement. Returns the iterations.
   */
  solve(coupling: Matrix, masses: Float64Array, load: Float64Array, x: Float64Array, limits: Limits): number {
    const { size } = this.velocity;
    const { transposed } = coupling;
    const apply: Operator = (from, to) => {
      this.apply(from, to);
      combine(to.subarray(0, size), 1, imageOf(transposed.apply, from.subarray(size), size));
      coupling.apply(from, to.subarray(size));
    };
    const precondition: Operator = (from, to) => {
      this.cycle(from, to);
      dividedBy(masses)(from.subarray(size), to.subarray(size));
    };
    const padded = new Float64Array(x.length);
    padded.set(load);
    return minres(apply, precondition, padded, x, limits);
  }
}
