// ∂u/∂t + w·∇u − Δu = f in a domain that w carries, at order 4: Q4 elements, BDF4 along the paths of the flow, and a
// spline through markers for the boundary.
import { Assembly } from '../../fem/assembly';
import { SplineCut } from '../../fem/cut/spline-cut';
import { fieldOf, type Sample } from '../../fem/field';
import { planeJetAt } from '../../fem/jet';
import { anywhere } from '../../fem/location';
import { Mesh } from '../../fem/mesh';
import { domainOf } from '../../fem/motion/domain';
import { carry, type Velocity } from '../../fem/motion/flow-map';
import { History } from '../../fem/motion/history';
import { Spline } from '../../fem/motion/spline';
import { gradients, misfits, nitsche, nitscheData, source } from '../../fem/operators';
import { addJumpPenalty } from '../../fem/penalties';
import { normsOf } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { dot, moved, type Vector } from '../../fem/vector';
import { layerOf } from '../drawing/layers';
import { Sketch, type Paint } from '../drawing/sketch';
import { ma } from '../published';
import { choice, count, DRAG, shifts, toggle } from '../settings';
import { defineStudy, refinement, tableRow } from '../study';
import { decayingWave } from './decaying-wave';
import { lastOf, scenesOf, TimeNorms, type Step } from './steps';

const [ORDER, RULE, NITSCHE] = [4, 9, 800];

/** There are `turns`/h steps. The second ellipse of the ring is its hole. */
const cases: Record<string, { end: number; turns: number; center: Vector; axes: number[][]; flow: Velocity }> = {
  vortex: {
    end: 2,
    turns: 2,
    center: [0.5, 0.75, 0],
    axes: [[0.15, 0.15]],
    flow(at, time) {
      // cos(πt/4)·(sin²πx·sin 2πy, −sin²πy·sin 2πx), by the tangents of the angles from the middle, which are fewer.
      const a = Math.tan(Math.PI * (at[0] - 0.5));
      const b = Math.tan(Math.PI * (at[1] - 0.5));
      const size = (2 * Math.cos((Math.PI * time) / 4)) / ((1 + a * a) * (1 + b * b));
      return [-size * b, size * a, 0];
    },
  },
  ring: {
    end: Math.PI,
    turns: 1,
    center: [0.5, 0.5, 0],
    axes: [
      [0.3, 0.15],
      [0.22, -0.1],
    ],
    flow: (at) => [0.5 - at[1], at[0] - 0.5, 0],
  },
};

