import type { Plot, Row } from '../../../studies/study';
import { formatParameter, labelOf } from '../wording';

export type Dot = [x: number, y: number];

export interface Line {
  name: string;
  /** The numbers of its color and of its marker's shape. */
  color: number;
  shape: number;
  computed: Dot[];
  published: Dot[];
}

/** A stretch of y = c·xᵖ. */
export interface Guide {
  power: number;
  ends: Dot[];
}

export interface Lines {
  lines: Line[];
  /** Of all the rows, solved or not. */
  xs: number[];
  /** Where x is a word: the word at 0, at 1, and so on. */
  words?: string[];
}

/** How far a guide lies under its line, as a share of the plot's height. */
const GUIDE_GAP = 0.06;

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

function groupOf({ by = [] }: Plot, { parameters }: Row): string {
  const part = (key: string): string =>
    typeof parameters[key] === 'string'
      ? formatParameter(parameters[key])
      : `${labelOf(key)} ${formatParameter(parameters[key])}`;
  return by
    .filter((key) => key in parameters)
    .map(part)
    .join(', ');
}

/** What a plot shows of the rows. A value that its axis has no place for is left out. */
export function linesOf(plot: Plot, all: readonly Row[]): Lines {
  const { x, y, where = {}, linear = [] } = plot;
  const given = ({ parameters, computed, published }: Row): number | string | undefined =>
    parameters[x] ?? computed[x] ?? published[x];
  const rows = all.filter(
    (row) => Object.keys(where).every((key) => row.parameters[key] === where[key]) && given(row) !== undefined,
  );
  const words = rows.some((row) => typeof given(row) === 'string')
    ? unique(rows.map((row) => String(given(row))))
    : undefined;
  const xOf = (row: Row): number => (words ? words.indexOf(String(given(row))) : Number(given(row)));
  const fits = (axis: 'x' | 'y', value: number): boolean =>
    Number.isFinite(value) && (value > 0 || linear.includes(axis));
  const placed = rows.filter((row) => words || fits('x', xOf(row))).sort((a, b) => xOf(a) - xOf(b));
  const groups = unique(rows.map((row) => groupOf(plot, row)));

  const lines = groups.flatMap((group, g) =>
    y.map((figure, f): Line => {
      const own = placed.filter((row) => groupOf(plot, row) === group);
      const dots = (part: 'computed' | 'published'): Dot[] =>
        own.filter((row) => fits('y', row[part][figure])).map((row) => [xOf(row), row[part][figure]]);
      return {
        name: [(y.length > 1 || !group) && labelOf(figure), group].filter(Boolean).join(', '),
        color: groups.length > 1 ? g : f,
        shape: y.length > 1 ? f : g,
        computed: dots('computed'),
        published: dots('published'),
      };
    }),
  );
  return {
    lines: lines.filter((line) => line.computed.length + line.published.length > 0),
    xs: placed.map(xOf),
    words,
  };
}

const slopeOf = ([x0, y0]: Dot, [x1, y1]: Dot): number => Math.log(y1 / y0) / Math.log(x1 / x0);

/** On the straight pieces that join the dots in a log-log plot. */
function heightAt(dots: Dot[], x: number): number {
  const n = Math.max(
    0,
    dots.slice(0, -1).findLastIndex(([from]) => from <= x),
  );
  return dots[n][1] * (x / dots[n][0]) ** slopeOf(dots[n], dots[n + 1]);
}

/** Each guide runs under the line that is most nearly parallel to it. They take its two halves in turn, to stay apart. */
export function guidesOf(powers: readonly number[], lines: readonly Line[]): Guide[] {
  const runs = lines
    .map(({ computed, published }) => (computed.length > 1 ? computed : published))
    .map((dots) => dots.filter(([x], n) => x !== dots[n - 1]?.[0]))
    .filter((dots) => dots.length > 1);
  if (runs.length === 0) return [];
  const ys = runs.flat().map(([, y]) => y);
  const gap = Math.max(1.2, (Math.max(...ys) / Math.min(...ys)) ** GUIDE_GAP);
  return powers.map((power, n) => {
    const misfit = (dots: Dot[]): number => Math.abs(slopeOf(dots[0], dots[1]) - power);
    const best = Math.min(...runs.map(misfit));
    const alike = runs.filter((dots) => misfit(dots) <= best + 0.2);
    const [from, to] = [alike[0][0][0], alike[0].at(-1)![0]];
    const xs = (n % 2 ? [0.08, 0.46] : [0.54, 0.92]).map((share) => from * (to / from) ** share);
    const factor = Math.min(...alike.flatMap((dots) => xs.map((x) => heightAt(dots, x) / x ** power))) / gap;
    return { power, ends: xs.map((x) => [x, factor * x ** power]) };
  });
}
