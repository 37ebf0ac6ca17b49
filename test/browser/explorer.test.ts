import { expect, test } from 'vitest';
import { exampleNamed } from '../../src/case/examples';
import { caseAtStep } from '../../src/case/settings';
import { checksumInNode, phone, serveApp, tank } from './app';

const open = serveApp();
const view = { explorer: true, curvature: true, comb: true, stencil: true };
const disc = (x) => ({ type: 'circle', center: [x, 0.00407], radius: 0.002 });

/** Two discs of ten cells' radius, some cells apart. */
const discs = (gap) =>
  tank({
    gravity: [0, 0],
    shapes: [disc(0.003), disc(0.007 + 0.0002 * gap)],
    numerics: { curvature: 'standard' },
    view,
  });

const errorOf = (app) => async () =>
  parseFloat((await app.page.getByRole('status', { name: 'Largest error' }).textContent()).replace(',', ''));
const cellOf = (app) => app.page.getByRole('group', { name: 'The cell pointed at' });

test('it is one press from the opening screen, loads on demand, and its overlays go into the link', async () => {
  const app = await open(tank());
  const fetched = () =>
    app.page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await fetched()).not.toMatch(/Explorer|Collision/);
  const pictures = [await app.picture()];
  await app.press('Curvature explorer');
  await expect.poll(errorOf(app)).toBeLessThan(1);
  expect(await fetched()).toMatch(/Explorer/);
  expect(await app.page.getByRole('figure', { name: 'Colours of the interface' }).textContent()).toMatch(/1\/m/);

  for (const name of ['Comb', 'Colour', 'Normals', 'Kinks Q']) {
    pictures.push(await app.picture());
    await app.press(name);
    await expect.poll(async () => pictures.includes(await app.picture())).toBe(false);
  }
  expect((await app.spec()).view).toMatchObject({ explorer: true, comb: false, normals: true, field: 'kink' });
  await app.press('Curvature explorer');
  await expect.poll(app.spec).toEqual(tank());
  await expect.poll(app.picture).toBe(pictures[0]);
});

test.each([
  ['before a run', 0],
  ['during a run', 2],
])('%s, spikes show while a disc is still being dragged, and Escape leaves no trace', async (_, steps) => {
  const start = discs(8);
  const app = await open(start);
  const { mouse, keyboard } = app.page;
  for (let step = 0; step < steps; step++) await app.press('Step');
  await expect.poll(app.checksum).toBe(checksumInNode(start, steps));
  await expect.poll(errorOf(app)).toBeLessThan(2);

  const [from, to] = await Promise.all([0.0086, 0.00725].map((x) => app.place(start.domain, [x, 0.004])));
  async function bringClose() {
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 3 });
    await expect.poll(errorOf(app)).toBeGreaterThan(100);
    expect(await app.spec()).toEqual(start);
  }

  await bringClose();
  await keyboard.press('Escape');
  await mouse.up();
  await expect.poll(app.checksum).toBe(checksumInNode(start, steps));

  await bringClose();
  await mouse.up();
  await app.press('Least squares');
  await expect.poll(errorOf(app)).toBeLessThan(5);
  await app.playSteps(2);
  expect(await app.checksum()).toBe(checksumInNode(await app.spec(), await app.step()));
});

test('a flow that is playing waits for a drag, shows it as it goes, and plays on', async () => {
  const start = discs(8);
  const app = await open(start);
  const { mouse } = app.page;
  const [from, to] = await Promise.all([0.0086, 0.00725].map((x) => app.place(start.domain, [x, 0.004])));
  await app.press('Play');
  await expect.poll(app.step).toBeGreaterThan(0);
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 3 });
  await expect.poll(errorOf(app)).toBeGreaterThan(100);
  const held = await app.step();
  await mouse.up();
  await expect.poll(app.step).toBeGreaterThan(held);
  expect((await app.spec()).events).toMatchObject([{ type: 'move', step: held }]);
});

test('pointing at a cell in the gap shows how each scheme takes its curvature', async () => {
  const spec = discs(1.2);
  const app = await open(spec);
  await errorOf(app)();
  const cell = cellOf(app);
  const before = await app.picture();
  const { x, y } = await app.place(spec.domain, [0.00495, 0.0041]);
  await app.page.mouse.move(x, y);
  await expect.poll(() => cell.textContent()).toMatch(/Central differences/);
  expect(await cell.locator('.cell').count()).toBe(9);
  expect(await cell.locator('.cell[data-kink=true]').count()).toBeGreaterThan(0);
  await expect.poll(app.picture).not.toBe(before);

  await app.press('Curve fit');
  await expect.poll(() => cell.locator('.fitted').count()).toBe(7);
  await app.press('Least squares');
  // 1/R
  await expect.poll(() => cell.textContent()).toMatch(/Circle fit.*κ(49\d|50\d) 1\/m/);
  expect(await cell.locator('.fit').getAttribute('points')).not.toBe('');
});

test('each switch breaks the method during a run, and the lost volume is shown', async () => {
  const shapes = [{ ...disc(0.004), velocity: [1, 0] }];
  const app = await open(tank({ shapes, view: { explorer: true } }));
  await app.press('Step');
  const switches = app.page.getByRole('checkbox');
  for (const box of await switches.all()) {
    await box.click();
    await expect.poll(() => box.isChecked()).toBe(true);
  }
  await app.playSteps(10);
  const [spec, step] = [await app.spec(), await app.step()];
  expect(caseAtStep(spec, step).numerics).toMatchObject({
    surfaceForce: 'smeared',
    advection: 'upwind',
    reinitialization: 'every-step',
    velocityExtension: false,
    volumeCorrection: false,
  });
  expect(await app.checksum()).toBe(checksumInNode(spec, step));
  expect(await app.page.locator('.balance').first().textContent()).toMatch(/Change in volume−[\d.]+ %/);

  await app.press('Mend all');
  await expect.poll(async () => caseAtStep(await app.spec(), step).numerics).toEqual(tank().numerics);
});

test('on a phone the gallery scrolls to a scene, and a tap near the interface shows a stencil', async () => {
  const app = await open(tank(), { device: phone });
  const { spec } = exampleNamed('disc-near-plane');
  await app.button('Examples').tap();
  await app.button(spec.title).tap();
  await expect.poll(errorOf(app)).toBeGreaterThan(100);

  const { center, radius } = spec.shapes[1];
  const { x, y } = await app.place(spec.domain, [center[0] + radius, center[1]]);
  await app.page.touchscreen.tap(x + 12, y);
  await expect.poll(() => cellOf(app).textContent()).toMatch(/Central differences/);
  await app.button('Back to the plot').tap();
  await expect.poll(() => cellOf(app).count()).toBe(0);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
