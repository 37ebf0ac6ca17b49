import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../src/case/parse';
import { readCase } from '../../../src/case/text/read';
import { withSetting } from '../../../src/case/settings';
import { drop, refusal, sample } from './fixtures';

const planar = parseCase(drop);
const revolved = withSetting(planar, 'domain.geometry', 'axisymmetric');

describe('a bad value is reported with its path, its value and a remedy', () => {
  test.each([
    ['fluids.inner.density', -1, 'greater than 0'],
    ['fluids.inner.density', 0, 'greater than 0'],
    ['fluids.inner.density', '2 g', 'SI units'],
    ['fluids.outer.viscosity', -0.5, 'at least 0'],
    ['fluids.inner', 'watr', 'Did you mean "water"?'],
    ['fluids.surfaceTension', -1, 'at least 0'],
    ['fluids.surfaceTension', '1 - y', 'max(0, …)'],
    ['fluids.surfaceTension', '1 + t', 'may use x, y'],
    ['fluids.surfaceTension', true, 'a formula in double quotes'],
    ['domain.geometry', 'axisymetric', 'Did you mean "axisymmetric"?'],
    ['domain.cells', 64, 'a pair'],
    ['domain.cells', [16], 'exactly 2'],
    ['domain.cells', [16, 30], 'Use [16, 32] or [15, 30]'],
    ['domain.cells[0]', 3, 'at least 4'],
    ['domain.cells[0]', 16.5, 'whole number'],
    ['domain.size', [1e-20, 2e-20], 'Check the units'],
    ['domain.origin', [1e12, 0], 'Move it closer'],
    ['shapes[0].radius', 0, 'greater than 0'],
    ['shapes[0].type', 'cirlce', 'Did you mean "circle"?'],
    ['boundaries.left', 'slip', '{"type": "slip"}'],
    ['boundaries.left.type', 'periodic', 'boundaries.right periodic too'],
    ['boundaries.top.velocity', [0, 1], 'slide along itself'],
    ['boundaries.top.fluid', 'iner', 'Did you mean "inner"?'],
    ['boundaries.top.contactAngle', 180, 'less than 180'],
    ['initial.velocity[1]', 'sqrt(x - 0.5)', 'no finite value at x ='],
    ['initial.velocity[0]', '1/0', 'division by zero'],
    ['initial.velocity[0]', '2 x', 'Write products with *'],
    ['probes[0]', [2, 1], 'Keep x within 0 to 1'],
    ['time.end', -1, 'at least time.start'],
    ['version', 2, 'newer Meniscus'],
    ['version', '1', '"version": 1'],
  ])('%s = %j', (path, value, remedy) => {
    const error = refusal(() => withSetting(planar, path, value));
    expect(error.path).toBe(path);
    expect(error.message).toContain(`${path} is ${JSON.stringify(value)}: `);
    expect(error.message).toContain(remedy);
  });

  test.each([
    ['gravity', [1, -2], 'Use [0, -2]'],
    ['domain.origin', [1, 3], 'Use [0, 3]'],
    ['boundaries.left.type', 'outflow', 'is the axis'],
    ['boundaries.left.velocity', [0, 1], 'cannot move'],
    ['boundaries.right.type', 'periodic', 'a radius cannot repeat'],
  ])('axisymmetric, %s = %j', (path, value, remedy) => {
    const { message } = refusal(() => withSetting(revolved, path, value));
    expect(message).toContain(`${path} is ${JSON.stringify(value)}: `);
    expect(message).toContain(remedy);
  });

  test.each([NaN, Infinity])('%d', (value) => {
    const { message } = refusal(() => withSetting(planar, 'fluids.inner.density', value));
    expect(message).toBe(`fluids.inner.density is ${value}: give a finite number.`);
  });

  test('a rectangle with its corners swapped', () => {
    const shapes = [{ type: 'rectangle', min: [1, 1], max: [0, 2] }];
    expect(refusal(() => parseCase({ ...drop, shapes })).message).toMatch(/^shapes\[0\]\.max is \[0,2\]: .*\[1, 1\]/);
  });

  test.each([
    ['domain.size', null, 'domain.size'],
    ['fluids.inner', null, 'fluids.inner'],
    ['boundaries.top.type', 'inflow', 'boundaries.top.velocity'],
  ])('a missing value: %s = %j', (path, value, missing) => {
    expect(refusal(() => withSetting(planar, path, value)).message).toContain(`${missing} is missing: `);
  });
});

describe('an unknown key', () => {
  test.each([
    ['gravty', '"gravity"'],
    ['fluids.inner.densty', '"density"'],
    ['fluids.inner.rho', '"density"'],
    ['fluids.surface_tension', '"surfaceTension"'],
    ['shapes[0].centre', '"center"'],
    ['sigma', '"surfaceTension" inside "fluids"'],
  ])('%s is answered with %s', (path, suggestion) => {
    const { message } = refusal(() => withSetting(planar, path, 1));
    expect(message).toBe(`${path} is not a known key. Did you mean ${suggestion}?`);
  });

  test('is blamed before the key that it leaves missing', () => {
    const domain = { size: [1, 2], cels: [16, 32] };
    expect(refusal(() => parseCase({ ...drop, domain })).path).toBe('domain.cels');
  });

  test.each(['__proto__', 'constructor', 'toString'])('%s is a key like any other', (key) => {
    expect(refusal(() => withSetting(planar, `${key}.x`, 1)).message).toContain(`${key} is not a known key`);
    expect({}).not.toHaveProperty('x');
  });
});

test.each([
  ['fluids.surfaceTension', '1 - T/400', 'fluids.surfaceTension', 'T needs heat'],
  ['fluids.surfaceTension', '1 - c', 'fluids.surfaceTension', 'c needs solute'],
  ['fluids.surfaceTension', '1 - s', 'fluids.surfaceTension', 's needs surfactant'],
  ['solute', {}, 'fluids.inner.diffusivity', 'a solute needs it'],
  ['vapor', { diffusivity: 1e-5, molarMass: 0.018 }, 'phaseChange', 'vapor needs phaseChange'],
  ['surfactant', { exchange: { adsorption: 1, desorption: 1 } }, 'surfactant.exchange', 'Add the key "solute"'],
  ['surfactant', { initial: -1 }, 'surfactant.initial', 'at least 0'],
  ['boundaries.top.concentration', 1, 'boundaries.top.concentration', 'has no solute'],
  [
    'solids',
    [{ type: 'circle', center: [0, 0], radius: 1, heatFlux: 1 }],
    'solids[0].heatFlux',
    'heat transfer is off',
  ],
])('%s is refused without what it needs', (path, value, blamed, cause) => {
  const error = refusal(() => withSetting(planar, path, value));
  expect(error.path).toBe(blamed);
  expect(error.message).toContain(cause);
});

test('a list of nothing but mistakes is reported by its first', () => {
  expect(refusal(() => parseCase({ ...drop, probes: Array(200_000).fill(1) })).path).toBe('probes[0]');
});

test.each([
  ['solids[0].velocity', [1, 0], /Solids stand still/],
  ['events[0].shape.velocity', [1, 0], /Solids stand still/],
  ['solids[0].contactangle', 60, /Did you mean "contactAngle"/],
  ['solute.outer', [1, 2], /"table"/],
  ['henry', 2, /inside "solute"/],
])('a mistake in %s of a case with solids and a solute names its remedy', (path, value, remedy) => {
  const error = refusal(() => withSetting(readCase(sample('species.json')), path, value));
  expect(error.path).toBe(path);
  expect(error.message).toMatch(remedy);
});
