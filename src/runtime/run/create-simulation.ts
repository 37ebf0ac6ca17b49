import type { Case } from '../../case/schema';
import { Simulation } from '../../solver';

/** The one place where the page's simulations are made. They get no events: a `Run` feeds those itself. */
export function createSimulation(spec: Case): Simulation {
  return new Simulation({ ...spec, events: [] });
}
