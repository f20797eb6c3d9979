import { watchedPage } from '@polypatch/testing/browser';
import { describeInBrowser } from '@polypatch/testing/browser-suite';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { BUILT_VIEWER, serveStatic } from './site.js';
import { example, open, settled } from './viewer-page.js';

/** Counts the WebGL objects that have been created and not deleted. */
const COUNT_GPU_OBJECTS = `
  window.gpuObjects = { Buffer: 0, VertexArray: 0, Texture: 0, Program: 0 };
  for (const kind in gpuObjects) {
    for (const [verb, step] of [['create', 1], ['delete', -1]]) {
      const original = WebGL2RenderingContext.prototype[verb + kind];
      WebGL2RenderingContext.prototype[verb + kind] = function (object) {
        gpuObjects[kind] += step;
        return original.call(this, object);
      };
    }
  }`;

/** How many of three's geometries, and of core's faces and patches, survive a garbage collection. */
async function liveObjects(page: Page): Promise<{ geometries: number; meshes: number }> {
  const session = await page.context().newCDPSession(page);
  const root = await session.send('Runtime.evaluate', { expression: 'Object.prototype' });
  const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: root.result.objectId! });
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    returnByValue: true,
    functionDeclaration: `function () {
      const count = (key) => this.filter((object) => Object.hasOwn(object, key)).length;
      return { geometries: count('isBufferGeometry'), meshes: count('normals') };
    }`,
  });
  await session.detach();
  return result.value;
}

describeInBrowser('the viewer over time', (browser) => {
  test('twenty files in a row leave no geometry and no worker behind', async ({ onTestFinished }) => {
    const site = await serveStatic(BUILT_VIEWER);
    onTestFinished(site.close);
    const { page, errors } = await watchedPage(browser(), { viewport: { width: 320, height: 560 } });
    await page.addInitScript(COUNT_GPU_OBJECTS);
    await page.goto(site.url);
    await settled(page);

    const round = async () => {
      for (const name of ['five-sided.step', 'pocket.json', 'rounded-corner.step', 'six-sided.step']) {
        await open(page, example(name));
        // Each of these makes geometry of its own, and the picture that follows sends it to the GPU.
        await page.locator('.hole > button').first().dispatchEvent('click');
        await page.getByRole('radio', { name: 'Before' }).dispatchEvent('click');
        await page.evaluate('new Promise(requestAnimationFrame)');
        await page.getByRole('switch', { name: /^Fill/ }).first().dispatchEvent('click');
        await settled(page);
        await page.evaluate('new Promise(requestAnimationFrame)');
      }
      return { gpu: await page.evaluate<{ Buffer: number }>('gpuObjects'), ...(await liveObjects(page)) };
    };

    const first = await round();
    expect(Math.min(first.gpu.Buffer, first.geometries, first.meshes)).toBeGreaterThan(5);
    for (let rounds = 2; rounds < 5; rounds++) await round();
    expect(await round()).toEqual(first);
    expect([page.workers().length, errors]).toEqual([1, []]);
  }, 300_000);
});
