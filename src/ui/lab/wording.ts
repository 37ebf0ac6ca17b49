import { withCommas } from '../../case/limits';
import { formatNumber } from '../units/format';

const symbols: Record<string, string> = {
  l1: 'L¹',
  l2: 'L²',
  h1: 'H¹',
  dt: 'Δt',
  epsilon: 'ε',
  h: 'h',
  t: 't',
  p: 'p',
  x: 'x',
  y: 'y',
  z: 'z',
};
const isAcronym = (word: string): boolean => /^([pq]\d|bc\d*|bdf\d*|xfem|fem|rms|cg|gcr|minres)$/.test(word);

/** The name of a figure, a parameter or a field, for reading: `l2Error` as "L² error". */
export function labelOf(name: string): string {
  if (name.includes(' ')) return name;
  const words = name.split(/(?<=[a-z\d])(?=[A-Z])/).map((word, n) => {
    const plain = word.toLowerCase();
    if (Object.hasOwn(symbols, plain)) return symbols[plain];
    if (isAcronym(plain)) return plain.toUpperCase();
    return n > 0 ? plain : word.length > 1 ? word[0].toUpperCase() + word.slice(1) : word;
  });
  return words.join(' ');
}

/** A count keeps all its digits. */
export function formatFigure(value: number, digits = 3): string {
  if (Number.isNaN(value)) return 'no value';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  return Number.isInteger(value) && value >= 0 && value < 1e6 ? withCommas(value) : formatNumber(value, digits);
}

/** A mesh size or a step reads best as a fraction: 1/64. */
export function formatParameter(value: number | string): string {
  if (typeof value === 'string') return isAcronym(value) ? value.toUpperCase() : value;
  const parts = Math.round(1 / value);
  const isUnwieldy = Number.isInteger(Math.log2(parts)) || Number(value.toPrecision(2)) !== value;
  const isFraction = parts > 1 && Math.abs(parts * value - 1) < 1e-9 && isUnwieldy;
  return isFraction ? `1/${parts}` : formatFigure(value, 4);
}

/** An error or a condition number, of which few digits matter. */
export const isEstimate = (name: string): boolean => /(error|number)$/i.test(name);
