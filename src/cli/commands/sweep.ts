import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { countRuns, describeRun, type Sweep } from '../../sweep/plan';
import { trial, type Result } from '../../sweep/trial';
import { stopSignals } from '../run/advance';
import type { Arguments, Command } from '../command';
import { report, RunError } from '../errors';
import { setOption } from '../load';
import { loadSweep, parseShard } from '../sweep/arguments';
import { SweepFolder } from '../sweep/folder';

const pauseMilliseconds = 100;
/** Writing the table may take this share of the time, however short the runs are. */
const tableShare = 0.02;

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Gives no result if it is stopped on the way. */
async function runOne(sweep: Sweep, index: number, stopped: () => boolean): Promise<Result | undefined> {
  const steps = trial(sweep, index);
  for (let paused = -Infinity; ;) {
    const { done, value } = steps.next();
    if (done) return value.result;
    if (performance.now() - paused < pauseMilliseconds) continue;
    showProgress(`run ${index + 1} of ${countRuns(sweep)}: ${Math.floor(100 * value)}%`);
    await nextTurn(); // Signals are delivered only between turns of the event loop.
    if (stopped()) return undefined;
    paused = performance.now();
  }
}

/** Returns the signal that stopped it, if one did. */
async function runAll(sweep: Sweep, indices: number[], folder: SweepFolder): Promise<NodeJS.Signals | undefined> {
  let signal: NodeJS.Signals | undefined;
  const stop = (received: NodeJS.Signals): void => void (signal = received);
  for (const name of stopSignals) process.on(name, stop);
  let tableDue = 0;
  for (const index of indices) {
    await nextTurn();
    if (folder.results.has(index)) continue;
    const result = signal ? undefined : await runOne(sweep, index, () => signal !== undefined);
    showProgress('');
    if (!result) break;
    folder.add(index, result);
    const verdict = result.status === 'failed' ? `failed. ${result.message}` : (result.outcome ?? 'finished');
    report(`run ${index + 1} of ${countRuns(sweep)} (${describeRun(sweep, index)}): ${verdict}`);
    const started = performance.now();
    if (started < tableDue) continue;
    folder.writeTable();
    tableDue = started + (performance.now() - started) / tableShare;
  }
  folder.writeTable();
  for (const name of stopSignals) process.off(name, stop);
  return signal;
}

async function execute(input: Arguments): Promise<void> {
  const isOwn = parseShard(input.options.shard[0]);
  const sweep = loadSweep(input);
  const count = countRuns(sweep);
  const folder = new SweepFolder(input.options.out[0], sweep);
  const own = Array.from({ length: count }, (_, index) => index).filter(isOwn);
  const earlier = own.filter((index) => folder.results.has(index)).length;
  if (earlier > 0) report(`resuming: ${earlier} of ${own.length} runs are already done`);

  const signal = await runAll(sweep, own, folder);
  const held = `${folder.results.size} of ${count} runs are in ${folder.tablePath}`;
  if (signal) {
    report(`Interrupted. ${held}. The same command will resume.`);
    process.exitCode = 128 + constants.signals[signal];
    return;
  }
  console.log(held);
  const failed = own.filter((index) => folder.results.get(index)?.status === 'failed').length;
  if (failed > 0) throw new RunError(`${failed} of ${own.length} runs failed. Their rows say why.`);
}

export const sweep: Command = {
  name: 'sweep',
  summary: 'Run every combination of some values, and write a row for each to results.csv',
  takesCase: true,
  options: {
    vary: {
      value: 'path=a,b,c',
      help: 'A path of the case, or We or Oh of a collision, and its values; a range is FROM:TO:COUNT[:log]',
      required: true,
      repeatable: true,
    },
    out: { value: 'DIR', help: 'The folder for the results; a sweep that is there is resumed', required: true },
    shard: { value: 'K/N', help: 'Do only the Kth of N shares, counted from 1; all may write to one DIR at once' },
    set: setOption,
  },
  execute,
};
