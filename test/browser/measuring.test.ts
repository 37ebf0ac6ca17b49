import { describe, expect, test } from 'vitest';
import { checksumInNode, serveApp, tank } from './app';

const open = serveApp();

/** A weightless drop of water 3 mm across, in which the pressure is higher by 2σ/R = 97.07 Pa. */
const drop = (view = {}) =>
  tank({
    domain: { geometry: 'axisymmetric', size: [0.003, 0.006], cells: [24, 48] },
    gravity: [0, 0],
    shapes: [{ type: 'circle', center: [0, 0.003], radius: 0.0015 }],
    view,
  });
const shown = { origin: [-0.003, 0], size: [0.006, 0.006] };
const reading = async (app, name) =>
  parseFloat(await app.page.getByRole('status', { name, exact: true }).textContent());
const view = async (app) => (await app.spec()).view;

test('a probe placed during a run reads the Laplace pressure, is plotted, moved and removed, and the run goes on', async () => {
  const app = await open(drop());
  await app.playSteps(3);
  const step = await app.step();
  await app.press('Measure');
  await app.drag(await app.place(shown, [0.0005, 0.003]));
  await expect.poll(() => reading(app, 'Probe 1 reading')).toBeCloseTo(97.07, -0.3);
  await app.press('Plot probe 1');
  await expect.poll(() => reading(app, 'Probe 1 pressure')).toBeCloseTo(97.07, -0.3);

  for (let n = 0; n < 4; n++) await app.button('Move probe 1').press('Shift+ArrowRight');
  // Outside the drop it is less than a pascal.
  await expect
    .poll(() => app.page.getByRole('status', { name: 'Probe 1 reading' }).textContent())
    .toMatch(/^−?(0[.\d]* |.* [mµnp]|.*×10⁻.* )Pa$/);
  await app.button('Move probe 1').press('Delete');
  await expect.poll(async () => (await app.spec()).probes).toEqual([]);
  expect([await app.step(), await app.checksum()]).toEqual([step, checksumInNode(drop(), step)]);
});

test('the ruler snaps to a drop, the profile shows its pressure, and a link keeps both with the camera', async () => {
  const app = await open(drop({ field: 'pressure' }));
  await app.press('Step');
  await app.press('Measure');
  await app.press('Ruler');
  await app.drag(await app.place(shown, [-0.00155, 0.003]), await app.place(shown, [0.00146, 0.00302]));
  await expect.poll(() => reading(app, 'Ruler length')).toBeCloseTo(3, 1.7);
  await app.press('Profile');
  await app.drag(await app.place(shown, [0, 0.004]), await app.place(shown, [0, 0.0057]));
  await app.page.getByRole('slider', { name: 'Place along the profile' }).press('Home');
  await expect.poll(() => reading(app, 'Profile reading')).toBeCloseTo(97.07, -0.3);

  await app.press('Zoom in');
  await expect.poll(async () => (await view(app)).camera?.zoom).toBe(1.5);
  const place = await app.button('Move the end of the ruler').boundingBox();
  await open(await app.spec());
  await expect.poll(() => app.button('Move the end of the ruler').boundingBox()).toEqual(place);
});

test('3D is turned by pointer and keyboard, and its viewpoint is saved', async () => {
  const app = await open(drop());
  const pictures = [await app.picture()];
  const changes = async () => {
    await expect.poll(async () => pictures.includes(await app.picture())).toBe(false);
    pictures.push(await app.picture());
  };
  await app.press('3D');
  await changes();
  await app.page.getByRole('application', { name: 'Viewpoint' }).press('ArrowDown');
  await app.drag(await app.at(0, 0), await app.at(50, 0));
  await changes();
  await expect.poll(async () => (await view(app)).orbit).toMatchObject({ azimuth: 10, elevation: 28 });
  await app.press('Whole');
  await changes();
  await app.press('Drop');
  await expect.poll(app.picture).toBe(pictures[0]);
});

describe('graphics', () => {
  const lose = (app, restore) =>
    app.page.locator('.surface canvas').evaluate(async (canvas, restore) => {
      const context = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      context.loseContext();
      await new Promise((done) => canvas.addEventListener('webglcontextlost', () => setTimeout(done)));
      if (restore) context.restoreContext();
    }, restore);

  test.each([false, true])(
    'a lost context comes back with the same picture, given back or not (3D: %s)',
    async (solid) => {
      const app = await open(drop({ field: 'speed', streamlines: true }));
      await app.press('Step');
      await expect.poll(app.step).toBe(1);
      const flat = await app.picture();
      if (solid) await app.press('3D');
      await expect.poll(async () => (await app.picture()) !== flat).toBe(solid);
      const [picture, spec] = [await app.picture(), await app.spec()];
      for (const restore of [true, false]) {
        await lose(app, restore);
        await app.page.getByText('The browser has reset its graphics').waitFor({ state: 'hidden' });
        await expect.poll(app.picture).toBe(picture);
      }
      expect([await app.spec(), await app.checksum()]).toEqual([spec, checksumInNode(spec, 1)]);
    },
  );

  test('with no WebGL the page says so, draws outlines, and runs', async () => {
    const app = await open(tank(), { device: {} });
    await app.page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
      };
    });
    await app.page.reload();
    await app.page.getByText('WebGL 2 is not available').waitFor();
    await app.page.getByRole('figure', { name: 'Scale', exact: true }).waitFor();
    const start = await app.picture();
    await app.playSteps(10);
    expect(await app.picture()).not.toBe(start);
    expect(await app.checksum()).toBe(checksumInNode(tank(), await app.step()));
  });
});
