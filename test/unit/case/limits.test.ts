import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { caseFromLink } from '../../../src/case/link';
import { parseCase } from '../../../src/case/parse';
import { readCase } from '../../../src/case/text/read';
import { drop, refusal } from './fixtures';

const grid = (nx: number, ny: number) => ({ ...drop, domain: { size: [nx, ny], cells: [nx, ny] } });
const padded = (length: number) => JSON.stringify(drop).padEnd(length);
const linkTo = (text: string | Buffer) => `#c=${deflateRawSync(text).toString('base64url')}`;

test('2 million cells', () => {
  expect(parseCase(grid(2000, 1000)).domain.cells).toEqual([2000, 1000]);
  expect(refusal(() => parseCase(grid(2000, 1001))).message).toMatch(/2,002,000 cells, and the limit is 2 million/);
  expect(refusal(() => parseCase(grid(1e15, 1e15))).message).toContain('2 million');
  expect(refusal(() => parseCase(grid(1e300, 4))).message).toContain('2 million');
});

test('2,000 shapes, counting those drawn during the run', () => {
  const shapes = Array(2000).fill(drop.shapes[0]);
  const events = [{ step: 1, type: 'draw', shape: drop.shapes[0] }];
  expect(parseCase({ ...drop, shapes }).shapes).toHaveLength(2000);
  expect(refusal(() => parseCase({ ...drop, shapes, events })).message).toMatch(/2,001 shapes.*limit is 2,000/);
});

test('too many shapes are refused before any is looked at', () => {
  const unreadable = Object.defineProperty({}, 'type', { enumerable: true, get: () => expect.unreachable() });
  expect(refusal(() => parseCase({ ...drop, shapes: Array(2001).fill(unreadable) })).path).toBe('shapes');
});

test('1 MB of text, counted as UTF-8 whatever the file is in', () => {
  expect(readCase(padded(1e6))).toEqual(parseCase(drop));
  expect(readCase(Buffer.from(`\ufeff${padded(1e6)}`, 'utf16le'))).toEqual(parseCase(drop));
  expect(refusal(() => readCase(padded(1e6 + 1))).message).toContain('1 MB');
  expect(refusal(() => readCase(`${JSON.stringify(drop)}//${'σ'.repeat(5e5)}`)).message).toContain('1 MB');
  expect(refusal(() => parseCase({ ...drop, notes: 'a'.repeat(1e6) })).message).toContain('1 MB');
});

test('1 MB after inflating a link', () => {
  expect(caseFromLink(linkTo(padded(1e6)))).toEqual(parseCase(drop));
  expect(refusal(() => caseFromLink(linkTo(padded(1e6 + 1)))).message).toContain('1 MB');
});

test('inflating stops at the limit, and never reaches the damaged end of a 20 MB link', () => {
  expect(refusal(() => caseFromLink(linkTo(Buffer.alloc(2e7, ' ')).slice(0, -20))).message).toContain('1 MB');
});

test('the formula limits hold inside a case', () => {
  const shaped = (expression: string) => parseCase({ ...drop, shapes: [{ type: 'formula', expression }] });
  expect(shaped('x'.padEnd(2000)).shapes).toHaveLength(1);
  expect(refusal(() => shaped('x'.padEnd(2001))).message).toMatch(/^shapes\[0\]\.expression .*2,000 characters/);
  expect(refusal(() => shaped(`${'('.repeat(65)}x${')'.repeat(65)}`)).message).toContain('64 levels');
});

test('deep brackets are refused and do not overflow the stack', () => {
  expect(refusal(() => readCase('['.repeat(5e5))).message).toContain('nest');
  const loop: unknown[] = [];
  loop.push(loop);
  expect(refusal(() => parseCase({ ...drop, probes: loop })).message).toContain('nested');
});
