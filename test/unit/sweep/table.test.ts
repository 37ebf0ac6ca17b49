import { expect, test } from 'vitest';
import { readCase } from '../../../src/case/text/read';
import { withSetting } from '../../../src/case/settings';
import { runPoint } from '../../../src/sweep/point';
import { SweepTable } from '../../../src/sweep/table';
import { sample } from '../case/fixtures';

function sweepOver(base, name, value) {
  const sweep = { base: withSetting(base, 'time.end', 0), parameters: [{ name, values: [value] }], fixed: [] };
  const { result, silhouette } = runPoint(sweep, 0, () => {});
  const [names, cells] = new SweepTable(sweep)
    .csv(new Map([[0, result]]))
    .split('\n')
    .map((line) => line.split(','));
  return { silhouette, row: Object.fromEntries(names.map((column, n) => [column, cells[n]])) };
}

test('a sweep has the columns and the picture of solutes, surfactants and solids only if its case has them', () => {
  const { row, silhouette } = sweepOver(readCase(sample('species.json')), 'surfactant.initial', 2e-6);
  expect(row.surfactantAmount / (2e-6 * 2 * Math.PI * 0.0008)).toBeCloseTo(1, 1);
  expect(Number(row['probe1.concentration'])).toBeCloseTo(3.5 / 4, 9);
  expect(row).toHaveProperty('solidForceY');
  expect(silhouette.solids).toMatch(/^M0\.0 1v-1H24\.0v1z/);

  const plain = sweepOver(readCase(sample('minimal.json')), 'title', 'Plain');
  expect(plain.row.status).toBe('finished');
  expect(Object.keys(plain.row).join()).not.toMatch(/solute|surfactant|solid/);
  expect(plain.silhouette.solids).toBe('');
});
