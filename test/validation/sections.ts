import { collisionChecks } from './collision-checks';
import { flowChecks } from './flow-checks';
import { heatChecks } from './heat-checks';
import { phaseChecks } from './phase-checks';
import { solidChecks } from './solid-checks';
import { speciesChecks } from './species-checks';
import { studyChecks } from './study-checks';

export const sections = {
  Flow: flowChecks,
  'Collisions and walls': collisionChecks,
  Heat: heatChecks,
  'Phase change': phaseChecks,
  'Marangoni flow, solutes, surfactants and vapor': speciesChecks,
  Solids: solidChecks,
  'Finite-element studies': studyChecks,
};
