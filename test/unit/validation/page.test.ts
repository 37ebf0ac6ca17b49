import { expect, test } from 'vitest';
import { knownMiss, near, under } from '../../validation/figure';
import { figuresOn, pageOf } from '../../validation/page';
import { unmatchedRows } from '../../validation/papers/list';

const checks = [
  { section: 'Heat', title: 'Lava lamp, 25 × 56', figures: [near("the blob's period, s", 1234, 1400, 0.2)] },
  { section: 'Heat', title: 'First', figures: [under('error', 1, 2), knownMiss(under('drift', 3, 2), 'Too coarse.')] },
  { section: 'Flow', title: 'Second', figures: [knownMiss(under('drift', 5, 2), 'Too short.')] },
];

test('the page gives back the figures that a partial run must keep, each with its own reason for a miss', async () => {
  const read = figuresOn(await pageOf(checks));
  for (const { title, figures } of checks) expect(read.get(title)).toEqual(figures);
});

test("a paper shows the check's own figure, and a figure that no check has is reported", async () => {
  const papers = (await pageOf(checks)).split('## The papers')[1];
  expect(papers).toMatch(/Lava lamp: period, s +\| 1234 \(-12%\) +\| 1400/);
  expect(papers).toMatch(/Its order +\| not measured/);
  expect(unmatchedRows(checks).join()).toContain('"position: order" in a check "Stefan problem, convergence');
  expect(unmatchedRows(checks).join()).not.toContain('Lava lamp');
});
