import { readFileSync } from 'node:fs';
import { convert, inspect } from '@polypatch/convert';
import { parseNetwork, resurface } from '@polypatch/core';
import { loadKernel, writeSolids } from '@polypatch/occt';
import { measureGltf, validationIssues } from '@polypatch/testing/gltf';
import { expect, test } from 'vitest';
import { setbackCorner } from '../src/networks.js';

const example = (name: string) => readFileSync(new URL(`../${name}`, import.meta.url));

test.each([
  ['rounded-corner.step', ['recovered 3']],
  ['five-sided.step', ['coons 5']],
  ['six-sided.step', ['coons 6']],
  ['bracket.step', ['planar 9', 'band 2']],
])('%s is closed by %j', async (name, fills) => {
  const { bytes, report } = await convert(example(name));
  expect(report.parts[0].holes.map(({ method, sides }) => `${method} ${sides}`)).toEqual(fills);
  expect(await validationIssues(bytes)).toEqual([]);
  expect((await measureGltf(bytes)).openEdges).toBe(0);
});

test.each([
  [5, 9],
  [8, 30],
  [15, 22],
  [20, 45],
])('fillets of radius %d that stop %d short of their corner get one patch', async (radius, setback) => {
  const kernel = await loadKernel();
  const network = parseNetwork({ curves: setbackCorner(radius, setback) });
  const holes = resurface(network).parts[0].holes.flatMap(({ id, method, sides }) =>
    method && !(method === 'coons' && sides === 6) ? id : [],
  );
  const { bytes } = writeSolids(kernel, undefined, resurface(network, { holes }));
  expect((await convert(bytes)).report.parts[0].holes).toMatchObject([{ method: 'coons', sides: 6 }]);
});

test('the bracket has the volume that it was drawn with', async () => {
  const base = (90 * 56 - (4 - Math.PI) * 10 ** 2 - 4 * Math.PI * 4 ** 2) * 8;
  const tower = (40 * 28 + (Math.PI * 20 ** 2) / 2 - Math.PI * 11 ** 2) * 22;
  const { parts } = await inspect(example('bracket.step'), { tolerance: '0.01%' });
  expect(parts[0].volume! / (base + tower)).toBeCloseTo(1, 3);
});

test.each(['pocket.step', 'pocket-curves.step', 'pocket.json'])(
  '%s is five Coons patches without cracks',
  async (name) => {
    const { bytes, report } = await convert(example(name), { resurface: true, shade: 'curvature', contours: 20 });
    const { holes } = report.parts[0];
    expect(holes.flatMap(({ method, sides }) => (method ? `${method} ${sides}` : [])).sort()).toEqual(
      [3, 3, 4, 5, 6].map((sides) => `coons ${sides}`),
    );
    expect(holes.filter(({ method }) => !method)).toMatchObject([{ status: 'skipped', rim: true }]);
    expect(await validationIssues(bytes)).toEqual([]);

    // The rim is the only opening, so a lid on it must close the model.
    const lidded = await convert(example(name), { resurface: true, holes: 'all' });
    expect((await measureGltf(lidded.bytes)).openEdges).toBe(0);
  },
);
