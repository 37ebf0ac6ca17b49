import { expect, test } from 'vitest';
import { NonFiniteError } from '../../../src/export/finite';
import { fieldsVti } from '../../../src/export/vtk';

const offsets = { levelSet: 0.1, pressure: 100, velocityX: 200, velocityY: 300, vorticity: 400 };
const countFrom = (start: number, length: number) => Array.from({ length }, (_, cell) => start + cell);

function file(nx: number, ny: number, starts: Record<string, number> = offsets, spec = {}) {
  const parts = fieldsVti(
    {
      grid: { nx, ny, h: 0.25, x0: -1, y0: 2, axisymmetric: false },
      time: 1.5,
      readField: (name: string, out: Float64Array) => out.set(countFrom(starts[name], out.length)),
    } as never,
    spec,
  );
  return Buffer.concat([...parts].map((part) => Buffer.from(part))).toString();
}

function array(text: string, name: string) {
  const encoded = new RegExp(`Name="${name}"[^>]*>([^<]*)<`).exec(text)![1];
  const bytes = Buffer.from(encoded, 'base64');
  expect(bytes.toString('base64')).toBe(encoded);
  expect(Number(bytes.readBigUInt64LE())).toBe(bytes.length - 8);
  return Array.from({ length: bytes.length / 8 - 1 }, (_, i) => bytes.readDoubleLE(8 + 8 * i));
}

test('the grid and the time', () => {
  expect(file(4, 5)).toContain('WholeExtent="0 4 0 5 0 0" Origin="-1 2 0" Spacing="0.25 0.25 0.25"');
  expect(file(4, 5)).toMatch(/Name="TimeValue"[^>]*>1.5</);
});

// These sizes leave each possible remainder for base64 to pad, and the last takes several chunks.
test.each([4, 5, 6, 6144])('the fields of 4 × %d cells read back exactly', (ny) => {
  const text = file(4, ny);
  for (const name of ['levelSet', 'pressure', 'vorticity'] as const) {
    expect(array(text, name)).toEqual(countFrom(offsets[name], 4 * ny));
  }
  expect(array(text, 'velocity')).toEqual(countFrom(0, 4 * ny).flatMap((cell) => [200 + cell, 300 + cell, 0]));
});

test.each([
  ['concentration', { solute: {} }],
  ['vaporFraction', { vapor: {} }],
  ['surfactant', { surfactant: {} }],
  ['surfaceTension', { fluids: { surfaceTension: '1 - T' } }],
  ['surfaceTension', { events: [{ type: 'set', path: 'fluids.surfaceTension', value: '1 + x' }] }],
  ['solid', { solids: [{}] }],
  ['solid', { events: [{ type: 'solid' }] }],
])('%s is written only for a case with %j', (name, spec) => {
  expect(array(file(4, 4, { ...offsets, [name]: 7 }, spec), name)).toEqual(countFrom(7, 16));
  expect(file(4, 4)).not.toContain(`Name="${name}"`);
});

test('NaN is never written', () => {
  expect(() => file(4, 4, { ...offsets, pressure: NaN })).toThrow(NonFiniteError);
});
