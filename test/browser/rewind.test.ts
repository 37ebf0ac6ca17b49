import { expect, test } from 'vitest';
import { secondCase } from '../../src/case/view/second-case';
import { checksumInNode, phone, serveApp, tank } from './app';

const open = serveApp();
const drops = (more = {}) =>
  tank({
    domain: { size: [0.012, 0.008], cells: [48, 32] },
    gravity: [0, 0],
    shapes: [1, -1].map((side) => ({
      type: 'circle',
      center: [0.006 - 0.0019 * side, 0.004],
      radius: 0.0014,
      velocity: [0.3 * side, 0],
    })),
    time: { end: 0.005 },
    ...more,
  });

const timelineOf = (app) => app.page.getByRole('slider', { name: 'Timeline' });

async function playToEnd(app) {
  await app.press('Play');
  await app.button('Run on').waitFor();
  await expect.poll(app.time).toContain('5.000');
  return app.step();
}

async function expectStep(app, spec, step) {
  await expect.poll(app.step).toBe(step);
  await expect.poll(app.checksum).toBe(checksumInNode(spec, step));
}

test('goes back to the contact, steps either way, and goes on from an edit without the later one', async () => {
  const spec = drops();
  const app = await open(spec);
  const last = await playToEnd(app);
  await app.press('History');
  const mark = app.page.getByRole('button', { name: /2 bodies become 1/ });
  const contact = Number(/step (\d+)/.exec(await mark.textContent())[1]);
  await mark.click();
  await expectStep(app, spec, contact);
  await app.press('Step back');
  await expectStep(app, spec, contact - 1);
  await timelineOf(app).press('End');
  await expectStep(app, spec, last);

  const { x, y, width, height } = await timelineOf(app).boundingBox();
  await app.drag(...[0.9, 0.2, 0.7].map((share) => ({ x: x + share * width, y: y + height / 2 })));
  await expect.poll(app.time).toMatch(/3\.[3-6]/);
  await app.enter('Gravity, down', '20');
  await expect.poll(async () => (await app.spec()).events.length).toBe(1);
  const [later] = (await app.spec()).events;
  await app.press('Previous mark');
  await expectStep(app, spec, contact);
  await app.enter('Gravity, right', '5');
  await expect.poll(async () => (await app.spec()).events).toMatchObject([{ step: contact }]);
  await timelineOf(app).press('Shift+ArrowRight');
  await expectStep(app, await app.spec(), contact + 10);
  await app.press('Take back');
  await expect.poll(async () => (await app.spec()).events).toEqual([later]);
  await expectStep(app, spec, contact);
});

test('compares two schemes, puts that in the link, and an edit acts on both', async () => {
  const app = await open(drops());
  await app.press('Compare');
  await app.press('Standard');
  await app.press('Start comparing');
  await app.page.getByText('B · Standard curvature').waitFor();
  await app.enter('Gravity, down', '20');
  await playToEnd(app);
  const spec = await app.spec();
  expect(spec.view.compare.changes).toEqual([{ path: 'numerics.curvature', value: 'standard' }]);
  const checksums = [checksumInNode(spec), checksumInNode(secondCase(spec, spec.view.compare))];
  expect(checksums[0]).not.toBe(checksums[1]);
  await app.press('Compare');
  const cells = app.page.getByRole('row', { name: /^Checksum/ }).getByRole('cell');
  await expect.poll(() => cells.allTextContents()).toEqual(checksums);
  await app.press('Stop comparing');
  await expect.poll(async () => (await app.spec()).view.compare).toBeUndefined();
});

test('a tap near a mark goes to its step', async () => {
  const app = await open(drops(), { device: phone });
  await playToEnd(app);
  const { x, y } = await app.page.locator('.scrubber .landmark').first().boundingBox();
  await app.page.touchscreen.tap(x + 12, y + 4);
  await expect.poll(app.time).not.toContain('5.000');
  await app.press('History');
  await expect.poll(() => app.page.locator('[aria-current=true]').textContent()).toContain('2 bodies become 1');
});

test('a worker that is ended while it plays is replaced, at a step of the same run', async () => {
  const spec = drops({ time: {} });
  const app = await open(spec);
  await app.choose('Pace', 'slow');
  await app.press('Play');
  await expect.poll(app.step).toBeGreaterThan(2);
  await app.page.workers()[0].evaluate(() => void setTimeout(close, 50));
  const notice = await app.page.getByText('The solver was restarted').locator('..').textContent();
  await expectStep(app, spec, Number(/step (\d+)/.exec(notice)[1]));
  expect(await app.step()).toBeGreaterThan(2);
});
