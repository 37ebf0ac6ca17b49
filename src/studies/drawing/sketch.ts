import { clip, facetsOf, placesOf, type Corner } from '../../fem/cut/clip';
import { sidesOf, type Cut } from '../../fem/cut/cut';
import { StraightCut } from '../../fem/cut/straight';
import { vectorAt, type Field } from '../../fem/field';
import { sizeOf, type Element, type Mesh } from '../../fem/mesh';
import { centerOf, lengthOf, moved, type Vector } from '../../fem/vector';
import type { Layer, Picture, Role } from '../picture';
import { once, type Figures, type Scene } from '../study';
import { fanOf, layerOf, outlineOf, subdivide } from './layers';

/** The fields to show at a point, on the side 0 or 1. */
export type Paint = (point: Vector, element: Element, side: number) => Figures;

/** So many straight pieces go across the picture, in whole elements and in cut ones, and so many arrows. */
const [PIECES, CUT_PIECES, ARROWS] = [40, 160, 28];
/** In spacings. A flow that blows up would otherwise bury the picture. */
const LONGEST_ARROW = 2;

/** The plane on which a picture in space shows the mesh and the fluids. */
export interface Slice {
  axis: number;
  at: number;
}

/** Puts a picture of a cut mesh together. It begins with the mesh and its cut elements. */
export class Sketch {
  private readonly mesh: Mesh;
  private readonly layers: Layer[] = [];
  private readonly isCut: Set<number>;
  private readonly slice: Slice;
  private min: Vector;
  private max: Vector;

  constructor(
    private readonly cut: Cut,
    { axis, at }: Slice = { axis: 2, at: 0 },
  ) {
    const { plan, dimension, elements, h } = (this.mesh = cut.mesh);
    [this.min, this.max] = [plan.min, plan.max].map((corner) => [corner[0], corner[1], corner[2] ?? 0]);
    this.isCut = new Set(cut.surface.elements);
    // Off the faces of the mesh.
    this.slice = { axis, at: dimension === 3 ? at + 1e-6 * h : 0 };
    this.layers.push(layerOf('mesh', 'lines', this.polygonsOf(elements).flatMap(outlineOf)));
    if (dimension === 3) this.layers.push(layerOf('mesh', 'lines', this.boxEdges()));
    this.elements('cut', cut.surface.elements);
  }

  elements(role: Role, elements: Int32Array): this {
    const polygons = this.polygonsOf(elements);
    this.layers.push(layerOf(role, 'triangles', polygons.flatMap(fanOf).flat()));
    this.layers.push(layerOf(role, 'lines', polygons.flatMap(outlineOf)));
    return this;
  }

  /** The solution in the fluids. */
  sides(paint: Paint, sides = [0, 1]): this {
    for (const side of sides)
      this.add('solution', 'triangles', sidesOf(this.cut)[side].elements, side, paint, (element) => {
        if (!this.isCut.has(element.index)) return this.trianglesOf(element, PIECES);
        return this.piecesOf(element).flatMap((corners) => clip(corners, 1 - 2 * side).map(placesOf));
      });
    return this;
  }

  /** The interface, or with a paint the solution on it. In space it bears the traces of the elements that it cuts. */
  interface(paint?: Paint): this {
    const { cut } = this;
    const { elements } = cut.surface;
    const role = paint ? 'solution' : 'interface';
    const curve = (element: Element): Vector[][] => this.piecesOf(element).flatMap(facetsOf);
    if (!(cut instanceof StraightCut && this.mesh.dimension === 3))
      return this.add(role, 'lines', elements, 0, paint, curve);
    this.add(role, 'triangles', elements, 0, paint, (element) => cut.facets(element));
    if (!paint) return this.add(role, 'lines', elements, 0, undefined, curve);
    return this.add('mesh', 'lines', elements, 0, undefined, (element) => cut.facets(element).map(outlineOf));
  }

