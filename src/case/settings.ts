import { parseCase } from './parse';
import { parsePath, replaceAt } from './path';
import { afterSetEvent } from './rules/events';
import type { Case } from './schema';
import { expandFluidNames } from './schema/shorthand';

export { afterSetEvent };

export type Setting = readonly [path: string, value: unknown];

/** A checked copy with several values replaced. Only the outcome must be valid, not each stage on the way. */
export function withSettings(spec: Case, settings: readonly Setting[]): Case {
  let document: Record<string, unknown> = spec;
  for (const [path, value] of settings) {
    document = expandFluidNames(replaceAt(document, parsePath(path), value) as Record<string, unknown>);
  }
  return parseCase(document);
}

/** A checked copy with one value replaced. Null or undefined restores a default, or removes an item from a list. */
export function withSetting(spec: Case, path: string, value: unknown): Case {
  return withSettings(spec, [[path, value]]);
}

/** The case with its `set` events up to and including `step` applied, and taken off its list of events. */
export function caseAtStep(spec: Case, step: number): Case {
  let current = spec;
  for (const event of spec.events) {
    if (event.type === 'set' && event.step <= step) current = afterSetEvent(current, event);
  }
  if (current === spec) return spec;
  return { ...current, events: spec.events.filter((event) => event.type !== 'set' || event.step > step) };
}
