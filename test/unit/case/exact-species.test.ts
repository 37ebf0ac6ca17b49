import { expect, test } from 'vitest';
import { exactSolutionOf } from '../../../src/case/exact';
import { exampleNamed } from '../../../src/case/examples';
import { withSettings } from '../../../src/case/settings';

const solved = (name, settings = {}) =>
  exactSolutionOf(withSettings(exampleNamed(name).spec, Object.entries(settings)));

test('a drop migrates at (2/15)·R·∇σ/μ, and a bubble at R·∇σ/3μ, towards the lower tension', () => {
  expect(solved('migrating-drop').exact(0)).toBeCloseTo(((2 / 15) * 0.001) / 0.02, 10);
  const bubble = { 'fluids.inner.viscosity': 0, 'fluids.surfaceTension': '0.01 + 2*y' };
  expect(solved('migrating-drop', bubble).exact(0)).toBeCloseTo((-0.001 * 2) / (3 * 0.02), 10);
});

test('an insulating bubble has the speed of Young, Goldstein & Block, R·σ_T·∇T/2μ', () => {
  const bubble = { 'fluids.inner': { density: 1, viscosity: 0, conductivity: 0.02, heatCapacity: 1000 } };
  expect(solved('thermocapillary-drop', bubble).exact(0) / ((0.001 * 1e-4 * 6000) / (2 * 0.02))).toBeCloseTo(1, 3);
});

test("a solute tends to Henry's ratio, which is turned over if the inner fluid gives it up", () => {
  const volume = (Math.PI * 2e-4 ** 2 * 4e-4) / 4;
  const row = { volume, soluteInner: 2 * volume, soluteOuter: 3 * volume };
  const [gaining, giving] = [{}, { 'solute.inner': 1, 'solute.outer': 0 }].map((to) => solved('henry-equilibrium', to));
  expect([gaining.exact(0), giving.exact(0)]).toEqual([3, 1 / 3]);
  expect(gaining.measured(row)).toBeCloseTo(2, 12);
  expect(giving.measured(row)).toBeCloseTo(0.5, 12);
});

// Boniou, Schmitt & Vié (2022) print a lifetime of 0.029126 s. The growth constant solves their equations.
test('planar evaporation and the d² law have the published rates', () => {
  const layer = solved('planar-evaporation');
  expect(Math.sqrt((layer.exact(1.01) ** 2 - layer.exact(0.01) ** 2) / (4 * 1e-5))).toBeCloseTo(0.11574649, 7);
  const drop = solved('acetone-drop');
  expect(drop.exact(0.029126 / 2) / 1e-8).toBeCloseTo(0.5, 2);
  expect(drop.measured({ volume: Math.PI / 6 })).toBeCloseTo(1, 12);
});

test.each([
  ['migrating-drop', { 'fluids.surfaceTension': '0.011 - 50*y^2' }],
  ['migrating-drop', { 'shapes[0].radius': 0.002 }],
  ['migrating-drop', { 'domain.geometry': 'planar' }],
  ['migrating-drop', { gravity: [0, -1] }],
  ['migrating-drop', { solids: [{ type: 'circle', center: [0, 0.008], radius: 0.001 }] }],
  ['thermocapillary-drop', { 'fluids.outer.conductivity': 0.1 }],
  ['thermocapillary-drop', { 'boundaries.top.temperature': 300 }],
  ['thermocapillary-drop', { 'boundaries.top.temperature': null }],
  ['henry-equilibrium', { 'boundaries.top.type': 'outflow' }],
  ['henry-equilibrium', { 'fluids.inner.diffusivity': 0 }],
  ['planar-evaporation', { 'boundaries.left.vaporFraction': 0.1 }],
  ['planar-evaporation', { 'boundaries.left.temperature': null }],
  ['planar-evaporation', { 'vapor.initial': 0 }],
  ['planar-evaporation', { 'fluids.surfaceTension': '1e-3*T' }],
  ['acetone-drop', { 'initial.temperature': 700 }],
  ['acetone-drop', { 'boundaries.top.temperature': 700 }],
  ['acetone-drop', { 'boundaries.top.vaporFraction': null }],
  ['acetone-drop', { 'fluids.outer.conductivity': 0.03 }],
  ['acetone-drop', { 'phaseChange.latentHeat': 6e5 }],
])('%s has no exact solution with %j', (name, settings) => {
  expect(solved(name, settings)).toBeUndefined();
});
