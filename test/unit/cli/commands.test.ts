import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { examples } from '../../../src/case/examples';
import { parseCase } from '../../../src/case/parse';
import { drop } from '../case/fixtures';
import { useProgram } from './program';

vi.setConfig({ testTimeout: 60_000 });
const { folder, meniscus, write } = useProgram();
const show = (...args: string[]) => JSON.parse(meniscus(['show', ...args]).stdout);

beforeAll(() => {
  write('my drop.json', Buffer.from(`\ufeff${JSON.stringify(drop)}`, 'utf16le'));
  write('broken.json', '{\n"version": 1\n"domain"');
  write('huge.json', ' '.repeat(3e6));
  write('solids.json', JSON.stringify({ ...drop, time: { end: 1 }, solids: [{ type: 'formula', expression: -1 }] }));
});

test('examples lists each name first on its line', () => {
  const lines = meniscus(['examples']).stdout.trimEnd().split('\n');
  expect(lines.map((line) => line.split(' ')[0])).toEqual(examples.map(({ name }) => name));
});

test('show prints the complete case of a file, a link, an example or standard input', () => {
  const link = meniscus(['link', 'my drop.json', '--base', 'https://example.org/app/']).stdout;
  expect(link).toMatch(/^https:\/\/example\.org\/app\/#c=[\w-]+\n$/);
  expect(show('my drop.json')).toEqual(parseCase(drop));
  expect(show(link)).toEqual(parseCase(drop));
  expect(JSON.parse(meniscus(['show', '-'], JSON.stringify(drop)).stdout)).toEqual(parseCase(drop));
  expect(show('collision')).toEqual(examples[0].spec);
});

test('a link saved in a file, or piped in, is read as a link', () => {
  const link = meniscus(['link', 'my drop.json']).stdout;
  write('link.txt', link);
  expect(show('link.txt')).toEqual(parseCase(drop));
  expect(JSON.parse(meniscus(['show', '-'], link).stdout)).toEqual(parseCase(drop));
});

test('--set takes numbers, lists, names, formulas, text and JSON', () => {
  const settings = [
    'time.end=1e-3',
    'gravity=0,-9.81',
    'domain.cells=[8, 16]',
    'fluids.outer=silicone oil',
    'fluids.surfaceTension=max(x, 1)',
    'numerics.volumeCorrection=false',
    'title=42',
    'boundaries.top={"type": "slip"}',
  ];
  expect(show('my drop.json', ...settings.flatMap((setting) => ['--set', setting]))).toMatchObject({
    time: { end: 0.001 },
    gravity: [0, -9.81],
    domain: { cells: [8, 16] },
    fluids: { outer: { density: 965 }, surfaceTension: 'max(x, 1)' },
    numerics: { volumeCorrection: false },
    title: '42',
    boundaries: { top: { type: 'slip' } },
  });
});

test('schema prints a JSON Schema that requires what a case requires', () => {
  const schema = JSON.parse(meniscus(['schema']).stdout);
  expect(schema).toMatchObject({ required: ['version', 'domain', 'fluids'], additionalProperties: false });
});

test('help and the version go to standard output', () => {
  expect(meniscus(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('meniscus run CASE') });
  expect(meniscus(['run', '-h'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--every SECONDS') });
  expect(meniscus(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  [[], 'A command is missing'],
  [['rnu'], 'Did you mean "run"?'],
  [['show'], 'CASE is missing'],
  [['show', 'jet', 'jet'], 'one argument too many'],
  [['show', 'colision'], 'Did you mean the example "collision"?'],
  [['show', 'absent.json'], 'no file or example named "absent.json"'],
  [['show', 'bin'], 'is a folder'],
  [['show', 'broken.json'], 'broken.json: Line 3, column 1'],
  [['show', 'huge.json'], '1 MB'],
  [['show', 'https://example.org/#c=q1YqSy0q'], 'cut off'],
  [['show', 'jet', '--set', 'time.end'], 'path=value'],
  [['show', 'jet', '--set', 'gravity=[0,'], '--set gravity'],
  [['link', 'jet', '--base', 'example.org'], 'full address'],
  [['run', 'jet'], '--out DIR is missing'],
  [['run', 'jet', '--out'], '--out needs a value'],
  [['run', 'jet', '--out', 'out', '--evry', '1'], 'Did you mean "--every"?'],
  [['run', 'jet', '--out', 'out', '--every', '0'], 'greater than 0'],
  [['run', 'jet', '--out', 'out', '--threads', '1.5'], 'whole number'],
  [['run', 'jet', '--out', 'out', '--set', 'fluids.inner.density=-1'], 'fluids.inner.density is -1'],
  [['run', 'collision', '--out', 'out', '--set', 'shapes.0.velocity=0,1e200'], 'cannot start'],
  [['run', 'jet', '--out', 'broken.json'], 'a file is in the way'],
  [['run', 'my drop.json', '--out', 'out'], 'time.end is missing'],
  [['run', 'solids.json', '--out', 'out'], 'solids fill the whole domain'],
])('%j exits with 2, names the cause and writes nothing', (args, cause) => {
  const { status, stdout, stderr } = meniscus(args);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect([status, stdout, existsSync(join(folder, 'out'))]).toEqual([2, '', false]);
});

test('study lists the studies, runs one beside its paper, and names a wrong one', () => {
  expect(meniscus(['study']).stdout).toMatch(/^xfem-pressure +\w.*\?$/m);
  const { rows } = JSON.parse(meniscus(['study', 'xfem-pressure', '--set', 'levels=1', '--json']).stdout);
  expect(rows).toMatchObject([{ computed: { xfemDimension: 205 }, published: { xfemDimension: 205 } }]);
  expect(meniscus(['study', 'xfem-presure'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "xfem-pressure"?'),
  });
});