  /** A velocity for each side that has one. The fastest arrow, or one of this `speed`, reaches the next. */
  arrows(velocities: readonly (Field | undefined)[], speed?: number): this {
    const { mesh, min, max, slice } = this;
    const spacing = (max[0] - min[0]) / (mesh.dimension === 3 ? ARROWS / 2 : ARROWS);
    let tails = [min.with(slice.axis, slice.at)];
    for (const axis of [0, 1, 2].filter((axis) => axis !== slice.axis)) {
      const count = Math.round((max[axis] - min[axis]) / spacing);
      const places = Array.from({ length: count }, (_, n) => min[axis] + ((n + 0.5) * (max[axis] - min[axis])) / count);
      tails = tails.flatMap((tail) => places.map((place) => tail.with(axis, place)));
    }
    const arrows = tails.flatMap((tail) => {
      const element = mesh.locate(tail);
      const velocity = velocities[Number(this.cut.level(tail, element) >= 0)];
      return velocity ? [[tail, vectorAt(velocity, tail, element)]] : [];
    });
    const scale = spacing / (speed ?? (Math.max(...arrows.map(([, way]) => lengthOf(way))) || 1));
    const tipOf = (tail: Vector, way: Vector): Vector =>
      moved(tail, way, Math.min(scale, (LONGEST_ARROW * spacing) / lengthOf(way)));
    const ends = arrows.flatMap(([tail, way]) => [tail, tipOf(tail, way)]);
    return this.layer(layerOf('arrows', 'lines', ends));
  }

  layer(layer: Layer): this {
    this.layers.push(layer);
    return this;
  }

  /** Moves all that is drawn. A problem whose mesh was moved in place of its interface is then shown the right way. */
  moved(way: Vector): this {
    [this.min, this.max] = [moved(this.min, way), moved(this.max, way)];
    for (const { positions } of this.layers) positions.forEach((x, n) => (positions[n] = x + way[n % 3]));
    return this;
  }

  /** `share` is that of an animation that is done with it. */
  scene(computed: Figures, more: Partial<Picture> = {}, share = 1): Scene {
    const { min, max, layers } = this;
    return { picture: { dimension: this.mesh.dimension === 3 ? 3 : 2, min, max, layers, ...more }, computed, share };
  }

  private add(
    role: Role,
    kind: Layer['kind'],
    elements: Int32Array,
    side: number,
    paint: Paint | undefined,
    simplicesOf: (element: Element) => Vector[][],
  ): this {
    const vertices: Vector[] = [];
    const values: Figures[] = [];
    for (const index of elements) {
      const element = this.mesh.element(index);
      const own = simplicesOf(element).flat();
      vertices.push(...own);
      if (paint) values.push(...own.map(once((vertex: Vector) => paint(vertex, element, side))));
    }
    return this.layer(layerOf(role, kind, vertices, values));
  }

  /** An element, or what the slice shows of it. */
  private polygonOf(element: Element): Vector[] {
    if (this.mesh.dimension === 2) return this.mesh.polygon(element);
    const { axis, at } = this.slice;
    const corners = this.mesh.vertices(element).map((vertex) => ({ at: vertex, level: vertex[axis] - at }));
    const vertices = [...new Set(facetsOf(corners).flat())];
    if (vertices.length < 3) return [];
    const center = centerOf(vertices);
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    const angle = (vertex: Vector): number => Math.atan2(vertex[b] - center[b], vertex[a] - center[a]);
    const area = (Math.max(...vertices.map((vertex) => lengthOf(moved(vertex, center, -1)))) / this.mesh.h) ** 2;
    return area < 1e-6 ? [] : vertices.sort((first, second) => angle(first) - angle(second));
  }

  private polygonsOf(elements: Int32Array): Vector[][] {
    return Array.from(elements, (index) => this.polygonOf(this.mesh.element(index)));
  }

  private trianglesOf(element: Element, pieces: number): Vector[][] {
    const finer = Math.ceil((pieces * sizeOf(element)) / (this.max[0] - this.min[0]) - 1e-9);
    return fanOf(this.polygonOf(element)).flatMap((triangle) => subdivide(triangle, Math.min(finer, 12)));
  }

  private piecesOf(element: Element): Corner[][] {
    const cornerAt = once((at: Vector) => ({ at, level: this.cut.level(at, element) }));
    return this.trianglesOf(element, this.cut instanceof StraightCut ? PIECES : CUT_PIECES).map((own) =>
      own.map(cornerAt),
    );
  }

  private boxEdges(): Vector[] {
    const corner = (n: number): Vector => [0, 1, 2].map((axis) => ((n >> axis) & 1 ? this.max : this.min)[axis]);
    return [0, 1, 2, 3, 4, 5, 6, 7].flatMap((n) =>
      [1, 2, 4].flatMap((bit) => (n & bit ? [] : [corner(n), corner(n | bit)])),
    );
  }
}
