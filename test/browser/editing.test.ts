import { expect, test } from 'vitest';
import { caseAtStep } from '../../src/case/settings';
import { checksumInNode, phone, serveApp, tank } from './app';

const open = serveApp();
const shapeOf = (app) => async () => (await app.spec()).shapes[0];
const eventsOf = (app) => async () => (await app.spec()).events;

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('before a run a shape is moved, resized, thrown and deleted', async () => {
  const app = await open(tank());
  const shape = shapeOf(app);
  await app.press('Select');
  await app.drag(await app.at(0, 0), await app.at(-100, 0));
  await expect.poll(async () => (await shape()).center[0]).toBeLessThan(0.005);
  expect((await shape()).center[1]).toBe(0.004);

  const corner = await middleOf(app.page.locator('.corner').first());
  await app.drag(corner, { x: corner.x + 30, y: corner.y + 30 });
  await expect.poll(async () => (await shape()).radius).toBeLessThan(0.0012);

  await app.drag(await middleOf(app.page.locator('.knob')), await app.at(0, 0));
  await expect.poll(async () => (await shape()).velocity?.map(Math.sign)).toEqual([1, 0]);

  await app.page.keyboard.press('Delete');
  await expect.poll(shape).toBeUndefined();
});

test('during a run edits are events, and undo and redo restore the very state', async () => {
  const app = await open(tank({ gravity: [0, 0] }));
  await app.playSteps(5);
  const states = [await app.checksum()];
  const edits = { Select: [[0, 0], [-100, 0]], Eraser: [[-100, -120], [-100, 120]], Drop: [[150, 0], [190, 0]] }; // prettier-ignore
  for (const [tool, [from, to]] of Object.entries(edits)) {
    await app.press(tool);
    await app.drag(await app.at(...from), await app.at(...to));
    await expect.poll(app.checksum).not.toBe(states.at(-1));
    states.push(await app.checksum());
  }
  await expect.poll(eventsOf(app)).toMatchObject([{ type: 'move' }, { shape: { subtract: true } }, { type: 'draw' }]);
  await expect.poll(() => app.page.getByRole('definition').first().textContent()).toBe('3');

  await app.playSteps(5);
  for (const state of states.slice(0, -1).reverse()) {
    await app.press('Undo');
    await expect.poll(app.checksum).toBe(state);
  }
  await app.page.keyboard.press('Control+Shift+Z');
  await expect.poll(app.checksum).toBe(states[1]);
});

test('the numbers follow what is typed, and fields take commas, exponents and units', async () => {
  const app = await open(tank());
  const bond = () => app.page.getByRole('button', { name: /^Bo / }).textContent();
  await app.field('Surface tension').fill('0,01');
  // Δρ g D² / σ = 997 × 9.81 × 0.003² / 0.01
  await expect.poll(bond).toBe('Bo 8.8');
  expect((await app.spec()).fluids.surfaceTension).toBe(0.0728);

  await app.enter('Inner viscosity', '2e-3');
  await app.unfold('Starting shapes');
  await app.enter('Radius', '2 mm');
  await expect.poll(app.spec).toMatchObject({
    fluids: { surfaceTension: 0.01, inner: { viscosity: 0.002 } },
    shapes: [{ radius: 0.002 }],
  });
});

test('every type of wall can be chosen during a run', async () => {
  const app = await open(tank());
  await app.unfold('Walls');
  const left = app.page.getByRole('combobox', { name: 'Left boundary' });
  for (const type of ['slip', 'periodic', 'inflow', 'outflow', 'wall']) {
    await app.press('Step');
    await left.selectOption(type);
    await expect.poll(() => left.inputValue()).toBe(type);
  }
  await app.press('Step');
  await expect.poll(app.step).toBe(6);
  expect(await eventsOf(app)()).toHaveLength(5);
});

