// ∂u/∂t − νΔu = f in a domain that moves across fixed squares, with u given on its edge by Nitsche's method. A ghost
// penalty continues each solution into a strip round the domain, where the next steps will need it.
import { Assembly } from '../../fem/assembly';
import { fieldOf, interpolantOf, type Sample } from '../../fem/field';
import { Jet, jetAt, planeJetAt, squaredPlaneRadius, type Smooth } from '../../fem/jet';
import { Mesh } from '../../fem/mesh';
import { domainWithin } from '../../fem/motion/domain';
import { History } from '../../fem/motion/history';
import { gradients, misfits, nitsche, nitscheData, source } from '../../fem/operators';
import { addJumpPenalty, taylorWeight } from '../../fem/penalties';
import { normsOf, whole } from '../../fem/quadrature';
import { circle } from '../../fem/shapes';
import { Space } from '../../fem/space';
import { moved, type Vector } from '../../fem/vector';
import { Sketch, type Paint } from '../drawing/sketch';
import { holm } from '../published';
import { choice, count, DRAG, shifts, toggle } from '../settings';
import { defineStudy, refinement, tableRow, type Trial } from '../study';
import { decayingWave, wave } from './decaying-wave';
import { lastOf, scenesOf, TimeNorms, type Step } from './steps';

const NU = 2;
/** β₀, for Q1 and Q2. */
const GHOSTS = [1, 15];

/** The thesis's changes so slowly that its error in time hardly shows. */
const solutions: Record<string, Smooth> = {
  decaying: decayingWave,
  swinging: (x, y, t) => wave(x, y, t).times(t.times(2 * Math.PI).cos()),
};

const petals: Smooth = (x, y, z) =>
  x.value === 0 && y.value === 0
    ? Jet.of(-0.6, 0)
    : squaredPlaneRadius(x, y, z)
        .sqrt()
        .minus(0.6)
        .plus(y.atan2(x).times(5).cos(), 0.6 / 3.5);

const shapes: Record<
  string,
  { width: number; end: number; speed: number; centerAt(time: number): number; level(at: Vector): Sample }
> = {
  disc: { width: 1, end: 1, speed: 0.45, centerAt: (time) => 0.225 * (2 * time - 1), level: circle([0, 0, 0], 0.75) },
  // Its level set has slopes up to 2.
  flower: {
    width: 2,
    end: 6,
    speed: Math.PI / 2,
    centerAt: (time) => -Math.cos((Math.PI * time) / 2),
    level: (at) => jetAt(petals, at).times(0.5),
  },
};

interface Settings {
  shape: string;
  solution: string;
  degree: number;
  order: number;
  /** Across the height. */
  cells: number;
  shift?: Vector;
  /** More squares on every side, for a shape that is shifted. */
  spare?: number;
  ghost?: number;
}

function* run({
  shape,
  solution,
  degree,
  order,
  cells,
  shift = [0, 0, 0],
  spare = 0,
  ghost = GHOSTS[degree - 1],
}: Settings): Generator<Step> {
  const { width, end, speed, centerAt, level } = shapes[shape];
  const half = [width, 1].map((size) => size + (2 * spare) / cells);
  const counts = [width * cells + 2 * spare, cells + 2 * spare];
  const mesh = new Mesh({ shape: 'box', min: half.map((size) => -size), max: half, cells: counts });
  const { h } = mesh;
  const steps = Math.ceil(end / h - 1e-9);
  const [tau, penalty] = [end / steps, (20 * degree * (degree + 1)) / h];
  const start = interpolantOf(new Space(whole(mesh), degree), (at) => planeJetAt(solutions[solution], at, 0).now.value);
  const [history, norms] = [new History(order, tau).add(start), new TimeNorms()];

  for (let n = 1; n <= steps; n++) {
    const exact = (at: Vector): { now: Jet; rate: number } => planeJetAt(solutions[solution], at, n * tau);
    const center = moved(shift, [centerAt(n * tau), 0, 0]);
    const domain = domainWithin(mesh, (at) => level(moved(at, center, -1)), order * speed * tau);
    const { inner, surface } = domain.cut;
    const [[rate], past, space, rule] = [history.weights, history.past, new Space(domain, degree), 2 * degree + 1];
    const system = new Assembly([space]);
    system.add(inner, rule, [space], [space], () => (u, v) => rate * u.value * v.value + NU * gradients(u, v));
    system.add(surface, rule, [space], [space], (point) => (u, v) => NU * nitsche(u, v, point.normal!, penalty));
    addJumpPenalty(system, space, domain.strip, (k) => ghost * (rate + NU / h ** 2) * taylorWeight(k, h));
    const f = ({ now, rate }: ReturnType<typeof exact>): number => rate - NU * now.laplacian;
    system.addLoad(
      inner,
      rule,
      [space],
      source((at, element) => f(exact(at)) + past(at, element).value),
    );
    system.addLoad(surface, rule, [space], ({ at, normal }) => {
      const g = exact(at).now.value;
      return (v) => NU * g * nitscheData(v, normal!, penalty);
    });

    const factors = system.factorize();
    const u = fieldOf(space, factors.solve(system.load));
    history.add(u);
    norms.add(
      normsOf([inner], rule + 2, ({ at }, element) => misfits(u(at, element), exact(at).now)),
      tau,
    );
    const paint: Paint = (at, element) => ({
      temperature: u(at, element).value,
      error: u(at, element).value - exact(at).now.value,
    });
    const sketch = (): Sketch => new Sketch(domain.cut).elements('active', domain.strip).sides(paint, [0]).interface();
    yield {
      time: n * tau,
      share: n / steps,
      figures: { ...norms.l2, largestError: norms.largest.l2Error },
      factors,
      sketch,
    };
  }
}

