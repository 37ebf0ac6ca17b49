import type { Study } from '../study';
import { boilingFront } from './boiling-front';
import { capillaryWave } from './capillary-wave';
import { curvatureSchemes } from './curvature-schemes';
import { growingBubble } from './growing-bubble';
import { restingDrop } from './resting-drop';
import { risingBubble } from './rising-bubble';
import { soluteJump } from './solute-jump';
import { taylorGreen } from './taylor-green';

export const simulatorStudies: readonly Study[] = [
  curvatureSchemes,
  restingDrop,
  capillaryWave,
  taylorGreen,
  risingBubble,
  boilingFront,
  growingBubble,
  soluteJump,
];
