// The flow of navier-stokes.ts round a moving disc, by backward differences with an extrapolated carrier.
import { uniformField, vectorAt } from '../../fem/field';
import { inPlane, Jet } from '../../fem/jet';
import { Mesh } from '../../fem/mesh';
import { domainWithin } from '../../fem/motion/domain';
import { History } from '../../fem/motion/history';
import { integrate, meanOf, normsOf, whole } from '../../fem/quadrature';
import { circle } from '../../fem/shapes';
import { dot, lengthOf, moved, squaredDistance, type Vector } from '../../fem/vector';
import type { Paint } from '../drawing/sketch';
import { choice, count, number, toggle } from '../settings';
import { defineStudy, refinement, type Figures, type Trial } from '../study';
import { movingHoles, type MovingHole } from './moving-holes';
import { sketchOf, solveFlow, type Flow } from './navier-stokes';
import { lastOf, scenesOf, TimeNorms, type Step } from './steps';

type Exact = (at: Vector) => { now: Jet; rate: number }[];
const STILL = [0, 0, 0];

const exactAt = ({ exact }: MovingHole, time: number): Exact | undefined =>
  exact && ((at) => exact(Jet.of(at[0], 0), Jet.of(at[1], 1), Jet.of(time, 2)).map(inPlane));

/** `energy` is the norm of Neilan and Olshanskii's theorem 4.8, before its sum over time. */
function errorsOf({ domain, u, p }: Flow, exact: Exact): Figures {
  const { cut, mesh } = domain;
  const shift = meanOf([cut.inner], 3, ({ at }, element) => p(at, element).value - exact(at)[2].now.value);
  const [inside, edge] = [cut.inner, cut.surface].map((region) =>
    normsOf([region], 5, ({ at }, element) => {
      const [x, y, pressure] = exact(at).map(({ now }) => now);
      return {
        velocityError: squaredDistance(vectorAt(u, at, element), [x.value, y.value, 0]),
        gradientError:
          squaredDistance(u(at, element, 0).grad, x.grad) + squaredDistance(u(at, element, 1).grad, y.grad),
        pressureError: (p(at, element).value - pressure.value - shift) ** 2,
      };
    }),
  );
  const slopes = integrate(whole(mesh, domain.elements), 2, ({ at }, element) =>
    squaredDistance(p(at, element).grad, exact(at)[2].now.grad),
  );
  const onEdge = edge.velocityError ** 2 / mesh.h + mesh.h * edge.gradientError ** 2;
  return { ...inside, energy: Math.sqrt(inside.gradientError ** 2 + onEdge + mesh.h ** 2 * slopes) };
}

function* run(
  hole: MovingHole,
  cells: number,
  steps: number,
  order: number,
  ghost = 1,
  shift = STILL,
): Generator<Step> {
  const { plan, viscosity, speed, wind } = hole;
  const [mesh, tau] = [new Mesh(plan).scaled(cells), hole.end / steps];
  const history = new History(order, tau);
  for (let back = order - 1; back >= 0; back--) {
    const start = exactAt(hole, -back * tau);
    history.add(start ? (at, _, axis = 0) => start(at)[axis].now : uniformField(STILL));
  }
  const norms = new TimeNorms();

  for (let n = 1; n <= steps; n++) {
    const [time, exact] = [n * tau, exactAt(hole, n * tau)];
    const domain = domainWithin(
      mesh,
      circle(moved(hole.centerAt(time), shift), hole.radius, -1),
      order * hole.discSpeed * tau,
    );
    const given = exact && ((at: Vector): Vector => exact(at).map(({ now }, axis) => (axis < 2 ? now.value : 0)));
    const force =
      exact &&
      ((at: Vector): Vector => {
        const [x, y, p] = exact(at);
        const w = wind ?? [x.now.value, y.now.value, 0];
        return moved(p.now.grad, [
          ...[x, y].map(({ now, rate }) => rate + dot(w, now.grad) - viscosity * now.laplacian),
          0,
        ]);
      });
    const flow = solveFlow(domain, {
      ...{ viscosity, speed, ghost, force, isOpen: !exact, rate: history.weights[0], past: history.past },
      carrier: wind ? uniformField(wind) : history.predicted,
      onBody: given ?? (() => hole.velocityAt!(time)),
      onBox: given ?? (() => STILL),
    });
    history.add(flow.u);

    const kinetic = (): number =>
      integrate(domain.cut.inner, 5, ({ at }, element) => lengthOf(vectorAt(flow.u, at, element)) ** 2 / 2);
    const { l2, largest } = norms.add(exact ? errorsOf(flow, exact) : { kineticEnergy: kinetic() }, tau);
    const { energy, ...errors } = l2;
    const figures = !exact
      ? { kineticEnergy: kinetic() }
      : wind
        ? { energyError: largest.velocityError + energy }
        : errors;
    const error: Paint | undefined =
      given && ((at, element) => ({ error: lengthOf(moved(vectorAt(flow.u, at, element), given(at), -1)) }));
    yield { time, share: n / steps, figures, factors: flow.factors, sketch: () => sketchOf(flow, speed, error) };
  }
}

