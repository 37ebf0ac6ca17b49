import { Assembly } from './assembly';
import { sidesOf, type Cut } from './cut/cut';
import { fieldOf, sumOf, type Field } from './field';
import { whole } from './quadrature';
import { Space } from './space';
import type { Vector } from './vector';

/**
 * The XFEM space of Reusken (2008): the linear hats, and at each vertex of a cut element that hat on the far side of
 * the interface only.
 */
export class EnrichedSpace {
  /** The hats, and the functions that are added on the inner side and on the outer one. */
  readonly spaces: Space[];
  /** Those of them that act on each side. */
  readonly sides: Space[][];

  /** An added function whose L² norm is at most `least` is left out; if that is infinite, all are. */
  constructor(cut: Cut, least: number) {
    const { mesh, surface } = cut;
    const near = new Space(surface, 1);
    this.spaces = [new Space(whole(mesh), 1)];
    sidesOf(cut).forEach((region, side) => {
      const masses = new Assembly([near]);
      masses.add({ ...region, elements: surface.elements }, 2, [near], [near], () => (u, v) => u.value * v.value);
      const { diagonal } = masses.matrix;
      const large = new Set(near.nodes.filter((_, n) => diagonal[n] > least * least).map(String));
      const keep = (at: Vector): boolean =>
        cut.level(at, mesh.locate(at)) < 0 === (side === 1) && large.has(String(at));
      this.spaces.push(new Space(surface, 1, { after: this.spaces[side], keep }));
    });
    this.sides = [1, 2].map((n) => [this.spaces[0], this.spaces[n]]);
  }

  get size(): number {
    return this.spaces[2].end;
  }

  /** The function with these unknowns, on each side. */
  fieldsOf(unknowns: Float64Array): Field[] {
    return this.sides.map((spaces) => sumOf(spaces.map((space) => fieldOf(space, unknowns))));
  }
}
