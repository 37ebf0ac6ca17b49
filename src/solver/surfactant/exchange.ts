// Adsorption from the solute in the outer fluid: j = k_a·c·(1 − s/s∞) − k_d·s. That is Langmuir's law, or Henry's with no
// saturation s∞ (Zahedi 2017; Gross, Olshanskii & Reusken 2015).
import type { Model } from '../model';
import type { Coat } from './coat';

/** In a step, the interface may take up this share of what the cells beside it hold. */
const DRAINED = 0.25;

export function exchangeStep({ grid: { h }, settings: { surfactant, outer }, surface }: Model): number {
  if (!surfactant!.exchange || surface.tileCount === 0) return Infinity;
  return DRAINED * h * (1 / surfactant!.exchange.adsorption + h / (2 * outer.diffusivity!));
}

/** Each patch exchanges with its outer cell, implicitly in both, through the layer of fluid that lies between them. */
export function adsorb({ grid, settings, solute }: Model, coats: readonly Coat[], dt: number): void {
  const { adsorption, desorption, saturation = Infinity } = settings.surfactant!.exchange!;
  const squareMeters = grid.cellVolume / grid.h;
  for (const coat of coats) {
    const { contour, phi } = coat.levelSet;
    // The slopes are found anew afterwards, so until then they hold what each patch gains.
    const gains = coat.slope;
    for (let c = 0; c < contour.crossings; c++) {
      const cell = contour.outerCell(c);
      const room = solute!.roomIn(cell);
      const bulk = Math.max(solute!.now.data[cell], 0);
      const density = coat.density(c);
      const uptake = adsorption * Math.max(1 - density / saturation, 0);
      const layer = uptake && (uptake * Math.max(phi.data[cell], 0) * grid.h) / settings.outer.diffusivity!;
      // A cell may serve two patches, so each counts on half of it.
      const draining = (2 * uptake * coat.area[c] * squareMeters) / room;
      const stiffness = desorption + (adsorption * bulk) / saturation + draining;
      const flux = uptake * bulk - desorption * density;
      gains[c] = room > 0 ? (coat.area[c] * dt * flux) / (1 + layer + dt * stiffness) : 0;
    }
    for (let c = 0; c < contour.crossings; c++) {
      coat.mass[c] += gains[c];
      if (gains[c] !== 0) solute!.withdraw(contour.outerCell(c), gains[c] * squareMeters);
    }
  }
}
