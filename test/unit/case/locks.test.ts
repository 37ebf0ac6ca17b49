import { expect, test } from 'vitest';
import { checkLocks, unlockedPart } from '../../../src/case/view/locks';
import { parseCase } from '../../../src/case/parse';
import { withSettings } from '../../../src/case/settings';
import { accessOf, caseControls } from '../../../src/case/view/access';
import { drop, refusal } from './fixtures';

const locked = (lock, more = {}) => parseCase({ ...drop, ...more, view: { lock } });
const set = (step, path, value) => ({ step, type: 'set', path, value });

test.each([
  ['draw', 'shapes.0.radius', 0.3],
  ['draw', 'events', [{ step: 4, type: 'move', at: [0.5, 1] }]],
  ['fluids', 'fluids.inner', 'water'],
  ['fluids', 'gravity', [0, -1]],
  ['fluids', 'events', [set(9, 'fluids.surfaceTension', 2)]],
  ['fluids', 'events', [set(9, 'fluids.surfaceTension', 2), set(10, 'fluids.surfaceTension', 1)]],
  ['fluids', 'view.compare', { changes: [{ path: 'fluids.inner.density', value: 3 }] }],
  ['domain', 'domain.cells', [8, 16]],
  ['domain', 'view.compare', { refine: 2 }],
  ['walls', 'boundaries.top.type', 'slip'],
  ['method', 'numerics.coalescence', 'never'],
  ['time', 'time.end', 1],
  ['title', 'notes', 'Mine'],
])('only a lock on %s stops a change to %s (%#)', (control, path, value) => {
  const change = (spec) => checkLocks(spec, withSettings(spec, [[path, value]]));
  expect(refusal(() => change(locked([control]))).message).toContain('is locked');
  expect(() => change(locked(caseControls.filter((other) => other !== control)))).not.toThrow();
});

test('a timed setting that came with the link can be neither dropped nor moved', () => {
  const spec = locked(['fluids'], { events: [set(9, 'gravity', [0, -1])] });
  for (const events of [[], [set(10, 'gravity', [0, -1])]]) {
    expect(refusal(() => checkLocks(spec, { ...spec, events })).path).toBe('gravity');
  }
  expect(() =>
    checkLocks(spec, { ...spec, events: [set(3, 'numerics.advection', 'upwind'), ...spec.events] }),
  ).not.toThrow();
});

test('the locks are locked, and what is hidden is too', () => {
  const spec = parseCase({ ...drop, view: { hide: ['time'] } });
  expect(refusal(() => checkLocks(spec, parseCase(drop))).path).toBe('view.hide');
  expect(refusal(() => checkLocks(spec, withSettings(spec, [['time.end', 1]]))).path).toBe('time.end');
});

test('a control is locked with what holds it, and no example may replace a locked part', () => {
  expect(accessOf({ hide: ['header'] }, 'files')).toBe('locked');
  expect(accessOf({ lock: ['inspector'] }, 'walls')).toBe('locked');
  expect(accessOf({ lock: ['walls'] }, 'examples')).toBe('locked');
  expect(accessOf({ lock: ['export'] }, 'examples')).toBe('open');
});

test('a change of view keeps only its open keys', () => {
  const change = { field: 'speed', plot: 'shown', comb: true, lock: [] };
  expect(unlockedPart(locked(['view']).view, change)).toEqual({ plot: 'shown', comb: true });
  expect(unlockedPart(locked(['measure', 'explorer']).view, change)).toEqual({ field: 'speed' });
});
