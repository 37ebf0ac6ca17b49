// How the curvature of curvature-vector.ts converges, on the thesis's curves and its torus.
import { jetAt, type Jet } from '../../fem/jet';
import { Mesh } from '../../fem/mesh';
import { normsOf } from '../../fem/quadrature';
import { conditionNumber } from '../../fem/sparse/condition';
import { dot, lengthOf, moved, scaled, squaredDistance, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { choice, count, DRAG, number, shifts, toggle } from '../settings';
import { defineStudy, refinement, type Figures } from '../study';
import { curves, torus } from './curvature-shapes';
import { ELEMENTS, recoverCurvature, type ElementName, type Recovery } from './curvature-vector';
import { CURVATURES, drawnScene, drawnTrials } from './drawn-curvature';

type Settings = Record<'patch' | 'normal' | 'shiftX' | 'shiftY', number>;
const NAMES = Object.keys(ELEMENTS) as ElementName[];

function solve(
  surface: string,
  name: ElementName,
  cells: number,
  settings: Settings,
): Recovery & { exactAt(point: Vector): Jet; figures: Figures } {
  const exactAt = (at: Vector): Jet =>
    jetAt(curves[surface] ?? torus, moved(at, [settings.shiftX, settings.shiftY, 0], -1));
  const mesh =
    surface === 'torus'
      ? new Mesh({ shape: 'simplex', min: [-2, -2, -0.5], max: [2, 2, 0.5], cells: [cells, cells, cells / 4] })
      : Mesh.cube(ELEMENTS[name].shape, 2, -2, 2, cells);
  const isNear = ({ value, grad }: Jet): boolean => Math.abs(value) < 3 * mesh.h * lengthOf(grad);
  const near = name === 'P1' || cells <= 64 ? undefined : mesh.where((at) => isNear(exactAt(at)));
  const recovery = recoverCurvature(mesh, name, (at) => exactAt(at).value, settings, near);
  const errors = normsOf([recovery.cut.surface], 2 * ELEMENTS[name].degree + 2, ({ at }, element) => {
    const { normal, curvature } = exactAt(at);
    return { l2Error: squaredDistance(recovery.curvatureAt(at, element), scaled(normal, curvature)) };
  });
  return { ...recovery, exactAt, figures: { ...errors, conditionNumber: conditionNumber(recovery.factors) } };
}

export const meanCurvature = defineStudy({
  name: 'mean-curvature',
  question: 'How can a curvature be had from an interface that has only corners?',
  about:
    'A curvature needs two derivatives, and a faceted interface has none. Integrating by parts moves one onto the test function, and penalties smooth away the noise that is left. The patch penalty brings convergence; the normal penalty keeps the condition number at h⁻². Turn the penalties off and drag the curve to see the noise. Choose the curve "drawn" for the shape in the simulator: its curvature is plotted beside those of the three finite-difference schemes. The thesis gives its errors in figures only: order 1 for P1 and Q1, and 2 for P2. The star’s troughs are too sharp for our meshes to show them.',
  source: 'Bjurstam (2026), chapter 6',
  parameters: {
    curve: choice('Curve', 'One of the thesis’s, or the shape of a case', [...Object.keys(curves), 'drawn']),
    shape: {
      label: 'Case',
      help: 'For the curve "drawn": a link, or the name of an example',
      takesCase: true,
      usedWith: { curve: 'drawn' },
      default: 'two-discs',
    },
    element: choice('Element', 'For the picture, and for a drawn shape', NAMES),
    levels: count('Levels', 'The finest plane mesh has 16·2^levels squares a side', 2, 6, 6),
    torusLevels: count('Levels of the torus', 'Its finest mesh has 16·2^levels cubes a side', 0, 3, 3),
    patch: number('Patch penalty', 'A factor on the thesis’s weight', 0, 1, 1000),
    normal: number('Normal penalty', 'Its weight', 0, 0.01, 1000),
    ...shifts(0.25),
  },
  quick: { levels: 4, torusLevels: 2 },
  plots: [
    { title: 'Error in L²', x: 'h', y: ['l2Error'], by: ['surface', 'element'], slopes: [1, 2] },
    { title: 'Condition number', x: 'h', y: ['conditionNumber'], by: ['surface', 'element'], slopes: [-2] },
    {
      title: 'Curvature (1/m) of the drawn shape, over its arc length (m)',
      x: 'arc',
      y: CURVATURES,
      linear: ['x', 'y'],
    },
  ],
  trials(settings) {
    if (settings.curve === 'drawn') return drawnTrials(settings);
    return [...NAMES.map((element) => [settings.curve, element] as const), ['torus', 'P1'] as const].flatMap(
      ([surface, element]) =>
        refinement(1, surface === 'torus' ? settings.torusLevels : settings.levels, 3, (level) => ({
          parameters: { surface, element, h: 4 / (16 << level) },
          cost: surface === 'torus' ? 50 : 1,
          solve: () => solve(surface, element, 16 << level, settings).figures,
        })),
    );
  },
  preview: {
    parameters: {
      show: choice('Picture', 'The curve, or the torus with P1', ['curve', 'torus']),
      level: count('Level', 'The mesh has 16·2^level squares a side; the torus stops at 1', 0, 1, 3),
      penalties: toggle('Use the penalties', 'Both of them'),
    },
    ignores: ['levels', 'torusLevels'],
    drag: DRAG,
    stabilization: 'penalties',
    *scenes({ show, level, penalties, ...given }) {
      const settings = penalties === 'on' ? given : { ...given, patch: 0, normal: 0 };
      if (show === 'curve' && given.curve === 'drawn') return yield drawnScene(settings);
      const { cut, curvatureAt, exactAt, figures } =
        show === 'torus'
          ? solve('torus', 'P1', 16 << Math.min(level, 1), settings)
          : solve(given.curve, given.element as ElementName, 16 << level, settings);
      yield new Sketch(cut)
        .interface((at, element) => {
          const exact = exactAt(at);
          const curvature = dot(curvatureAt(at, element), exact.normal);
          return { curvature, error: curvature - exact.curvature };
        })
        .scene(figures);
    },
  },
});