test('a contact angle and delayed coalescence reach the solver during a run', async () => {
  const app = await open(tank({ shapes: [{ type: 'circle', center: [0.006, 0], radius: 0.002 }] }));
  await app.press('Step');
  await app.unfold('Walls');
  await app.enter('Bottom contact angle', '200');
  expect(await app.alert()).toMatch(/Bottom contact angle is 200.*less than 180/);
  await app.enter('Bottom contact angle', '45°');
  await app.unfold('Coalescence');
  await app.choose('Drops merge', 'delayed');
  // √(ρR³/σ) = √(998 × 0.002³ / 0.0728)
  expect(await app.field('Drainage time').inputValue()).toBe('0.01');
  await app.enter('Drainage time', '2 ms');
  await app.playSteps(3);
  const spec = await app.spec();
  expect(caseAtStep(spec, 1)).toMatchObject({
    boundaries: { bottom: { contactAngle: 45 } },
    numerics: { coalescence: 'delayed', drainageTime: 0.002 },
  });
  expect(await app.checksum()).toBe(checksumInNode(spec, await app.step()));
});

test('a pen draws, and Escape takes back a stroke in progress', async () => {
  const app = await open(tank());
  const session = await app.page.context().newCDPSession(app.page);
  const pen = async (type, ...place) => {
    const button = { button: 'left', buttons: type === 'mouseReleased' ? 0 : 1, clickCount: 1 };
    await session.send('Input.dispatchMouseEvent', {
      type,
      pointerType: 'pen',
      ...button,
      ...(await app.at(...place)),
    });
  };
  await app.press('Brush');
  for (const y of [-120, 120]) {
    await pen('mousePressed', -200, y);
    await pen('mouseMoved', 200, y);
    if (y < 0) await app.page.keyboard.press('Escape');
    await pen('mouseReleased', 200, y);
  }
  await expect.poll(async () => (await app.spec()).shapes.map(({ type }) => type)).toEqual(['circle', 'stroke']);
  expect((await app.spec()).shapes[1].points[0][1]).toBeLessThan(0.004);
});

test('on a phone one finger draws, two zoom, and the inspector is a sheet', async () => {
  const app = await open(tank(), { device: phone });
  const session = await app.page.context().newCDPSession(app.page);
  const touch = async (type, ...places) => {
    const touchPoints = await Promise.all(places.map(async (place, id) => ({ ...(await app.at(...place)), id })));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
  await touch('touchStart', [-110, -50]);
  await touch('touchEnd');
  await expect.poll(async () => (await app.spec()).shapes).toHaveLength(2);

  const scale = () => app.page.getByRole('figure', { name: 'Scale', exact: true }).textContent();
  const before = await scale();
  await touch('touchStart', [-30, 0], [30, 0]);
  await touch('touchMove', [-150, 0], [150, 0]);
  await touch('touchEnd');
  await expect.poll(scale).not.toBe(before);
  expect((await app.spec()).shapes).toHaveLength(2);

  expect(await app.field('Inner density').isVisible()).toBe(false);
  await app.press('Settings');
  await app.enter('Inner density', '1,5');
  await expect.poll(async () => (await app.spec()).fluids.inner.density).toBe(1.5);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('every control has a name', async () => {
  const app = await open(tank({ view: { explorer: true } }));
  await app.field('Surface tension').waitFor();
  await app.page.locator('details').evaluateAll((sections) => sections.forEach((section) => (section.open = true)));
  // A dialog hides the rest of the page from assistive technology.
  const page = await app.page.locator('body').ariaSnapshot();
  await app.press('Collision');
  await app.button('Collide').waitFor();
  const controls = `${page}\n${await app.page.getByRole('dialog').ariaSnapshot()}`.match(
    /- '?(button|textbox|combobox|checkbox|slider).*/g,
  );
  expect(controls.length).toBeGreaterThan(80);
  expect(controls.filter((line) => !/^- '?\w+ "[^"]+"/.test(line))).toEqual([]);
});
