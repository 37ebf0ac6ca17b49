// Surfactant on a moving curve, ∂u/∂t + w·∇u + u∇ₛ·w − Δₛu = f, solved in space and time at once, a slab at a time.
import { Assembly } from '../../fem/assembly';
import type { Field } from '../../fem/field';
import { planeJetAt, type Smooth } from '../../fem/jet';
import type { Bilinear } from '../../fem/local-form';
import { anywhere } from '../../fem/location';
import { Mesh } from '../../fem/mesh';
import { Spline } from '../../fem/motion/spline';
import { source } from '../../fem/operators';
import { addJumpPenalty, addSurfacePenalty } from '../../fem/penalties';
import { factorial, normsOf } from '../../fem/quadrature';
import type { Vector } from '../../fem/vector';
import { Sketch, type Paint } from '../drawing/sketch';
import { choice, count, DRAG, shifts, toggle } from '../settings';
import { defineStudy, once, refinement, type Figures, type Trial } from '../study';
import { BreathingEllipse } from './breathing-ellipse';
import { solubleRun, type Soluble } from './soluble-surfactant';
import { lastOf, scenesOf, withCondition, type Step } from './steps';
import { slabsOf, surfaceTransport } from './surfactant-slabs';

const exact: Smooth = (x, y, t) => x.times(y).times(t.times(-4).exp().plus(x.square().times(y)));
const PENALTIES = ['combined', 'faces'];

function* ellipseRun(
  [degree, timeDegree]: number[],
  cells: number,
  penalties: string,
  end = 0.25,
  shift: Vector = [0, 0, 0],
): Generator<Step> {
  const [min, max] = [-1.5, 1.5].map((side) => [side - shift[0], side - shift[1]]);
  const mesh = new Mesh({ shape: 'simplex', min, max, cells: [cells, cells] });
  const [{ h }, ellipseAt] = [mesh, once((time: number) => new BreathingEllipse(1, time))];
  const [count, spacing] = [Math.round(end / (h / 12)), h / degree];
  const flow = (at: Vector, time: number): Vector => ellipseAt(time).flow(at);
  let found: Field = (at) => planeJetAt(exact, at, 0).now;

  for (const slab of slabsOf(
    mesh,
    Spline.ellipse([0, 0, 0], 1, 1, spacing / 1.3),
    spacing,
    flow,
    end,
    count,
    timeDegree,
  )) {
    const [space, rule] = [slab.space('surface', degree), 2 * degree];
    const system = new Assembly([space]);
    const transport = (ellipse: BreathingEllipse): Bilinear =>
      surfaceTransport(ellipse.flow, (n) => ellipse.stretching(n), 1);
    slab.add(system, 'surface', rule, [space], ({ time }) => transport(ellipseAt(time)), true);
    slab.addLoad(system, 'surface', rule, [space], ({ time }) => source((at) => ellipseAt(time).sourceOf(exact, at)));
    slab.addLoadAt(
      system,
      slab.moments[0],
      1,
      'surface',
      rule,
      [space],
      source((at, element) => found(at, element).value),
    );
    // The jumps alone say nothing of how u changes across the curve, so they need two more powers of 1/h.
    const weight = (k: number): number =>
      (penalties === 'combined' ? 0.1 * h ** (2 * k) : 0.01 * h ** (2 * k - 2)) / factorial(k);
    addJumpPenalty(system, space, space.elements, weight, slab.coupling);
    for (const { cut, theta, weight: share } of penalties === 'combined' ? slab.moments : [])
      addSurfacePenalty(system, space, cut.surface, weight, (a, b) => share * theta ** (a + b));

    const factors = system.factorize();
    const u = (found = slab.fieldAt(space, factors.solve(system.load)));
    const { time, cut } = slab.end;
    const paint: Paint = (at, element) => ({
      surfactant: u(at, element).value,
      error: u(at, element).value - planeJetAt(exact, at, time).now.value,
    });
    const figures = normsOf([cut.surface], rule + 2, ({ at }, element) => ({
      l2Error: paint(at, element, 0).error ** 2,
    }));
    const sketch = (): Sketch => new Sketch(cut).elements('active', space.elements).interface(paint).moved(shift);
    yield { time, share: Math.round((time / end) * count) / count, figures, factors, sketch };
  }
}

