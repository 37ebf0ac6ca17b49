// npm's `prepare` script, which builds the package for an archive or an install from git. It cannot count on any tool.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import process from 'node:process';

/** Standard output is left to `npm pack`, which prints the archive's name there. */
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });

/**
 * `npm install -g GIT-URL` passes -g on to the install that should fetch the clone's tools. That one fetches nothing, and
 * puts a link to the clone where the package is to be unpacked, so the package would vanish with the clone.
 */
function mendGlobalInstall() {
  const prefix = process.env.npm_config_global_prefix;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'meniscus');
  if (existsSync(target) && lstatSync(target).isSymbolicLink() && realpathSync(target) === realpathSync('.')) {
    unlinkSync(target);
    mkdirSync(target);
  }
  if (!existsSync('node_modules')) run('npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund');
}

if (process.env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone')) mendGlobalInstall();
// In a checkout, npx runs this script before every command.
if (process.env.npm_command !== 'exec' || !existsSync('dist/cli/meniscus.js')) run('npm run build --global=false');
