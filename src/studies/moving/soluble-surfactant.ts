// A vortex shears a drop that takes up surfactant from the fluid round it, at Langmuir's rate f = b(1 − s) − s, where b is
// the concentration in the fluid and s that on the drop (Zahedi 2017, section 3). Elements are linear in space and time.
import { Assembly } from '../../fem/assembly';
import type { Cut } from '../../fem/cut/cut';
import type { Field } from '../../fem/field';
import { Jet } from '../../fem/jet';
import type { Bilinear, Shape } from '../../fem/local-form';
import { Mesh } from '../../fem/mesh';
import type { Moment } from '../../fem/motion/slab';
import { Spline } from '../../fem/motion/spline';
import { source } from '../../fem/operators';
import { addJumpPenalty } from '../../fem/penalties';
import { integrate } from '../../fem/quadrature';
import type { Space } from '../../fem/space';
import type { Factorization } from '../../fem/sparse/direct';
import { combine, imageOf, inner } from '../../fem/sparse/krylov';
import { dot, lengthOf, moved, type Vector } from '../../fem/vector';
import { Sketch } from '../drawing/sketch';
import type { Step } from './steps';
import { slabsOf, surfaceTransport } from './surfactant-slabs';

const [RADIUS, DIFFUSIVITY, PARTS] = [0.3, 0.01, ['outer', 'surface'] as const];

function flow([x, y]: Vector): Vector {
  const [a, b] = [Math.PI * x, Math.PI * y];
  return [-0.5 * (1 + Math.cos(a)) * Math.sin(b), 0.5 * (1 + Math.cos(b)) * Math.sin(a), 0];
}

/** −n·∇w·n, since the flow is solenoidal. */
function stretching([nx, ny]: Vector, [x, y]: Vector): number {
  const [a, b] = [Math.PI * x, Math.PI * y];
  return (-Math.PI / 2) * ((nx * nx - ny * ny) * Math.sin(a) * Math.sin(b) + nx * ny * (Math.cos(a) - Math.cos(b)));
}

export interface Soluble extends Step {
  cut: Cut;
  /** In the fluid, and on the drop. */
  spaces: Space[];
  fields: Field[];
}

/** `penalty` is the weight of both penalties. */
export function* solubleRun(cells: number, end: number, shift: Vector = [0, 0, 0], penalty = 0.01): Generator<Soluble> {
  const mesh = Mesh.cube('simplex', 2, -1, 1, cells);
  const [{ h }, center] = [mesh, moved(shift, [0.1, 0, 0])];
  const count = Math.round(end / (0.625 * h));
  const rise = (at: Vector): number => Math.min(Math.max(lengthOf(moved(at, center, -1)) / RADIUS - 1, 0), 0.5);
  let fields: Field[] = [
    (at) => Jet.of(0.5 * (1 - at[0] ** 2) ** 2 * Math.sin(Math.PI * rise(at)) ** 2),
    () => Jet.of(0),
  ];
  const massesOn = (cut: Cut): number[] =>
    PARTS.map((part, n) => integrate(cut[part], 3, ({ at }, element) => fields[n](at, element).value));
  let total: number | undefined;

  for (const slab of slabsOf(mesh, Spline.ellipse(center, RADIUS, RADIUS, h / 2), h / 2, flow, end, count, 1)) {
    total ??= massesOn(slab.moments[0].cut)[0];
    const bulk = slab.space('outer', 1);
    const spaces = [bulk, slab.space('surface', 1, bulk)];
    const [linear, masses] = [new Assembly(spaces), new Assembly(spaces)];
    const transport: Bilinear = ({ at }) => {
      const w = flow(at);
      return (u, v) => dot(w, u.grad) * v.value + DIFFUSIVITY * dot(u.grad, v.grad);
    };
    slab.add(linear, 'outer', 2, [bulk], () => transport, true);
    slab.add(linear, 'surface', 2, [spaces[1]], () => surfaceTransport(flow, stretching, DIFFUSIVITY), true);
    spaces.forEach((space, n) => {
      addJumpPenalty(linear, space, spaces[1].elements, () => penalty * (n ? 1 : h), slab.coupling);
      slab.addLoadAt(
        linear,
        slab.moments[0],
        1,
        PARTS[n],
        2,
        [space],
        source((at, element) => fields[n](at, element).value),
      );
      slab.addLoadAt(masses, slab.end, 1, PARTS[n], 1, [space], () => (v) => v.value);
    });

    // Newton's method, which keeps its factors while they serve. A Lagrange multiplier holds the total mass.
    const x = new Float64Array(linear.load.length);
    const guess = (moment: Moment): Field[] => spaces.map((space) => slab.fieldAt(space, x, moment));
    const given = (v: Shape): number => (v.space === bulk ? v.value : -v.value);
    let [factors, response]: [Factorization?, Float64Array?] = [];
    for (let iteration = 0, change = 1; change > 1e-9 && iteration < 30; iteration++) {
      const exchange = new Assembly(spaces);
      slab.addLoad(exchange, 'surface', 3, spaces, (moment) => {
        const [b, s] = guess(moment);
        return ({ at }, element) => {
          const [fluid, coat] = [b(at, element).value, s(at, element).value];
          return (v) => (fluid * (1 - coat) - coat) * given(v);
        };
      });
      if (iteration % 5 === (iteration ? 1 : 0)) {
        slab.add(exchange, 'surface', 3, spaces, (moment) => {
          const [b, s] = guess(moment);
          return ({ at }, element) => {
            const [fluid, coat] = [b(at, element).value, s(at, element).value];
            return (u, v) => (u.space === bulk ? 1 - coat : -1 - fluid) * u.value * given(v);
          };
        });
        factors = linear.factorize(linear.matrix.plus(exchange.matrix));
        response = imageOf(factors.apply, masses.load);
      }
      const residual = combine(combine(imageOf(linear.matrix.apply, x), 1, linear.load, -1), -1, exchange.load);
      const step = imageOf(factors!.apply, residual);
      combine(
        step,
        (total - inner(masses.load, x) - inner(masses.load, step)) / inner(masses.load, response!),
        response!,
      );
      combine(x, 1, step);
      change = Math.sqrt(inner(step, step) / x.length);
    }

    const { time, cut } = slab.end;
    const [b, s] = (fields = guess(slab.end));
    const [dissolved, adsorbed] = massesOn(cut);
    const sketch = (): Sketch =>
      new Sketch(cut)
        .elements('active', spaces[1].elements)
        .sides((at, element) => ({ concentration: b(at, element).value }), [1])
        .interface((at, element) => ({ concentration: s(at, element).value }));
    const figures = { adsorbed, totalMass: dissolved + adsorbed };
    yield { time, share: Math.round((time / end) * count) / count, figures, factors, sketch, cut, spaces, fields };
  }
}
