import { expect, test } from 'vitest';
import { interfaceCsv, seriesHeader, seriesRow } from '../../../src/export/csv';
import { NonFiniteError } from '../../../src/export/finite';

const columns =
  'step,time,volume,centroidX,centroidY,velocityX,velocityY,interfaceArea,xMin,xMax,yMin,yMax,bodies,' +
  'maxSpeed,kineticEnergy,surfaceEnergy,volumeCorrected';
const numbered = Object.fromEntries(columns.split(',').map((name, i) => [name, i]));
const row = (changes, physics = {}) =>
  seriesRow({ ...numbered, probes: [], ...changes }, { probes: changes.probes ?? [], ...physics });

test('the columns keep their names and order', () => {
  expect(seriesHeader({ probes: [] })).toBe(`${columns}\n`);
  expect(seriesHeader({ probes: [[0, 0]] })).toBe(
    `${columns},probe1.pressure,probe1.velocityX,probe1.velocityY,probe1.temperature\n`,
  );
});

test('each value stands under its name, and a temperature is empty without heat', () => {
  const probes = [{ pressure: 17, velocityX: 18, velocityY: 19 }];
  expect(row({ probes })).toBe('0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,\n');
});

test('heat and phase change add their columns last', () => {
  const measures = { probes: [{ pressure: 17 }], heatSupplied: 21, evaporatedMass: 22 };
  const both = { heat: {}, phaseChange: {} };
  expect(seriesHeader({ probes: [[0, 0]], ...both })).toMatch(/probe1.temperature,heatSupplied,evaporatedMass\n$/);
  expect(row(measures, both)).toMatch(/,17,,,,21,22\n$/);
  expect(row(measures, { phaseChange: {} })).toMatch(/,17,,,,22\n$/);
});

test('a solute, a surfactant, vapor and solids add their columns after those', () => {
  const physics = { heat: {}, solute: {}, surfactant: {}, vapor: {}, solids: [{}] };
  expect(seriesHeader({ probes: [[0, 0]], ...physics }).split('heatSupplied,')[1]).toBe(
    'soluteInner,soluteOuter,surfactantAmount,solidForceX,solidForceY,probe1.concentration,probe1.vaporFraction\n',
  );
  const amounts = { soluteInner: 22, soluteOuter: 23, surfactantAmount: 24, solidForceX: 25, solidForceY: 26 };
  const probes = [{ concentration: 27, vaporFraction: 28 }];
  expect(row({ probes, heatSupplied: 21, ...amounts }, physics)).toMatch(/,16,,,,,21,22,23,24,25,26,27,28\n$/);
});

test('a solid that is drawn later has its columns from the start, empty until then', () => {
  const drawn = { events: [{ step: 5, type: 'solid' }] };
  expect(seriesHeader({ probes: [], ...drawn })).toBe(`${columns},solidForceX,solidForceY\n`);
  expect(row({}, drawn)).toMatch(/,16,,\n$/);
  expect(seriesHeader({ probes: [], solids: [] })).toBe(`${columns}\n`);
});

test('the interface has its tension and its surfactant, and keeps their columns when it is gone', () => {
  const header = 'body,x,y,curvature,surfaceTension,surfactant\n';
  const crossing = { body: 1, x: 2, y: 3, curvature: 4, surfaceTension: 5, surfactant: 6 };
  expect(interfaceCsv([crossing])).toBe(`${header}1,2,3,4,5,6\n`);
  expect(interfaceCsv([], { fluids: { surfaceTension: '1 - s' }, surfactant: {} })).toBe(header);
  expect(interfaceCsv([], { fluids: { surfaceTension: '1/3' } })).toBe('body,x,y,curvature\n');
});

test('numbers keep every bit, and what does not exist is empty', () => {
  const [, time, volume, centroidX] = row({ time: 0.1 + 0.2, volume: 5e-324, centroidX: null }).split(',');
  expect([Number(time), Number(volume), centroidX]).toEqual([0.1 + 0.2, 5e-324, '']);
});

test('the interface has a row per crossing', () => {
  expect(interfaceCsv([])).toBe('body,x,y,curvature\n');
  expect(interfaceCsv([{ body: 1, x: 0.5, y: -2, curvature: 4 }])).toBe('body,x,y,curvature\n1,0.5,-2,4\n');
});

test.each([NaN, Infinity])('%d is never written', (value) => {
  expect(() => row({ maxSpeed: value })).toThrow(/maxSpeed/);
  expect(() => interfaceCsv([{ body: 1, x: 0, y: 0, curvature: value }])).toThrow(NonFiniteError);
});
