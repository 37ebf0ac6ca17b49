// The curvature of a shape from the simulator: by finite elements on its cell centers, beside its own three schemes'.
import { CaseError } from '../../case/errors';
import { fieldOf } from '../../fem/field';
import { locatorOf } from '../../fem/location';
import { Mesh } from '../../fem/mesh';
import { whole } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { dot, unit, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { drawnShape } from '../simulator/drawn-shape';
import type { Figures, Scene, Trial } from '../study';
import { conditionNumber } from '../../fem/sparse/condition';
import { ELEMENTS, recoverCurvature, type ElementName } from './curvature-vector';

export interface Drawing {
  shape: string;
  element: string;
  patch: number;
  normal: number;
  shiftX: number;
  shiftY: number;
}

export const CURVATURES = ['finiteElements', 'standard', 'curveFit', 'leastSquares'];

/** The penalties' weights are for a radius of 1, so lengths are in units of half the shape's size. */
function measure({ shape, element, shiftX, shiftY, ...weights }: Drawing): {
  sketch: () => Sketch;
  condition: () => number;
  points: { place: Figures; found: Figures }[];
} {
  const { min, max, cells, levelSet, crossings } = drawnShape(shape);
  const extent = (values: number[]): number =>
    values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const side = (max[0] - min[0]) / (cells[0] - 1);
  const length = Math.max(extent(crossings.map(({ x }) => x)), extent(crossings.map(({ y }) => y)), side) / 2;
  const [low, high] = [min, max].map((corner) => corner.map((x) => x / length));
  const centers = new Mesh({ shape: 'box', min: low, max: high, cells: cells.map((count) => count - 1) });
  const distance = fieldOf(
    new Space(whole(centers), 1),
    levelSet.map((value) => value / length),
  );
  const level = ([x, y]: Vector): number =>
    distance([x - shiftX, y - shiftY, 0], centers.locate([x - shiftX, y - shiftY, 0])).value;

  // The nodes are the cell centers, but for a last row or column that a quadratic element has no use for.
  const { shape: kind, degree } = ELEMENTS[element as ElementName];
  const boxes = cells.map((count) => Math.floor((count - 1) / degree));
  const mesh = new Mesh({
    shape: kind,
    min: low,
    max: low.map((x, axis) => x + boxes[axis] * degree * centers.h),
    cells: boxes,
  });
  const {
    cut,
    space,
    factors,
    levelSet: smooth,
    curvatureAt,
  } = recoverCurvature(mesh, element as ElementName, level, weights);
  if (space.size === 0) throw new CaseError('No interface of this case lies between its cell centres.', 'shapes');
  const curvature = (at: Vector, own = locate(at)): number =>
    dot(curvatureAt(at, own), unit(smooth(at, own).grad)) / length;
  const locate = locatorOf(space);
  return {
    sketch: () => new Sketch(cut).interface((at, own) => ({ curvature: curvature(at, own) })),
    condition: () => conditionNumber(factors),
    points: crossings.map(({ x, y, arc, curvature: schemes }) => ({
      place: { arc, x, y },
      found: {
        finiteElements: curvature([x / length + shiftX, y / length + shiftY, 0]),
        standard: schemes.standard,
        curveFit: schemes['curve-fit'],
        leastSquares: schemes['least-squares'],
      },
    })),
  };
}

/** A row for each place at which the interface crosses a line between two cell centers. */
export function drawnTrials(drawing: Drawing): Trial[] {
  return measure(drawing).points.map(({ place, found }) => ({ parameters: place, solve: () => found }));
}

export function drawnScene(drawing: Drawing): Scene {
  const { sketch, condition, points } = measure(drawing);
  const names = ['finite elements', 'standard', 'curve fit', 'least squares'];
  const x = points.map(({ place }) => place.arc);
  const curves = CURVATURES.map((key, n) => ({ name: names[n], x, y: points.map(({ found }) => found[key]) }));
  const gaps = points.map(({ found }) => (found.finiteElements - found.leastSquares) ** 2);
  return sketch().scene(
    { differenceFromLeastSquares: Math.sqrt(gaps.reduce((a, b) => a + b) / gaps.length), conditionNumber: condition() },
    { profiles: [{ title: 'Curvature (1/m)', xLabel: 'Length along the interface (m)', curves }] },
  );
}
