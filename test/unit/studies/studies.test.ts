// The coarse levels of each study. The fine ones are in the validation.
import { expect, test } from 'vitest';
import { studies } from '../../../src/studies';
import { settingsOf } from '../../../src/studies/settings';
import { rowsOf } from '../../validation/study-rows';

test.each([
  ['diffuse-domain', { levels: 1 }, ['l2Error'], 0.02],
  ['diffuse-domain', { levels: 1, case: 'N3', term: 'BC1M1' }, ['l2Error'], 0.03],
  ['diffuse-domain', { levels: 1, case: 'R2', term: 'BC2M1' }, ['l2Error'], 0.03],
  ['xfem-pressure', { levels: 2 }, ['p1Dimension', 'xfemDimension', 'p1Error', 'xfemError'], 0.005],
  ['surface-poisson', { levels: 3, bandLevels: 2 }, ['gradientError'], 0.01],
  ['bulk-surface', { levels: 1 }, ['bulkH1Error', 'meanConcentration'], 0.01],
])('%s with %j has the published %j', (name, settings, columns, tolerance) => {
  const ratios = rowsOf(name, settings).flatMap(({ computed, published }) =>
    columns.filter((key) => key in published).map((key) => computed[key] / published[key]),
  );
  expect(ratios.length).toBeGreaterThanOrEqual(columns.length);
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(tolerance);
});

test('XFEM holds a jump along the faces of the mesh as well as one between them', () => {
  const [along, between] = [0, 0.05].map(
    (offset) => rowsOf('xfem-pressure', { levels: 1, offset })[0].computed.xfemError,
  );
  expect(along / between).toBeCloseTo(1, 0);
});

test('XFEM and the improved force each calm a drop at rest', () => {
  const [p1, , plain, improved] = rowsOf('xfem-static-drop', { levels: 1 }, 4).map(
    ({ computed }) => computed.velocityError,
  );
  expect(plain).toBeLessThan(p1 / 4);
  expect(improved).toBeLessThan(plain);
});

test('the weighted mass matrix serves every ratio of viscosities', () => {
  for (const { computed } of rowsOf('viscosity-jump', { level: 2, unweighted: 'no' }))
    expect(computed.schurIterations).toBeLessThan(40);
});

test('slipping fluids converge at orders 3, 2 and 2', () => {
  const { computed } = rowsOf('slip-stokes', { levels: 3 }, 2)[1];
  expect(computed.velocityErrorOrder).toBeGreaterThan(2.8);
  expect(Math.min(computed.energyErrorOrder, computed.pressureErrorOrder)).toBeGreaterThan(1.9);
});

test('the exact sphere zone has the area 2π, and quadratic elements on it order 3', () => {
  const rows = rowsOf('exact-surface', { levels: 3, degree: 2 });
  expect(rows[4].computed.area).toBeCloseTo(2 * Math.PI, 10);
  expect(rows.at(-1).computed.l2ErrorOrder).toBeCloseTo(3, 0);
});

// On coarser meshes the mass term still sets the condition number.
test('the curvature converges, with a condition number that grows as h⁻²', () => {
  for (const { computed } of rowsOf('mean-curvature', { levels: 3, torusLevels: 0 }).filter((_, n) => n % 3 === 2)) {
    expect(computed.l2ErrorOrder).toBeGreaterThan(0.7);
    expect(computed.conditionNumberOrder).toBeCloseTo(-2, 0);
  }
});

test.each([
  [{ level: '2' }, 'Did you mean "levels"?'],
  [{ levels: '9' }, 'whole number from 1 to 4'],
  [{ levels: '' }, 'whole number'],
  [{ term: 'BC3' }, 'term is "BC3"'],
  [{ constructor: '1' }, 'not a setting'],
])('the setting %j is refused', (given, cause) => {
  expect(() => settingsOf(studies[0], given)).toThrow(cause);
});
