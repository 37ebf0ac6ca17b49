import { z } from 'zod';

/** The controls that change the case itself. */
export const caseControls = ['draw', 'fluids', 'heat', 'domain', 'walls', 'method', 'time', 'title'] as const;

/** The groups of controls that a link can hide or lock. Links hold these names, so none is ever changed. */
export const controls = [
  ...caseControls,
  ...(['playback', 'timeline', 'view', 'measure', 'explorer', 'compare', 'sweep'] as const),
  ...(['examples', 'files', 'export', 'share', 'inspector', 'header'] as const),
] as const;

export type Control = (typeof controls)[number];
/** What is hidden is locked as well, so that no key reaches it. */
export type Access = 'open' | 'locked' | 'hidden';

export interface Restrictions {
  hide?: Control[];
  lock?: Control[];
}

/** The keys of a view that hide or lock controls. */
export const accessKeys = {
  hide: z.array(z.enum(controls)).optional().describe('Controls that the page leaves out'),
  lock: z.array(z.enum(controls)).optional().describe('Controls that the page shows but does not let be used'),
};

const inPanel = ['fluids', 'heat', 'domain', 'walls', 'method', 'time', 'title'] as const;
const inHeader = ['explorer', 'compare', 'sweep', 'files', 'export', 'share'] as const;

/** A control is locked with the panel or bar that holds it. Another case would replace any part that is locked. */
const lockedWith: Partial<Record<Control, readonly Control[]>> = {
  ...Object.fromEntries(inPanel.map((control) => [control, ['inspector']])),
  ...Object.fromEntries(inHeader.map((control) => [control, ['header']])),
  examples: [...caseControls, 'inspector', 'header'],
};

export function accessOf({ hide = [], lock = [] }: Restrictions, control: Control): Access {
  if (hide.includes(control)) return 'hidden';
  const causes = [control, ...(lockedWith[control] ?? [])];
  return causes.some((cause) => lock.includes(cause) || hide.includes(cause)) ? 'locked' : 'open';
}

export const isRestricted = ({ hide = [], lock = [] }: Restrictions): boolean => hide.length + lock.length > 0;

export const sameRestrictions = (a: Restrictions, b: Restrictions): boolean =>
  controls.every((control) => accessOf(a, control) === accessOf(b, control));
