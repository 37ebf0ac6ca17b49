import { Basis } from './basis';
import type { Vector } from './vector';
import type { Element, Mesh } from './mesh';
import type { Region } from './quadrature';

export interface SpaceOptions {
  components?: number;
  /** Leaves out the nodes that it refuses. */
  keep?: (position: Vector) => boolean;
  /** The space whose unknowns come just before this one's. */
  after?: Space;
}

/** Continuous Lagrange elements of any degree, on the elements that a region meets. Two of them double an interface. */
export class Space {
  readonly mesh: Mesh;
  readonly elements: Int32Array;
  readonly basis: Basis;
  readonly components: number;
  readonly nodes: Vector[] = [];
  /** Its first unknown. They follow component by component. */
  readonly offset: number;
  /** For each point of the nodes' lattice, its node from 1. */
  private readonly numbers: Int32Array;
  /** For each element of a box: the steps in that lattice from its corner to its nodes, along x, y and z. */
  private readonly ways: Int32Array[];

  constructor(
    { mesh, elements }: Pick<Region, 'mesh' | 'elements'>,
    readonly degree: number,
    { components = 1, keep, after }: SpaceOptions = {},
  ) {
    [this.mesh, this.elements, this.components, this.offset] = [mesh, elements, components, after?.end ?? 0];
    this.basis = new Basis(mesh, degree);
    this.ways = mesh.orders.map((axes) =>
      Int32Array.from(this.basis.indices.flatMap((node) => this.wayTo(node, axes))),
    );
    this.numbers = new Int32Array(mesh.cells.reduce((product, count) => product * (degree * count + 1), 1));
    const slots = new Int32Array(this.basis.indices.length);
    for (const index of elements) for (const slot of this.slotsOf(mesh.element(index), slots)) this.numbers[slot] = 1;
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

  /** The place of each unknown. */
  get positions(): Vector[] {
    return Array.from({ length: this.size }, (_, n) => this.nodes[n % this.nodes.length]);
  }

  /** The first component's unknowns at an element's nodes, and −1 for a node that the space lacks. */
  unknownsOf(element: Element, into: Int32Array = new Int32Array(this.basis.indices.length)): Int32Array {
    this.slotsOf(element, into);
    for (let n = 0; n < into.length; n++)
      into[n] = this.numbers[into[n]] ? this.offset + this.numbers[into[n]] - 1 : -1;
    return into;
  }

  /** The unknowns that give a function's values at the nodes. */
  interpolate(
    valueAt: (position: Vector, component: number) => number,
    into: Float64Array = new Float64Array(this.end),
  ): Float64Array {
    for (let n = 0; n < this.size; n++)
      into[this.offset + n] = valueAt(this.nodes[n % this.nodes.length], Math.floor(n / this.nodes.length));
    return into;
  }

  private wayTo(node: number[], axes: Vector): number[] {
    const way = [0, 0, 0];
    let left = this.degree;
    axes.forEach((axis, n) => (way[axis] = this.mesh.isSimplex ? (left -= node[n]) : node[n]));
    return way;
  }

  private slotsOf({ index, corner, signs }: Element, slots: Int32Array): Int32Array {
    const { mesh, degree } = this;
    const ways = this.ways[index % mesh.perBox];
    const nx = degree * mesh.cells[0];
    const ny = degree * mesh.cells[1];
    for (let n = 0; n < slots.length; n++) {
      const i = degree * corner[0] + signs[0] * ways[3 * n];
      const j = degree * corner[1] + signs[1] * ways[3 * n + 1];
      const k = degree * corner[2] + signs[2] * ways[3 * n + 2];
      slots[n] = (i === nx && mesh.plan.periodicX ? 0 : i) + (nx + 1) * (j + (ny + 1) * k);
    }
    return slots;
  }
}
