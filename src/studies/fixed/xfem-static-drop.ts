// A drop at rest in (−1, 1)³, by Stokes's equations with quadratic velocities: (∇u, ∇v) − (p, ∇·v) = f(v), (q, ∇·u) = 0.
// The exact velocity is zero, and the pressure jumps by 2σ/R.
import { Assembly } from '../../fem/assembly';
import { sidesOf } from '../../fem/cut/cut';
import { StraightCut } from '../../fem/cut/straight';
import { EnrichedSpace } from '../../fem/enriched';
import { fieldOf, interpolantOf, vectorAt, type Field } from '../../fem/field';
import { Mesh } from '../../fem/mesh';
import { divergence, product } from '../../fem/operators';
import { meanOf, normsOf } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { watchedGradients } from '../../fem/sparse/condition';
import { dividedBy, imageOf, inner, scrambled } from '../../fem/sparse/krylov';
import type { Matrix } from '../../fem/sparse/matrix';
import { ViscousBlock } from '../../fem/stokes';
import { dot, lengthOf, moved, unit, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { reusken } from '../published';
import { choice, count, DRAG, number, shifts, toggle } from '../settings';
import { defineStudy, once, refinement, tableRow, type Figures } from '../study';

const RADIUS = 2 / 3;
const [PRESSURES, FORCES] = [['p1', 'xfem'] as const, ['plain', 'improved']];
const CUT_OFFS = [1e-3, 0.03, 0.1, 0.3, 1];

const viscousAt = (level: number): ViscousBlock =>
  new ViscousBlock(Mesh.cube('simplex', 3, -1, 1, 2 << level), () => 1);

class Drop {
  readonly cut: StraightCut;
  private readonly levelSet: Field;
  private readonly pressure: EnrichedSpace;
  private readonly coupling: Matrix;
  private readonly masses: Float64Array;

  constructor(
    private readonly viscous: ViscousBlock,
    center: Vector,
    cutOff: number,
  ) {
    const { mesh } = viscous.velocity;
    const distance = (at: Vector): number => lengthOf(moved(at, center, -1)) - RADIUS;
    this.cut = new StraightCut(mesh, distance, 2);
    this.levelSet = interpolantOf(new Space(this.cut.surface, 2), distance);
    const { spaces, sides } = (this.pressure = new EnrichedSpace(this.cut, cutOff * mesh.h ** 2.5));
    const [coupling, masses] = [new Assembly(spaces, [viscous.velocity]), new Assembly(spaces)];
    sidesOf(this.cut).forEach((region, side) => {
      coupling.add(region, 2, [viscous.velocity], sides[side], () => (u, q) => -q.value * divergence(u));
      masses.add(region, 2, sides[side], sides[side], () => product);
    });
    [this.coupling, this.masses] = [coupling.matrix, masses.matrix.diagonal];
  }

  /** f(v) = −σ∫ P̃eᵢ·∇ₛvᵢ, with σ = 1. The plain force takes P̃ from the facets, the improved one from the quadratic level set. */
  private force(kind: string): Float64Array {
    const system = new Assembly([this.viscous.velocity]);
    system.addLoad(this.cut.surface, 3, [this.viscous.velocity], ({ at, normal }, element) => {
      const smooth = kind === 'improved' ? unit(this.levelSet(at, element).grad) : normal!;
      return ({ grad, component }) => {
        const tangential = moved(grad, normal!, -dot(grad, normal!));
        return smooth[component] * dot(smooth, tangential) - tangential[component];
      };
    });
    return system.load;
  }

  solve(force: string): { figures: Figures; velocity: Field; pressureAt: Field[]; mean: number } {
    const { viscous, pressure, cut } = this;
    const x = new Float64Array(viscous.velocity.size + pressure.size);
    const iterations = viscous.solve(this.coupling, this.masses, this.force(force), x, { tolerance: 1e-5, most: 500 });
    const [u, pressureAt] = [
      x.subarray(0, viscous.velocity.size),
      pressure.fieldsOf(x.subarray(viscous.velocity.size)),
    ];
    const jump = (side: number): number => (side ? 0 : 2 / RADIUS);
    const mean = meanOf(sidesOf(cut), 1, ({ at }, element, side) => pressureAt[side](at, element).value - jump(side));
    const { pressureError } = normsOf(sidesOf(cut), 2, ({ at }, element, side) => ({
      pressureError: (pressureAt[side](at, element).value - jump(side) - mean) ** 2,
    }));
    const velocityError = Math.sqrt(inner(u, imageOf(viscous.apply, u)));
    const figures = { pressureError, velocityError, iterations, pressureUnknowns: pressure.size };
    return { figures, velocity: fieldOf(viscous.velocity, u), pressureAt, mean };
  }

  /** Of the Schur complement over the diagonal of the mass matrix, leaving out the constant pressure. */
  get conditionNumber(): number {
    const schur = this.viscous.schurComplement(this.coupling);
    const load = imageOf(schur, scrambled(this.pressure.size));
    const limits = { tolerance: 1e-7, most: 200 };
    return watchedGradients(schur, dividedBy(this.masses), load, new Float64Array(load.length), limits).conditionNumber;
  }
}

export const xfemStaticDrop = defineStudy({
  name: 'xfem-static-drop',
  question: 'Where do the spurious currents round a drop at rest come from?',
  about:
    'Nothing should move, so the whole velocity is error, here in the norm of H¹. Most of it comes from a pressure that cannot jump, and XFEM cures that. Most of the rest comes from the force on a faceted sphere, which the improved form takes from a smoother normal. The cut-off drops the added functions with the smallest support: too little of it slows the solver, and too much brings the currents back. It matters only where the drop barely clips a tetrahedron, so drag before you turn it off. The paper states neither the radius nor the tension, and refines near the drop, so only its orders compare.',
  source: 'Reusken (2008), section 5.2; Esser, Grande & Reusken (2010)',
  parameters: {
    levels: count('Levels', 'The finest cubes have the side 2^-levels', 1, 3, 3),
    cutOff: number('Cut-off', 'Leaves out the added functions with a small support', 0, 0.01, 100),
    ...shifts(0.25),
  },
  quick: { levels: 2 },
  plots: [
    {
      title: 'Error of the pressure',
      x: 'h',
      y: ['pressureError'],
      where: { varied: 'h' },
      by: ['pressure', 'force'],
      slopes: [0.5, 1],
    },
    {
      title: 'Spurious velocity',
      x: 'h',
      y: ['velocityError'],
      where: { varied: 'h' },
      by: ['pressure', 'force'],
      slopes: [0.5, 1],
    },
    {
      title: 'What the cut-off costs',
      x: 'cutOff',
      y: ['pressureError', 'velocityError'],
      where: { varied: 'cutOff' },
    },
    { title: 'What it saves', x: 'cutOff', y: ['iterations'], where: { varied: 'cutOff' } },
  ],
  trials({ levels, cutOff, shiftX, shiftY }) {
    const [center, viscous, coarse] = [[shiftX, shiftY, 0], once(viscousAt), Math.min(levels, 2)];
    const refined = PRESSURES.flatMap((pressure) => {
      const dropAt = once((level: number) => new Drop(viscous(level), center, pressure === 'p1' ? Infinity : cutOff));
      return FORCES.flatMap((force) =>
        refinement(1, levels, 8, (level) => ({
          parameters: { varied: 'h', level, h: 2 ** -level, pressure, force },
          published: force === 'improved' ? tableRow(reusken[pressure], level - 1) : {},
          solve: () => dropAt(level).solve(force).figures,
        })),
      );
    });
    const swept = CUT_OFFS.map((cutOff) => ({
      parameters: { varied: 'cutOff', level: coarse, h: 2 ** -coarse, pressure: 'xfem', force: 'improved', cutOff },
      cost: 8 ** coarse,
      solve: () => new Drop(viscous(coarse), center, cutOff).solve('improved').figures,
    }));
    return [...refined, ...swept];
  },
  preview: {
    parameters: {
      pressure: choice('Pressure', 'With the added functions, or the hats alone', PRESSURES.toReversed()),
      force: choice('Force', 'From the smooth normal, or from the facets’', FORCES.toReversed()),
      level: count('Level', 'The cubes have the side 2^-level', 1, 1, 2),
      cutting: toggle('Use the cut-off', 'Without it, every added function stays'),
    },
    ignores: ['levels'],
    drag: DRAG,
    stabilization: 'cutting',
    *scenes({ pressure, force, level, cutting, cutOff, shiftX, shiftY }) {
      const limit = pressure === 'p1' ? Infinity : cutting === 'on' ? cutOff : 0;
      const drop = new Drop(viscousAt(level), [shiftX, shiftY, 0], limit);
      const { figures, velocity, pressureAt, mean } = drop.solve(force);
      yield new Sketch(drop.cut)
        .sides((at, element, side) => ({
          pressure: pressureAt[side](at, element).value - mean,
          speed: lengthOf(vectorAt(velocity, at, element)),
        }))
        .interface()
        .arrows([velocity, velocity])
        .scene({ ...figures, conditionNumber: drop.conditionNumber });
    },
  },
});
