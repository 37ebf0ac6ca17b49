import { badValue } from '../errors';
import { parsePath, replaceAt, type Path } from '../path';
import type { Case, CaseEvent } from '../schema';
import { withSettings, type Setting } from '../settings';
import type { Comparison } from './compare';

/** Both runs of a comparison have these in common. */
const SHARED_KEYS = ['version', 'title', 'notes', 'events', 'view'];

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const startsWith = (path: Path, start: Path): boolean => start.every((key, i) => key === path[i]);

/** The counts nearest to `factor` times `cells` that keep the cells square. */
export function refinedCells([nx, ny]: Case['domain']['cells'], factor: number): Case['domain']['cells'] {
  const blocks = gcd(nx, ny);
  const count = Math.max(1, Math.round(blocks * factor));
  if (count === blocks && factor !== 1) {
    throw badValue('view.compare.refine', factor, `no such grid of square cells is near ${nx} × ${ny}. Try 2.`);
  }
  return [(nx / blocks) * count, (ny / blocks) * count];
}

/** How the second run of a comparison starts. It has no events of its own. Throws a CaseError. */
export function secondCase(spec: Case, { changes, refine }: Pick<Comparison, 'changes' | 'refine'>): Case {
  const settings = changes.map(({ path, value }, i): Setting => {
    const key = String(parsePath(path)[0]);
    if (!SHARED_KEYS.includes(key)) return [path, value];
    throw badValue(`view.compare.changes[${i}].path`, path, `both runs have the same ${key}. Choose a setting.`);
  });
  const changed = withSettings({ ...spec, events: [], view: { ...spec.view, compare: undefined } }, settings);
  return refine ? withSettings(changed, [['domain.cells', refinedCells(changed.domain.cells, refine)]]) : changed;
}

/** An edit as the second run takes it. What that run was told to differ in stays as it is. */
export function secondEvents(event: CaseEvent, { changes }: Pick<Comparison, 'changes'>): CaseEvent[] {
  if (event.type !== 'set') return [event];
  const edited = parsePath(event.path);
  let { value } = event;
  for (const change of changes) {
    const path = parsePath(change.path);
    if (startsWith(edited, path)) return [];
    if (startsWith(path, edited)) value = replaceAt(value, path.slice(edited.length), change.value) as typeof value;
  }
  return [{ ...event, value }];
}
