import { type Colour, fillHoles, type Model } from '@polypatch/core';
import { geometryToModel, ModelObject } from '@polypatch/three';
import { Box3, type Material, type Mesh, MeshBasicMaterial, type MeshStandardMaterial, SphereGeometry } from 'three';
import { expect, test } from 'vitest';
import { drawnTriangles, mirroredPair, openBox, volumeOf } from './shapes.js';

const meshIn = (root: ModelObject, node: string, name: string) =>
  root.getObjectByName(node)!.getObjectByName(name) as Mesh;

test('the tree keeps its names and placements, and instances share their geometry', () => {
  const object = new ModelObject(fillHoles(mirroredPair()));
  expect(object.children[0].children.map(({ name }) => name)).toEqual(['Left', 'Right']);
  for (const name of ['faces', 'patches'])
    expect(meshIn(object, 'Right', name).geometry).toBe(meshIn(object, 'Left', name).geometry);
  const { min, max } = new Box3().setFromObject(meshIn(object.updateMatrixWorld() ?? object, 'Right', 'patches'));
  expect([min.toArray(), max.toArray()]).toEqual([
    [9, -1.5, -2],
    [11, 1.5, -2],
  ]);
  expect(volumeOf(drawnTriangles(object))).toBeCloseTo(48, 6);
});

test('faces of one colour make one draw call, and an instance recolours only those without their own', () => {
  const [red, green, glass]: Colour[] = [
    [1, 0, 0, 1],
    [0, 0.25, 0, 1],
    [0, 0, 1, 0.5],
  ];
  const model = mirroredPair();
  const [face] = model.parts[0].faces;
  model.parts[0] = {
    ...model.parts[0],
    colour: green,
    faces: [red, undefined, red].map((colour, id) => ({ ...face, id, colour })),
  };
  model.roots[0].children[1].colour = glass;
  const object = new ModelObject(model);
  const coloursOf = (node: string) =>
    (meshIn(object, node, 'faces').material as MeshStandardMaterial[]).map(({ color, opacity }) => [
      ...color.toArray(),
      opacity,
    ]);

  expect(meshIn(object, 'Left', 'faces').geometry.groups.map(({ count }) => count)).toEqual([60, 30]);
  expect([coloursOf('Left'), coloursOf('Right')]).toEqual([
    [red, green],
    [red, glass],
  ]);
});

test('a part far from its origin keeps its shape in 32-bit coordinates', () => {
  const model: Model = geometryToModel(openBox());
  const { positions } = model.parts[0].faces[0];
  positions.forEach((value, i) => (positions[i] = value + 1e9 + 0.3));
  const { min, max } = new Box3().setFromObject(new ModelObject(model));
  expect(max.sub(min).toArray()).toEqual([2, 3, 4]);
  expect(min.x).toBeCloseTo(1e9 - 0.7, 5);
});

test('materials can be replaced and given back, and only its own are disposed of', () => {
  const object = new ModelObject(fillHoles(mirroredPair()));
  const patches = meshIn(object, 'Left', 'patches');
  const [own] = patches.material as Material[];
  const faces = new MeshBasicMaterial();
  const disposed: unknown[] = [];
  for (const thing of [own, faces, patches.geometry] as Material[])
    thing.addEventListener('dispose', () => disposed.push(thing));

  expect(meshIn(object.setMaterials({ faces }), 'Left', 'patches').material).toBe(faces);
  expect(meshIn(object.setMaterials({}), 'Left', 'patches').material).toEqual([own]);
  object.setMaterials({ faces }).dispose();
  expect(disposed).toEqual([patches.geometry, own]);
});

test('a clone shows the same model at the same place', () => {
  const object = new ModelObject(fillHoles(mirroredPair())).translateY(5);
  expect(drawnTriangles(object.clone())).toEqual(drawnTriangles(object));
});

test('the curvature attribute of a sphere is one over its radius', () => {
  const object = new ModelObject(geometryToModel(new SphereGeometry(4, 48, 32)));
  object.computeCurvature();
  const values = [...meshIn(object, 'Mesh', 'faces').geometry.attributes.curvature.array].sort((a, b) => a - b);
  expect(Math.abs(values[values.length >> 1])).toBeCloseTo(0.25, 2);
});
