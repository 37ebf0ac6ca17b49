import type { Vector } from './jet';
import type { Element } from './mesh';
import { elementPoints, type Point, type Region } from './quadrature';
import type { Shape, Space } from './space';
import { Triplets, type Matrix } from './sparse/matrix';

/** An integrand: for a point, its value for a trial and a test function. */
export type Bilinear = (point: Point, element: Element) => (u: Shape, v: Shape) => number;
export type Linear = (point: Point, element: Element) => (v: Shape) => number;

type Basis = ReturnType<Space['on']>;

/** A linear system, put together from weak forms. */
export class Assembly {
  readonly load: Float64Array;
  private readonly triplets: Triplets;
  /** NaN for the unknowns that are free. */
  private readonly given: Float64Array;

  constructor(rows: number, columns = rows) {
    this.load = new Float64Array(rows);
    this.triplets = new Triplets(rows, columns);
    this.given = new Float64Array(Math.max(rows, columns)).fill(NaN);
  }

  get matrix(): Matrix {
    return this.triplets.matrix;
  }

  /** Prescribes the unknowns of some nodes. It must come before the forms. */
  fix(
    space: Space,
    where: (position: Vector) => boolean,
    valueAt: (position: Vector, component: number) => number,
  ): void {
    space.interpolate(
      (position, component) => (where(position) ? valueAt(position, component) : NaN),
      this.given as Float64Array<ArrayBuffer>,
    );
    for (let dof = space.offset; dof < space.end; dof++) {
      if (Number.isNaN(this.given[dof])) continue;
      this.triplets.add(dof, dof, 1);
      this.load[dof] = this.given[dof];
    }
  }

  /** Adds ∫ form(u, v), by a rule of this degree, for u in the trial spaces and v in the test spaces. */
  add(region: Region, degree: number, trial: readonly Space[], test: readonly Space[], form: Bilinear): void {
    for (const index of region.elements) {
      const element = region.mesh.element(index);
      const bases = new Map([...new Set([...trial, ...test])].map((space) => [space, space.on(element)]));
      const [us, vs] = [trial, test].map((spaces) => spaces.flatMap((space) => bases.get(space)!.shapes));
      this.addLocal([...bases.values()], us, vs, region.points(element, degree), (point) => form(point, element));
    }
  }

  /** Adds ∫ form(v) to the right-hand side. */
  addLoad(region: Region, degree: number, test: readonly Space[], form: Linear): void {
    for (const index of region.elements) {
      const element = region.mesh.element(index);
      const bases = test.map((space) => space.on(element));
      for (const point of region.points(element, degree)) {
        const integrand = form(point, element);
        for (const { shapes, moveTo } of bases) {
          moveTo(point.at);
          for (const v of shapes) if (Number.isNaN(this.given[v.dof])) this.load[v.dof] += point.weight * integrand(v);
        }
      }
    }
  }

  /**
   * The ghost penalty on patches: weight·∫(u₁ − u₂)·(v₁ − v₂) over both elements at each face of a cut one, where u₁ and
   * u₂ are their polynomials, continued into each other (Preuß 2018). It ties the slivers of a cut to their neighbors.
   */
  addGhostPenalty(space: Space, cut: Int32Array, weight: number): void {
    const { mesh } = space;
    const isCut = new Set(cut);
    for (const pair of weight === 0 ? [] : mesh.neighbors(space.elements, (index) => isCut.has(index))) {
      const elements = pair.map((index) => mesh.element(index));
      const [first, second] = elements.map((element) => space.on(element));
      const opposite: Basis = {
        shapes: second.shapes,
        moveTo: (point) => {
          second.moveTo(point);
          for (const shape of second.shapes) shape.value *= -1;
        },
      };
      const shapes = [...first.shapes, ...second.shapes];
      const points = elements.flatMap((element) => elementPoints(mesh, element, 2 * space.degree));
      const form = (u: Shape, v: Shape): number => (u.component === v.component ? weight * u.value * v.value : 0);
      this.addLocal([first, opposite], shapes, shapes, points, () => form);
    }
  }

  private addLocal(
    bases: Basis[],
    us: Shape[],
    vs: Shape[],
    points: Point[],
    formAt: (point: Point) => ReturnType<Bilinear>,
  ): void {
    const local = new Array<number>(us.length * vs.length).fill(0);
    for (const point of points) {
      const form = formAt(point);
      for (const { moveTo } of bases) moveTo(point.at);
      for (let i = 0, n = 0; i < vs.length; i++)
        for (let j = 0; j < us.length; j++) local[n++] += point.weight * form(us[j], vs[i]);
    }
    for (let i = 0; i < vs.length; i++) {
      for (let j = 0; j < us.length && Number.isNaN(this.given[vs[i].dof]); j++) {
        const entry = local[i * us.length + j];
        if (!Number.isNaN(this.given[us[j].dof])) this.load[vs[i].dof] -= entry * this.given[us[j].dof];
        else if (entry !== 0) this.triplets.add(vs[i].dof, us[j].dof, entry);
      }
    }
  }
}
