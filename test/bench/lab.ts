// How long each study keeps a student waiting: in the page, from opening it at the quick size, and on the command line.
import { preview } from 'vite';
import { studies } from '../../src/studies';
import { launchChromium } from '../browser/chromium';
import { median, study } from './process';

const LIMIT_SECONDS = 10;

/** Runs in the page. It gives the seconds from the click until each selector first matches. */
const watch = (name, selectors) => `new Promise((resolve) => {
  const [began, selectors, seconds] = [performance.now(), ${JSON.stringify(selectors)}, []];
  const timer = setInterval(() => {
    selectors.forEach((selector, n) => {
      if (document.querySelector(selector)) seconds[n] ??= (performance.now() - began) / 1000;
    });
    const problem = document.querySelector('.lab [role=alert]')?.textContent;
    if (!problem && selectors.some((_, n) => seconds[n] === undefined)) return;
    clearInterval(timer);
    resolve({ seconds, problem });
  }, 20);
  document.querySelector('[href="#study=${name}"]').click();
})`;

const moments = ['.study-readings', '.study-preview[data-busy=false]', '.study-plots[data-status=finished]'];

async function visit(browser, address, name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
  await page.goto(`${address}#lab`);
  await page.locator(`[href="#study=${name}"]`).waitFor();
  const { seconds, problem } = await page.evaluate(watch(name, moments));
  await page.close();
  if (problem) throw new Error(`${name}: ${problem}`);
  return seconds;
}

export const labBenchmarks = {
  'The Lab, each study at its quick size': async ({ runs }) => {
    const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'error' });
    const browser = await launchChromium();
    try {
      for (const { name } of studies) {
        const visits = [];
        for (let run = 0; run < runs; run++) visits.push(await visit(browser, server.resolvedUrls.local[0], name));
        const middles = moments.map((_, n) => median(visits.map((seconds) => seconds[n])));
        const [first, last, trials] = middles.map((seconds) => `${seconds.toFixed(1)} s`);
        const verdict = Math.max(...middles) > LIMIT_SECONDS ? `; OVER the limit of ${LIMIT_SECONDS} s` : '';
        console.log(`  ${name}: first scene ${first}, last scene ${last}, all trials ${trials}${verdict}`);
      }
    } finally {
      await browser.close();
      await server.close();
    }
  },
  'The Lab, each study at its default size': ({ runs }) => {
    for (const { name } of studies) {
      const all = Array.from({ length: runs }, () => study(name));
      const [seconds, bytes] = ['seconds', 'bytes'].map((key) => median(all.map((run) => run[key])));
      const verdict = seconds > 60 || bytes > 1e9 ? '; OVER the limit of a minute and 1 GB' : '';
      console.log(`  ${name}: ${seconds.toFixed(1)} s, ${Math.round(bytes / 1e6)} MB${verdict}`);
    }
  },
};
