/** The picture and the controls, on a network that needs no kernel. The tests share one page, in order. */
import { type WatchedPage, watchedPage } from '@polypatch/testing/browser';
import { describeInBrowser } from '@polypatch/testing/browser-suite';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { BUILT_VIEWER, serveStatic } from './site.js';
import { button, huesOf, settled } from './viewer-page.js';

describeInBrowser('the viewer on screen', (browser) => {
  let watched: WatchedPage;
  let page: Page;
  const hues = () => huesOf(page.locator('canvas'));
  const choose = (name: string) => page.getByRole('radio', { name }).check();
  const selected = () => page.locator('.hole.selected strong').allTextContents();

  async function tabTo(name: string): Promise<void> {
    const focus = () => page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press('Tab');
      if ((await focus())?.startsWith(name)) return;
    }
    throw new Error(`Tab never reaches "${name}".`);
  }

  beforeAll(async () => {
    const site = await serveStatic(BUILT_VIEWER);
    ({ page } = watched = await watchedPage(browser(), { viewport: { width: 760, height: 480 } }));
    await page.goto(site.url);
    await settled(page);
    return site.close;
  });

  afterEach(() => expect(watched.errors).toEqual([]));

  test('each shading draws its own colours, and curvature has a legend', async () => {
    const curvature = await hues();
    expect(Math.min(curvature.red, curvature.green, curvature.blue)).toBeGreaterThan(0.002);
    const [low, middle, high] = (await page.locator('.ticks span').allTextContents()).map((text) =>
      Number(text.replace('−', '-')),
    );
    expect(low < middle && middle < high).toBe(true);

    await choose('Shaded');
    const shaded = await hues();
    await choose('Contours');
    const contours = await hues();
    expect(contours.orange).toBeGreaterThan(0.3 * shaded.orange);
    expect(contours.black).toBeGreaterThan(shaded.black + 0.001);
    await choose('Zebra');
    expect((await hues()).black / shaded.orange).toBeCloseTo(0.5, 0);
  });

  test('back faces show from one side of a sheet only, which the arrow keys reach', async () => {
    await choose('Back faces');
    const above = (await hues()).red;
    await page.locator('canvas').focus();
    for (let turn = 0; turn < 9; turn++) await page.keyboard.press('ArrowUp');
    expect(Math.abs((await hues()).red - above)).toBeGreaterThan(0.05);
    for (let turn = 0; turn < 9; turn++) await page.keyboard.press('ArrowDown');
    await choose('Shaded');
  });

  test('Before shows the model without its patches', async () => {
    const after = await hues();
    await choose('Before');
    expect((await hues()).orange).toBeLessThan(after.orange / 10);
    await choose('After');
  });

  test('a click in the scene selects and frames a hole, and a click beside the model lets it go', async () => {
    const before = await hues();
    await page.locator('canvas').click();
    const [name] = await selected();
    expect(name).toMatch(/^(Hole|Face) \d$/);
    const framed = await hues();
    expect(framed.blue).toBeGreaterThan(before.blue + 0.002);
    expect(framed.orange).not.toBeCloseTo(before.orange, 2);
    await page.keyboard.press('f');
    await page.locator('canvas').click({ position: { x: 3, y: 200 } });
    expect(await selected()).toEqual([]);
  });

  test('the keyboard alone selects a hole, switches its fill, undoes that and downloads', async () => {
    const filled = () => page.locator('.hole.filled').count();
    const name = (await page.locator('.hole.filled strong').first().textContent())!;
    await tabTo(name);
    await page.keyboard.press('Enter');
    expect(await selected()).toEqual([name]);
    await tabTo(`Fill ${name.toLowerCase()}`);
    await page.keyboard.press('Space');
    await settled(page);
    expect(await filled()).toBe(4);
    await page.keyboard.press('Control+z');
    await settled(page);
    expect(await filled()).toBe(5);

    await tabTo('Download GLB');
    const [saved] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect(saved.suggestedFilename()).toBe('pocket.glb');
  });

  test.each(['light', 'dark'] as const)(
    'in a %s panel 320 px wide, all fits and passes an accessibility audit',
    async (colorScheme) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
      const outside = await page
        .locator('button, input, canvas')
        .evaluateAll(
          (all) =>
            all.filter(
              (element) => element.getBoundingClientRect().left < 0 || element.getBoundingClientRect().right > 320,
            ).length,
        );
      expect([outside, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([0, 320]);
      const { y, height } = (await button(page, 'Download report').boundingBox())!;
      expect(y + height).toBeLessThanOrEqual(640);

      await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
    },
  );
});
