import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { findGnuParallel } from '../../programs';
import { useProgram } from './program';

const { folder, path, meniscus, read, write } = useProgram();
const parallel = findGnuParallel();

const drop = {
  version: 1,
  domain: { size: [0.008, 0.008], cells: [20, 20] },
  fluids: { inner: 'water', outer: 'air', surfaceTension: 0.07 },
  shapes: [{ type: 'circle', center: [0.004, 0.005], radius: 0.0015 }],
  probes: [[0.004, 0.005]],
  time: { end: 0.004 },
};
const sweep = 'sweep drop.json --vary gravity.1=-2:-8:4 --vary shapes.0.radius=0.0015,-1,0.002'.split(' ');
let whole;

beforeAll(() => {
  write('drop.json', JSON.stringify(drop));
  whole = meniscus([...sweep, '--out', 'whole']);
});

function rowsOf(name) {
  const lines = read(name).trimEnd().split('\n');
  const [header, ...rows] = lines.map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, i) => [header[i], cell])));
}

test('there is a row for each combination, and a failed one is a row too', () => {
  expect([whole.status, whole.stdout]).toEqual([1, `12 of 12 runs are in ${join('whole', 'results.csv')}\n`]);
  const rows = rowsOf('whole/results.csv');
  expect(rows.map(({ status }) => status)).toEqual(Array(4).fill(['finished', 'failed', 'finished']).flat());
  expect(rows[1].message).toMatch(/radius is -1/);
  for (const row of rows.filter(({ status }) => status === 'finished')) {
    // A free fall, but for the air.
    expect(row.velocityY / (row['gravity[1]'] * 0.004)).toBeCloseTo(1, 1);
  }
  meniscus(['run', rows[5].link, '--out', 'one']);
  expect(JSON.parse(read('one/summary.json')).checksum).toBe(rows[5].checksum);
});

test('a run that blows up keeps its last good measures', () => {
  meniscus(['sweep', 'drop.json', '--vary', 'boundaries.top.velocity=["sqrt(0.002-t)",0],[0,0]', '--out', 'blown']);
  const [failed, finished] = rowsOf('blown/results.csv');
  expect([failed.status, failed.checksum, finished.status]).toEqual(['failed', '', 'finished']);
  expect(Number(failed.time)).toBeLessThanOrEqual(0.002);
});

test('it resumes after kill -9, whatever was half written', async () => {
  const child = spawn(process.execPath, [path, ...sweep, '--out', 'killed'], { cwd: folder });
  await once(child.stderr, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');
  write('killed/runs/12.json', read('whole/runs/12.json').slice(0, 90));
  write('killed/runs/.11.json.0.part', '{');
  write('killed/results.csv', 'run,gra');
  const { stderr } = meniscus([...sweep, '--out', 'killed']);
  expect(stderr).toMatch(/resuming/);
  expect(stderr).not.toMatch(/run 1 of/);
  expect(read('killed/results.csv')).toBe(read('whole/results.csv'));
});

test.skipIf(!parallel)('shards under GNU parallel share a folder, and end in the unsharded table', () => {
  const command = [process.execPath, path, ...sweep, '--out', 'shared', '--shard', '{}/4'];
  const { stderr } = spawnSync(parallel, ['--will-cite', '-j4', '-q', ...command, ':::', '1', '2', '3', '4'], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, PARALLEL_HOME: folder },
  });
  expect(stderr.match(/run \d+ of 12/g)).toHaveLength(12);
  expect(read('shared/results.csv')).toBe(read('whole/results.csv'));
  expect(readdirSync(join(folder, 'shared')).sort()).toEqual(['results.csv', 'runs', 'sweep.json']);
});

test("another sweep's folder, or another program's table, is left alone", () => {
  const before = read('whole/results.csv');
  const other = meniscus([...sweep, '--set', 'time.end=0.001', '--out', 'whole']);
  expect([other.status, read('whole/results.csv')]).toEqual([2, before]);
  expect(other.stderr).toMatch(/different sweep/);

  mkdirSync(join(folder, 'mine'));
  write('mine/results.csv', 'mine');
  expect([meniscus([...sweep, '--out', 'mine']).status, read('mine/results.csv')]).toEqual([2, 'mine']);
});

test.each([
  [['--shard', '0/4'], /K from 1 to N/],
  [['--vary', 'gravity[1]=1'], /varied twice/],
  [['--set', 'time.end=null'], /never stop/],
])('%j is refused before anything is written', (more, reason) => {
  const { status, stderr } = meniscus([...sweep, ...more, '--out', 'refused']);
  expect([status, existsSync(join(folder, 'refused'))]).toEqual([2, false]);
  expect(stderr).toMatch(reason);
});
