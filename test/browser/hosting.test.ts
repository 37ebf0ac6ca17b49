import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { caseToFragment } from '../../src/case/link';
import { isolationHeaders } from '../../src/hosting/headers';
import { checksumInNode, desktop, tank } from './app';
import { launchChromium } from './chromium';
import { builtApp, nextDeployment, staticHost } from './static-host';

const spec = tank({ domain: { size: [0.012, 0.008], cells: [30, 20] }, time: { end: 0.003 } });
const fragment = caseToFragment(spec);
const errors = [];
let browser, host, context;

// Only under a name of its own is a server on this machine as insecure as one across the room.
beforeAll(async () => void (browser = await launchChromium(['--host-resolver-rules=MAP classroom.test 127.0.0.1'])));
afterEach(async () => {
  await context?.close();
  host?.close();
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

async function setUp(headers = {}) {
  host = await staticHost(builtApp(), headers);
  context = await browser.newContext(desktop);
  context.on('weberror', (error) => errors.push(error.error().message));
  return context.newPage();
}

const button = (frame, name) => frame.getByRole('button', { name, exact: true });
const abilities = (frame) =>
  frame.evaluate(() => ({ shared: typeof SharedArrayBuffer === 'function', offline: 'serviceWorker' in navigator }));
const isKept = (frame) => frame.evaluate(() => navigator.serviceWorker.controller?.state === 'activated');

async function expectTheChecksumOfNode(frame) {
  await button(frame, 'Run on').waitFor();
  await frame.getByRole('figure', { name: 'Scale', exact: true }).waitFor();
  await expect.poll(() => frame.locator('code').first().textContent()).toBe(checksumInNode(spec));
}

/** It takes a part of the page and a worker that a visit does not load. */
async function expectASweepToRun(page) {
  await button(page, 'Sweep').click();
  await page.getByRole('textbox', { name: 'Count' }).fill('2');
  await button(page, 'Start').click();
  await page.getByText('2 of 2 runs done').waitFor();
}

test('the first picture takes under 450 kB', async () => {
  const page = await setUp();
  await page.addInitScript(() => {
    let told = false;
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
      const draw = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...args) {
        // The page waits for the answer, so the host sees this in order among the other requests.
        const request = new XMLHttpRequest();
        request.open('GET', '/drawn', false);
        if (!told) request.send();
        told = true;
        return draw.apply(this, args);
      };
    }
  });
  await page.goto(host.url);
  const drawnAt = () => host.sent.findIndex(({ path }) => path === '/drawn');
  await expect.poll(drawnAt).toBeGreaterThan(0);
  const before = host.sent.slice(0, drawnAt());
  const total = before.reduce((sum, { bytes }) => sum + bytes, 0);
  const listing = before.map(({ path, bytes }) => `${bytes} ${path}`).join('\n');
  console.log(`The first picture took ${total} bytes in ${before.length} requests.`);
  expect(listing).toMatch(/assets\/solver-/);
  expect(total, listing).toBeLessThan(450_000);
});

test('a plain host: no reload, isolated from the second load, and whole offline', async () => {
  const page = await setUp();
  let loads = 0;
  page.on('load', () => loads++);
  await page.goto(host.url + fragment);
  await expect.poll(() => isKept(page)).toBe(true);
  await expectTheChecksumOfNode(page);
  expect(await abilities(page)).toEqual({ shared: false, offline: true });
  expect(loads).toBe(1);

  host.reachable = false;
  await page.goto(`${host.url}?from=mail${fragment}`);
  await expectTheChecksumOfNode(page);
  expect(await abilities(page)).toEqual({ shared: true, offline: true });
  await expectASweepToRun(page);
  const missing = await page.evaluate(
    (paths) =>
      Promise.all(
        paths.map((path) =>
          fetch(path).then(
            () => [],
            () => [path],
          ),
        ),
      ),
    [...host.files.keys()].filter((path) => /^assets\/.*(?<!\.ttf|\.woff)$/.test(path)),
  );
  expect(missing.flat()).toEqual([]);
  expect(loads).toBe(2);
});

test('a new deployment shows at the next load, and an open tab goes on with the old one', async () => {
  const old = await setUp();
  const deployment = (page) => page.locator('html').getAttribute('data-deployment');
  await old.goto(host.url + fragment);
  await expect.poll(() => isKept(old)).toBe(true);

  host.files = nextDeployment(host.files);
  const fresh = await context.newPage();
  await fresh.goto(host.url + fragment);
  expect(await deployment(fresh)).toBe('next');
  await expectTheChecksumOfNode(fresh);
  expect((await abilities(fresh)).shared).toBe(true);
  await expect.poll(() => fresh.evaluate(async () => !!(await navigator.serviceWorker.ready).waiting)).toBe(true);
  await fresh.close();
  await expectASweepToRun(old);
  expect(await deployment(old)).toBe(null);

  // Another page of the site sees the old files go, once no tab can need them.
  await old.goto(`http://127.0.0.1:${host.port}/lecture.html?app=about:blank`);
  const stale = () =>
    old.evaluate(async () => {
      const keys = await (await caches.open((await caches.keys())[0])).keys();
      return keys.filter(({ url }) => /(?<!-next)\.js$/.test(url)).length;
    });
  await expect.poll(stale).toBe(0);
  host.reachable = false;
  await old.goto(host.url + fragment);
  expect(await deployment(old)).toBe('next');
  await expectTheChecksumOfNode(old);
});

// This browser refuses such a frame its service worker, as a private window does.
test.each([
  ['with the headers', isolationHeaders, true],
  ['without them', {}, false],
])('in a cross-site iframe, %s', async (_, headers, shared) => {
  const page = await setUp(headers);
  const lecture = `http://localhost:${host.port}/lecture.html?app=${encodeURIComponent(host.url + fragment)}`;
  await page.goto(lecture);
  await expectTheChecksumOfNode(page.frames()[1]);
  expect((await abilities(page.frames()[1])).shared).toBe(shared);
});

test('on plain http, with no SharedArrayBuffer and no service worker', async () => {
  const page = await setUp(isolationHeaders);
  await page.goto(host.url.replace('127.0.0.1', 'classroom.test') + fragment);
  expect(await abilities(page)).toEqual({ shared: false, offline: false });
  await expectTheChecksumOfNode(page);
  await expectASweepToRun(page);
});
