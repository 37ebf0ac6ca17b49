import { textCell } from '../export/text-cell';
import type { Row } from './study';

const namesIn = (records: readonly object[]): string[] => [...new Set(records.flatMap(Object.keys))];

export interface Columns {
  parameters: string[];
  /** Each order of convergence follows its figure. */
  figures: string[];
  /** The figures that the paper gives too. */
  published: string[];
}

export function columnsOf(rows: readonly Row[]): Columns {
  const names = namesIn([...rows.map((row) => row.computed), ...rows.map((row) => row.published)]);
  const isOrder = (name: string): boolean => names.some((figure) => name === `${figure}Order`);
  const withOrder = (figure: string): string[] => [figure, ...names.filter((name) => name === `${figure}Order`)];
  return {
    parameters: namesIn(rows.map((row) => row.parameters)),
    figures: names.filter((name) => !isOrder(name)).flatMap(withOrder),
    published: namesIn(rows.map((row) => row.published)),
  };
}

/** Ours less the paper's, as a share of the paper's. */
export function differenceOf({ computed, published }: Row, name: string): number | undefined {
  if (!(name in computed && name in published)) return undefined;
  return computed[name] === published[name] ? 0 : (computed[name] - published[name]) / Math.abs(published[name]);
}

function cell(value: number | string | undefined): string {
  if (value === undefined) return '';
  return Number.isFinite(value) ? String(value) : textCell(String(value));
}

/** The parameters, then `computed.NAME` for each figure, with `published.NAME` beside it where there is one. */
export function rowsCsv(rows: readonly Row[]): string {
  const { parameters, figures, published } = columnsOf(rows);
  const columns = [
    ...parameters.map((name) => ['parameters', name] as const),
    ...figures.flatMap((name) => [
      ['computed', name] as const,
      ...(published.includes(name) ? [['published', name] as const] : []),
    ]),
  ];
  const header = columns.map(([part, name]) => textCell(part === 'parameters' ? name : `${part}.${name}`));
  const lines = rows.map((row) => columns.map(([part, name]) => cell(row[part][name])));
  return [header, ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}
