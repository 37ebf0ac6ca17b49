import { describe, expect, test } from 'vitest';
import { phone, serveApp, tank } from './app';
import { seriousFindings, smallTargets } from './audit';

const open = serveApp();
const themeOf = ({ page }) => page.evaluate(() => document.documentElement.dataset.theme);
const cursorOf = ({ page }) => page.getByRole('application', { name: 'Drawing cursor' });

async function type({ page }, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

async function chooseTheme(app, name) {
  await app.press('Theme');
  await app.page.getByRole('menuitemradio', { name }).click();
}

test('the theme follows the system until one is chosen, reaches the picture, and outlives a reload with no storage', async () => {
  const app = await open(tank());
  const { page } = app;
  const light = await app.picture();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => themeOf(app)).toBe('dark');
  await expect.poll(app.picture).not.toBe(light);

  await page.evaluate(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new Error('Denied');
      },
    }),
  );
  await chooseTheme(app, 'Projector');
  await page.emulateMedia({ colorScheme: 'light' });
  await page.reload();
  await expect.poll(() => themeOf(app)).toBe('projector');
  await page.evaluate(() => (window.name = ''));
});

test('the keyboard alone draws, cancels, erases, heats, moves and throws', async () => {
  const app = await open(tank({ fluids: { inner: 'water', outer: 'air' }, heat: {} }));
  const shapes = async () => (await app.spec()).shapes;
  const events = async () => (await app.spec()).events;
  await cursorOf(app).waitFor();

  await type(app, 'ArrowLeft Shift+ArrowLeft Shift+ArrowLeft Shift+ArrowLeft Enter Shift+ArrowUp Enter');
  await expect.poll(shapes).toHaveLength(2);
  const [first, drop] = await shapes();
  // The drop is 150 pixels from the middle, and 50 in radius.
  expect((first.center[0] - drop.center[0]) / drop.radius).toBeCloseTo(3, 0);
  expect(drop.center[1]).toBeCloseTo(first.center[1], 4);

  await type(app, 'b Enter ArrowUp Escape Shift+ArrowUp Enter Shift+ArrowRight Enter');
  await expect.poll(shapes).toHaveLength(3);
  await type(app, 'e Enter ArrowDown Enter');
  await expect
    .poll(async () => (await shapes()).slice(2))
    .toMatchObject([
      { type: 'stroke', subtract: false },
      { type: 'stroke', subtract: true },
    ]);

  await type(app, 'v n Enter Shift+ArrowDown Enter');
  await expect.poll(async () => (await shapes())[0].center[1]).toBeCloseTo(first.center[1] - drop.radius, 4);
  await type(app, 'n Enter Shift+ArrowRight Enter');
  await expect.poll(async () => (await shapes())[0].velocity?.[0]).toBeGreaterThan(0);

  await type(app, 't Enter ArrowLeft Enter');
  await expect.poll(events).toMatchObject([{ type: 'heat' }]);
});

test('a lesson opens from its link, keeps its answer back, measures its run, and outlives a reload', async () => {
  const app = await open('#lesson=laplace-pressure');
  const lesson = app.page.getByRole('complementary', { name: 'Lesson' });
  const reading = () => lesson.getByRole('definition').allTextContents();
  expect(await lesson.textContent()).not.toMatch(/The pull round/);
  await app.press('It halves');
  expect(await lesson.textContent()).toMatch(/Not so\. The pull round/);
  expect(await lesson.locator('.katex-display math').count()).toBe(2);

  // 2σ/R, and then for twice the tension.
  await app.press('Half the radius');
  await expect.poll(reading).toEqual(['291.2 Pa', '291.2 Pa', '0 %']);
  await app.press('Settings');
  await app.enter('Surface tension', '0.1456');
  await expect.poll(async () => (await app.spec()).fluids.surfaceTension).toBe(0.1456);
  await app.page.reload();
  await expect.poll(reading).toEqual(['582.4 Pa', '582.4 Pa', '0 %']);

  await app.press('Close the lesson');
  await expect.poll(() => app.page.url()).not.toMatch(/lesson/);
});

describe('in every theme, axe finds nothing serious', () => {
  test('in the page, with each panel and each dialog and menu, which give the focus back', async () => {
    const app = await open(tank({ heat: {}, probes: [[0.006, 0.004]], view: { field: 'temperature', plot: 'shown' } }));
    const { page } = app;
    await app.field('Surface tension').fill('much');
    await page.keyboard.press('Enter');
    await page.locator('details').evaluateAll((sections) => sections.forEach((section) => (section.open = true)));
    await cursorOf(app).focus();
    expect(await seriousFindings(page)).toEqual([]);

    async function audit(button, item) {
      const popup = page.locator('[role=dialog], [role=menu]');
      await button.press('Enter');
      if (item) await page.getByRole('menuitem', { name: item }).press('Enter');
      await (item ? page.getByRole('dialog') : popup).waitFor();
      expect.soft(await seriousFindings(page, '[role=dialog], [role=menu]')).toEqual([]);
      await page.keyboard.press('Escape');
      await popup.waitFor({ state: 'detached' });
      await expect.poll(() => button.evaluate((element) => element === document.activeElement)).toBe(true);
    }
    for (const button of await page.locator(':is(header, .transport) [aria-haspopup]').all()) await audit(button);
    await audit(app.button('File'), 'Edit as text');
    await audit(app.button('Export'), 'Video');
  });

  test('in a lesson, with the explorer, a comparison and 3D', async () => {
    const app = await open('#lesson=curvature-artifacts');
    await app.press('Zero, like the plane');
    await app.press('Curve fit');
    await app.page.getByRole('status', { name: 'Largest error' }).waitFor();
    expect.soft(await seriousFindings(app.page)).toEqual([]);
    const compare = { changes: [{ path: 'gravity', value: [0, 0] }] };
    const domain = { geometry: 'axisymmetric', size: [0.012, 0.008], cells: [30, 20] };
    for (const view of [{ compare }, { solid: true }]) {
      const { page } = await open(tank({ domain, view }));
      await page.waitForLoadState('networkidle');
      expect.soft(await seriousFindings(page, '.app > :not(.inspector, header)')).toEqual([]);
    }
  });
});

test('by touch at 390 px, nothing scrolls sideways and every target is large enough', async () => {
  const app = await open(tank(), { device: phone });
  const { page } = app;
  async function check(landmark) {
    await landmark.waitFor();
    expect.soft(await smallTargets(page)).toEqual([]);
    const spilling = await page
      .locator('html, .header-row, .dialog-body, .lesson-body, .inspector-body')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className));
    expect.soft(spilling).toEqual([]);
  }

  const { x, y } = await app.place(tank().domain, [0.002, 0.004]);
  await page.touchscreen.tap(x, y);
  await expect.poll(async () => (await app.spec()).shapes).toHaveLength(2);
  await app.button('Settings').tap();
  await check(app.field('Surface tension'));
  await app.button('More').tap();
  await check(app.button('Collision'));
  await app.button('Collision').tap();
  await check(app.button('Collide'));
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).tap();
  await app.button('Lessons').tap();
  await app.button('The Stefan problem').tap();
  await app.button('40 K above boiling').tap();
  await check(page.getByText('only twice as thick'));
  expect(await seriousFindings(page)).toEqual([]);
  await app.button('Fold the lesson').tap();
  await check(app.button('Brush'));
});
