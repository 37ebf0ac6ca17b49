// The coarse levels of each time-dependent study. The fine ones are in the validation.
import { expect, test } from 'vitest';
import { rowsOf, where } from '../../validation/study-rows';

const ratioOf = ({ computed, published }, key) => computed[key] / published[key];

test("Henry's law: the coarsest errors are within a factor of 2 of the thesis's", () => {
  const rows = rowsOf('henry-transport', { levels: 1, sphereLevels: 1 });
  expect(rows.map(({ parameters }) => parameters.case)).toEqual(['plane', 'cylinder', 'sphere']);
  for (const row of rows) expect(Math.abs(Math.log2(ratioOf(row, 'l2Error')))).toBeLessThan(1);
});

test('the moving ellipse has the published error, and keeps its mass', () => {
  const rows = rowsOf('moving-curve', { levels: 3 });
  expect(ratioOf(where(rows, { test: 'error' }).at(-1), 'l2Error')).toBeCloseTo(1, 1);
  expect(where(rows, { test: 'mass' }).at(-1).computed.massDrift).toBeLessThan(1e-12);
});

test('space-time elements of degree p converge at order p + 1', () => {
  const rows = rowsOf('space-time-surfactant', { levels: 2 }, 4);
  for (const degree of [1, 2])
    expect(where(rows, { degree }).at(-1).computed.l2ErrorOrder).toBeGreaterThan(degree + 0.5);
});

test('heat in the moving disc converges, and faster with BDF2', () => {
  const rows = where(rowsOf('moving-heat', { levels: 2, flowerLevels: 0 }), { element: 'Q1' });
  const [first, second] = ['BDF1', 'BDF2'].map((scheme) => where(rows, { solution: 'swinging', scheme }).at(-1));
  expect(first.computed.l2ErrorOrder).toBeGreaterThan(1);
  expect(second.computed.l2ErrorOrder).toBeGreaterThan(first.computed.l2ErrorOrder);
  expect(second.computed.l2ErrorOrder).toBeCloseTo(2, 0);
});

test("flow round a moving hole has order 2, and Oseen's scheme the order of its steps", () => {
  const rows = rowsOf('moving-flow', { levels: 2, seconds: 0 });
  const orderOf = (wanted, key) => where(rows, wanted).at(-1).computed[`${key}Order`];
  for (const test of ['vortex', 'swinging']) expect(orderOf({ test }, 'velocityError')).toBeGreaterThan(1.8);
  expect(orderOf({ test: 'oseen', step: 'h' }, 'energyError')).toBeCloseTo(1, 0);
  expect(orderOf({ test: 'oseen', step: 'h²' }, 'energyError')).toBeCloseTo(2, 0);
});

test("the cylinder's drag is within 2% on the coarsest mesh", () => {
  expect(Math.abs(ratioOf(rowsOf('cylinder', { levels: 1 })[0], 'drag') - 1)).toBeLessThan(0.02);
});

test('the tracked ring has the published error', () => {
  const [row] = rowsOf('characteristics', { cases: 'ring', levels: 1 });
  expect(Math.abs(ratioOf(row, 'energyError') - 1)).toBeLessThan(0.1);
});
