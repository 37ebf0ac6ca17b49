import type { Case } from '../schema';
import type { ExactSolution } from './solution';

/** In a closed box a solute ends up even within each fluid, at Henry's ratio. */
export function partitionOf({ solute, shapes, fluids, boundaries, domain }: Case): ExactSolution | undefined {
  if (!solute?.henry || shapes.length === 0 || !fluids.inner.diffusivity || !fluids.outer.diffusivity) return undefined;
  const { henry, inner, outer } = solute;
  const isOpen = Object.values(boundaries).some(
    ({ type, concentration }) => type === 'inflow' || type === 'outflow' || concentration !== undefined,
  );
  if (isOpen || (inner === 0 && outer === 0)) return undefined;
  const [width, height] = domain.size;
  const whole = width * height * (domain.geometry === 'axisymmetric' ? Math.PI * width : 1);
  // The fluid that gains is the numerator, so that the ratio does not start from infinity.
  const power = outer === 0 || Number(inner) > henry * Number(outer) ? -1 : 1;
  return {
    label: "Henry's equilibrium",
    quantity: power > 0 ? 'Mean c, in/out' : 'Mean c, out/in',
    unit: '',
    isSize: false,
    measured({ volume, soluteInner, soluteOuter }) {
      const ratio = (((soluteInner ?? NaN) / volume) * ((whole - volume) / (soluteOuter ?? NaN))) ** power;
      return Number.isFinite(ratio) ? ratio : NaN;
    },
    exact: () => henry ** power,
  };
}