function* run(name: string, cells: number, shift: Vector = [0, 0, 0], ghost = 1 / NITSCHE): Generator<Step> {
  const { end, turns, center, axes, flow } = cases[name];
  const mesh = Mesh.cube('box', 2, 0, 1, cells);
  const [{ h }, steps] = [mesh, turns * cells];
  const [tau, spacing] = [end / steps, h / 2];
  let curves = axes.map(([a, b]) => Spline.ellipse(moved(center, shift), a, b, spacing));
  const [history, norms] = [new History<(at: Vector) => Sample>(ORDER, tau), new TimeNorms()];

  for (let n = 0; n <= steps; n++) {
    const time = n * tau;
    const exact = (at: Vector): ReturnType<typeof planeJetAt> => planeJetAt(decayingWave, at, time);
    if (n > 0) curves = curves.map((curve) => curve.mapped((at) => carry(flow, at, time - tau, time), spacing));
    if (n < ORDER) {
      history.add((at) => exact(at).now);
      continue;
    }
    const cut = new SplineCut(mesh, curves);
    const domain = domainOf(cut, cut.near(h / 2));
    const [space, { weights, fields }] = [new Space(domain, ORDER), history];
    const system = new Assembly([space]);
    system.add(cut.inner, RULE, [space], [space], () => (u, v) => weights[0] * u.value * v.value + gradients(u, v));
    system.add(cut.surface, RULE, [space], [space], (point) => (u, v) => nitsche(u, v, point.normal!, NITSCHE / h));
    addJumpPenalty(system, space, domain.strip, (k) => ghost * h ** (2 * k - 1));
    const load = (at: Vector): number => {
      const { now, rate } = exact(at);
      let sum = rate + dot(flow(at, time), now.grad) - now.laplacian;
      for (let back = 0; back < ORDER; back++) {
        at = carry(flow, at, time - back * tau, time - (back + 1) * tau);
        sum -= weights[back + 1] * fields[back](at).value;
      }
      return sum;
    };
    system.addLoad(cut.inner, RULE, [space], source(load));
    system.addLoad(cut.surface, RULE, [space], ({ at, normal }) => {
      const g = exact(at).now.value;
      return (v) => g * nitscheData(v, normal!, NITSCHE / h);
    });

    const factors = system.factorize();
    const u = fieldOf(space, factors.solve(system.load));
    history.add(anywhere(space, u));
    const errors = normsOf([cut.inner], RULE + 2, ({ at }, element) => misfits(u(at, element), exact(at).now));
    const energyError = Math.hypot(errors.l2Error, norms.add(errors, tau).l2.gradientError);
    const markers = curves.flatMap((curve) => curve.markers);
    const paint: Paint = (at, element) => ({
      solution: u(at, element).value,
      error: u(at, element).value - exact(at).now.value,
    });
    const sketch = (): Sketch =>
      new Sketch(cut)
        .elements('active', domain.strip)
        .sides(paint, [0])
        .interface()
        .layer(layerOf('markers', 'points', markers));
    yield {
      time,
      share: n / steps,
      figures: { energyError, markers: markers.length, unknowns: space.size },
      factors,
      sketch,
    };
  }
}

export const characteristics = defineStudy({
  name: 'characteristics',
  question: 'Can a method stay of fourth order while a vortex winds its domain up?',
  about:
    'Everything must be of order 4 at once. The boundary is a cubic spline through markers that ride on the flow, with more put in as it stretches. The time derivative follows each quadrature point back along its path for four steps. Quartic elements are cut by the spline itself. The error joins that in L² at the end with that of the gradient over time. Turn the ghost penalty off to see what a sliver does to a polynomial of degree 4.',
  source: 'Ma, Zhang & Zheng (2022), section 7',
  parameters: {
    cases: choice('Cases', 'Of the table', ['both', ...Object.keys(cases)]),
    coarsest: count('First level', 'The coarsest mesh has 8·2^level squares a side', 0, 1, 1),
    levels: count('Levels', 'The finest mesh has 8·2^levels squares a side; the third takes minutes', 1, 2, 3),
  },
  quick: { cases: 'ring', coarsest: 0, levels: 1 },
  plots: [{ title: 'Error', x: 'h', y: ['energyError'], by: ['case'], slopes: [4] }],
  trials: ({ cases: chosen, coarsest, levels }) =>
    (chosen === 'both' ? Object.keys(cases) : [chosen]).flatMap((name) =>
      refinement(coarsest, levels, 5, (level) => ({
        parameters: { case: name, h: 1 / (8 << level) },
        published: tableRow(ma[name], level - 1),
        cost: cases[name].turns,
        solve: (progress) => lastOf(run(name, 8 << level), progress).figures,
      })),
    ),
  preview: {
    parameters: {
      case: choice('Case', 'A disc in a vortex, or a ring that turns', Object.keys(cases)),
      cells: count('Cells', 'Along a side', 8, 12, 32),
      penalty: toggle('Ghost penalty', 'On the faces near the boundary'),
      ...shifts(0.06),
    },
    ignores: ['cases', 'coarsest', 'levels'],
    drag: DRAG,
    stabilization: 'penalty',
    scenes: ({ case: name, cells, penalty, shiftX, shiftY }) =>
      scenesOf(run(name, cells, [shiftX, shiftY, 0], penalty === 'on' ? undefined : 0)),
  },
});
