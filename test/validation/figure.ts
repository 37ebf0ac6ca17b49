// A figure is a row of the validation page: what was measured, what it is held to, and whether it holds.

const digits = (value) =>
  value !== 0 && Math.abs(value) < 1e-3
    ? Number(value.toPrecision(3)).toExponential()
    : String(Number(value.toPrecision(5)));
const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;

export function near(name, value, expected, tolerance) {
  const error = value / expected - 1;
  const ours = `${digits(value)} (${Math.abs(error) < 5e-6 ? 'within 0.001%' : (error > 0 ? '+' : '') + percent(error)})`;
  return { name, ours, target: `${digits(expected)} ± ${percent(tolerance)}`, holds: Math.abs(error) <= tolerance };
}

export const withinFactor = (name, value, expected, factor) => ({
  name,
  ours: digits(value),
  target: `${digits(expected)} within a factor of ${factor}`,
  holds: value <= factor * expected && value >= expected / factor,
});

export const under = (name, value, limit, format = digits) => ({
  name,
  ours: format(value),
  target: `under ${format(limit)}`,
  holds: value < limit,
});
export const over = (name, value, limit, format = digits) => ({
  name,
  ours: format(value),
  target: `over ${format(limit)}`,
  holds: value > limit,
});
export const shareUnder = (name, value, limit) => under(name, value, limit, percent);
export const shareOver = (name, value, limit) => over(name, value, limit, percent);

/** A figure that is shown, but held to nothing. */
export const noted = (name, ours) => ({
  name,
  ours: typeof ours === 'number' ? digits(ours) : ours,
  target: '',
  holds: true,
});

/** A figure that is known to miss its target. The page says so, and why. */
export const knownMiss = (figure, why) => ({ ...figure, why });

export const verdictOf = ({ holds, why }) => (holds ? 'ok' : why ? 'missed' : 'FAILED');

export const MISSED = ' **missed**';
export const cellOf = ({ ours, holds }) => ours + (holds ? '' : MISSED);
