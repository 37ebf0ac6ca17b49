import { squaredDistance, type Vector } from '../vector';

/** c₀ + c₁t + c₂t² + c₃t³, for t from 0 to 1. */
export type Cubic = readonly number[];
/** A cubic for x and one for y. */
export type Segment = readonly [Cubic, Cubic];

export const valueOf = (c: Cubic, t: number): number => c[0] + t * (c[1] + t * (c[2] + t * c[3]));
export const slopeOf = (c: Cubic, t: number): number => c[1] + t * (2 * c[2] + 3 * t * c[3]);
export const pointOn = (segment: Segment, t: number): Vector => [valueOf(segment[0], t), valueOf(segment[1], t), 0];

/** The second derivatives at the knots. Each Gauss-Seidel sweep at least halves their error. */
function momentsOf(values: number[], chords: number[]): number[] {
  const count = values.length;
  const slopes = chords.map((chord, n) => (values[(n + 1) % count] - values[n]) / chord);
  const moments = values.map(() => 0.5);
  for (let sweep = 0; sweep < 52; sweep++) {
    for (let n = 0, before = count - 1; n < count; before = n++) {
      const neighbors = chords[before] * moments[before] + chords[n] * moments[(n + 1) % count];
      moments[n] = (6 * (slopes[n] - slopes[before]) - neighbors) / (2 * (chords[before] + chords[n]));
    }
  }
  return moments;
}

/** A closed plane curve: the periodic cubic spline through markers, over the length of their chords. Inside is on the left. */
export class Spline {
  /** From each marker to the next. */
  readonly segments: Segment[];

  constructor(readonly markers: readonly Vector[]) {
    const next = (n: number): number => (n + 1) % markers.length;
    const chords = markers.map((marker, n) => Math.sqrt(squaredDistance(marker, markers[next(n)])));
    const [xs, ys] = [0, 1].map((axis) => {
      const values = markers.map((marker) => marker[axis]);
      const moments = momentsOf(values, chords);
      return chords.map((chord, n) => {
        const [first, last] = [moments[n], moments[next(n)]].map((moment) => (moment * chord * chord) / 6);
        return [values[n], values[next(n)] - values[n] - 2 * first - last, 3 * first, last - first];
      });
    });
    this.segments = xs.map((x, n) => [x, ys[n]]);
  }

  /** With markers at most `spacing` apart. A negative second semi-axis makes it a hole. */
  static ellipse([x, y]: Vector, a: number, b: number, spacing: number): Spline {
    const count = Math.max(Math.ceil((2 * Math.PI * Math.max(a, Math.abs(b))) / spacing), 12);
    const angles = Array.from({ length: count }, (_, n) => (2 * Math.PI * n) / count);
    return new Spline(angles.map((angle) => [x + a * Math.cos(angle), y + b * Math.sin(angle), 0]));
  }

  /**
   * Its image under a map. Where markers come more than `spacing` apart, points of this curve between them are mapped
   * too, and those that crowd are dropped (Ma, Zhang & Zheng 2022, algorithm 3.1).
   */
  mapped(map: (point: Vector) => Vector, spacing: number): Spline {
    const images = this.markers.map(map);
    const markers: Vector[] = [];
    const isApart = (a: Vector, b: Vector): boolean => squaredDistance(a, b) > (0.1 * spacing) ** 2;
    this.segments.forEach((segment, n) => {
      const parts = Math.ceil(Math.sqrt(squaredDistance(images[n], images[(n + 1) % images.length])) / spacing);
      if (n === 0 || (isApart(images[n], markers.at(-1)!) && (n < images.length - 1 || isApart(images[n], images[0]))))
        markers.push(images[n]);
      for (let part = 1; part < parts; part++) markers.push(map(pointOn(segment, part / parts)));
    });
    return new Spline(markers);
  }
}
