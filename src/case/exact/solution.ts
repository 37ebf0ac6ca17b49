import type { Case } from '../schema';
import { constantOf } from './start';

/** What the solutions read of a row of measures. */
export interface Row {
  volume: number;
  velocityX?: number | null;
  velocityY?: number | null;
  soluteInner?: number | null;
  soluteOuter?: number | null;
}

export interface ExactSolution {
  label: string;
  quantity: string;
  unit: string;
  /** Whether the quantity follows from the inner fluid's volume alone. */
  isSize: boolean;
  /** The quantity in a row of measures; NaN if it has none. */
  measured(row: Row): number;
  exact(time: number): number;
}

/** How far a starting profile may be from the exact one, as a share of its range. */
export const profileTolerance = 0.01;

/** Nothing pushes the fluids or edits the run. A change of method leaves an exact solution as it is. */
export function isUndisturbed({ gravity, events, boundaries, shapes, solids, initial }: Case): boolean {
  const velocities = [initial, ...shapes, ...Object.values(boundaries)].flatMap(({ velocity }) => velocity ?? []);
  return (
    !solids?.length &&
    [...gravity, ...velocities].every((component) => constantOf(component) === 0) &&
    events.every((event) => event.type === 'set' && /^(numerics\b|heat\.scheme$)/.test(event.path))
  );
}
