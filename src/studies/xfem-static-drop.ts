// A drop at rest in (−1, 1)³, by Stokes's equations with quadratic velocities. The exact velocity is zero, and the
// pressure jumps by 2σ/R. The paper states neither σ nor R, and refines near the drop, so only its orders compare.
import { Assembly } from '../fem/assembly';
import { StraightCut } from '../fem/cut/straight';
import { enrichedSpaces } from '../fem/enriched';
import { dot, type Vector } from '../fem/jet';
import { Mesh } from '../fem/mesh';
import { divergence } from '../fem/operators';
import { integrate } from '../fem/quadrature';
import { functionOf, Space } from '../fem/space';
import { imageOf, inner } from '../fem/sparse/krylov';
import { ViscousBlock } from '../fem/stokes';
import { defineStudy, levelsUpTo, shift, tableRow, withOrders } from './study';

const RADIUS = 2 / 3;

/** Tables 4 and 5, from level 1, with the improved force. */
const published = {
  p1: { pressureError: [1.6, 1.09, 0.817] },
  xfem: { pressureError: [0.171, 5.77e-2, 1.73e-2], velocityH1: [0.102, 3.5e-2, 1.32e-2] },
};

/** f(v) = −σ∫ P̃eᵢ·∇ₛvᵢ, with σ = 1. The plain force takes P̃ from the facets, the improved one from the quadratic level set. */
function surfaceForce(
  cut: StraightCut,
  level: (point: Vector) => number,
  velocity: Space,
  improved: boolean,
): Float64Array {
  const quadratic = new Space(cut.surface, 2);
  const levelSet = functionOf([quadratic], quadratic.interpolate(level));
  const system = new Assembly(velocity.size);
  system.addLoad(cut.surface, 3, [velocity], ({ at, normal }, element) => {
    const smooth = improved ? levelSet(at, element).grad : normal!;
    return ({ grad, component }) => {
      const tangential = grad.map((slope, axis) => slope - dot(grad, normal!) * normal![axis]);
      return (smooth[component] * dot(smooth, tangential)) / dot(smooth, smooth) - tangential[component];
    };
  });
  return system.load;
}

function pressureSolver(
  viscous: ViscousBlock,
  cut: StraightCut,
  level: (point: Vector) => number,
  cutOff: number,
): (force: Float64Array) => { unknowns: number; iterations: number; pressureError: number; velocityH1: number } {
  const { velocity } = viscous;
  const { sides, size } = enrichedSpaces(cut, level, cutOff, 2.5);
  const regions = [cut.inner, cut.outer];
  const coupling = new Assembly(size, velocity.size);
  regions.forEach((region, n) => {
    coupling.add(region, 2, [velocity], sides[n], () => (u, q) => -q.value * divergence(u));
    coupling.addLoad(region, 2, sides[n], () => (q) => q.value * q.value);
  });
  return (force) => {
    const x = new Float64Array(velocity.size + size);
    const iterations = viscous.solve(coupling.matrix, coupling.load, force, x, { tolerance: 1e-5, most: 400 });
    let [volume, mean, squares] = [0, 0, 0];
    regions.forEach((region, n) => {
      const pressure = functionOf(sides[n], x.subarray(velocity.size));
      squares += integrate(region, 2, ({ at, weight }, element) => {
        const error = pressure(at, element).value - (n ? 0 : 2 / RADIUS);
        volume += weight;
        mean += weight * error;
        return error * error;
      });
    });
    const u = x.subarray(0, velocity.size);
    return {
      unknowns: size,
      iterations,
      pressureError: Math.sqrt(squares - (mean * mean) / volume),
      velocityH1: Math.sqrt(inner(u, imageOf(viscous.apply, u))),
    };
  };
}

export const xfemStaticDrop = defineStudy({
  name: 'xfem-static-drop',
  question: 'Where do the spurious currents round a drop at rest come from?',
  source: 'Reusken (2008), section 5.2; Esser, Grande & Reusken (2010)',
  parameters: {
    levels: levelsUpTo(1, 3, 3, 'The finest cubes have the side 2^-levels'),
    cutOff: { help: 'Leaves out the added functions with a small support', range: [0, 100], default: 0.01 },
    shift,
  },
  *run({ levels, cutOff, shift }) {
    const distance = ([x, y, z]: Vector): number => Math.hypot(x - shift, y, z) - RADIUS;
    const variants = (['p1', 'xfem'] as const).map((pressure) => ({
      pressure,
      orders: { plain: withOrders(), improved: withOrders() },
    }));
    for (let level = 1; level <= levels; level++) {
      const mesh = Mesh.centered('simplex', 3, 1, 2 << level);
      const viscous = new ViscousBlock(mesh, () => 1);
      const cut = new StraightCut(mesh, distance, 2);
      const forces = {
        plain: surfaceForce(cut, distance, viscous.velocity, false),
        improved: surfaceForce(cut, distance, viscous.velocity, true),
      };
      for (const { pressure, orders } of variants) {
        const solve = pressureSolver(viscous, cut, distance, pressure === 'p1' ? Infinity : cutOff);
        for (const force of ['plain', 'improved'] as const) {
          const { unknowns, iterations, ...errors } = solve(forces[force]);
          yield {
            parameters: { level, h: mesh.h, pressure, force },
            computed: { pressureUnknowns: unknowns, iterations, ...orders[force](errors) },
            published: force === 'improved' ? tableRow(published[pressure], level - 1) : {},
          };
        }
      }
    }
  },
});
