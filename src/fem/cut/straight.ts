import type { Vector } from '../jet';
import type { Element, Mesh } from '../mesh';
import { simplexPoints, type Point, type Region } from '../quadrature';

/** The two sides of an interface, where the level set is negative and positive, and the interface itself. */
export interface Cut {
  readonly inner: Region;
  readonly outer: Region;
  readonly surface: Region;
}

interface Corner {
  at: Vector;
  level: number;
}

/** A vertex on the interface counts as this many box sides outside it, so that both sides have an element there. */
const TIE = 1e-11;

/** The simplices that make up the part where sign·(level − offset) is negative. */
function clip(corners: Corner[], sign: number, offset: number): Corner[][] {
  const below = corners.findIndex(({ level }) => sign * (level - offset) < 0);
  const above = corners.findIndex(({ level }) => sign * (level - offset) > 0);
  if (above < 0 || below < 0) return below < 0 ? [] : [corners];
  const [a, b] = [corners[below], corners[above]];
  const t = (offset - a.level) / (b.level - a.level);
  const root = { at: a.at.map((x, axis) => x + t * (b.at[axis] - x)), level: offset };
  return [...clip(corners.with(above, root), sign, offset), ...clip(corners.with(below, root), sign, offset)];
}

const placesOf = (corners: Corner[]): Vector[] => corners.map(({ at }) => at);

/**
 * Cuts a mesh of simplices by the piecewise linear interpolant of a level set. With `finer` 2, that is taken on each
 * element's children, as for a quadratic level set (Gross, Reichelt & Reusken 2006).
 */
export class StraightCut implements Cut {
  readonly surface: Region;
  private readonly fine: Mesh;
  private readonly levels: Float64Array;
  private readonly sides: Region[] = [];
  private readonly offspring: number[][] = [];

  constructor(
    readonly mesh: Mesh,
    level: (point: Vector) => number,
    private readonly finer = 1,
  ) {
    const fine = (this.fine = mesh.scaled(finer));
    const [nx, ny, nz] = fine.cells.map((count) => count + 1);
    this.levels = new Float64Array(nx * ny * nz).map((_, n) => {
      const value = level(fine.position([n % nx, Math.floor(n / nx) % ny, Math.floor(n / (nx * ny))]));
      return Math.abs(value) < TIE * mesh.h ? TIE * mesh.h : value;
    });
    this.surface = {
      mesh,
      elements: this.reaching(0, 0).elements,
      points: (element, degree) => this.children(element).flatMap((child) => this.surfacePoints(child, degree)),
    };
  }

  get inner(): Region {
    return (this.sides[0] ??= this.between(-Infinity, 0));
  }

  get outer(): Region {
    return (this.sides[1] ??= this.between(0, Infinity));
  }

  /** Where the level set lies between two values. */
  between(low: number, high: number): Region {
    const { elements, crossed } = this.reaching(low, high);
    const points = (element: Element, degree: number): Point[] => {
      if (!crossed.has(element.index)) return simplexPoints(this.mesh.vertices(element), degree);
      return this.children(element)
        .map((child) => this.corners(child))
        .flatMap((corners) => clip(corners, 1, high))
        .flatMap((corners) => clip(corners, -1, low))
        .flatMap((corners) => simplexPoints(placesOf(corners), degree));
    };
    return { mesh: this.mesh, elements, points };
  }

  /** Of the interpolant, in an element that is not subdivided. */
  gradient(element: Element): Vector {
    const corners = this.corners(element);
    const gradient = [0, 0, 0];
    element.axes.forEach((axis, n) => {
      gradient[axis] = (corners[n + 1].level - corners[n].level) / (element.signs[axis] * this.fine.spacing[axis]);
    });
    return gradient;
  }

  private levelAt(i: number, j: number, k: number): number {
    const [nx, ny] = this.fine.cells;
    return this.levels[i + (nx + 1) * (j + (ny + 1) * k)];
  }

  private corners(child: Element): Corner[] {
    return this.fine
      .lattice(child)
      .map((point) => ({ at: this.fine.position(point), level: this.levelAt(point[0], point[1], point[2]) }));
  }

  private children(element: Element): Element[] {
    const { mesh, fine, finer } = this;
    if (finer === 1) return [element];
    const [nx, ny] = fine.cells;
    const [i, j, k] = element.corner.map((n) => finer * n);
    const first = mesh.perBox * (i + nx * (j + ny * k));
    return (this.offspring[element.index % mesh.perBox] ??= this.findChildren(element.index % mesh.perBox)).map(
      (offset) => fine.element(first + offset),
    );
  }

  /** The numbers of the children of an element of the first box. */
  private findChildren(index: number): number[] {
    const { mesh, fine, finer } = this;
    const [nx, ny] = fine.cells;
    return Array.from({ length: finer ** mesh.dimension * mesh.perBox }, (_, n) => {
      const box = Math.floor(n / mesh.perBox);
      const place = (box % finer) + nx * ((Math.floor(box / finer) % finer) + ny * Math.floor(box / finer ** 2));
      return mesh.perBox * place + (n % mesh.perBox);
    }).filter((child) => {
      const vertices = fine.vertices(fine.element(child));
      const center = [0, 1, 2].map((axis) => vertices.reduce((sum, vertex) => sum + vertex[axis], 0) / vertices.length);
      return mesh.locate(center).index === index;
    });
  }

  /** The elements in which the level set goes below `high` and above `low`, and those of them in which it also passes one. */
  private reaching(low: number, high: number): { elements: Int32Array; crossed: Set<number> } {
    const { mesh, finer } = this;
    const [nx, ny, nz] = mesh.cells;
    const found: number[] = [];
    const crossed = new Set<number>();
    for (let box = 0; box < mesh.count / mesh.perBox; box++) {
      const i = finer * (box % nx);
      const j = finer * (Math.floor(box / nx) % ny);
      const k = finer * Math.floor(box / (nx * ny));
      let least = Infinity;
      let most = -Infinity;
      for (let c = 0; c <= (nz && finer); c++) {
        for (let b = 0; b <= finer; b++) {
          for (let a = 0; a <= finer; a++) {
            least = Math.min(least, this.levelAt(i + a, j + b, k + c));
            most = Math.max(most, this.levelAt(i + a, j + b, k + c));
          }
        }
      }
      for (let index = box * mesh.perBox; index < (box + 1) * mesh.perBox && least < high && most > low; index++) {
        const levels = least > low && most < high ? [least] : this.levelsIn(mesh.element(index));
        if (Math.min(...levels) >= high || Math.max(...levels) <= low) continue;
        found.push(index);
        if (levels.some((level) => level <= low || level >= high)) crossed.add(index);
      }
    }
    return { elements: Int32Array.from(found), crossed };
  }

  private levelsIn(element: Element): number[] {
    const levels: number[] = [];
    for (const child of this.children(element))
      for (const [i, j, k] of this.fine.lattice(child)) levels.push(this.levelAt(i, j, k));
    return levels;
  }

  private surfacePoints(child: Element, degree: number): Point[] {
    const gradient = this.gradient(child);
    const normal = gradient.map((slope) => slope / Math.hypot(...gradient));
    return clip(this.corners(child), 1, 0)
      .map((corners) => corners.filter(({ level }) => level === 0))
      .filter((facet) => facet.length === this.mesh.dimension)
      .flatMap((facet) => simplexPoints(placesOf(facet), degree, normal));
  }
}
