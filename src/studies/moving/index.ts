import type { Study } from '../study';
import { characteristics } from './characteristics';
import { cylinder } from './cylinder';
import { henryTransport } from './henry-transport';
import { movingCurve } from './moving-curve';
import { movingFlow } from './moving-flow';
import { movingHeat } from './moving-heat';
import { spaceTimeSurfactant } from './space-time-surfactant';

export const movingStudies: readonly Study[] = [
  henryTransport,
  movingCurve,
  spaceTimeSurfactant,
  movingHeat,
  movingFlow,
  cylinder,
  characteristics,
];
