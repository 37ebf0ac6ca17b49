import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/** The first of the candidates that is the program. Without one its tests are skipped, unless they may not be. */
function find(title, candidates, version) {
  const isIt = (path) => version.test(spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout ?? '');
  const found = candidates.find((path) => existsSync(path) && isIt(path));
  if (found) return found;
  if (process.env.MENISCUS_NO_SKIP) throw new Error(`${title} is not installed, and MENISCUS_NO_SKIP is set.`);
  process.stderr.write(`Skipped: the tests that need ${title}, which is not installed.\n`);
  return undefined;
}

export function findFirefox() {
  const usual = [...['firefox-esr', 'firefox'].flatMap(onPath), '/Applications/Firefox.app/Contents/MacOS/firefox'];
  return find('Firefox', process.env.FIREFOX_PATH ? [process.env.FIREFOX_PATH] : usual, /Firefox/);
}

/** moreutils has another program of the same name. */
export const findGnuParallel = () => find('GNU parallel', onPath('parallel'), /^GNU parallel/);
