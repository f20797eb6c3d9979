import { InvalidInputError, InvalidOptionError, LimitError } from '@polypatch/core';
import { readModel, shapeToModel } from '@polypatch/occt';
import { signedVolume } from '@polypatch/testing/mesh';
import { expect, test } from 'vitest';
import { boundsOf, bytesOf, kernel, make, nodesOf, textOf, triangles } from './support.js';

const box = make.box([0, 0, 0], [10, 20, 30]);
const FILES = {
  STEP: make.toStep(box),
  IGES: make.toIges([box]),
  'IGES in inches': make.toIges([box], 'IN'),
  BREP: make.toBrep(box),
  'binary BREP': make.written((path) => kernel.BinTools.Write_3(box, path, make.progress())),
};

test.each(Object.entries(FILES))('%s is told by its content, and read in millimetres', (format, bytes) => {
  const stages: string[] = [];
  const model = readModel(kernel, bytes, { onStage: (stage) => stages.push(stage) });
  expect(model).toMatchObject({ unit: format.includes('inches') ? 'inch' : 'mm', warnings: [] });
  expect(Math.abs(signedVolume(triangles(model.parts[0])))).toBeCloseTo(6000, 3);
  expect(stages).toEqual(['read', 'mesh']);
});

test.each(Object.entries(FILES))('%s that is cut off anywhere is refused', (_, bytes) => {
  for (const share of [0.02, 0.2, 0.5, 0.8]) {
    expect(() => readModel(kernel, bytes.subarray(0, share * bytes.length))).toThrow(InvalidInputError);
  }
});

test.each(['STEP', 'IGES', 'BREP'] as const)('%s with CRLF gives the same model', (format) => {
  expect(readModel(kernel, bytesOf(textOf(FILES[format]).replaceAll('\n', '\r\n')))).toEqual(
    readModel(kernel, FILES[format]),
  );
});

test('solids that a BREP compound places are instances of one part, mirrored ones too', () => {
  const shape = make.compound([make.placed(box, [100, 0, 0]), make.placed(box, [-100, 0, 0], true)]);
  const model = readModel(kernel, make.toBrep(shape), { name: 'Pair' });
  expect(nodesOf(model.roots).map(({ name, part }) => [name, part])).toEqual([
    ['Pair', undefined],
    ['Pair.1', 0],
    ['Pair.2', 0],
  ]);
  expect(boundsOf(model)).toEqual([
    [-110, 0, 0],
    [110, 20, 30],
  ]);
});

test('curves beside a solid are loose edges, with their curves only on request', () => {
  const bytes = make.toBrep(make.compound([box, make.segment([0, 0, 0], [0, 0, 1000])]));
  const loose = (curves?: 'all') =>
    readModel(kernel, bytes, { curves }).parts[0].edges.filter(({ faces }) => faces.length === 0);
  expect(loose().map(({ curve }) => curve)).toEqual([undefined]);
  expect(loose('all')[0].curve?.points).toEqual([
    [0, 0, 0],
    [0, 0, 1000],
  ]);
  expect(readModel(kernel, bytes).parts[0].tolerance).toBeCloseTo(Math.hypot(10, 20, 30) / 1000, 9);
});

test('compounds that multiply into billions of faces are refused', () => {
  let [shape] = make.facesOf(box);
  for (let level = 0; level < 40; level++) shape = make.compound([shape, shape]);
  expect(() => shapeToModel(kernel, shape)).toThrow(LimitError);
});

test('what is no CAD file is refused in words', () => {
  expect(() => readModel(kernel, new Uint8Array())).toThrow(/empty/);
  expect(() => readModel(kernel, bytesOf('solid cube\nendsolid'))).toThrow(/not a STEP, IGES or BREP file/);
  expect(() => readModel(kernel, 'wing.step' as never)).toThrow(/Uint8Array/);
  expect(() => readModel(kernel, FILES.STEP, { format: 'stl' as never })).toThrow(InvalidOptionError);
  for (const format of ['step', 'iges', 'brep'] as const) {
    expect(() => readModel(kernel, bytesOf('nonsense\n'), { format })).toThrow(InvalidInputError);
  }
});
