import { edgeToCurve, faceToLoops, readModel, shapeToModel } from '@polypatch/occt';
import { expect, test } from 'vitest';
import { heapInUse, kernel, looseCubeFaces, make, textOf } from './support.js';

const part = make.cut(make.box([-5, -5, 0], [5, 5, 4]), make.cone(3, 8));

test('reading leaves the memory of the kernel as it was, also when it fails', () => {
  const files = [make.toStep(part), make.toIges([part]), make.toBrep(part)];
  const CONSTANTS_AND_VARIABLES = 12_578_240;
  const statics = () => Buffer.from(kernel.HEAPU8.slice(0, CONSTANTS_AND_VARIABLES));
  const before = { used: heapInUse(kernel), statics: statics(), files: kernel.FS.readdir('/') };
  expect(before.used).toBeGreaterThan(1e6);
  for (const bytes of files) {
    readModel(kernel, bytes);
    expect(() => readModel(kernel, bytes.subarray(0, 300))).toThrow();
  }
  shapeToModel(kernel, part);
  expect(heapInUse(kernel)).toBe(before.used);
  expect(statics().equals(before.statics)).toBe(true);
  expect(kernel.FS.readdir('/')).toEqual(before.files);
});

test('converting edges and faces frees all that it allocates', () => {
  const splines = new kernel.BRepBuilderAPI_NurbsConvert_2(part, true).Shape();
  const shape = make.placed(make.compound([part, splines]), [1, 2, 3]);
  const [faces, edges] = [make.facesOf(shape), make.edgesOf(shape)];
  const convert = () => [
    faces.map((face) => faceToLoops(kernel, face)),
    edges.map((edge) => edgeToCurve(kernel, edge)),
  ];
  convert();
  const used = heapInUse(kernel);
  for (let i = 0; i < 5; i++) convert();
  expect(heapInUse(kernel)).toBe(used);
});

test("a caller's shape is not sewn, meshed or changed in any way", () => {
  const loose = make.compound(looseCubeFaces().map(make.polygon));
  const before = textOf(make.toBrep(loose));
  expect(shapeToModel(kernel, loose).parts[0].edges).toHaveLength(12);
  expect(textOf(make.toBrep(loose))).toBe(before);
});

test('the same bytes give the same model, whatever was read between', () => {
  const bytes = make.toIges(make.facesOf(part));
  const first = readModel(kernel, bytes);
  readModel(kernel, make.toStep(make.torus(5, 1)));
  expect(structuredClone(readModel(kernel, bytes))).toEqual(first);
});
