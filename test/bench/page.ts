// The benchmarks of the page, in headless Chromium. Its graphics are in software, and take a core of their own.
import { preview } from 'vite';
import { caseToFragment } from '../../src/case/link';
import { parseCase } from '../../src/case/parse';
import { launchChromium } from '../browser/chromium';
import { start } from '../validation/series';
import { median } from './process';
import { show, wholeBubble } from './solver';

const input = { ...wholeBubble(256, 512, 0.25), view: { field: 'speed' } };

/** Counts the frames, and times from a press of the pointer or its release to what the user then waits for. */
const watch = `{
  const request = requestAnimationFrame;
  let last;
  window.frames_ = 0;
  window.requestAnimationFrame = (callback) => request((time) => {
    if (time !== last) frames_++;
    last = time;
    callback(time);
  });
  addEventListener('pointerup', () => (window.released = performance.now()), true);
  window.until = (isDone) => void (window.waited = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The page never answered.')), 10000);
    const poll = () => (window.released && isDone() ? resolve(performance.now() - released) : setTimeout(poll, 2));
    window.released = 0;
    poll();
  }));
}`;

async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 }, serviceWorkers: 'block' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const session = await page.context().newCDPSession(page);
  const scriptSeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value;
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.addInitScript(watch);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(address + caseToFragment(parseCase({ version: 1, ...input })));
  await page.getByRole('figure', { name: 'Scale', exact: true }).waitFor();
  await page.getByRole('combobox', { name: 'Pace' }).selectOption('fastest');

  const before = [await scriptSeconds(), await page.evaluate('frames_')];
  await button('Play').click();
  await button('Run on').waitFor({ timeout: 120_000 });
  const script = (1000 * ((await scriptSeconds()) - before[0])) / ((await page.evaluate('frames_')) - before[1]);
  const step = Number(await page.locator('.steps').getAttribute('data-step-ms'));

  await button('Run on').click();
  await page.waitForTimeout(500);
  await page.evaluate(`until(() => document.querySelector('code'))`);
  await button('Pause').click();
  const pause = await page.evaluate('waited');

  const { x, y, width, height } = await page.locator('.surface canvas').boundingBox();
  const drawings = [];
  for (let n = 0; n < 3; n++) {
    await page.mouse.move(x + width / 2, y + height * (0.2 + 0.12 * n));
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 20, y + height * (0.2 + 0.12 * n), { steps: 2 });
    await page.waitForTimeout(300);
    await page.evaluate(`(hash => until(() => location.hash !== hash))(location.hash)`);
    await page.mouse.up();
    drawings.push(await page.evaluate('waited'));
    await page.waitForTimeout(300);
  }
  await page.close();
  return { script, step, pause, drawing: median(drawings) };
}

function stepInNode() {
  const simulation = start(input);
  const before = performance.now();
  while (!simulation.finished) simulation.step();
  return (performance.now() - before) / simulation.steps;
}

export const pageBenchmarks = {
  'The page, 256 × 512': async ({ runs }) => {
    const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'error' });
    const browser = await launchChromium();
    const visits = [];
    for (let run = 0; run < runs; run++)
      visits.push({ ...(await visit(browser, server.resolvedUrls.local[0])), node: stepInNode() });
    await browser.close();
    await server.close();
    const middle = (of) => median(visits.map(of));
    show(
      "solver time a step, over one thread's in Node",
      middle(({ step, node }) => step / node),
    );
    show(
      'main-thread script time a frame',
      middle(({ script }) => script),
      ' ms',
    );
    show(
      'from Pause until the solver stands still',
      middle(({ pause }) => pause),
      ' ms',
    );
    show(
      'from drawing a drop until the solver has it',
      middle(({ drawing }) => drawing),
      ' ms',
    );
  },
};
