import { expect, test } from 'vitest';
import { rowsCsv } from '../../../src/studies/table';
import { linearAxis, logAxis, trialAxis } from '../../../src/ui/lab/plots/axes';
import { guidesOf, linesOf } from '../../../src/ui/lab/plots/lines';
import { formatFigure, formatParameters, labelOf } from '../../../src/ui/lab/wording';

const row = (parameters, computed = {}, published = {}) => ({ parameters, computed, published });
const labels = ({ ticks }) => ticks.map(({ label }) => label);

test('a plot has a line for each group of its rows, with the published values apart', () => {
  const rows = [
    row({ part: 'a', degree: 1, h: 0.5 }, { error: 4 }, { error: 5 }),
    row({ part: 'a', degree: 1, h: 0.25 }, {}, { error: 1 }),
    row({ part: 'a', degree: 2, h: 0.5 }, { error: 3 }),
    row({ part: 'a', degree: 2, h: 0.25 }, { error: 0 }),
    row({ part: 'a', degree: 2, h: 0.125 }, { error: NaN }),
    row({ part: 'b', degree: 1, h: 9 }, { error: 9 }),
  ];
  const { lines, xs } = linesOf({ x: 'h', y: ['error'], where: { part: 'a' }, by: ['degree'] }, rows);
  expect(lines.map(({ name, computed, published }) => [name, computed.flat(), published.flat()])).toEqual([
    ['Degree 1', [0.5, 4], [0.25, 1, 0.5, 5]],
    ['Degree 2', [0.5, 3], []],
  ]);
  expect(new Set(xs)).toEqual(new Set([0.125, 0.25, 0.5]));
});

test('a guide has its slope, and lies just under the line that has that slope too', () => {
  const rows = [1, 0.5, 0.25, 0.125].map((h) => row({ h }, { first: 50 * h, third: h ** 3 }));
  const { lines } = linesOf({ x: 'h', y: ['first', 'third'] }, rows);
  const [first, third] = guidesOf([1, 3], lines).map(({ power, ends }) => ends.map(([x, y]) => y / x ** power));
  for (const [[start, end], factor] of [
    [first, 50],
    [third, 1],
  ]) {
    expect(end).toBeCloseTo(start, 10);
    expect(start).toBeLessThan(factor);
    expect(start).toBeGreaterThan(factor / 4);
  }
  expect(guidesOf([2], linesOf({ x: 'h', y: ['first'] }, rows.slice(0, 1)).lines)).toEqual([]);
});

test.each([[[]], [[7]], [[3e-17, 3e-17]], [[1e-300, 1e300]], [[0.011, 0.019]], [[1e9, 1e9 + 1]]])(
  'axes hold %j, with a few ticks',
  (values) => {
    for (const axis of [logAxis(values), linearAxis(values)]) {
      expect(new Set(labels(axis)).size).toBe(axis.ticks.length);
      expect(axis.ticks.length).toBeGreaterThanOrEqual(2);
      expect(axis.ticks.length).toBeLessThanOrEqual(9);
      for (const value of [...values, ...axis.ticks.map((tick) => tick.value)])
        expect(Math.abs(axis.place(value) - 0.5)).toBeLessThan(0.5001);
    }
  },
);

test('names and numbers are written for reading', () => {
  expect(['l2Error', 'bulkH1Error', 'xfemDimension', 'p1Error', 'h', 'dt', 'constructor'].map(labelOf)).toEqual([
    'L² error',
    'Bulk H¹ error',
    'XFEM dimension',
    'P1 error',
    'h',
    'Δt',
    'Constructor',
  ]);
  expect([40161, 2.5e-7, NaN, Infinity].map((value) => formatFigure(value))).toEqual([
    '40,161',
    '2.5×10⁻⁷',
    'no value',
    '∞',
  ]);
  expect(
    [
      [0.05, 1 / 80],
      [0.4, 0.2],
      [1, 0.01],
      ['xfem', 'plain'],
    ]
      .flatMap(formatParameters)
      .join(' '),
  ).toBe('1/20 1/80 0.4 0.2 1 0.01 XFEM plain');
  expect(labels(trialAxis([1 / 8, 1 / 16, 1 / 8], false))).toEqual(['1/8', '1/16']);
});

test('the CSV keeps every digit, gives published values their own column, and leaves text as text', () => {
  const rows = [
    row({ shape: '=SUM(A1),"b"', h: 0.5 }, { error: 1 / 3, count: -2 }, { error: 0.33 }),
    row({ shape: 'disc', h: 0.25 }, { error: 0.1, count: -Infinity, errorOrder: 1.7 }),
  ];
  expect(rowsCsv(rows).split('\n')).toEqual([
    'shape,h,computed.error,published.error,computed.errorOrder,computed.count',
    `"'=SUM(A1),""b""",0.5,0.3333333333333333,0.33,,-2`,
    "disc,0.25,0.1,,1.7,'-Infinity",
    '',
  ]);
});
