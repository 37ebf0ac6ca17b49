// A conserved quantity diffuses along a moving ellipse. Masses are integrals on the curve, and the diffusion is one over
// a band round it. The old solution is tested where the flow takes its points, so no mass is lost.
import { Assembly } from '../../fem/assembly';
import { StraightCut } from '../../fem/cut/straight';
import { fieldOf, interpolantOf } from '../../fem/field';
import { planeJetAt, type Smooth } from '../../fem/jet';
import { scattered } from '../../fem/location';
import { Mesh } from '../../fem/mesh';
import { gradients, product, source, tangentialGradients } from '../../fem/operators';
import { integrate, normsOf } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { lengthOf, moved, type Vector } from '../../fem/vector';
import { Sketch, type Paint } from '../drawing/sketch';
import { deckelnick } from '../published';
import { choice, count, DRAG, shifts, toggle } from '../settings';
import { defineStudy, refinement, tableRow, type Figures } from '../study';
import { BreathingEllipse } from './breathing-ellipse';
import { lastOf, scenesOf, type Step } from './steps';

const END = 0.5;
const exact: Smooth = (x, y, t) => x.times(y).times(t.times(-4).exp());

/** The test "mass" has no source, and starts from 1 + xy. */
function* run(test: string, level: number, shift: Vector = [0, 0, 0], hasBand = true): Generator<Step> {
  const [min, max] = [-2, 2].map((side) => [side - shift[0], side - shift[1]]);
  const mesh = new Mesh({ shape: 'simplex', min, max, cells: [4 << level, 4 << level], mirrored: true });
  const [diameter, tau, hasSource] = [Math.SQRT2 * mesh.h, 2 * mesh.h ** 2, test === 'error'];
  let old = new StraightCut(mesh, new BreathingEllipse(0.5, 0).level);
  let found = interpolantOf(new Space(old.surface, 1), ([x, y]) => x * y + Number(!hasSource));
  const massNow = (): number => integrate(old.surface, 1, ({ at }, element) => found(at, element).value);
  const mass = massNow();
  let largest = 0;

  for (let n = 1; n * tau <= END; n++) {
    const ellipse = new BreathingEllipse(0.5, n * tau);
    const cut = new StraightCut(mesh, ellipse.level);
    const band = hasBand ? cut.between(-diameter, diameter) : cut.surface;
    const space = new Space(band, 1);
    const system = new Assembly([space]);
    system.add(cut.surface, 2, [space], [space], () => product);
    system.add(band, 0, [space], [space], ({ normal }, element) => {
      const weight = (tau * lengthOf(cut.gradient(element))) / (2 * diameter);
      return (u, v) => (hasBand ? weight * gradients(u, v) : tau * tangentialGradients(u, v, normal!));
    });
    const carried = Array.from(old.surface.elements, (index) => mesh.element(index)).flatMap((element) =>
      old.surface.points(element, 3).map(({ at, weight }) => ({
        at: moved(at, ellipse.flow(ellipse.project(at)), tau),
        weight: weight * found(at, element).value,
      })),
    );
    system.addLoad(scattered(space, carried), 0, [space], () => (v) => v.value);
    if (hasSource)
      system.addLoad(
        cut.surface,
        3,
        [space],
        source((at) => tau * ellipse.sourceOf(exact, ellipse.project(at))),
      );

    const factors = system.factorize();
    const u = fieldOf(space, factors.solve(system.load));
    [old, found] = [cut, u];
    const paint: Paint = (at, element): Figures => {
      const solution = u(at, element).value;
      return hasSource
        ? { solution, error: solution - planeJetAt(exact, ellipse.project(at), n * tau).now.value }
        : { solution };
    };
    const misfit = hasSource
      ? normsOf([cut.surface], 4, ({ at }, element) => ({ error: paint(at, element, 0).error ** 2 })).error
      : Math.abs(massNow() / mass - 1);
    largest = Math.max(largest, misfit);
    const sketch = (): Sketch => new Sketch(cut).elements('active', band.elements).interface(paint).moved(shift);
    yield {
      time: n * tau,
      share: (n * tau) / END,
      figures: { [hasSource ? 'l2Error' : 'massDrift']: largest },
      factors,
      sketch,
    };
  }
}

export const movingCurve = defineStudy({
  name: 'moving-curve',
  question: 'Can a curve move through a mesh without losing what it carries?',
  about:
    'The unknowns live in a band that travels with the ellipse, so each step has other ones. The old solution is handed on by following its points to where the flow takes them, and the test functions there add up to 1: mass is kept to rounding. Turn the band off, and nothing says what the solution is beside the curve, where those points land. The error is the largest in L² over all steps, which are 2·side² long. The paper does not state its flow; ours stretches the plane along x.',
  source: 'Deckelnick, Elliott & Ranner (2014), section 6.3',
  parameters: { levels: count('Levels', 'The finest squares have the side 2^-levels', 2, 5, 6) },
  quick: { levels: 4 },
  plots: [{ title: 'Largest error in L²', x: 'h', y: ['l2Error'], slopes: [2] }],
  trials: ({ levels }) =>
    ['error', 'mass'].flatMap((test) =>
      refinement(1, test === 'mass' ? Math.min(levels, 4) : levels, 8, (level) => ({
        parameters: { test, level, h: Math.SQRT2 * 2 ** -level },
        published: test === 'error' ? tableRow(deckelnick.ellipse, level - 1) : {},
        solve: (progress) => lastOf(run(test, level), progress).figures,
      })),
    ),
  preview: {
    parameters: {
      test: choice('Test', 'An exact solution, or no source', ['error', 'mass']),
      level: count('Level', 'The squares have the side 2^-level', 2, 3, 4),
      band: toggle('Band', 'Without it, diffusion is an integral on the curve'),
      ...shifts(0.4),
    },
    ignores: ['levels'],
    drag: DRAG,
    stabilization: 'band',
    scenes: ({ test, level, band, shiftX, shiftY }) => scenesOf(run(test, level, [shiftX, shiftY, 0], band === 'on')),
  },
});
