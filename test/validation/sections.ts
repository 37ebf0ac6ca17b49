import { collisionChecks } from './checks/collisions';
import { flowChecks } from './checks/flow';
import { heatChecks } from './checks/heat';
import { phaseChecks } from './checks/phase-change';
import { simulatorStudyChecks } from './checks/simulator-studies';
import { solidChecks } from './checks/solids';
import { speciesChecks } from './checks/species';
import { studyChecks } from './study-checks';

export const sections = {
  Flow: flowChecks,
  'Collisions and walls': collisionChecks,
  Heat: heatChecks,
  'Phase change': phaseChecks,
  'Marangoni flow, solutes, surfactants and vapor': speciesChecks,
  Solids: solidChecks,
  "The simulator's studies": simulatorStudyChecks,
  'Finite-element studies': studyChecks,
};
