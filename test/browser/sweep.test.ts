import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { collisionCase } from '../../src/case/collision';
import { caseFromLink } from '../../src/case/link';
import { checksumInNode, serveApp, tank } from './app';

const open = serveApp();

const group = (app, name) => app.page.getByRole('group', { name, exact: true });
const done = (app, text) => app.page.getByText(`${text} runs done`).waitFor();

async function list(app, name, values) {
  await group(app, name).getByRole('combobox', { name: 'Values' }).selectOption('list');
  await group(app, name).getByRole('textbox', { name: 'With commas between' }).fill(values);
}

test('a regime map names each outcome, saves its table, and opens a run', async () => {
  const app = await open(collisionCase({ weber: 5, ohnesorge: 0.01, sizeRatio: 1, offset: 0, cellsPerDiameter: 8 }));
  await app.press('Sweep');
  await list(app, 'Vary', '5, 45, 900');
  await list(app, 'And vary', '0.003');
  await app.field('Cells across a drop').fill('14');
  await app.press('Start');
  await done(app, '3 of 3');

  // Water drops that meet head-on part again above We = 19 (Ashgriz & Poo 1990).
  await app.page.getByRole('button', { name: /^We 45, Oh 0.003: (Separation|Satellites)$/ }).waitFor();
  await app.button('We 900, Oh 0.003: Failed').click();
  expect(await app.alert()).toMatch(/Weber number must be from/);

  const [saved] = await Promise.all([app.page.waitForEvent('download'), app.press('Save CSV')]);
  const [header, first] = readFileSync(await saved.path(), 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  const spec = caseFromLink(first.at(-1));
  expect(first[header.indexOf('checksum')]).toBe(checksumInNode(spec));

  await app.press('We 5, Oh 0.003: Coalescence');
  await expect.poll(app.spec).toEqual(spec);
  await app.press('Sweep');
  await done(app, '3 of 3');
});

test('a chart over any path can be stopped and resumed, and says what is wrong with its form', async () => {
  const app = await open(tank({ domain: { size: [0.012, 0.008], cells: [30, 20] } }));
  await app.press('Sweep');
  expect(await app.alert()).toMatch(/no end time/);
  await app.choose('Vary', '(custom)');
  await app.field('Path').fill('time.end');
  await list(app, 'Vary', '2 ms, 1 h, 1 ms');
  await app.press('Start');
  await done(app, '2 of 3');
  await app.press('Stop');
  await app.press('Resume');
  await app.press('Stop');
  await expect.poll(() => app.page.workers().filter((worker) => worker.url().includes('/sweep-'))).toEqual([]);

  // A free fall, but for the air: v = −gt.
  await app.choose('Show', 'Final velocity y');
  const point = app.page.getByRole('button', { name: /^Time end 2 ms: −19\.\d mm\/s$/ });
  await app.field('Path').fill('time.ned');
  expect(await app.alert()).toMatch(/end time/);
  await point.press('Enter');
  await expect.poll(async () => (await app.spec()).time.end).toBe(0.002);
});
