// Schäfer and Turek's case 2D-1: steady flow at Re = 20 past a cylinder just below the middle of a channel.
import { uniformField } from '../../fem/field';
import { anywhere } from '../../fem/location';
import { Mesh } from '../../fem/mesh';
import { domainWithin, type Domain } from '../../fem/motion/domain';
import { History } from '../../fem/motion/history';
import { integrate } from '../../fem/quadrature';
import { circle } from '../../fem/shapes';
import { dot, moved, type Vector } from '../../fem/vector';
import { schaeferTurek } from '../published';
import { choice, count, DRAG, number, shifts, toggle } from '../settings';
import { defineStudy, type Figures, type Progress } from '../study';
import { penaltyIn, sketchOf, solveFlow, type Flow, type FlowProblem } from './navier-stokes';
import { scenesOf, withCondition, type Step } from './steps';

const [LENGTH, HEIGHT, RADIUS, VISCOSITY, MEAN_SPEED] = [2.2, 0.41, 0.05, 1e-3, 0.2];
const CENTER = [0.2, 0.2, 0];

/** The rectangles are smallest within a little more than a radius of the center, and grow from there. */
function channel(level: number, center: Vector): Domain {
  const grading = [0, 1].map((axis) => (x: number) => 0.035 + Math.max(Math.abs(x - CENTER[axis]) - 1.1 * RADIUS, 0));
  const mesh = new Mesh({ shape: 'box', min: [0, 0], max: [LENGTH, HEIGHT], cells: [7 * level, 5 * level], grading });
  return domainWithin(mesh, circle(center, RADIUS, -1), 0);
}

const problemOf = (ghost: number, share = 1): FlowProblem => ({
  viscosity: VISCOSITY,
  speed: 0,
  ghost,
  isOpen: true,
  onBody: () => [0, 0, 0],
  onBox: ([x, y]) => [x === 0 ? (share * 6 * MEAN_SPEED * y * (HEIGHT - y)) / HEIGHT ** 2 : 0, 0, 0],
});

function figuresOf({ domain, spaces, u, p }: Flow, center: Vector): Figures {
  // With the penalty's term this is the force that the discrete equations balance, which converges twice as fast.
  const [drag, lift] = [0, 1].map((axis) =>
    integrate(domain.cut.surface, 5, ({ at, normal }, element) => {
      const { value, grad } = u(at, element, axis);
      const traction =
        p(at, element).value * normal![axis] + VISCOSITY * (penaltyIn(element) * value - dot(grad, normal!));
      return traction / (MEAN_SPEED ** 2 * RADIUS);
    }),
  );
  const pressure = anywhere(spaces[1], p);
  const [front, rear] = [-RADIUS, RADIUS].map((x) => pressure(moved(center, [x, 0, 0])).value);
  return { drag, lift, pressureDrop: front - rear, unknowns: spaces[1].end };
}

/** By Newton's method, from Stokes's flow. */
function steadyFlow(
  domain: Domain,
  center: Vector,
  ghost: number,
  progress: Progress = () => {},
): { flow: Flow; figures: Figures } {
  let flow = solveFlow(domain, problemOf(ghost));
  for (let iteration = 1, before = 0; ; iteration++) {
    flow = solveFlow(domain, { ...problemOf(ghost), carrier: flow.u, isGuess: true });
    const figures = figuresOf(flow, center);
    progress(Math.min(iteration / 5, 1));
    if (Math.abs(figures.drag - before) < 1e-3 || iteration === 10) return { flow, figures };
    before = figures.drag;
  }
}

/** From rest, with an inflow that rises for a second. */
function* startUp(domain: Domain, center: Vector, ghost: number): Generator<Step> {
  const [steps, tau] = [20, 0.2];
  const history = new History(2, tau).add(uniformField([0, 0, 0]));
  for (let n = 1; n <= steps; n++) {
    const rising = Math.sin((Math.PI / 2) * Math.min(n * tau, 1)) ** 2;
    const { weights, past, predicted } = history;
    const flow = solveFlow(domain, { ...problemOf(ghost, rising), rate: weights[0], past, carrier: predicted });
    history.add(flow.u);
    yield {
      time: n * tau,
      share: n / steps,
      figures: figuresOf(flow, center),
      factors: flow.factors,
      sketch: () => sketchOf(flow, 2 * MEAN_SPEED),
    };
  }
}

export const cylinder = defineStudy({
  name: 'cylinder',
  question: 'Can a cut mesh get the drag and the lift of a cylinder right?',
  about:
    'The best-known benchmark of viscous flow. The lift is 500 times smaller than the drag, and comes only from the cylinder’s lying 5 mm off the middle, so it shows every error. The thesis needed 590,000 unknowns on a uniform mesh to get it within 10%. We crowd the mesh lines round the cylinder, cut by the exact circle, and take the force that the discrete equations balance. Drag the cylinder across the channel to see the lift change sign. The published values are the benchmark’s.',
  source: 'Holm (2022), section 3.5; Schäfer & Turek (1996), case 2D-1',
  parameters: {
    levels: count('Levels', 'How many meshes, each with 1.5 times the lines of the last', 1, 4, 4),
    ghost: number('Ghost penalty', 'Its weight β₀', 0, 0.1, 10),
  },
  quick: { levels: 2 },
  plots: ['drag', 'lift', 'pressureDrop'].map((name, n) => ({
    title: ['Drag coefficient', 'Lift coefficient', 'Pressure drop'][n],
    x: 'cells',
    y: [name],
    linear: ['y'],
  })),
  trials: ({ levels, ghost }) =>
    [4, 6, 9, 13].slice(0, levels).map((level) => ({
      parameters: { cells: 35 * level ** 2 },
      published: schaeferTurek,
      cost: level ** 2,
      solve: (progress) => steadyFlow(channel(level, CENTER), CENTER, ghost, progress).figures,
    })),
  preview: {
    parameters: {
      play: choice('Flow', 'From rest, or the steady flow at once', ['start-up', 'steady']),
      fineness: count('Fineness', 'The mesh has 7 by 5 times so many rectangles', 3, 4, 8),
      penalty: toggle('Use the ghost penalty', 'On the faces of the cut rectangles'),
      ...shifts(0.08),
    },
    ignores: ['levels'],
    drag: DRAG,
    stabilization: 'penalty',
    *scenes({ play, fineness, penalty, ghost, shiftX, shiftY }) {
      const center = moved(CENTER, [shiftX, shiftY, 0]);
      const [domain, weight] = [channel(fineness, center), penalty === 'on' ? ghost : 0];
      if (play === 'start-up') return yield* scenesOf(startUp(domain, center, weight));
      const { flow, figures } = steadyFlow(domain, center, weight);
      yield sketchOf(flow, 2 * MEAN_SPEED).scene(withCondition({ figures, factors: flow.factors }));
    },
  },
});
