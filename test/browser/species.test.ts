import { expect, test } from 'vitest';
import { checksumInNode, serveApp, tank } from './app';
import { seriousFindings } from './audit';

const open = serveApp();
const check = (app, name) => app.page.getByRole('checkbox', { name }).click();
const part = (app, pick) => expect.poll(async () => pick(await app.spec()));

test('solids are drawn, moved and erased, before and during a run, and replay in Node', async () => {
  const spec = tank({ heat: { referenceTemperature: 300 } });
  const app = await open(spec);
  const at = (x, y) => app.place(spec.domain, [x / 1000, y / 1000]);
  const empty = await app.picture();
  await app.press('Solid');
  await app.choose('Heat of a new solid', 'hot');
  await app.drag(await at(2, 2), await at(3, 2));
  await part(app, ({ solids }) => solids).toMatchObject([{ type: 'circle', temperature: 310 }]);
  await expect.poll(app.picture).not.toBe(empty);

  await app.press('Select');
  await app.drag(await at(2, 2), await at(2, 5));
  await part(app, ({ solids }) => solids[0].center[1]).toBeCloseTo(0.005, 3);

  await app.playSteps(2);
  await app.press('Solid');
  await app.press('Paint');
  await app.drag(await at(4, 1), await at(9, 1));
  await app.press('Erase');
  await app.drag(await at(6, 2), await at(6, 0.2));
  await part(app, ({ events }) => events.map(({ type, shape }) => `${type} ${shape.subtract}`)).toEqual([
    'solid false',
    'solid true',
  ]);
  await app.playSteps(2);
  expect(await app.checksum()).toBe(checksumInNode(await app.spec(), await app.step()));
  await app.press('Undo');
  await part(app, ({ events }) => events.length).toBe(1);
});

test('a soluble surfactant is switched on and shown, and goes off with its law, undoably', async () => {
  const app = await open(tank());
  await app.unfold('Surfactant');
  await check(app, 'Coat the interface');
  await app.page.getByRole('figure', { name: 'Colour bar' }).getByText('Surfactant (µmol/m²)').waitFor();
  await app.choose('Exchange with the outer fluid', 'langmuir');
  await part(app, ({ solute }) => solute?.outer).toBe(1);
  for (const title of ['Solute', 'Solids', 'Evaporation into air']) await app.unfold(title);
  await app.press('Add a solid');
  await app.field('Solid contact angle').waitFor();
  expect(await seriousFindings(app.page, '#inspector')).toEqual([]);

  await check(app, 'Coat the interface');
  await part(app, ({ fluids }) => fluids.surfaceTension).toBe(0.0728);
  await app.press('Undo');
  await part(app, ({ fluids }) => fluids.surfaceTension).toContain('log');
  await check(app, 'Evaporate into air');
  await app.page.getByRole('button', { name: /^B / }).waitFor();
  await part(app, ({ solute, view }) => [solute, view.field]).toEqual([undefined, 'vaporFraction']);
});
