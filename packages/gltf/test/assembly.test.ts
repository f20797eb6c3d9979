import { gltfJson, loadScene, measureGltf, validationIssues } from '@polypatch/testing/gltf';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toGltf } from '../src/index.js';
import { BLUE, box, GREEN, instance, modelOf, moved, RED } from './models.js';

test('nodes have the names of the source, and a repeated part is one mesh', async () => {
  const children = [instance('Left'), instance('Справа <b>', { part: 0, matrix: moved(50, 0, 0) })];
  const { bytes } = await toGltf(modelOf(box(), [instance('Gearbox', { children })]));
  const { nodes, meshes } = gltfJson(bytes);
  expect(nodes).toEqual([
    { name: 'Gearbox', children: [1, 2] },
    { name: 'Left', mesh: 0 },
    { name: 'Справа <b>', mesh: 0, translation: [0.05, 0, 0] },
  ]);
  expect(meshes).toMatchObject([{ name: 'Box' }]);
});

test('any rigid or mirrored placement puts a point where the source has it', async () => {
  const angle = fc.oneof(fc.constantFrom(0, Math.PI / 2, Math.PI), fc.double({ min: -3, max: 3, noNaN: true }));
  const offset = fc.double({ min: -500, max: 500, noNaN: true });
  const placements = fc.tuple(angle, angle, fc.constantFrom(1, -1), offset, offset, offset);
  const property = fc.asyncProperty(placements, async ([a, b, mirror, ...move]) => {
    // A turn about x and then about z, after a mirror in y.
    const [ca, sa, cb, sb] = [Math.cos(a), Math.sin(a), Math.cos(b), Math.sin(b)];
    const columns = [[cb, sb, 0], [-sb * ca, cb * ca, sa].map((v) => v * mirror), [sb * sa, -cb * sa, ca]];
    const matrix = [...columns.flatMap((column) => [...column, 0]), ...move, 1];
    const [x, y, z] = [0, 1, 2].map((k) => columns[0][k] + 2 * columns[1][k] + 3 * columns[2][k] + move[k]);

    const { bytes } = await toGltf(modelOf(box(), [instance('Placed', { part: 0, matrix })]));
    const node = (await loadScene(bytes)).children[0];
    const point = node.localToWorld(node.position.clone().set(0.001, 0.003, -0.002));
    expect(point.toArray()).toEqual([x, z, -y].map((value) => expect.closeTo(value / 1000, 8)));
    expect((await measureGltf(bytes)).volume).toBeCloseTo(6e-6, 11);
    expect(await validationIssues(bytes)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('axes that a file has rounded still give a valid rotation', async () => {
  const matrix = [0.707, 0.707, 0, 0, -0.71, 0.707, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const { bytes } = await toGltf(modelOf(box(), [instance('Turned', { part: 0, matrix })]));
  expect(await validationIssues(bytes)).toEqual([]);
});

test('a move of five microns is kept', async () => {
  const { bytes } = await toGltf(modelOf(box(), [instance('Shim', { part: 0, matrix: moved(0, 0, 0.005) })]));
  expect(gltfJson(bytes).nodes[0].translation).toEqual([0, 5e-6, 0]);
});

test('instances of different colours share their vertices, and faces keep their own colours', async () => {
  const part = { ...box(), colour: RED };
  part.faces[0].colour = GREEN;
  const painted = instance('Painted', { colour: BLUE, children: [instance('A'), instance('B')] });
  const { bytes } = await toGltf(modelOf(part, [instance('Plain'), painted]));
  const { nodes, meshes, materials, accessors } = gltfJson(bytes);

  const coloursOf = (mesh) =>
    mesh.primitives.map(({ material }) => materials[material].pbrMetallicRoughness.baseColorFactor);
  expect(nodes.map(({ mesh }) => mesh)).toEqual([0, undefined, 1, 1]);
  expect(meshes.map(coloursOf)).toEqual([
    [GREEN, RED, RED],
    [GREEN, BLUE, BLUE],
  ]);
  expect(accessors).toHaveLength(3 * 3);
  expect(meshes[1].primitives[2].extras.role).toBe('patch');

  const compressed = await toGltf(modelOf(part, [instance('Plain'), painted]), { compress: true });
  expect((await measureGltf(compressed.bytes)).volume).toBeCloseTo(3 * 6e-6, 11);
});
