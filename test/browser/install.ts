// `npm run browser`: installs a Chromium for the tests, unless one starts already.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { launchChromium } from './chromium';

const run = (command) => execSync(command, { stdio: 'inherit' });
const tryBrowser = async () => (await launchChromium()).close();

function install() {
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian) return run('playwright-core install --with-deps chromium');
  const aptGet = `${process.getuid() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  run(`${aptGet} update && ${aptGet} install -y --no-install-recommends chromium`);
}

try {
  await tryBrowser();
} catch (error) {
  if (process.env.CHROME_PATH) throw error;
  console.log('No Chrome or Chromium would start, so Chromium is being installed.');
  install();
  await tryBrowser();
}
