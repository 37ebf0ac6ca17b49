import type { Element, Mesh } from '../mesh';
import { simplexPoints, type Point, type Region } from '../quadrature';
import { dot, moved, unit, type Vector } from '../vector';
import { clip, facetsOf, placesOf, type Corner } from './clip';
import { TIE, type Cut } from './cut';

function pointsOf(simplices: Corner[][], degree: number): Point[] {
  const points: Point[] = [];
  for (const corners of simplices) points.push(...simplexPoints(placesOf(corners), degree));
  return points;
}

/**
 * Cuts a mesh of simplices by the piecewise linear interpolant of a level set. With `finer` 2, that is taken on each
 * element's children, as for a quadratic level set (Gross, Reichelt & Reusken 2006).
 */
export class StraightCut implements Cut {
  readonly surface: Region;
  private readonly fine: Mesh;
  private readonly levels: Float64Array;
  /** From one of the levels to the next, along x, y and z. */
  private readonly strides: Vector;
  private readonly sides: Region[] = [];
  private readonly offspring: number[][] = [];

  constructor(
    readonly mesh: Mesh,
    levelSet: (point: Vector) => number,
    private readonly finer = 1,
  ) {
    const fine = (this.fine = mesh.scaled(finer));
    const [xs, ys, zs] = fine.lines;
    const [nx, ny, nz] = fine.cells.map((count) => count + 1);
    this.strides = [1, nx, nx * ny];
    this.levels = new Float64Array(nx * ny * nz).map((_, n) => {
      const value = levelSet([xs[n % nx], ys[((n / nx) | 0) % ny], zs[(n / (nx * ny)) | 0]]);
      return Math.abs(value) < TIE * mesh.h ? TIE * mesh.h : value;
    });
    this.surface = {
      mesh,
      elements: this.reaching(0, 0).elements,
      points: (element, degree) =>
        this.children(element).flatMap((child) => {
          const normal = unit(this.gradient(child));
          return facetsOf(this.corners(child)).flatMap((facet) => simplexPoints(facet, degree, normal));
        }),
    };
  }

  get inner(): Region {
    return (this.sides[0] ??= this.between(-Infinity, 0));
  }

  get outer(): Region {
    return (this.sides[1] ??= this.between(0, Infinity));
  }

  level(point: Vector, element: Element): number {
    return this.levelIn(this.finer === 1 ? element : this.fine.locate(point), point);
  }

  /** Of the interpolant, in an element that is not subdivided. */
  gradient(element: Element): Vector {
    const levels = this.levelsOf(element);
    const gradient = [0, 0, 0];
    element.axes.forEach((axis, n) => (gradient[axis] = (levels[n + 1] - levels[n]) / element.steps[axis]));
    return gradient;
  }

  /** The flat pieces of the interface. */
  facets(element: Element): Vector[][] {
    return this.children(element).flatMap((child) => facetsOf(this.corners(child)));
  }

  /** Where the level set lies between two values. */
  between(low: number, high: number): Region {
    const { elements, crossed } = this.reaching(low, high);
    const points = (element: Element, degree: number): Point[] => {
      if (!crossed.has(element.index)) return simplexPoints(this.mesh.vertices(element), degree);
      const pieces: Corner[][] = [];
      for (const child of this.children(element))
        for (const piece of clip(this.corners(child), 1, high)) clip(piece, -1, low, pieces);
      return pointsOf(pieces, degree);
    };
    return { mesh: this.mesh, elements, points };
  }