export const movingHeat = defineStudy({
  name: 'moving-heat',
  question: 'What was the temperature where the domain has only just arrived?',
  about:
    'A time derivative needs the old solution at points that were then outside the domain. The ghost penalty gives it: it continues the solution smoothly into a strip of squares round the edge. Turn it off, and nothing holds the unknowns in that strip: the matrix is singular, and it is luck if the error stays small. The steps are as long as the squares are wide, and the errors are norms over space and time. The thesis’s solution decays so slowly that on these meshes the error in space is the larger; one that swings shows order 1 for BDF1 and 2 for BDF2. The thesis’s orders are fits over all of its meshes.',
  source: 'Holm (2022), section 4.5',
  parameters: {
    levels: count(
      'Levels',
      'The disc’s finest mesh has 4·2^levels squares a side for Q1, and half as many for Q2',
      2,
      4,
      5,
    ),
    flowerLevels: count('Levels of the flower', 'The same for the height of its mesh; below 2 it is left out', 0, 3, 4),
  },
  quick: { levels: 3, flowerLevels: 0 },
  plots: [
    {
      title: 'Error in L², swinging',
      x: 'h',
      y: ['l2Error'],
      where: { solution: 'swinging' },
      by: ['element', 'scheme'],
      slopes: [1, 2],
    },
    {
      title: 'Error in L², decaying',
      x: 'h',
      y: ['l2Error'],
      where: { solution: 'decaying' },
      by: ['shape', 'element', 'scheme'],
      slopes: [2, 3],
    },
    {
      title: 'Error of the gradient, decaying',
      x: 'h',
      y: ['gradientError'],
      where: { solution: 'decaying' },
      by: ['shape', 'element', 'scheme'],
      slopes: [1, 2],
    },
  ],
  trials({ levels, flowerLevels }) {
    const series = (shape: string, solution: string, degree: number, order: number, last: number): Trial[] =>
      refinement(shape === 'disc' ? 1 : 2, last, 8, (level) => ({
        parameters: { shape, solution, element: `Q${degree}`, scheme: `BDF${order}`, h: 0.5 / 2 ** level },
        published:
          shape === 'disc' && solution === 'decaying' && order === 2 && level === last
            ? tableRow(holm, degree - 1)
            : {},
        cost: degree ** 2 * shapes[shape].end,
        solve: (progress) => lastOf(run({ shape, solution, degree, order, cells: 4 << level }), progress).figures,
      }));
    const disc = ['decaying', 'swinging'].flatMap((solution) =>
      [1, 2].flatMap((degree) =>
        [1, 2].flatMap((order) => series('disc', solution, degree, order, levels + 1 - degree)),
      ),
    );
    return [...disc, ...series('flower', 'decaying', 1, 2, flowerLevels)];
  },
  preview: {
    parameters: {
      shape: choice('Shape', 'The flower travels to and fro', ['flower', 'disc']),
      solution: choice('Solution', 'It decays as e⁻ᵗ, or swings as cos 2πt', Object.keys(solutions)),
      degree: count('Degree', 'Q1 or Q2', 1, 1, 2),
      order: count('Order', 'BDF1 or BDF2', 1, 2, 2),
      cells: count('Cells', 'Across the height', 8, 16, 48),
      penalty: toggle('Ghost penalty', 'On the faces of the strip'),
      ...shifts(0.2),
    },
    ignores: ['levels', 'flowerLevels'],
    drag: DRAG,
    stabilization: 'penalty',
    scenes: ({ penalty, shiftX, shiftY, ...rest }) =>
      scenesOf(
        run({
          ...rest,
          shift: [shiftX, shiftY, 0],
          spare: Math.ceil(rest.cells / 10),
          ghost: penalty === 'on' ? undefined : 0,
        }),
      ),
  },
});
