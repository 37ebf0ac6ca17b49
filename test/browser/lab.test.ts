import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { studies } from '../../src/studies';
import { settingsOf } from '../../src/studies/settings';
import { rowsOf } from '../../src/studies/study';
import { phone, serveApp, tank } from './app';
import { seriousFindings, smallTargets } from './audit';

const open = serveApp();

const solved = ({ page }) => page.locator('.study-preview[data-busy=false]').waitFor();
const reading = async ({ page }, name) =>
  Number(
    (await page.locator('.study-readings div', { hasText: name }).locator('b').textContent())
      .replace('×10', 'e')
      .replace('−', '-'),
  );
const picture = ({ page }) => page.locator('.study-canvas canvas').evaluate((canvas) => canvas.toDataURL());
const knob = ({ page }) => page.getByRole('application', { name: 'Move the interface' });
const setting = async (app, name) => Number(await app.field(name).inputValue());
const workers = ({ page }) => page.workers().filter((worker) => worker.url().includes('/study-')).length;

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('a study answers a drag and its switch, takes the drawn shape, and leaves the simulator as it was', async () => {
  const app = await open(tank(), { device: { viewport: { width: 1200, height: 600 } } });
  const { page } = app;
  await app.playSteps(2);
  const run = [await app.spec(), await app.checksum()];
  await app.press('Lab');
  await expect
    .poll(() => page.locator('.study-list a').allTextContents())
    .toEqual(studies.map(({ question }) => question));
  await page.locator('.study-thumbnail img').first().waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await page.evaluate(() => (location.hash = '#study=mean-curvature&levels=2&torusLevels=0'));
  await solved(app);
  const [stable, before, from] = [
    await reading(app, 'Condition number'),
    await picture(app),
    await middleOf(knob(app)),
  ];
  await app.drag(from, { x: from.x + 12, y: from.y - 6 });
  await solved(app);
  expect((await setting(app, 'Shift along x')) / (await setting(app, 'Shift along y'))).toBeCloseTo(2, 0);
  await expect.poll(() => picture(app)).not.toBe(before);
  expect(await reading(app, 'Condition number')).toBeLessThan(3 * stable);
  await page.getByRole('switch').click();
  await expect.poll(() => reading(app, 'Condition number')).toBeGreaterThan(1000 * stable);
  await expect.poll(() => page.url()).toContain('&penalties=off');

  const overlap = await page.locator('.study-table').evaluate((table) => {
    table.scrollIntoView();
    return document.querySelector('.study-preview').getBoundingClientRect().bottom - table.getBoundingClientRect().top;
  });
  expect(overlap).toBeLessThan(0);

  await app.enter('Levels', '2.5');
  expect(await app.alert()).toBe('Levels is "2.5": give a whole number from 2 to 6.');
  await app.field('Levels').press('Escape');
  await app.press('Use the shape in the simulator');
  await page
    .getByRole('figure', { name: /of the drawn shape/ })
    .getByText('Least squares')
    .waitFor();

  await app.press('Simulator');
  await expect.poll(() => workers(app)).toBe(0);
  expect([await app.spec(), await app.checksum()]).toEqual(run);
  await page.locator('#lab-button:focus').waitFor();

  await page.goBack();
  await page.reload();
  await app.press('Simulator');
  await expect.poll(app.spec).toEqual(run[0]);
});

test('on a phone, links open a study in 3D, whose rows are those of the command line, and an animation', async () => {
  const app = await open('#study=xfem-pressure&levels=2&level=1', { device: phone });
  const { page } = app;
  await page.getByText('2 of 2 trials solved', { exact: true }).waitFor();
  await solved(app);
  const [saved] = await Promise.all([page.waitForEvent('download'), app.press('Save CSV')]);
  const [header, ...lines] = readFileSync(await saved.path(), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const column = (name) => lines.map((cells) => Number(cells[header.indexOf(name)]));
  const study = studies.find(({ name }) => name === 'xfem-pressure');
  const rows = [...rowsOf(study.trials(settingsOf(study, { levels: '2' })))];
  expect(column('computed.xfemError')).toEqual(rows.map(({ computed }) => expect.closeTo(computed.xfemError, 10)));
  expect(column('published.xfemError')).toEqual([0.144, 0.0371]);
  expect(await app.field('Command').inputValue()).toBe('meniscus study xfem-pressure --set levels=2');
  expect([...(await seriousFindings(page)), ...(await smallTargets(page))]).toEqual([]);
  expect(await page.locator('.study').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);

  await app.enter('Levels', '4');
  await app.press('Cancel');
  await page.getByText(/^(Canceled after [0-3] of \d trials|No trial was begun)$/).waitFor();
  await expect.poll(() => workers(app)).toBe(1);

  await knob(app).press('ArrowUp');
  const nudged = await setting(app, 'Offset');
  expect(nudged).toBeGreaterThan(0.05);
  const touch = await page.context().newCDPSession(page);
  async function swipe({ x, y }, dx, dy) {
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: x + dx, y: y + dy }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await page.locator('.study-picture').scrollIntoViewIfNeeded();
  const middle = await middleOf(knob(app));
  await swipe(middle, -20, 40);
  await expect.poll(() => setting(app, 'Offset')).toBeLessThan(0);
  await solved(app);
  const [offset, before] = [await setting(app, 'Offset'), await picture(app)];
  await swipe({ x: 40, y: middle.y }, 60, 0);
  await expect.poll(() => picture(app)).not.toBe(before);
  expect(await setting(app, 'Offset')).toBe(offset);

  await page.evaluate(() => (location.hash = '#study=taylor-green&levels=2&cells=8'));
  const time = page.getByRole('slider', { name: 'Time' });
  await time.waitFor();
  await solved(app);
  expect(await app.time()).toBe('t = 0');
  await app.press('Play');
  await expect.poll(app.time).not.toBe('t = 0');
  await time.press('End');
  expect(await app.time()).toBe('t = 6.28');
  await time.press('ArrowLeft');
  expect(Number((await app.time()).slice(4))).toBeLessThan(6.28);
  await app.button('Play').waitFor();

  await page.evaluate(() => (location.hash = '#study=xfem-presure'));
  expect(await app.alert()).toMatch(/Did you mean "xfem-pressure"/);
});
