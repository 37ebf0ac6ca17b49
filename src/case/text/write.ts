import { withoutDefaults } from '../schema/defaults';
import { exceedsTextLimit } from '../limits';
import { isRecord } from '../path';
import type { Case } from '../schema';

const width = 100;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

function layOut(value: unknown, indent: string, label: string): string {
  const flat = indent + label + inline(value);
  const isList = Array.isArray(value);
  // A list of points stays on one line however long it is.
  if (flat.length <= width || !(isList ? value.some(isRecord) : isRecord(value))) return flat;
  const items = Object.entries(value as object).map(([key, item]) =>
    layOut(item, `${indent}  `, isList ? '' : `${JSON.stringify(key)}: `),
  );
  return `${indent}${label}${isList ? '[' : '{'}\n${items.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** The complete case as JSON for people to read: whatever fits on a line is on one. */
export function writeCase(spec: Case): string {
  return layOut(spec, '', '');
}

/** As `writeCase`, unless that is too long to be read back: then as short as it can be. */
export function fittingText(spec: Case): string {
  const text = writeCase(spec);
  return exceedsTextLimit(`${text}\n`) ? JSON.stringify(withoutDefaults(spec)) : text;
}
