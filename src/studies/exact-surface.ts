// u − Δₛu = g on the zone −0.2 < z < 0.8 of the unit sphere. The triangles of a flat prism are mapped point by point onto
// the level set, so the geometry has no error at any degree. The paper gives its errors in figures only: order p + 1.
import { Assembly } from '../fem/assembly';
import { dot, jetAt, squaredRadius, type Smooth, type Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { gauss, integrate, whole, type Region } from '../fem/quadrature';
import { functionOf, Space } from '../fem/space';
import { Factorization } from '../fem/sparse/direct';
import { defineStudy, levelsUpTo, withOrders, type Row } from './study';

const [BOTTOM, TOP, FACES] = [-0.2, 0.8, 6];
const level: Smooth = (x, y, z) => squaredRadius(x, y, z).minus(1);
const exact: Smooth = (x, _, z) => x.times(z.sin());

interface Mapped {
  at: Vector;
  tangents: Vector[];
  /** G₁₁, G₁₂, G₂₂, and the root of their determinant. */
  metric: number[];
  area: number;
}

/** The prism's point (s, z), with s counting its faces, moves outward by Newton's method until it is on the sphere. */
function map([s, z]: Vector, face: number): Mapped {
  const [from, to] = [face, face + 1].map((n) => [
    Math.cos((2 * Math.PI * n) / FACES),
    Math.sin((2 * Math.PI * n) / FACES),
    0,
  ]);
  const edge = to.map((x, axis) => x - from[axis]);
  const direction = from.map((x, axis) => x + (s - face) * edge[axis]);
  const place = (reach: number): Vector => [reach * direction[0], reach * direction[1], z];
  let reach = 1;
  for (let change = 1; Math.abs(change) > 1e-15; reach -= change) {
    const { value, grad } = jetAt(level, place(reach));
    change = value / dot(grad, direction);
  }
  const { grad } = jetAt(level, place(reach));
  const tangents = [edge.map((x) => reach * x), [0, 0, 1]].map((flat) =>
    flat.map((x, axis) => x - (dot(flat, grad) / dot(direction, grad)) * direction[axis]),
  );
  const metric = [dot(tangents[0], tangents[0]), dot(tangents[0], tangents[1]), dot(tangents[1], tangents[1])];
  return { at: place(reach), tangents, metric, area: Math.sqrt(metric[0] * metric[2] - metric[1] ** 2) };
}

const mapped = (point: Vector): Mapped => map(point, Math.min(Math.floor(point[0]), FACES - 1));

function lowerRim(mesh: Mesh): Region {
  return {
    mesh,
    elements: Int32Array.from({ length: mesh.cells[0] }, (_, n) => 2 * n),
    points: ({ corner }, degree) =>
      gauss(degree).map(([t, share]) => ({ at: [(corner[0] + t) * mesh.h, BOTTOM, 0], weight: share * mesh.h })),
  };
}

function relativeError(mesh: Mesh, degree: number): number {
  const prism = whole(mesh);
  const space = new Space(prism, degree);
  const system = new Assembly(space.size);
  system.fix(
    space,
    ([, z]) => z > TOP - 1e-9,
    (point) => jetAt(exact, mapped(point).at).value,
  );
  system.add(prism, 2 * degree + 2, [space], [space], ({ at }) => {
    const { metric, area } = mapped(at);
    return ({ grad: a, value: u }, { grad: b, value: v }) =>
      (metric[2] * a[0] * b[0] - metric[1] * (a[0] * b[1] + a[1] * b[0]) + metric[0] * a[1] * b[1]) / area +
      area * u * v;
  });
  system.addLoad(prism, 2 * degree + 2, [space], (point) => {
    const { at, area } = mapped(point.at);
    const u = jetAt(exact, at);
    return (v) => area * (u.value - u.surfaceLaplacian(jetAt(level, at))) * v.value;
  });
  // The lower rim has the exact slope across it.
  system.addLoad(lowerRim(mesh), 2 * degree + 2, [space], (point) => {
    const { at, tangents, metric, area } = mapped(point.at);
    const [round, up] = tangents.map((tangent) => dot(tangent, jetAt(exact, at).grad));
    return (v) => (v.value * (metric[1] * round - metric[0] * up)) / area;
  });
  const found = functionOf([space], new Factorization(system.matrix, space.nodes).solve(system.load));
  const [error, norm] = [1, 0].map((share) =>
    integrate(prism, 2 * degree + 4, (point, element) => {
      const { at, area } = mapped(point.at);
      return area * (share * found(point.at, element).value - jetAt(exact, at).value) ** 2;
    }),
  );
  return Math.sqrt(error / norm);
}

export const exactSurface = defineStudy({
  name: 'exact-surface',
  question: 'What order can be had on a surface whose shape has no error?',
  source: 'Gfrerer & Schanz (2018), section 5',
  parameters: {
    levels: levelsUpTo(1, 4, 5, 'How often the prism’s triangles are halved'),
    degree: levelsUpTo(1, 4, 6, 'The highest degree'),
  },
  *run({ levels, degree: highest }): Generator<Row> {
    const prism = new Mesh({
      shape: 'simplex',
      min: [0, BOTTOM],
      max: [FACES, TOP],
      cells: [FACES, 1],
      periodicX: true,
    });
    for (const degree of [4, 8, 16, 32]) {
      const area = integrate(whole(prism), degree, ({ at }) => mapped(at).area);
      yield {
        parameters: { quadratureDegree: degree },
        computed: { area, areaError: Math.abs(area - 2 * Math.PI) },
        published: {},
      };
    }
    for (let degree = 1; degree <= highest; degree++) {
      const orders = withOrders();
      for (let n = 1; n <= levels; n++)
        yield {
          parameters: { degree, h: 2 ** -n },
          computed: orders({ l2Error: relativeError(prism.scaled(2 ** n), degree) }),
          published: {},
        };
    }
  },
});
