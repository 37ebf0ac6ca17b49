import { describe, expect, test } from 'vitest';
import { findFluid } from '../../../src/case/fluids';
import { caseFromLink, caseToLink } from '../../../src/case/link';
import { parseCase } from '../../../src/case/parse';
import { readCase } from '../../../src/case/text/read';
import { saturatedPairs, saturatedWater } from '../../../src/case/saturated-pairs';
import { afterSetEvent, caseAtStep, withSetting, withSettings } from '../../../src/case/settings';
import { drop, refusal, sample } from './fixtures';

const isothermal = parseCase(drop);
const boiling = readCase(sample('heat.json'));
const fixedFlux = readCase(sample('mass-flux.json'));
const circle = { type: 'circle', center: [0.5, 0.5], radius: 0.1 };
const table = (...rows) => ({ of: 'y', table: rows });

describe('a refusal names its place and a remedy', () => {
  test.each([
    ['initial.temperature', 300, 'initial.temperature'],
    ['shapes[0].temperature', 300, 'shapes[0].temperature'],
    ['boundaries.top.temperature', 300, 'boundaries.top.temperature'],
    ['boundaries.top.heatFlux', 1, 'boundaries.top.heatFlux'],
    ['events', [{ step: 1, type: 'heat', shape: circle, temperature: 300 }], 'events[0].type'],
    ['events', [{ step: 1, type: 'draw', shape: { ...circle, temperature: 300 } }], 'events[0].shape.temperature'],
    ['events', [{ step: 1, type: 'set', path: 'boundaries.top.heatFlux', value: 1 }], 'events[0]'],
    ['phaseChange', { liquid: 'inner', saturationTemperature: 0, latentHeat: 1 }, 'heat'],
  ])('%s without heat', (path, value, place) => {
    const error = refusal(() => withSetting(isothermal, path, value));
    expect(error.path).toBe(place);
    expect(error.message).toContain('Switch it on by adding "heat": {}');
  });

  test.each([
    ['fluids.inner.conductivity', null, 'steam has 0.02457'],
    ['fluids.outer.heatCapacity', null, 'J/(kg·K)'],
    ['fluids.inner', 'mercury', 'W/(m·K)', 'fluids.inner.conductivity'],
    ['boundaries.bottom.heatFlux', 5, 'not both'],
    ['boundaries.bottom.temperature', '1 + z', 'may use x, y, t'],
    ['boundaries.left.heatFlux', '1/0', 'no finite value'],
    ['domain.geometry', 'axisymmetric', 'the axis', 'boundaries.left.heatFlux'],
    ['initial.temperature', 'sqrt(-y)', 'no finite value'],
    ['initial.temperature', { of: 'y' }, '"table": [[key, value]'],
    ['initial.temperature', table([0, 1], [0, 2]), 'increasing', 'initial.temperature.table[1]'],
    ['initial.temperature.of', 't', 'may use x, y'],
    ['initial.temperature.table', [], 'at least 1'],
    ['events[0].shape', { type: 'formula', expression: 'q' }, 'unknown', 'events[0].shape.expression'],
    ['phaseChange.latentHeat', null, 'give both'],
    ['phaseChange.latentHeat', -1, 'greater than 0'],
    ['phaseChange.massFlux', 1, 'remove massFlux', 'phaseChange.saturationTemperature'],
    ['boundaries.top.type', 'wall', 'Open a side', 'phaseChange'],
    ['numerics.coalescence', 'never', 'Use "contact"'],
  ])('%s = %j', (path, value, remedy, place = path) => {
    const error = refusal(() => withSetting(boiling, path, value));
    expect(error.path).toBe(place);
    expect(error.message).toContain(remedy);
  });

  test('a periodic side takes no heat', () => {
    const periodic = ['left', 'right'].map((side) => [`boundaries.${side}.type`, 'periodic'] as const);
    expect(refusal(() => withSettings(boiling, periodic)).message).toMatch(/^boundaries.left.heatFlux .* periodic/);
  });
});

test('a closed box is allowed when the densities are equal', () => {
  const equal = withSetting(fixedFlux, 'fluids.inner', 'steam');
  expect(withSetting(equal, 'boundaries.top', null).phaseChange).toEqual(fixedFlux.phaseChange);
});

describe('during a run', () => {
  test('the values of heat and phase change can be set', () => {
    expect(caseAtStep(boiling, 4)).toMatchObject({ heat: { scheme: 'sharp' }, phaseChange: { latentHeat: 2e6 } });
  });

  test.each([
    [boiling, 'heat', null],
    [boiling, 'phaseChange', null],
    [fixedFlux, 'heat.scheme', 'sharp'],
    [isothermal, 'phaseChange', { liquid: 'inner', massFlux: 1 }],
  ])('neither can be switched on or off (%#)', (spec, path, value) => {
    expect(refusal(() => afterSetEvent(spec, { path, value })).message).toContain('cannot be switched');
  });

  test('the last open side cannot be closed', () => {
    expect(refusal(() => afterSetEvent(boiling, { path: 'boundaries.top', value: null })).path).toBe('phaseChange');
  });

  test('a name brings its thermal numbers only if there is heat', () => {
    const event = { path: 'fluids.outer', value: 'water' };
    expect(afterSetEvent(boiling, event).fluids.outer.heatCapacity).toBe(4184);
    expect(afterSetEvent(fixedFlux, event).fluids.outer).toEqual({ density: 998.2, viscosity: 1.002e-3 });
  });
});

test.each([
  [boiling, 'fluids.inner.expansion', null],
  [boiling, 'fluids.inner.diffusivity', 1],
  [fixedFlux, 'fluids.outer', boiling.fluids.inner],
])('a link keeps a fluid that is nearly a named one (%#)', (spec, path, value) => {
  const edited = withSetting(spec, path, value);
  expect(caseFromLink(caseToLink(edited, 'https://example.org/'))).toEqual(edited);
});

test('the saturated pair of water is that of the named fluids', () => {
  const numbers = ({ density, viscosity, thermal }) => ({ density, viscosity, ...thermal });
  expect(saturatedWater.liquid).toEqual(numbers(findFluid('boiling water')));
  expect(saturatedWater.vapor).toEqual(numbers(findFluid('steam')));
});

test.each(saturatedPairs)('the vapor of $name is nearly an ideal gas at one atmosphere', (pair) => {
  const molarMass = { water: 0.018015, ethanol: 0.046068, 'R-134a': 0.102032, nitrogen: 0.028013 }[pair.name];
  const compressibility = (101325 * molarMass) / (pair.vapor.density * 8.31446 * pair.saturationTemperature);
  expect(compressibility).toBeGreaterThan(0.95);
  expect(compressibility).toBeLessThan(1);
});
