import { InvalidInputError, InvalidOptionError } from '@polypatch/core';
import { gltfJson, measureGltf, validationIssues } from '@polypatch/testing/gltf';
import { describe, expect, test } from 'vitest';
import { type GltfOptions, toDocument, toGltf } from '../src/index.js';
import { box, circle, instance, modelOf, prism } from './models.js';

const closeTo = (values: number[], digits = 8) => values.map((value) => expect.closeTo(value, digits));

describe.each<GltfOptions>([{}, { format: 'gltf' }, { compress: true }, { format: 'gltf', compress: true }])(
  'with %j',
  (options) => {
    test('a 10 × 20 × 30 mm box is valid, closed, in metres, and tallest along +Y', async () => {
      const { bytes } = await toGltf(modelOf(box()), options);
      expect(await validationIssues(bytes)).toEqual([]);
      expect(await measureGltf(bytes)).toEqual({
        low: closeTo([0, 0, -0.02]),
        size: closeTo([0.01, 0.03, 0.02]),
        faceArea: expect.closeTo(0.002, 9),
        patchArea: expect.closeTo(0.0002, 9),
        volume: expect.closeTo(6e-6, 11),
        openEdges: 0,
      });
    });

    test('a small part ten kilometres from the origin keeps its shape, its place and its seams', async () => {
      const { bytes } = await toGltf(modelOf(box([0.1, 0.2, 0.3], [1e7, 2e7, 3e7])), options);
      const { low, size, openEdges } = await measureGltf(bytes);
      expect(size).toEqual(closeTo([1e-4, 3e-4, 2e-4], 10));
      expect(low).toEqual(closeTo([1e4, 3e4, -2e4 - 2e-4], 9));
      expect(openEdges).toBe(0);
    });

    test('the same model gives the same bytes, and is not changed', async () => {
      const model = modelOf(prism(circle(30, 7), 0, 5));
      const before = structuredClone(model);
      expect(await toGltf(model, options)).toEqual(await toGltf(model, options));
      expect(model).toEqual(before);
    });
  },
);

test('a source with Y up is not turned', async () => {
  const { bytes } = await toGltf(modelOf(box()), { up: 'y' });
  expect(await measureGltf(bytes)).toMatchObject({ low: [0, 0, 0], size: closeTo([0.01, 0.02, 0.03]) });
});

test('normals turn with the positions', () => {
  const [, lid] = toDocument(modelOf(box())).getRoot().listMeshes()[0].listPrimitives();
  expect(lid.getAttribute('NORMAL')!.getElement(0, [])).toEqual(closeTo([0, 1, 0]));
});

test('a seam has the same bits on both sides, even where one says −0 and the other 0', () => {
  const part = box();
  const lid = part.holes[0].patch!.pieces[0];
  lid.positions = lid.positions.map((value) => value || -0);
  const [faces, patch] = toDocument(modelOf(part))
    .getRoot()
    .listMeshes()[0]
    .listPrimitives()
    .map((primitive) => {
      const bits = new Uint32Array(primitive.getAttribute('POSITION')!.getArray()!.buffer);
      return Array.from({ length: bits.length / 3 }, (_, i) => bits.slice(3 * i, 3 * i + 3).join());
    });
  expect(faces).toEqual(expect.arrayContaining(patch));
});

test('a vertex without a normal does not make the file invalid', async () => {
  const part = box();
  part.faces[0].normals.set([0, 0, 0, NaN, NaN, NaN]);
  expect(await validationIssues((await toGltf(modelOf(part))).bytes)).toEqual([]);
});

test('a primitive with too many vertices for short indices is whole, and shrinks by compression', async () => {
  const model = modelOf(prism(circle(14_000, 50), 0, 20));
  const [plain, compressed] = [await toGltf(model), await toGltf(model, { compress: true })];
  const volume = expect.closeTo(Math.PI * 0.05 ** 2 * 0.02, 9);
  expect(await measureGltf(plain.bytes)).toMatchObject({ openEdges: 0, volume });
  expect(await measureGltf(compressed.bytes)).toMatchObject({ openEdges: 0, volume });
  expect(compressed.bytes.length).toBeLessThan(plain.bytes.length / 2);
});

test('a part without triangles is a node without a mesh', async () => {
  const model = modelOf(box(), [instance('Box'), instance('Sketch', { part: 1 })]);
  model.parts.push({ name: 'Sketch', faces: [], edges: [], holes: [], watertight: false });
  const { bytes } = await toGltf(model);
  expect(gltfJson(bytes).nodes).toEqual([{ name: 'Box', mesh: 0 }, { name: 'Sketch' }]);
  expect(await validationIssues(bytes)).toEqual([]);
});

test('a model in which nothing could be meshed is an error, not an empty file', () => {
  const faces = box().faces.map((face) => ({ ...face, indices: new Uint32Array() }));
  expect(() => toDocument(modelOf({ ...box(), faces, holes: [] }))).toThrow(InvalidInputError);
});

test.each([{ up: 'x' }, { shade: 'zebra' }, { contours: 1.5 }, { contours: 1e9 }, { format: 'obj' }])(
  '%j is refused',
  async (options) => {
    await expect(toGltf(modelOf(box()), options as GltfOptions)).rejects.toThrow(InvalidOptionError);
  },
);
