import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { caseFromLink, caseToFragment } from '../../src/case/link';
import { findFirefox } from '../programs';
import { checksumInNode, tank } from './app';
import { builtApp, staticHost } from './static-host';

const executablePath = findFirefox();

/** With no display, Firefox on Linux finds WebGL only when it is sent to Mesa's EGL. */
const headlessGraphics = { MOZ_WEBGL_FORCE_EGL: '1', EGL_PLATFORM: 'surfaceless', LIBGL_ALWAYS_SOFTWARE: '1' };

describe.skipIf(!executablePath)('in Firefox', () => {
  const errors = [];
  let browser, page, host;

  beforeAll(async () => {
    host = await staticHost(builtApp());
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      env: { ...process.env, ...(process.platform === 'linux' && headlessGraphics) },
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'ui.prefersReducedMotion': 1 },
      defaultViewport: { width: 1100, height: 700 },
    });
    [page] = await browser.pages();
    page.on('pageerror', (error) => errors.push(error.message));
  });
  afterAll(async () => {
    await browser?.close();
    host?.close();
  });

  const read = (selector) => page.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector);
  const press = (name) => page.locator(`button[aria-label="${name}"]`).click();
  const picture = () => page.evaluate(() => document.querySelector('.surface canvas')?.toDataURL());
  const shares = () => page.evaluate(() => typeof SharedArrayBuffer === 'function');

  test('draw, play, and end with the checksum of Node; then offline, with shared memory', async ({ skip }) => {
    const hasWebGl = await page.evaluate(() => !!document.createElement('canvas').getContext('webgl2'));
    skip(!hasWebGl && !process.env.MENISCUS_NO_SKIP, 'This Firefox has no WebGL 2 when headless. It needs Mesa.');

    const boundaries = { top: { velocity: ['0.1*sin(900*t)*exp(-x)', 0] } };
    await page.goto(host.url + caseToFragment(tank({ boundaries, time: { end: 0.003 } })));
    await page.waitForSelector('figure[aria-label="Scale"]');
    const [empty, start] = [await picture(), await read('[role=timer]')];
    const { x, y, width, height } = await (await page.$('.surface canvas')).boundingBox();
    await page.mouse.click(Math.round(x + width / 2 - 200), Math.round(y + height / 2 - 70));
    await expect.poll(picture).not.toBe(empty);
    const link = await page.evaluate(() => location.href);
    const drawn = await picture();
    expect(caseFromLink(link).shapes).toHaveLength(2);

    const checksum = checksumInNode(caseFromLink(link));
    await press('Play');
    await expect.poll(() => read('code')).toBe(checksum);
    expect(await read('[role=timer]')).not.toBe(start);
    expect(await picture()).not.toBe(drawn);
    expect(await shares()).toBe(false);

    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
    host.reachable = false;
    await page.goto(link.replace('#', '?again#'));
    await page.waitForSelector('figure[aria-label="Scale"]');
    await press('Play');
    await expect.poll(() => read('code')).toBe(checksum);
    expect(await shares()).toBe(true);
    expect(errors).toEqual([]);
  });
});
