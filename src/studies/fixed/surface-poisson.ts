// u − Δₛu = f on a torus, by linear elements of the tetrahedra round it and their full gradients: ∫ ∇u·∇v + uv = ∫ fv on
// the surface itself, or over a narrow band with the weight |∇φ|.
import { Assembly } from '../../fem/assembly';
import { StraightCut } from '../../fem/cut/straight';
import { fieldOf, type Field } from '../../fem/field';
import { jetAt, type Jet, type Smooth } from '../../fem/jet';
import { Mesh, type Element } from '../../fem/mesh';
import { gradients, misfits, source, tangentialGradients } from '../../fem/operators';
import { normsOf, type Region } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { conditionNumber } from '../../fem/sparse/condition';
import { conjugateGradients, dividedBy } from '../../fem/sparse/krylov';
import { lengthOf, moved, unit, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { deckelnick } from '../published';
import { choice, count, DRAG, shifts, toggle } from '../settings';
import { defineStudy, refinement, tableRow, type Figures } from '../study';

const TUBE = 0.6;
const METHODS = ['sharp', 'band'] as const;

/** cos 3φ·sin(3θ + φ), which is constant along the normals. */
const exact: Smooth = (x, y, z) => {
  const round = y.atan2(x);
  const tube = z.atan2(x.square().plus(y.square()).sqrt().minus(1));
  return round.times(3).cos().times(round.plus(tube, 3).sin());
};

/** The way to a point from the nearest one of the circle that the tube goes round. */
function fromRing([x, y, z]: Vector): Vector {
  const radius = Math.sqrt(x * x + y * y);
  return radius ? [x - x / radius, y - y / radius, z] : [-1, 0, z];
}

/** u at the nearest point of the torus. There ∂ₙu = ∂ₙ²u = 0, so its gradient and Laplacian are those of the surface. */
function onTorus(at: Vector): Jet {
  const way = fromRing(at);
  return jetAt(exact, moved(at, way, TUBE / lengthOf(way) - 1));
}

function sourceAt(at: Vector): number {
  const u = onTorus(at);
  return u.value - u.laplacian;
}

function solve(
  level: number,
  method: string,
  center: Vector,
  isFull = true,
): { cut: StraightCut; system: Assembly; u: Field; figures: Figures } {
  const cells = [4 << level, 4 << level, 2 << level];
  const mesh = new Mesh({ shape: 'simplex', min: [-2, -2, -1], max: [2, 2, 1], cells, mirrored: true });
  const local = (at: Vector): Vector => moved(at, center, -1);
  const cut = new StraightCut(mesh, (at) => lengthOf(fromRing(local(at))) - TUBE);
  const diameter = Math.sqrt(3) * mesh.h;
  const isSharp = method === 'sharp';
  const region = isSharp ? cut.surface : cut.between(-diameter, diameter);
  const weightIn = (element: Element): number => (isSharp ? 1 : lengthOf(cut.gradient(element)) / (2 * diameter));

  const space = new Space(region, 1);
  const system = new Assembly([space]);
  system.add(region, 2, [space], [space], (_, element) => {
    const [weight, normal] = [weightIn(element), isFull ? undefined : unit(cut.gradient(element))];
    return (u, v) => weight * ((normal ? tangentialGradients(u, v, normal) : gradients(u, v)) + u.value * v.value);
  });
  system.addLoad(
    region,
    2,
    [space],
    source((at, element) => weightIn(element) * sourceAt(local(at))),
  );
  const x = new Float64Array(space.size);
  const { matrix } = system;
  const iterations = conjugateGradients(matrix.apply, dividedBy(matrix.diagonal), system.load, x, { tolerance: 1e-8 });

  const u = fieldOf(space, x);
  const errorsOn = (where: Region, degree: number, exactAt: (at: Vector) => Jet): Figures =>
    normsOf([where], degree, ({ at }, element) => misfits(u(at, element), exactAt(local(at))));
  const errors = errorsOn(cut.surface, 4, (at) => jetAt(exact, at));
  // The paper's figures for the band are those against the extended gradient, not the gradient of the extension.
  if (!isSharp) errors.gradientError = errorsOn(region, 2, onTorus).gradientError / Math.sqrt(2 * diameter);
  return { cut, system, u, figures: { ...errors, iterations, unknowns: space.size } };
}

export const surfacePoisson = defineStudy({
  name: 'surface-poisson',
  question: 'Can an equation on a surface be solved without a mesh of that surface?',
  about:
    'The unknowns sit at the corners of the tetrahedra that the torus passes through, and the lines on it are their traces. The natural weak form has the gradient along the surface only, which leaves the solution free across it: turn the full gradient off, and the matrix is singular. The full gradient pins that freedom at no cost in order. The narrow band integrates over a layer two cells thick instead. The paper gives neither its box nor how it splits a cube; with alternate cubes mirrored, the gradient errors agree to 1% and those in L² to 2%.',
  source: 'Deckelnick, Elliott & Ranner (2014), section 6',
  parameters: {
    levels: count('Levels', 'The finest cubes of the sharp method have the side 2^-levels', 3, 5, 5),
    bandLevels: count('Levels of the band', 'The same for the narrow band; below 2 it is left out', 0, 5, 5),
    ...shifts(0.15),
  },
  quick: { levels: 4, bandLevels: 3 },
  plots: [{ title: 'Errors', x: 'h', y: ['l2Error', 'gradientError'], by: ['method'], slopes: [1, 2] }],
  trials: ({ levels, bandLevels, shiftX, shiftY }) =>
    METHODS.flatMap((method) =>
      refinement(method === 'sharp' ? 3 : 2, method === 'sharp' ? levels : bandLevels, 4, (level) => ({
        parameters: { method, level, h: Math.sqrt(3) * 2 ** -level },
        published: shiftX === 0 && shiftY === 0 ? tableRow(deckelnick[method], level - 1) : {},
        cost: method === 'sharp' ? 1 : 4,
        solve: () => solve(level, method, [shiftX, shiftY, 0]).figures,
      })),
    ),
  preview: {
    parameters: {
      method: choice('Method', 'On the surface, or in a band round it', METHODS),
      level: count('Level', 'The cubes have the side 2^-level', 2, 2, 3),
      full: toggle('Full gradient', 'Without it, only the gradient along the surface'),
    },
    ignores: ['levels', 'bandLevels'],
    drag: DRAG,
    stabilization: 'full',
    *scenes({ method, level, full, shiftX, shiftY }) {
      const center = [shiftX, shiftY, 0];
      const { cut, system, u, figures } = solve(level, method, center, full === 'on');
      yield new Sketch(cut)
        .interface((at, element) => {
          const solution = u(at, element).value;
          return { solution, error: solution - jetAt(exact, moved(at, center, -1)).value };
        })
        .scene({ ...figures, conditionNumber: conditionNumber(system.factorize(), true) });
    },
  },
});
