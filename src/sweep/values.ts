import { CaseError, quote } from '../case/errors';
import { parseJson } from '../case/text/json';
import { withCommas } from '../case/limits';

export const MAX_RUNS = 10_000;

const numberPattern = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;

/** JSON if it is JSON, else text, so that names and formulas need no inner quotes. A list may omit its brackets. */
export function parseValue(text: string): unknown {
  if (/^[[{"]/.test(text)) return parseJson(text);
  if (/^(true|false|null)$/.test(text)) return JSON.parse(text);
  const parts = text.split(',');
  if (!parts.every((part) => numberPattern.test(part))) return text;
  return parts.length === 1 ? Number(text) : parts.map(Number);
}

/** Splits at the commas that are outside brackets and quotes. */
export function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"?|[^]/g)) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && --depth < 0) break;
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  if (depth !== 0) throw new CaseError(`The brackets in ${quote(text)} do not match.`);
  if (items.some((item) => item.trim() === '')) {
    throw new CaseError(`A value is missing in ${quote(text)}. Give values with commas between them, as in 1,2,5.`);
  }
  return items.map((item) => item.trim());
}

/** `count` values that include both ends, in equal steps or equal ratios. */
export function spaced(from: number, to: number, count: number, logarithmic: boolean): number[] {
  if (!Number.isInteger(count) || count < 2 || count > MAX_RUNS) {
    throw new CaseError(`A range has from 2 to ${withCommas(MAX_RUNS)} values, not ${count}.`);
  }
  if (!Number.isFinite(to - from) || from === to) throw new CaseError('A range needs two different, finite ends.');
  if (logarithmic && !(to / from > 0 && Number.isFinite(to / from))) {
    throw new CaseError('A logarithmic range cannot reach or cross zero.');
  }
  const at = (share: number): number => (logarithmic ? from * (to / from) ** share : from + (to - from) * share);
  return Array.from({ length: count }, (_, k) => {
    if (k === 0 || k === count - 1) return k === 0 ? from : to;
    // To a millionth of a step or so: 0.3 is meant, not 0.30000000000000004, and engines disagree on a power's last bit.
    const value = at(k / (count - 1));
    const power = Math.floor(Math.log10(Math.abs(value - at((k - 1) / (count - 1))))) - 6;
    return Number.isFinite(power) && power > -300 ? Number(`${Math.round(value / 10 ** power)}e${power}`) + 0 : value;
  });
}

function parseItem(item: string): unknown[] {
  if (/^[[{"]/.test(item) || !item.includes(':')) {
    const value = parseValue(item);
    if (value === Infinity || value === -Infinity) throw new CaseError(`${quote(item)} is too large to compute with.`);
    return [value];
  }
  const [from, to, count = '', ...rest] = item.split(':');
  const spacing = rest.join(':');
  if (![from, to, count].every((part) => numberPattern.test(part)) || !['', 'log'].includes(spacing)) {
    throw new CaseError(`${quote(item)} is not a range. Write FROM:TO:COUNT or FROM:TO:COUNT:log, as in 10:50:5.`);
  }
  return spaced(Number(from), Number(to), Number(count), spacing === 'log');
}

/** Reads `1,2,5`, `water,glycerol`, `[0,-1],[0,-10]`, `10:50:5` or `0.01:1:3:log`. Throws a CaseError. */
export function parseValues(text: string): unknown[] {
  const values: unknown[] = [];
  for (const item of splitList(text)) {
    if (values.push(...parseItem(item)) > MAX_RUNS) {
      throw new CaseError(`A parameter has at most ${withCommas(MAX_RUNS)} values.`);
    }
  }
  return values;
}

/** As it would be typed. */
export const valueText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