/** Each mesh's solution at t = ½ against that of the one before, which is twice as coarse. */
function vortexTrials(levels: number): Trial[] {
  let coarse: Soluble | undefined;
  const differences = ({ cut, fields }: Soluble): Figures => {
    const [bulkError, surfaceError] = [cut.outer, cut.surface].map((region, n) => {
      const before = anywhere(coarse!.spaces[n], coarse!.fields[n]);
      return normsOf([region], 2, ({ at }, element) => ({
        gap: (fields[n](at, element).value - before(at).value) ** 2,
      })).gap;
    });
    return { bulkError, surfaceError };
  };
  return refinement(1, levels, 8, (level) => ({
    parameters: { test: 'vortex', h: 0.25 / 2 ** level },
    cost: 10,
    solve(progress) {
      const fine = lastOf(solubleRun(8 << level, 0.5), progress);
      const figures = { ...fine.figures, ...(coarse && differences(fine)) };
      coarse = fine;
      return figures;
    },
  }));
}

export const spaceTimeSurfactant = defineStudy({
  name: 'space-time-surfactant',
  question: 'What if time is meshed too?',
  about:
    'Each step solves for a polynomial in time on every triangle that the curve touches during the step, so nothing has to be handed from one active mesh to the next but values on the curve. Two penalties hold the solution beside the curve: on jumps between triangles, and on its slopes across the curve. Turn the second off, and from degree 2 the condition number grows far faster than h⁻². In the vortex a drop takes surfactant up from the fluid; that has no exact solution, so its errors are differences from the mesh before. The paper gives figures only.',
  source: 'Zahedi (2017), sections 2.4 and 3.3',
  parameters: {
    levels: count('Levels', 'The ellipse’s finest mesh has 5·2^levels squares a side', 2, 3, 4),
    degrees: count('Degrees', 'The highest in space, on the ellipse', 1, 3, 3),
    timeDegree: count('Degree in time', 'On the ellipse', 1, 1, 2),
    vortexLevels: count('Levels of the vortex', 'Its finest mesh has 8·2^levels squares a side', 0, 3, 4),
  },
  quick: { levels: 2, degrees: 2, vortexLevels: 0 },
  plots: [
    {
      title: 'Error on the ellipse',
      x: 'h',
      y: ['l2Error'],
      where: { penalties: 'combined' },
      by: ['degree'],
      slopes: [2, 3, 4],
    },
    { title: 'Condition number', x: 'h', y: ['conditionNumber'], by: ['penalties', 'degree'], slopes: [-2] },
    {
      title: 'The vortex, against the mesh before',
      x: 'h',
      y: ['bulkError', 'surfaceError'],
      where: { test: 'vortex' },
      slopes: [2],
    },
  ],
  trials: ({ levels, degrees, timeDegree, vortexLevels }) => [
    ...PENALTIES.flatMap((penalties) =>
      [1, 2, 3].slice(0, degrees).flatMap((degree) =>
        refinement(1, penalties === 'faces' ? Math.max(levels - 1, 2) : levels, 4, (level) => ({
          parameters: { test: 'ellipse', penalties, degree, h: 0.6 / 2 ** level },
          cost: degree ** 2,
          solve: (progress) => withCondition(lastOf(ellipseRun([degree, timeDegree], 5 << level, penalties), progress)),
        })),
      ),
    ),
    ...vortexTrials(vortexLevels),
  ],
  preview: {
    parameters: {
      test: choice('Test', 'The ellipse, or the drop in the vortex', ['ellipse', 'vortex']),
      degree: count('Degree', 'In space, on the ellipse', 1, 2, 3),
      fineness: count(
        'Fineness',
        'The ellipse’s mesh has 5 times so many squares a side, and the vortex’s 10 times',
        2,
        3,
        6,
      ),
      normal: toggle('Penalty across the curve', 'In the vortex, which has none, this is the penalty on jumps'),
      ...shifts(0.2),
    },
    ignores: ['levels', 'degrees', 'vortexLevels'],
    drag: DRAG,
    stabilization: 'normal',
    scenes({ test, degree, timeDegree, fineness, normal, shiftX, shiftY }) {
      const [shift, isOff] = [[shiftX, shiftY, 0], normal === 'off'];
      if (test === 'vortex') return scenesOf(solubleRun(10 * fineness, 2, shift, isOff ? 0 : undefined));
      return scenesOf(ellipseRun([degree, timeDegree], 5 * fineness, PENALTIES[Number(isOff)], 0.75, shift));
    },
  },
});
