import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { watchedPage } from '@polypatch/testing/browser';
import { describeInBrowser } from '@polypatch/testing/browser-suite';
import { build, createServer } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { freshApp, ROOT_MODULES, samplesIn } from './fresh-app.js';
import { serveStatic } from './site.js';
import { example, huesOf } from './viewer-page.js';

const samples = (markdown: string) => samplesIn(markdown, 'apps/viewer/test/plugin-sample.test.ts');

/** What the samples take for granted: a host with a scene, a camera and a renderer. */
const HOST = `
  import * as THREE from 'three';
  const scene = new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 3));
  const camera = new THREE.PerspectiveCamera(40, 2, 1, 5000);
  const renderer = new THREE.WebGLRenderer();
  document.body.append(renderer.domElement);`;

/** Turns the camera on the patch, and says what the samples have left. */
const OUTCOME = `
  const [hole] = controller.holes;
  const middle = new THREE.Box3().setFromObject(object).getCenter(new THREE.Vector3());
  const target = new THREE.Vector3(...hole.centre);
  camera.position.copy(target).sub(middle).setLength(2 * hole.size).add(target);
  camera.lookAt(target);
  renderer.render(scene, camera);
  window.outcome = () => ({
    method: controller.holes[0].method,
    watertight: object.model.parts[0].watertight,
    selected: controller.selected?.id,
  });`;

test('both READMEs show the same sample, of about ten lines', () => {
  const [sample] = samples('packages/three/README.md');
  expect(samples('README.md')).toEqual([sample]);
  expect(sample.split('\n').filter(Boolean).length).toBeLessThanOrEqual(10);
});

describeInBrowser("the plugin's samples in a fresh Vite app", (browser) => {
  let root: string;

  beforeAll(() => {
    root = freshApp({
      'index.html':
        '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="./main.js"></script>',
      'main.js': [HOST, ...samples('packages/three/README.md'), ...samples('docs/three.md'), OUTCOME].join('\n'),
      'public/five-sided.step': example('five-sided.step').buffer,
    });
    return () => rmSync(root, { recursive: true });
  });

  async function expectToRun(url: string): Promise<void> {
    const { page, errors } = await watchedPage(browser(), { viewport: { width: 320, height: 170 } });
    await page.goto(url);
    await expect.poll(async () => errors[0] ?? page.evaluate('"outcome" in window'), { timeout: 100_000 }).toBeTruthy();
    expect(errors).toEqual([]);
    expect((await huesOf(page.locator('canvas'))).black).toBeLessThan(0.97);
    await page.locator('canvas').click();
    expect(await page.evaluate('outcome()')).toEqual({ method: 'harmonic', watertight: true, selected: 1 });
    await page.close();
  }

  test('in development', async () => {
    // The kernel's wasm is linked from the checkout, and not installed in the app.
    const settings = { host: '127.0.0.1', port: 0, watch: null, fs: { allow: [root, ROOT_MODULES] } };
    const server = await createServer({ root, configFile: false, logLevel: 'error', server: settings });
    onTestFinished(() => server.close());
    await expectToRun((await server.listen()).resolvedUrls!.local[0]);
  });

  test('as a production build', async () => {
    await build({ root, configFile: false, logLevel: 'error' });
    const site = await serveStatic(join(root, 'dist'), '/');
    onTestFinished(site.close);
    await expectToRun(site.url);
  });
});
