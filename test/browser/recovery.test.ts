import { expect, test } from 'vitest';
import { checksumInNode, serveApp, tank } from './app';

const open = serveApp({ isolated: false });
const spec = tank({
  domain: { size: [0.012, 0.008], cells: [48, 32] },
  events: [{ step: 4, type: 'set', path: 'gravity', value: [2, -5] }],
  view: { compare: { refine: 0.5 } },
});

async function expectStep(app, step) {
  await expect.poll(app.step).toBe(step);
  await expect.poll(app.checksum).toBe(checksumInNode(spec, step));
}

test('without SharedArrayBuffer, a worker that throws or falls silent is replaced, with both runs', async () => {
  const app = await open(spec, { device: {} });
  const { page } = app;
  await page.clock.install();
  await page.reload();
  expect(await page.evaluate(() => typeof SharedArrayBuffer)).toBe('undefined');
  await expectStep(app, 0);
  await page.getByRole('slider', { name: 'Timeline' }).press('Shift+ArrowRight');
  await expectStep(app, 10);

  await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error('out of memory')), 50));
  await page.getByText(/out of memory.*paused at step 10/).waitFor();
  await app.press('Step back');
  await expectStep(app, 9);

  await page.workers()[0].evaluate(() => void (self.postMessage = () => {}));
  await app.press('Step back');
  for (let second = 0; second < 10; second++) await page.clock.fastForward(1000);
  await page.getByText(/no longer answered/).waitFor();
  await expectStep(app, 8);
  await page.getByText('B · 24 × 16 cells').waitFor();
  expect(await app.spec()).toEqual(spec);
});

test('a worker that cannot start is not tried for ever, and the case survives it', async () => {
  const app = await open(spec, { device: {} });
  const { page } = app;
  let starts = 0;
  await page.route(/solver-[^/]*\.js$/, (route) => {
    starts++;
    return route.fulfill({ contentType: 'text/javascript', body: 'reportError(new Error("broken"))' });
  });
  await page.workers()[0].evaluate(() => void setTimeout(close, 50));
  expect(await app.alert()).toContain('The solver keeps stopping');
  expect([starts, await app.spec()]).toEqual([2, spec]);
  await page.unrouteAll();
  await app.press('Start over');
  await app.press('Step');
  await expectStep(app, 1);
});
