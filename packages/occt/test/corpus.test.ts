import { readFileSync } from 'node:fs';
import { readModel } from '@polypatch/occt';
import { openEdgeCount } from '@polypatch/testing/mesh';
import { describeShared, sharedPath } from '@polypatch/testing/shared';
import { expect, test } from 'vitest';
import { boundsOf, kernel, triangles } from './support.js';

describeShared('files from real writers', () => {
  const read = (name: string, options = {}) => readModel(kernel, readFileSync(sharedPath('corpus', name)), options);
  const manifest = JSON.parse(readFileSync(sharedPath('corpus', 'manifest.json'), 'utf8'));

  test.each([
    'creo-as1-pe-203.stp',
    'inventor-1411k.stp',
    'occt-bottle.brep',
    'euclid-hammer.iges',
    'hoopsexcha-twocars.igs',
  ])('%s is watertight and has the size that a native kernel finds', (name) => {
    const model = read(name);
    const [low, high] = boundsOf(model);
    const { size } = manifest.find((entry: { name: string }) => entry.name === name).native;
    for (const k of [0, 1, 2]) expect(Math.abs((high[k] - low[k]) / size[k] - 1)).toBeLessThan(0.01);
    expect(model.parts.map((part) => openEdgeCount(triangles(part))).filter(Boolean)).toEqual([]);
  });

  test('a product with a solid and datum curves is one part', () => {
    expect(read('creo-as1-pe-203.stp').parts.map(({ name }) => name)).toEqual([
      'PLATE',
      'L-BRACKET',
      'BOLT',
      'NUT',
      'ROD',
    ]);
  });

  test('a face whose neighbouring edges cross is meshed at the first reading', () => {
    const stages = [] as string[];
    const { parts } = read('onshape-microsd-friction-fit.step', { onStage: (stage: string) => stages.push(stage) });
    const face = parts.flatMap(({ faces }) => faces).find(({ name }) => name === '#14212');
    expect(face?.indices.length).toBeGreaterThan(0);
    expect(stages).toEqual(['read', 'mesh']);
  });

  test('faces that the kernel loses are named', () => {
    expect(read('spatial-hat-cat-ear-v2-0.stp').warnings).toEqual(
      ['#112', '#114'].map((id) => `The kernel could not read face ${id}.`),
    );
  });
});
