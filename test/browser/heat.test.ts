import { expect, test } from 'vitest';
import { exampleNamed } from '../../src/case/examples';
import { withSettings } from '../../src/case/settings';
import { checksumInNode, phone, serveApp, tank } from './app';

const open = serveApp();
const stefan = withSettings(exampleNamed('stefan').spec, [['domain.cells', [40, 16]]]);
const number = (app, symbol) => app.page.getByRole('button', { name: new RegExp(`^${symbol} `) }).textContent();

test('the Stefan problem is plotted against its exact solution, and ends with the checksum of Node', async () => {
  const app = await open(stefan);
  await app.page.getByText("Stefan's solution").waitFor();
  await app.choose('Pace', 'fastest');
  await app.press('Play');
  await app.button('Run on').waitFor();
  expect(await app.checksum()).toBe(checksumInNode(stefan));
  // The exact thickness at the end is √0.6.
  await expect.poll(() => app.page.getByRole('status', { name: 'Thickness' }).textContent()).toMatch(/0\.77[45] m/);
  const error = await app.page.getByRole('status', { name: 'Error' }).textContent();
  expect(Number(error.replace(/[^\d.]/g, ''))).toBeLessThan(0.1);
});

test('heat and cold are painted before and during a boiling run, replay in Node, and can be undone', async () => {
  const app = await open(stefan);
  const start = await app.picture();
  await app.press('Heat');
  await app.enter('Brush temperature', '100 °C');
  await app.drag(await app.place(stefan.domain, [0.7, 0.1]), await app.place(stefan.domain, [0.8, 0.3]));
  await expect.poll(app.picture).not.toBe(start);
  await app.playSteps(3);
  await app.press('Cool');
  await app.drag(await app.place(stefan.domain, [0.2, 0.2]));
  await app.playSteps(3);

  const spec = await app.spec();
  expect(spec.shapes).toEqual(stefan.shapes);
  expect(spec.events).toMatchObject([{ step: 0, type: 'heat', temperature: 373.15 }, { type: 'heat' }]);
  expect(spec.events[1].temperature).toBeLessThan(373);
  expect(await app.checksum()).toBe(checksumInNode(spec, await app.step()));

  await app.press('Undo');
  await app.press('Undo');
  await expect.poll(app.checksum).toBe(checksumInNode(stefan, 0));
});

test('heat is switched on and off in the inspector, and Ra follows what is typed', async () => {
  const app = await open(tank());
  expect(await app.button('Heat').count()).toBe(0);
  await app.unfold('Heat');
  await app.page.getByRole('checkbox', { name: 'Simulate heat' }).click();
  await expect.poll(() => number(app, 'Pr')).toBe('Pr 0.708');
  await app.choose('Bottom heating', 'temperature');
  // Air, 8 mm deep, 20 K: 1.205² · 1006 · 9.81 · 3.421e-3 · 20 · 0.008³ / (1.821e-5 · 0.02587).
  await app.field('Bottom temperature').fill('40 °C');
  await expect.poll(() => number(app, 'Ra')).toBe('Ra 1070');
  await app.field('Bottom temperature').press('Enter');
  await expect.poll(async () => (await app.spec()).boundaries.bottom.temperature).toBe(313.15);

  await app.choose('Field shown', 'temperature');
  await app.page.getByText('Temperature (K)').waitFor();
  const plain = await app.picture();
  await app.press('Isotherms');
  await app.press('Step');
  await app.page.getByRole('figure', { name: 'Isotherm spacing' }).waitFor();
  await expect.poll(app.picture).not.toBe(plain);

  await app.page.getByRole('checkbox', { name: 'Simulate heat' }).click();
  await app.page.getByRole('figure', { name: 'Colours of the fluids' }).waitFor();
  expect((await app.spec()).boundaries).toEqual(tank().boundaries);
});

test('on a phone the views, the brushes and the error all fit', async () => {
  const app = await open(stefan, { device: phone });
  await app.choose('Field shown', 'massFlux');
  await app.page.getByText('Evaporation, kg/(m²·s)').waitFor();
  const error = app.page.getByRole('status', { name: 'Error' });
  for (const control of [app.button('Plot'), app.button('Redo'), error]) {
    const { x, width } = await control.boundingBox();
    expect(x + width).toBeLessThanOrEqual(phone.viewport.width);
  }
});