/** A row for each second. */
function stirringTrials(seconds: number): Trial[] {
  const steps = run(movingHoles.stirring, 16, 128, 2);
  return Array.from({ length: seconds }, (_, n) => ({
    parameters: { test: 'stirring', time: n + 1 },
    cost: 100,
    solve: () => (Array.from({ length: 8 }, () => steps.next().value as Step).at(-1) as Step).figures,
  }));
}

export const movingFlow = defineStudy({
  name: 'moving-flow',
  question: 'Can a body move through a flow while the mesh stands still?',
  about:
    'Velocity and pressure are continued a little way into the disc by ghost penalties, so the fluid that the disc uncovers has a past. First, Navier-Stokes vortices are cut by a moving hole: the thesis’s decay so slowly that the error in space is the larger, and ours swing, which shows the order of BDF2 alone. The Oseen test holds a theorem to its word: backward Euler has an energy error of order 1 with steps that go as h, and of order 2 with steps that go as h². The stirring disc, at Re = 530, has no exact solution, and our mesh is four times coarser than the thesis’s: take it as a picture. Neither source gives errors as numbers.',
  source: 'Holm (2022), chapter 5; Neilan & Olshanskii (2023), theorem 4.8',
  parameters: {
    levels: count('Levels', 'The finest meshes have 4·2^levels squares a side', 1, 3, 4),
    seconds: count('Seconds of stirring', 'The disc goes there and back in 16', 0, 8, 16),
  },
  quick: { levels: 2, seconds: 0 },
  plots: [
    ...Object.entries({ vortex: 'Decaying', swinging: 'Swinging' }).map(([test, kind]) => ({
      title: `${kind} vortices round the moving hole`,
      x: 'h',
      y: ['velocityError', 'gradientError', 'pressureError'],
      where: { test },
      slopes: test === 'vortex' ? [3] : [2],
    })),
    {
      title: 'Energy error of the Oseen scheme, for steps that go as h or h²',
      x: 'h',
      y: ['energyError'],
      where: { test: 'oseen' },
      by: ['step'],
      slopes: [1, 2],
    },
    {
      title: 'Kinetic energy of the stirred fluid',
      x: 'time',
      y: ['kineticEnergy'],
      where: { test: 'stirring' },
      linear: ['x', 'y'],
    },
  ],
  trials({ levels, seconds }) {
    const series = (test: string, order: number, step: 'h' | 'h²'): Trial[] =>
      refinement(1, levels, 4, (level) => {
        const [hole, cells, steps] = [
          movingHoles[test],
          4 << level,
          (test === 'vortex' ? 4 : 2) * (step === 'h' ? 2 : 4) ** (level - 1),
        ];
        return {
          parameters: { test, scheme: `BDF${order}`, step, h: (hole.plan.max[0] - hole.plan.min[0]) / cells, steps },
          cost: steps,
          solve: (progress) => lastOf(run(hole, cells, steps, order), progress).figures,
        };
      });
    return [
      ...series('vortex', 2, 'h'),
      ...series('swinging', 2, 'h'),
      ...series('oseen', 1, 'h'),
      ...series('oseen', 1, 'h²'),
      ...stirringTrials(seconds),
    ];
  },
  preview: {
    parameters: {
      flow: choice('Flow', 'The stirring disc, or an exact flow, which has errors to show', [
        'stirring',
        'vortex',
        'oseen',
      ]),
      cells: count('Cells', 'Across the height', 8, 8, 32),
      penalty: toggle('Ghost penalties', 'On the faces of the strip'),
      shift: number('Shift along y', 'Of the stirring disc, and in proportion of the Oseen one', -0.5, 0, 0.2),
    },
    ignores: ['levels', 'seconds'],
    drag: { shift: [0, 1, 0] },
    stabilization: 'penalty',
    scenes({ flow, cells, penalty, shift }) {
      const [steps, way] = flow === 'stirring' ? [6 * cells, shift] : [cells, flow === 'oseen' ? 0.4 * shift : 0];
      return scenesOf(
        run(movingHoles[flow], cells, steps, flow === 'oseen' ? 1 : 2, Number(penalty === 'on'), [0, way, 0]),
      );
    },
  },
});
