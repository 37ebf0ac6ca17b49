import { deflateRawSync, deflateSync, gzipSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleNamed } from '../../../src/case/examples';
import { caseFromLink, caseToFragment, caseToLink, holdsCase, readLink } from '../../../src/case/link';
import { parseCase } from '../../../src/case/parse';
import { readCase } from '../../../src/case/text/read';
import { writeCase } from '../../../src/case/text/write';
import { drop, refusal, sample, unlessRefused } from './fixtures';

const spec = readCase(sample('planar.json'));
const link = caseToLink(spec, 'https://example.org/app/');
const wrapped = (separator: string) => link.replace(/.{72}/g, `$&${separator}`);

test('a link is the deflated case without its defaults, in base64url', () => {
  const [base, content] = caseToLink(parseCase(drop), 'https://example.org/app/?a=1#old').split('#c=');
  expect(base).toBe('https://example.org/app/?a=1');
  expect(content).toMatch(/^[\w-]+$/);
  expect(JSON.parse(inflateRawSync(Buffer.from(content, 'base64url')).toString())).toEqual(drop);
});

test.each([deflateRawSync, deflateSync, gzipSync])('a link made elsewhere opens (%#)', (pack) => {
  for (const alphabet of ['base64url', 'base64'] as const) {
    expect(caseFromLink(`#c=${pack(sample('planar.json')).toString(alphabet)}`)).toEqual(spec);
  }
});

test.each([
  ['wrapped', wrapped('\r\n')],
  ['wrapped and quoted in a reply', `> ${wrapped('\n> > ')}`],
  ['wrapped as quoted-printable', wrapped('=\r\n')],
  ['wrapped, then pasted into an address bar', wrapped('%20')],
  ['with invisible break points', wrapped('\u200b')],
  ['percent-encoded', encodeURIComponent(link)],
  ['percent-encoded twice', encodeURIComponent(encodeURIComponent(link))],
  ['with a full stop', `${link}.`],
  ['in angle brackets', `<${link}>`],
  ['in Markdown', `[a drop](${link})`],
  ['in a sentence', `See ${link} and tell me`],
  ['with a tracking tag', `${link}&utm_source=mail`],
])('a link %s gives the same case', (_, text) => {
  expect(holdsCase(text)).toBe(true);
  expect(caseFromLink(text)).toEqual(spec);
});

const moment = { step: 31234, checksum: '3d0123456789abcd' };
const timed = '&step=31234&sum=3d0123456789abcd';
const wrap = (text, width, separator) => text.replace(new RegExp(`.{${width}}`, 'g'), `$&${separator}`);
const quotedPrintable = (text, width) =>
  text.replaceAll('=', '=3D').replace(new RegExp(`(?:=3D|.){${width}}`, 'g'), '$&=\r\n');
const mailings = [
  (text, width) => wrap(text, width, '\r\n'),
  (text, width) => `> ${wrap(text, width, '\n> > ')}\n>\n> Best, A.`,
  (text, width) => wrap(text, width, '=\r\n'),
  (text, width) => wrap(text, width, '%20'),
  (text, width) => wrap(text, width, '%E2%80%8B'),
  (text, width) => wrap(encodeURIComponent(text), width, '\n'),
  (text, width) => wrap(encodeURIComponent(encodeURIComponent(text)), width, '\n'),
  quotedPrintable,
  (text) => `<a href="${text.replaceAll('&', '&amp;')}">here</a>`,
  (text) => `https://scanner.example/?url=${encodeURIComponent(text)}&data=05%7C01`,
  (text) => `${text}.`,
  (text) => `(See ${text} and decide.)`,
  (text) => `[${text}](${text})`,
  (text) => `${text} <${text}>`,
];

test.each([
  [link, spec],
  ['https://example.org/a/long/way/down/#example=drop-in-shear', exampleNamed('drop-in-shear').spec],
])('whatever mail does to a link, it gives the same case and moment (%#)', (address, expected) => {
  fc.assert(
    fc.property(fc.constantFrom(...mailings), fc.integer({ min: 20, max: 90 }), (mail, width) => {
      expect(readLink(mail(address + timed, width))).toEqual({ spec: expected, moment });
      expect(readLink(mail(address, width))).toEqual({ spec: expected });
    }),
    { seed: 8, numRuns: 200 },
  );
});