  /** What lies on one side, 0 or 1, of this interface and on one of another, which cuts the mesh as finely. */
  overlap(side: number, other: StraightCut, otherSide: number): Region {
    const own = side ? this.outer : this.inner;
    const isShared = new Uint8Array(this.mesh.count);
    for (const index of (otherSide ? other.outer : other.inner).elements) isShared[index] = 1;
    const crossed = new Set(other.surface.elements);
    const points = (element: Element, degree: number): Point[] => {
      if (!crossed.has(element.index)) return own.points(element, degree);
      const pieces: Corner[][] = [];
      for (const child of this.children(element)) {
        for (const piece of clip(this.corners(child), 1 - 2 * side)) {
          const corners = piece.map(({ at }) => ({ at, level: other.levelIn(child, at) }));
          clip(corners, 1 - 2 * otherSide, 0, pieces);
        }
      }
      return pointsOf(pieces, degree);
    };
    return { mesh: this.mesh, elements: own.elements.filter((index) => isShared[index]), points };
  }

  private levelIn(child: Element, point: Vector): number {
    return this.levels[dot(child.corner, this.strides)] + dot(this.gradient(child), moved(point, child.origin, -1));
  }

  private levelsOf({ corner, signs, axes }: Element): number[] {
    const { levels, strides } = this;
    let n = corner[0] + corner[1] * strides[1] + corner[2] * strides[2];
    const own = [levels[n]];
    for (const axis of axes) own.push(levels[(n += signs[axis] * strides[axis])]);
    return own;
  }

  private corners(child: Element): Corner[] {
    const levels = this.levelsOf(child);
    return this.fine.vertices(child).map((at, n) => ({ at, level: levels[n] }));
  }

  private children(element: Element): Element[] {
    const { mesh, fine, finer } = this;
    if (finer === 1) return [element];
    const [nx, ny] = fine.cells;
    const [i, j, k] = element.corner.map((n) => finer * n);
    const first = mesh.perBox * (i + nx * (j + ny * k));
    const offsets = (this.offspring[element.index % mesh.perBox] ??= this.findChildren(element.index % mesh.perBox));
    return offsets.map((offset) => fine.element(first + offset));
  }

  /** The numbers of the children of an element of the first box. */
  private findChildren(index: number): number[] {
    const { mesh, fine, finer } = this;
    const [nx, ny] = fine.cells;
    return Array.from({ length: finer ** mesh.dimension * mesh.perBox }, (_, n) => {
      const box = Math.floor(n / mesh.perBox);
      const place = (box % finer) + nx * ((Math.floor(box / finer) % finer) + ny * Math.floor(box / finer ** 2));
      return mesh.perBox * place + (n % mesh.perBox);
    }).filter((child) => mesh.locate(fine.center(fine.element(child))).index === index);
  }

  /** The elements in which the level set goes below `high` and above `low`, and those of them in which it also passes one. */
  private reaching(low: number, high: number): { elements: Int32Array; crossed: Set<number> } {
    const { mesh, finer, levels, strides } = this;
    const [nx, ny, nz] = mesh.cells;
    const offsets = Int32Array.from({ length: (finer + 1) ** (nz ? 3 : 2) }, (_, n) =>
      strides.reduce((sum, stride, axis) => sum + stride * (Math.floor(n / (finer + 1) ** axis) % (finer + 1)), 0),
    );
    const found: number[] = [];
    const crossed = new Set<number>();
    for (let box = 0; box < mesh.count / mesh.perBox; box++) {
      const first = finer * ((box % nx) + strides[1] * (((box / nx) | 0) % ny) + strides[2] * ((box / (nx * ny)) | 0));
      let least = Infinity;
      let most = -Infinity;
      for (let n = 0; n < offsets.length; n++) {
        least = Math.min(least, levels[first + offsets[n]]);
        most = Math.max(most, levels[first + offsets[n]]);
      }
      for (let index = box * mesh.perBox; index < (box + 1) * mesh.perBox && least < high && most > low; index++) {
        if (least <= low || most >= high) {
          const own: number[] = [];
          for (const child of this.children(mesh.element(index))) own.push(...this.levelsOf(child));
          if (Math.min(...own) >= high || Math.max(...own) <= low) continue;
          if (own.some((level) => level <= low || level >= high)) crossed.add(index);
        }
        found.push(index);
      }
    }
    return { elements: Int32Array.from(found), crossed };
  }
}
