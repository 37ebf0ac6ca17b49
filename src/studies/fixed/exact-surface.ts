// u − Δₛu = g on the zone −0.2 < z < 0.8 of the unit sphere. The triangles of a flat prism are mapped point by point onto
// the level set, so the geometry has no error at any degree.
import { Assembly } from '../../fem/assembly';
import { fieldOf, type Field } from '../../fem/field';
import { jetAt, squaredRadius, type Smooth } from '../../fem/jet';
import { Mesh } from '../../fem/mesh';
import { source } from '../../fem/operators';
import { gauss, integrate, normsOf, whole, type Region } from '../../fem/quadrature';
import { circle } from '../../fem/shapes';
import { Space } from '../../fem/space';
import { conditionNumber } from '../../fem/sparse/condition';
import type { Factorization } from '../../fem/sparse/direct';
import { dot, mix, moved, scaled, type Vector } from '../../fem/vector';
import { layerOf, outlineOf, subdivide } from '../drawing/layers';
import { count, DRAG, shifts } from '../settings';
import { defineStudy, refinement } from '../study';

const [BOTTOM, TOP, FACES] = [-0.2, 0.8, 6];
const exact: Smooth = (x, _, z) => x.times(z.sin());
const sphere = circle([0, 0, 0], 1);
const corners = Array.from({ length: FACES + 1 }, (_, n) => (2 * Math.PI * n) / FACES).map((angle) => [
  Math.cos(angle),
  Math.sin(angle),
  0,
]);

/** Its points are (s, z), where s counts its faces. */
const prismAt = (level: number): Mesh =>
  new Mesh({
    shape: 'simplex',
    min: [0, BOTTOM],
    max: [FACES, TOP],
    cells: [FACES << level, 1 << level],
    periodicX: true,
  });

interface Mapped {
  /** From the prism's axis to its point. */
  direction: Vector;
  /** From the sphere's center. */
  at: Vector;
  tangents: Vector[];
  /** G₁₁, G₁₂, G₂₂, and the root of their determinant. */
  metric: number[];
  area: number;
}

/** A point of the prism moves straight from its axis, by Newton's method, until it is on the sphere. */
function map([s, z]: Vector, center: Vector): Mapped {
  const face = Math.min(Math.floor(s), FACES - 1);
  const direction = mix(corners[face], corners[face + 1], s - face);
  const base = [-center[0], -center[1], z];
  let reach = 1;
  for (let change = 1; Math.abs(change) > 1e-14; reach -= change) {
    const { value, grad } = sphere(moved(base, direction, reach));
    change = value / dot(grad, direction);
  }
  const at = moved(base, direction, reach);
  const { grad } = sphere(at);
  const flats = [scaled(moved(corners[face + 1], corners[face], -1), reach), [0, 0, 1]];
  const tangents = flats.map((flat) => moved(flat, direction, -dot(flat, grad) / dot(direction, grad)));
  const metric = [dot(tangents[0], tangents[0]), dot(tangents[0], tangents[1]), dot(tangents[1], tangents[1])];
  return { direction, at, tangents, metric, area: Math.sqrt(metric[0] * metric[2] - metric[1] ** 2) };
}

const lowerRim = (mesh: Mesh): Region => ({
  mesh,
  elements: Int32Array.from({ length: mesh.cells[0] }, (_, n) => 2 * n),
  points: ({ origin }, degree) =>
    gauss(degree).map(([t, share]) => ({ at: [origin[0] + t * mesh.h, BOTTOM, 0], weight: share * mesh.h })),
});

function solve(mesh: Mesh, degree: number, center: Vector): { u: Field; factors: Factorization; l2Error: number } {
  const [prism, order] = [whole(mesh), 2 * degree];
  const space = new Space(prism, degree);
  const system = new Assembly([space]);
  system.fix(
    space,
    ([, z]) => z > TOP - 1e-9,
    (point) => jetAt(exact, map(point, center).at).value,
  );
  system.add(prism, order, [space], [space], ({ at }) => {
    const { metric, area } = map(at, center);
    return ({ grad: a, value: u }, { grad: b, value: v }) =>
      (metric[2] * a[0] * b[0] - metric[1] * (a[0] * b[1] + a[1] * b[0]) + metric[0] * a[1] * b[1]) / area +
      area * u * v;
  });
  const load = (point: Vector): number => {
    const { at, area } = map(point, center);
    const u = jetAt(exact, at);
    return area * (u.value - u.surfaceLaplacian(jetAt(squaredRadius, at)));
  };
  // The lower rim has the exact slope across it.
  const slope = (point: Vector): number => {
    const { at, tangents, metric, area } = map(point, center);
    const [round, up] = tangents.map((tangent) => dot(tangent, jetAt(exact, at).grad));
    return (metric[1] * round - metric[0] * up) / area;
  };
  system.addLoad(prism, order, [space], source(load));
  system.addLoad(lowerRim(mesh), order, [space], source(slope));
  const factors = system.factorize();
  const u = fieldOf(space, factors.solve(system.load));
  const { error, norm } = normsOf([prism], order + 2, (point, element) => {
    const { at, area } = map(point.at, center);
    const { value } = jetAt(exact, at);
    return { error: area * (u(point.at, element).value - value) ** 2, norm: area * value ** 2 };
  });
  return { u, factors, l2Error: error / norm };
}

