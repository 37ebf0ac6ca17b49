import type { Vector } from './jet';
import type { Element, Mesh } from './mesh';
import { compositions, type Region } from './quadrature';

/** A basis function at a point. In a space of vectors it has one component only. */
export interface Shape {
  readonly space: Space;
  readonly component: number;
  readonly dof: number;
  value: number;
  readonly grad: number[];
}

export interface SpaceOptions {
  components?: number;
  /** Leaves out the nodes that it refuses. */
  keep?: (position: Vector) => boolean;
  /** The space whose unknowns come just before this one's. */
  after?: Space;
}

/** The polynomial that is 1 at t = n/degree, and 0 at the multiples of 1/degree below that and, up to `last`, above. */
function lagrange(t: number, n: number, last: number, degree: number, out: number[]): void {
  out[0] = 1;
  out[1] = 0;
  for (let m = 0; m <= last; m++) {
    if (m === n) continue;
    out[1] = (out[1] * (degree * t - m) + out[0] * degree) / (n - m);
    out[0] *= (degree * t - m) / (n - m);
  }
}

/** Continuous Lagrange elements of any degree, on the elements that a region meets. Two of them double an interface. */
export class Space {
  readonly mesh: Mesh;
  readonly elements: Int32Array;
  readonly components: number;
  readonly nodes: Vector[] = [];
  /** Its first unknown. They follow component by component. */
  readonly offset: number;
  /** For each point of the nodes' lattice, its node from 1. */
  private readonly numbers: Int32Array;
  /** For each node of an element: its barycentric numbers, or in a box its steps along the axes. */
  private readonly indices: number[][];
  private readonly factor = [0, 0];
  private readonly shares = [0.5, 0, 0, 0];
  private readonly slopes = [0, 0, 0, 0];

  constructor(
    { mesh, elements }: Pick<Region, 'mesh' | 'elements'>,
    readonly degree: number,
    { components = 1, keep, after }: SpaceOptions = {},
  ) {
    const { dimension } = mesh;
    [this.mesh, this.elements, this.components, this.offset] = [mesh, elements, components, after?.end ?? 0];
    this.indices = mesh.isSimplex
      ? compositions(degree, dimension + 1)
      : Array.from({ length: (degree + 1) ** dimension }, (_, n) =>
          Array.from({ length: dimension }, (_, axis) => Math.floor(n / (degree + 1) ** axis) % (degree + 1)),
        );
    this.numbers = new Int32Array(mesh.cells.reduce((product, count) => product * (degree * count + 1), 1));
    for (const index of elements) {
      const element = mesh.element(index);
      for (const node of this.indices) this.numbers[this.slotOf(element, node)] = 1;
    }
    const [nx, ny] = mesh.cells.map((count) => degree * count + 1);
    for (let slot = 0; slot < this.numbers.length; slot++) {
      if (!this.numbers[slot]) continue;
      const position = mesh.position([slot % nx, Math.floor(slot / nx) % ny, Math.floor(slot / (nx * ny))], degree);
      this.numbers[slot] = !keep || keep(position) ? this.nodes.push(position) : 0;
    }
  }

  get size(): number {
    return this.components * this.nodes.length;
  }

  get end(): number {
    return this.offset + this.size;
  }

  /** The basis functions of an element, and a way to bring them to a point, which may lie outside it. */
  on(element: Element): { shapes: Shape[]; moveTo(point: Vector): void } {
    const { components, mesh } = this;
    const shapes: Shape[] = [];
    const kept: number[][] = [];
    for (const node of this.indices) {
      const number = this.numbers[this.slotOf(element, node)];
      if (!number) continue;
      const grad = [0.5, 0, 0];
      kept.push(node);
      for (let component = 0; component < components; component++)
        shapes.push({
          space: this,
          component,
          dof: this.offset + component * this.nodes.length + number - 1,
          value: 0.5,
          grad,
        });
    }
    const moveTo = (point: Vector): void => {
      const local = mesh.local(element, point);
      const { axes } = element;
      const shares = mesh.isSimplex ? this.shares : local;
      for (let n = 0; n <= axes.length && mesh.isSimplex; n++)
        shares[n] = (n ? local[axes[n - 1]] : 1) - (n < axes.length ? local[axes[n]] : 0);
      for (let n = 0; n < kept.length; n++) {
        this.evaluate(element, kept[n], shares, shapes[n * components]);
        for (let component = 1; component < components; component++)
          shapes[n * components + component].value = shapes[n * components].value;
      }
    };
    return { shapes, moveTo };
  }

  /** The unknowns that give a function's values at the nodes. */
  interpolate(
    valueAt: (position: Vector, component: number) => number,
    into = new Float64Array(this.end),
  ): Float64Array {
    for (let dof = 0; dof < this.size; dof++)
      into[this.offset + dof] = valueAt(this.nodes[dof % this.nodes.length], Math.floor(dof / this.nodes.length));
    return into;
  }

  private slotOf({ corner, signs, axes }: Element, node: number[]): number {
    const { mesh, degree } = this;
    const point = [degree * corner[0], degree * corner[1], degree * corner[2]];
    for (let n = 0, steps = degree; n < mesh.dimension; n++) {
      steps -= node[n];
      point[axes[n]] += signs[axes[n]] * (mesh.isSimplex ? steps : node[n]);
    }
    const nx = degree * mesh.cells[0];
    return (
      (mesh.plan.periodicX ? point[0] % nx : point[0]) + (nx + 1) * (point[1] + (degree * mesh.cells[1] + 1) * point[2])
    );
  }

  private evaluate({ signs, axes }: Element, node: number[], shares: number[], shape: Shape): void {
    const { mesh, degree, factor, slopes } = this;
    let value = 1;
    for (let n = 0; n < node.length; n++) {
      lagrange(shares[n], node[n], mesh.isSimplex ? node[n] : degree, degree, factor);
      for (let m = 0; m < n; m++) slopes[m] *= factor[0];
      slopes[n] = value * factor[1];
      value *= factor[0];
    }
    shape.value = value;
    for (let n = 0; n < mesh.dimension; n++)
      shape.grad[axes[n]] =
        ((mesh.isSimplex ? slopes[n + 1] - slopes[n] : slopes[n]) * signs[axes[n]]) / mesh.spacing[axes[n]];
  }
}

/** A function with these unknowns in some spaces, added up: its value and gradient at a point of an element. */
export function functionOf(
  spaces: readonly Space[],
  unknowns: Float64Array,
): (point: Vector, element: Element, component?: number) => { value: number; grad: Vector } {
  let index = -1;
  let bases: ReturnType<Space['on']>[] = [];
  let place: Vector | undefined;
  return (point, element, component = 0) => {
    if (element.index !== index)
      [index, bases, place] = [element.index, spaces.map((space) => space.on(element)), undefined];
    let value = 0;
    const grad = [0, 0, 0];
    for (const { shapes, moveTo } of bases) {
      if (point !== place) moveTo(point);
      for (const shape of shapes) {
        if (shape.component !== component) continue;
        value += unknowns[shape.dof] * shape.value;
        for (let axis = 0; axis < 3; axis++) grad[axis] += unknowns[shape.dof] * shape.grad[axis];
      }
    }
    place = point;
    return { value, grad };
  };
}
