import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const elsewhere = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) => {
    const folder = process.env[variable];
    return folder ? [join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')] : [];
  }),
];

// WebGL is emulated, which is slow, so the rest of the page is put together without it.
const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-gpu-compositing'];
// Each new page would start a second renderer, for an address bar that nobody sees.
args.push('--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI');

/** The program in CHROME_PATH, or else the first installed browser that starts. */
export async function launchChromium(moreArgs = []) {
  const launch = (executablePath) => chromium.launch({ executablePath, args: [...args, ...moreArgs] });
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) return launch(CHROME_PATH);
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  for (const path of [...onPath, ...elsewhere, chromium.executablePath()].filter((candidate) =>
    existsSync(candidate),
  )) {
    try {
      return await launch(path);
    } catch {
      // Ubuntu's chromium-browser, for one, may be only a script that asks for a snap.
      console.warn(`${path} would not start; looking for another browser.`);
    }
  }
  throw new Error('No Chrome or Chromium would start. Run "npm run browser", or set CHROME_PATH to its program.');
}