export const exactSurface = defineStudy({
  name: 'exact-surface',
  question: 'What order can be had on a surface whose shape has no error?',
  about:
    'Flat facets hold any method on a surface to order 2. Here every point of a coarse prism is pushed onto the sphere itself, so elements of degree p reach order p + 1, and the area, 2π, is as exact as the quadrature. Nothing is cut, so nothing needs stabilizing: drag the sphere off the prism’s axis, and the error follows the distortion smoothly. The paper gives its errors in figures only. Its hierarchical basis spans the same spaces as ours.',
  source: 'Gfrerer & Schanz (2018), section 5',
  parameters: {
    levels: count('Levels', 'How often the prism’s triangles are halved', 1, 5, 5),
    degree: count('Degree', 'The highest, and that of the picture', 1, 4, 6),
    ...shifts(0.3),
  },
  quick: { levels: 4 },
  plots: [
    { title: 'Relative error in L²', x: 'h', y: ['l2Error'], by: ['degree'], slopes: [2, 3, 4, 5] },
    { title: 'Error of the area', x: 'quadratureDegree', y: ['areaError'], linear: ['x'] },
  ],
  trials({ levels, degree: highest, shiftX, shiftY }) {
    const center = [shiftX, shiftY, 0];
    const areas = [4, 8, 16, 24, 32].map((quadratureDegree) => ({
      parameters: { quadratureDegree },
      solve() {
        const area = integrate(whole(prismAt(0)), quadratureDegree, ({ at }) => map(at, center).area);
        return { area, areaError: Math.abs(area - 2 * Math.PI) };
      },
    }));
    const errors = Array.from({ length: highest }, (_, n) => n + 1).flatMap((degree) =>
      refinement(1, levels, 4, (level) => ({
        parameters: { degree, h: 2 ** -level },
        cost: degree ** 2,
        solve: () => ({ l2Error: solve(prismAt(level), degree, center).l2Error }),
      })),
    );
    return [...areas, ...errors];
  },
  preview: {
    parameters: { level: count('Level', 'How often the prism’s triangles are halved', 0, 1, 3) },
    ignores: ['levels'],
    drag: DRAG,
    *scenes({ level, degree, shiftX, shiftY }) {
      const [mesh, center, finer] = [prismAt(level), [shiftX, shiftY, 0], 16 >> level];
      const { u, factors, l2Error } = solve(mesh, degree, center);
      const triangles = Array.from(mesh.elements, (index) => mesh.polygon(mesh.element(index)));
      const points = triangles.flatMap((triangle) => subdivide(triangle, finer).flat());
      const edges = triangles.flatMap(outlineOf);
      const steps = Array.from({ length: 2 * finer }, (_, n) => ((n + 1) >> 1) / finer);
      const arcs = edges.flatMap((end, n) => (n & 1 ? steps.map((t) => mix(edges[n - 1], end, t)) : []));
      const onSphere = (point: Vector): Vector => moved(map(point, center).at, center);
      const values = points.map((point) => {
        const solution = u(point, mesh.locate(point)).value;
        return { solution, error: solution - jetAt(exact, map(point, center).at).value };
      });
      const layers = [
        layerOf(
          'mesh',
          'lines',
          edges.map((point) => map(point, center).direction.with(2, point[1])),
        ),
        layerOf('active', 'lines', arcs.map(onSphere)),
        layerOf('solution', 'triangles', points.map(onSphere), values),
      ];
      const picture = { dimension: 3 as const, min: [-1.2, -1.2, BOTTOM], max: [1.2, 1.2, TOP], layers };
      yield { picture, computed: { l2Error, conditionNumber: conditionNumber(factors) }, share: 1 };
    },
  },
});
