// Stokes's equations in the unit cube, with the viscosity `ratio` in (0, ½)³ and 1 elsewhere, on a fitted Taylor-Hood
// mesh. The Schur complement is close to the pressure's mass matrix only if that is weighted by 1/ν.
import { Assembly } from '../../fem/assembly';
import { StraightCut } from '../../fem/cut/straight';
import { fieldOf, vectorAt } from '../../fem/field';
import { Mesh } from '../../fem/mesh';
import { divergence, source } from '../../fem/operators';
import { whole } from '../../fem/quadrature';
import { Space } from '../../fem/space';
import { watchedGradients } from '../../fem/sparse/condition';
import { inner, scrambled } from '../../fem/sparse/krylov';
import type { Matrix } from '../../fem/sparse/matrix';
import { ViscousBlock } from '../../fem/stokes';
import { lengthOf, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import { olshanskii } from '../published';
import { choice, count, DRAG, number, shifts, toggle } from '../settings';
import { defineStudy, tableRow, type Figures } from '../study';

const RATIOS = [1, 1e-2, 1e-4, 1e-6];
/** The count of iterations is given up here. */
const MOST = 200;

class Flow {
  readonly viscous: ViscousBlock;
  readonly pressure: Space;
  private readonly coupling: Matrix;
  private readonly weighted: Assembly;

  constructor(level: number, viscosity: (point: Vector) => number) {
    const cube = whole(Mesh.cube('simplex', 3, 0, 1, 1 << level));
    this.viscous = new ViscousBlock(cube.mesh, viscosity);
    this.pressure = new Space(cube, 1);
    const coupling = new Assembly([this.pressure], [this.viscous.velocity]);
    coupling.add(cube, 2, [this.viscous.velocity], [this.pressure], () => (u, q) => -q.value * divergence(u));
    this.coupling = coupling.matrix;
    this.weighted = this.masses(viscosity);
  }

  /** (p/ν, q), with its row sums as the load. */
  private masses(viscosity: (point: Vector) => number): Assembly {
    const { pressure } = this;
    const masses = new Assembly([pressure]);
    masses.add(
      whole(pressure.mesh),
      2,
      [pressure],
      [pressure],
      (point) => (p, q) => (p.value * q.value) / viscosity(point.at),
    );
    masses.matrix.apply(new Float64Array(pressure.size).fill(1), masses.load);
    return masses;
  }

  /** A rough pressure with ∫p/ν = 0. As in the paper, there is no load, and the solvers must bring it to zero. */
  private get start(): Float64Array {
    const [start, lumped] = [scrambled(this.pressure.size), this.weighted.load];
    const mean = inner(start, lumped) / lumped.reduce((sum, mass) => sum + mass);
    return start.map((value) => value - mean);
  }

  /** Conjugate gradients on the Schur complement. */
  uzawa(isWeighted: boolean): Figures {
    const masses = (isWeighted ? this.weighted : this.masses(() => 1)).factorize();
    const limits = { tolerance: 1e-6, most: MOST, scale: this.weighted.load };
    const schur = this.viscous.schurComplement(this.coupling);
    return watchedGradients(schur, masses.apply, new Float64Array(this.pressure.size), this.start, limits);
  }

  /** MINRES on the whole system, from x. */
  minres(load: Float64Array, x = Float64Array.from([...scrambled(load.length), ...this.start])): number {
    return this.viscous.solve(this.coupling, this.weighted.load, load, x, { tolerance: 1e-6 });
  }
}

/** Negative in the block. */
const blockAt = (x: number, y: number) => (at: Vector) => Math.max(at[0] - x, at[1] - y, at[2]) - 0.5;

export const viscosityJump = defineStudy({
  name: 'viscosity-jump',
  question: 'Can one preconditioner serve every ratio of viscosities?',
  about:
    'A corner of the cube holds a thinner fluid. Once the velocity is eliminated, the equations for the pressure resemble a mass matrix divided by the viscosity, so with that weight the count of iterations hardly depends on the ratio. Turn the weight off and it grows many times over; we give up at 200. The theory needs a mesh that fits the jump: drag the block off the mesh lines to see what is left of it. The paper’s counts appear at level 4, which is its mesh; it does not give its start. The picture shows a stirred flow.',
  source: 'Olshanskii & Reusken (2006), section 5',
  parameters: {
    level: count('Level', 'The cubes have the side 2^-level', 2, 3, 4),
    unweighted: choice('Without the weight too', 'At level 4 this is tried for the first two ratios only', [
      'yes',
      'no',
    ]),
  },
  quick: { level: 2 },
  plots: [
    { title: 'Iterations', x: 'ratio', y: ['schurIterations', 'unweightedIterations', 'minresIterations'] },
    {
      title: 'Condition number of the Schur complement',
      x: 'ratio',
      y: ['conditionNumber', 'unweightedConditionNumber'],
    },
  ],
  trials: ({ level, unweighted }) =>
    RATIOS.map((ratio, n) => ({
      parameters: { h: 2 ** -level, ratio },
      published: level === 4 ? tableRow(olshanskii, n) : {},
      solve() {
        const block = blockAt(0, 0);
        const flow = new Flow(level, (at) => (block(at) < 0 ? ratio : 1));
        const { iterations, conditionNumber } = flow.uzawa(true);
        const plain = unweighted === 'yes' && (level < 4 || n < 2) && flow.uzawa(false);
        return {
          schurIterations: iterations,
          conditionNumber,
          ...(plain && { unweightedIterations: plain.iterations, unweightedConditionNumber: plain.conditionNumber }),
          minresIterations: flow.minres(new Float64Array(flow.viscous.velocity.size)),
        };
      },
    })),
  preview: {
    parameters: {
      ratio: number('Ratio', 'The viscosity in the block', 1e-6, 1e-2, 1),
      weight: toggle('Weight 1/ν', 'Of the mass matrix that preconditions the pressure'),
      ...shifts(0.3),
    },
    ignores: ['level', 'unweighted'],
    drag: DRAG,
    stabilization: 'weight',
    *scenes({ ratio, weight, shiftX, shiftY }) {
      const block = blockAt(shiftX, shiftY);
      const flow = new Flow(2, (at) => (block(at) < 0 ? ratio : 1));
      const space = flow.viscous.velocity;
      const stirring = new Assembly([space]);
      stirring.addLoad(
        whole(space.mesh),
        3,
        [space],
        source(([x, y]) => [0.5 - y, x - 0.5, 0]),
      );
      const x = new Float64Array(space.size + flow.pressure.size);
      flow.minres(stirring.load, x);
      const [velocity, pressure] = [fieldOf(space, x), fieldOf(flow.pressure, x.subarray(space.size))];
      yield new Sketch(new StraightCut(space.mesh, block), { axis: 2, at: 0.25 })
        .sides((at, element) => ({
          speed: lengthOf(vectorAt(velocity, at, element)),
          pressure: pressure(at, element).value,
        }))
        .interface()
        .arrows([velocity, velocity])
        .scene(flow.uzawa(weight === 'on'));
    },
  },
});
