// Timing whole processes.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const program = fileURLToPath(new URL('../../dist/cli/meniscus.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'meniscus-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function secondsOf(command, ...inputs) {
  const start = performance.now();
  const { status, error } = spawnSync(command, inputs, { cwd: folder, stdio: 'ignore' });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? `exit status ${status}`}`);
  return (performance.now() - start) / 1000;
}

const peakOnExit = `data:text/javascript,import {writeFileSync} from 'node:fs';
  process.on('exit', () => writeFileSync('peak', String(1024 * process.resourceUsage().maxRSS)))`;

/** Runs `meniscus run`. Gives its summary, the seconds of the whole process and, if asked, its most memory in bytes. */
export function meniscus(input, threads, weigh = false) {
  writeFileSync(join(folder, 'case.json'), JSON.stringify({ version: 1, ...input }));
  const inputs = [program, 'run', 'case.json', '--out', 'out', '--threads', String(threads)];
  const whole = secondsOf(process.execPath, ...(weigh ? ['--import', peakOnExit] : []), ...inputs);
  const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  return { ...read('out/summary.json'), whole, bytes: weigh ? read('peak') : NaN };
}

/** Runs `meniscus study`. Gives the seconds of the whole process, and its most memory in bytes. */
export function study(name) {
  const seconds = secondsOf(process.execPath, '--import', peakOnExit, program, 'study', name, '--json');
  return { seconds, bytes: Number(readFileSync(join(folder, 'peak'), 'utf8')) };
}

/** Times two things by turns. Gives the median of each, and that of the first over the second. */
export function paired(runs, first, second) {
  const pairs = Array.from({ length: runs }, () => [first(), second()]);
  const [a, b] = [0, 1].map((n) => median(pairs.map((pair) => pair[n])));
  return { first: a, second: b, ratio: median(pairs.map(([one, other]) => one / other)) };
}

/** Does something while other processes keep `count` cores busy. */
export function whileBusy(count, action) {
  const spin = 'for (const end = Date.now() + 3600e3; Date.now() < end; );';
  const others = Array.from({ length: count }, () => spawn(process.execPath, ['-e', spin], { stdio: 'ignore' }));
  try {
    return action();
  } finally {
    for (const other of others) other.kill();
  }
}