test.each([
  ['&step=12.', { step: 12 }, undefined],
  ['&step=12 3 times', { step: 12 }, undefined],
  ['&step=0&sum=0123456789ABCDEF', { step: 0, checksum: '0123456789abcdef' }, undefined],
  ['&step=12&sum=0123', { step: 12 }, /checksum is cut off/],
  ['&step=', undefined, /not a whole number/],
  ['&step=-1', undefined, /not a whole number/],
  ['&step=1,200', undefined, /not a whole number/],
  ['&step=1e3', undefined, /not a whole number/],
  ['&step=1&step=2', undefined, /"step" twice/],
  ['&sum=0123456789abcdef', undefined, /no step/],
])('the moment %s is read or explained, and the case opens', (tail, expected, fault) => {
  expect(readLink(link + tail)).toEqual({ spec, moment: expected, fault: fault && expect.stringMatching(fault) });
});

test.each([
  [`${link} or ${caseToLink(parseCase(drop), 'https://example.org/')}`, 'more than one link'],
  [`${link}&step=1\n${link}&step=2`, 'more than one link'],
  [`${link}&example=jet`, 'two cases'],
])('two cases at once are refused (%#)', (text, cause) => {
  expect(refusal(() => readLink(text)).message).toContain(cause);
});

test('a link cut off anywhere says so', () => {
  for (let length = link.indexOf('#c=') + 3; length < link.length - 1; length++) {
    expect(refusal(() => caseFromLink(link.slice(0, length))).message).toContain('cut off');
  }
});

test('a mistake in a whole link is reported as that mistake', () => {
  const content = deflateRawSync(JSON.stringify({ ...drop, gravty: [0, 1] })).toString('base64url');
  expect(refusal(() => caseFromLink(`#c=${content}`)).path).toBe('gravty');
});

test('examples by name', () => {
  expect(caseFromLink('https://example.org/#example=rising-bubble.')).toBe(exampleNamed('rising-bubble').spec);
  expect(refusal(() => caseFromLink('#example=colision')).message).toContain('Did you mean "collision"?');
});

test('an address without a case', () => {
  expect(holdsCase('https://example.org/?c=1#top')).toBe(false);
  expect(refusal(() => caseFromLink('https://example.org/')).message).toContain('holds no case');
});

const number = fc.double({ noNaN: true, noDefaultInfinity: true });
const positive = fc.double({ min: Number.MIN_VALUE, noNaN: true, noDefaultInfinity: true });
const point = fc.tuple(number, number);
const fluid = fc.oneof(fc.constant('mercury'), fc.record({ density: positive, viscosity: positive }));
const shape = fc.oneof(
  fc.record({ type: fc.constant('circle'), center: point, radius: positive, subtract: fc.boolean() }),
  fc.record({
    type: fc.constant('stroke'),
    points: fc.array(point, { minLength: 1 }),
    radius: positive,
    velocity: point,
  }),
);
const solid = fc.record({
  type: fc.constant('ellipse'),
  center: point,
  radii: fc.tuple(positive, positive),
  angle: fc.constantFrom(0, 30),
  subtract: fc.boolean(),
  contactAngle: fc.constantFrom(undefined, 90, 12.5),
});
const amount = fc.oneof(fc.constant(0), positive);
const anyCase = fc
  .record({
    title: fc.string({ unit: 'binary' }),
    fluids: fc.record({ inner: fluid, outer: fluid, surfaceTension: fc.constantFrom(0, 0.07, '1 + x') }),
    gravity: fc.oneof(point, fc.constant([-0, 0])),
    shapes: fc.array(shape, { maxLength: 4 }),
    solids: fc.option(fc.array(solid, { maxLength: 2 }), { nil: undefined }),
    surfactant: fc.option(fc.record({ initial: amount, diffusivity: amount }), { nil: undefined }),
    boundaries: fc.record({ top: fc.record({ type: fc.constantFrom('wall', 'slip', 'outflow') }) }),
    events: fc.array(
      fc.oneof(
        fc.record({ step: fc.constant(3), type: fc.constant('draw'), shape }),
        fc.record({ step: fc.constant(3), type: fc.constant('solid'), shape: solid }),
      ),
      { maxLength: 2 },
    ),
  })
  .map((parts) => parseCase({ ...drop, ...parts }));

test('any case comes back from its link and from its file to the last bit', () => {
  fc.assert(
    fc.property(anyCase, (original) => {
      expect(caseFromLink(caseToFragment(original))).toEqual(original);
      expect(readCase(writeCase(original))).toEqual(original);
    }),
    { seed: 6, numRuns: 200 },
  );
});

test('a link with characters changed is a case or a clear refusal', () => {
  fc.assert(
    fc.property(fc.nat(link.length), fc.string({ maxLength: 4 }), (at, noise) => {
      const damaged = link.slice(0, at) + noise + link.slice(at + 1);
      expect(unlessRefused(() => caseFromLink(damaged).version) ?? 1).toBe(1);
    }),
    { seed: 7, numRuns: 300 },
  );
});
