import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { collisionCase } from '../../src/case/collision';
import { examples } from '../../src/case/examples';
import { caseToFragment } from '../../src/case/link';
import { serveApp, tank } from './app';

const open = serveApp();
const fragment = (document) => `#c=${deflateRawSync(JSON.stringify(document)).toString('base64url')}`;

test('a reload keeps the case, and Share gives the same address', async () => {
  const app = await open(tank());
  await app.press('Brush');
  await app.drag(await app.at(-250, 100), await app.at(250, 100));
  await app.enter('Outer density', '2');
  await app.press('Pressure');
  await expect.poll(app.spec).toMatchObject({ fluids: { outer: { density: 2 } }, view: { field: 'pressure' } });
  const [spec, checksum] = [await app.spec(), await app.checksum()];
  expect(spec.shapes[1].points).toHaveLength(2);

  await app.page.reload();
  expect(await app.checksum()).toBe(checksum);
  expect(await app.spec()).toEqual(spec);
  await app.press('Share');
  expect(await app.field('Link').inputValue()).toBe(app.page.url());
});

test('the gallery lists every example in its group, and opens one under its short link', async () => {
  const app = await open(tank());
  await app.press('Examples');
  for (const group of new Set(examples.map((example) => example.group))) {
    const titles = examples.filter((example) => example.group === group).map(({ spec }) => spec.title);
    const listed = app.page.getByRole('region', { name: group, exact: true }).getByRole('button');
    await expect.poll(() => listed.allTextContents()).toEqual(titles);
  }
  const { name, spec } = examples.at(-1);
  await app.press(spec.title);
  await expect.poll(() => new URL(app.page.url()).hash).toBe(`#example=${name}`);
  await app.press('Step');
  await expect.poll(app.step).toBe(1);
});

test('the collision set-up refuses a bad number, says which geometry it will use, and writes the case', async () => {
  const app = await open(tank());
  const dialog = app.page.getByRole('dialog', { name: 'Set up a collision' });
  await app.press('Collision');
  await app.field('Size ratio').fill('3');
  expect(await app.alert()).toMatch(/must be from 0.25 to 1/);
  expect(await app.button('Collide').isDisabled()).toBe(true);

  const typed = { 'Size ratio': '0,5', 'Weber number': '40', 'Ohnesorge number': '2e-2', 'Cells across a drop': '8' };
  for (const [name, text] of Object.entries(typed)) await app.field(name).fill(text);
  expect(await dialog.textContent()).toMatch(/Head-on: axisymmetric/);
  await dialog.getByRole('slider', { name: 'Offset' }).fill('0.4');
  expect(await dialog.textContent()).toMatch(/Off-centre: planar/);
  await dialog.getByRole('combobox').selectOption('never');
  await app.press('Collide');

  const numbers = { weber: 40, ohnesorge: 0.02, sizeRatio: 0.5, offset: 0.4 };
  await expect.poll(app.spec).toEqual(collisionCase({ ...numbers, cellsPerDiameter: 8, coalescence: 'never' }));
  expect(await app.page.getByRole('group', { name: 'Dimensionless numbers' }).textContent()).toMatch(/We 40.*Oh 0.02/);
  await app.press('Undo');
  await expect.poll(app.spec).toEqual(tank());
});

test('a bad link is explained, and the case on screen survives', async () => {
  const app = await open(tank());
  const checksum = await app.checksum();
  const links = [
    [caseToFragment(examples[0].spec).slice(0, 120), /cut off/],
    [fragment({ ...tank(), gravty: [0, 1] }), /gravty.*gravity/],
    [fragment({ ...tank(), shapes: [{ type: 'formula', expression: 'sin(x' }] }), /shapes\[0\]\.expression/],
    [fragment({ ...tank(), domain: { size: [1, 1], cells: [5000, 5000] } }), /limit is 2 million/],
    ['#example=colision', /collision/],
  ];
  for (const [hash, cause] of links) {
    await app.page.evaluate((to) => (location.hash = to), hash);
    await expect.poll(app.alert).toMatch(cause);
    await expect.poll(app.spec).toEqual(tank());
  }
  expect(await app.checksum()).toBe(checksum);
});

test('a bad link on arrival is explained over the first example', async () => {
  const app = await open('#c=AAAA');
  expect(await app.alert()).toMatch(/cut off or damaged/);
  expect(await app.page.getByRole('heading', { level: 1 }).textContent()).toBe(examples[0].spec.title);
});

test('a bad value is explained beside its field, and the case survives', async () => {
  const app = await open(tank());
  await app.unfold('Domain');
  const mistakes = [
    ['Inner density', '-5', /density is -5.*greater than 0/],
    ['Inner viscosity', '2 mm', /not a unit of dynamic viscosity/],
    ['Surface tension', '0.07*(1+', /formula/],
    ['Cells in x', '9000', /limit is 2 million/],
  ];
  for (const [name, text, cause] of mistakes) {
    await app.enter(name, text);
    expect(await app.alert()).toMatch(cause);
    expect(await app.field(name).inputValue()).toBe(text);
    await app.field(name).press('Escape');
  }
  expect(await app.spec()).toEqual(tank());
});

test('a title and notes stay text', async () => {
  const title = '<img src=x><b>bold</b>';
  const app = await open(tank({ title, notes: title }));
  expect(await app.page.getByRole('heading', { level: 1 }).textContent()).toBe(title);
  expect(await app.page.locator('img[src=x]').count()).toBe(0);
});
