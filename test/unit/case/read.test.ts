import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../../src/case/text/json';
import { parseCase } from '../../../src/case/parse';
import { readCase } from '../../../src/case/text/read';
import { drop, refusal, sample, unlessRefused } from './fixtures';

const text = sample('planar.json');
const clean = readCase(text);
const utf16 = (source: string) => Buffer.from(source, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['two marks', Buffer.from(`\ufeff\ufeff${text}`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE', utf16(text)],
  ['UTF-16BE', utf16(text).swap16()],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR', text.replaceAll('\n', '\r')],
  ['comments', `/* a */${text.replaceAll('\n', ' // "b": [\n')}`],
  ['a Markdown fence', `\`\`\`json\n${text}\`\`\`\n`],
  ['trailing commas', text.replace(/(\S)(\s*[\]}])/g, '$1,$2')],
])('%s gives the same case', (_, source) => expect(readCase(source)).toEqual(clean));

test.each([
  ['an empty file', ' \n', 'is empty'],
  ['a repeated key', '{"time": {"end": 1,\n"end": 2}}', 'Line 2, column 1: time.end is given twice'],
  ['a file cut off', text.slice(0, text.indexOf('"gravity"')), 'cut off'],
  ['two cases', text + text, 'more text after the end'],
  ['a missing comma', '{"a": 1\n "b": 2}', 'Line 2, column 2'],
  ['a decimal comma', '{"a": 1,5}', 'decimals with a point'],
  ['a decimal comma before a zero', '{"a": [0,05, 1]}', 'decimals with a point'],
  ['a decimal comma in a pair', JSON.stringify({ ...drop, gravity: [0, -9, 81] }), 'decimals with a point'],
  ['one curly quote after a key', '{"a”: 1,\n"b": 2}', 'straight double quotes'],
  ['one curly quote after text', '{"a": "x”, "b": 2}', 'straight double quotes'],
  ['a bare decimal point', '{"a": .5}', 'like 0.5'],
  ['NaN', '{"a": NaN}', 'give a finite number'],
  ['curly quotes', '{“a”: 1}', 'straight double quotes'],
  ['a bare key', '{version: 1}', 'double quotes'],
  ['a # comment', '# a\n{}', 'starts with //'],
  ['a number past the largest', text.replace('1050.5', '1e999'), 'fluids.inner.density is Infinity'],
  ['a list', '[]', 'give an object'],
  ['a legacy code page', Buffer.from('{\n"title": "20 °C"}', 'latin1'), 'Line 2 is not valid UTF-8'],
  ['a picture', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0), 'not text'],
  ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0), 'UTF-32'],
])('%s is refused with its cause', (_, source, cause) => {
  expect(refusal(() => readCase(source)).message).toContain(cause);
});

test('plain JSON reads as JSON.parse reads it', () => {
  fc.assert(
    fc.property(fc.json({ maxDepth: 4, stringUnit: 'binary' }), (json) => {
      expect(parseJson(json)).toEqual(JSON.parse(json));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('a damaged file is a case or a clear refusal', () => {
  const bytes = Buffer.from(text);
  fc.assert(
    fc.property(fc.nat(bytes.length), fc.nat(8), fc.uint8Array({ maxLength: 3 }), (at, removed, inserted) => {
      const damaged = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
      expect(unlessRefused(() => readCase(damaged).version) ?? 1).toBe(1);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test.each(['planar.json', 'species.json', 'vapor.json'])(
  'any value at any place of %s is a clear refusal, or reads back the same',
  (file) => {
    const text = sample(file);
    const places = (value: unknown): string[][] =>
      typeof value === 'object' && value !== null
        ? Object.entries(value).flatMap(([key, item]) => [[key], ...places(item).map((rest) => [key, ...rest])])
        : [];
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double());
    fc.assert(
      fc.property(fc.constantFrom(...places(JSON.parse(text))), value, (place, replacement) => {
        const document = JSON.parse(text);
        place.slice(0, -1).reduce((parent, key) => parent[key], document)[place.at(-1)!] = replacement;
        const spec = unlessRefused(() => parseCase(document));
        if (spec) expect(readCase(JSON.stringify(spec))).toEqual(spec);
      }),
      { seed: 5, numRuns: 500 },
    );
  },
);
