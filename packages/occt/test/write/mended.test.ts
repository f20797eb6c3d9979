import { fillHoles, type FilledModel, type FilledPart, type Hole, type Vec3 } from '@polypatch/core';
import { measureBrep, measureStep } from '@polypatch/testing/solids';
import { describe, expect, test } from 'vitest';
import { type KernelObject, readModel, shapeToModel, writeSolids } from '../../src/index.js';
import { shellOf, solidOf, volumeOf } from '../../src/modelling/topology.js';
import { toCurve } from '../../src/modelling/geometry.js';
import { assemble } from '../../src/write/assemble.js';
import { sewn } from '../../src/write/repair-part.js';
import { isValid } from '../../src/write/validity.js';
import { withFacesAsPatch } from './as-patch.js';
import { box, cut, cylinder, kernel, make, ONE_SOLID, rod, without } from './shapes.js';

const read = { curves: 'all' } as const;
const cube = () => box([0, 0, 0], [10, 10, 10]);
const copyOf = (shape: KernelObject) => new kernel.BRepBuilderAPI_Copy_2(shape, true, false).Shape();
const unfilled = (shape: KernelObject): FilledModel => {
  const model = shapeToModel(kernel, shape, read);
  return { ...model, parts: model.parts.map((part) => ({ ...part, holes: [], watertight: false })) };
};

function write(shape: KernelObject, model: FilledModel) {
  const written = writeSolids(kernel, shape, model, { read });
  return { written, text: Buffer.from(written.bytes).toString(), found: measureStep(kernel, written.bytes) };
}

describe('a crack', () => {
  const lid = make.polygon([0, 1, 3, 2].map((i) => [10 * (i & 1), 5 * (i & 2), 10.02]));
  const shape = make.compound([without(cube(), ([, , z]) => z === 10), lid]);

  test('that was zipped in the mesh is sewn, to a tolerance that covers it', () => {
    const model = unfilled(shape);
    const edges = model.parts[0].edges.filter(({ faces }) => faces.length === 1).map(({ id }) => id);
    model.parts[0].holes = [{ id: 1, kind: 'crack', status: 'filled', width: 0.02, edges } as Hole];
    const { written, found } = write(shape, model);
    expect([written.warnings, found]).toMatchObject([[], { ...ONE_SOLID, surfaces: { Plane: 6 } }]);
    expect(found.edgeTolerance).toBeLessThan(0.025);
  });

  test('that was left open stays open', () => {
    expect(write(shape, unfilled(shape)).found).toMatchObject({ solids: 0, freeEdges: 8 });
  });

  test('in a part that is said to be watertight, but too wide to sew, makes the output invalid', () => {
    const model = unfilled(shape);
    Object.assign(model.parts[0], { watertight: true, tolerance: 0.001 });
    expect(write(shape, model).written).toMatchObject({
      valid: false,
      warnings: [expect.stringContaining('8 free edges')],
    });
  });
});

test('an arc that the file has the wrong way round its circle is written the short way', () => {
  const notched = cut(cube(), cylinder([10, 10, -1], 2, 12));
  const text = Buffer.from(make.toStep(notched)).toString();
  const [, circle] = /(#\d+) = CIRCLE/.exec(text)!;
  const [, curve] = new RegExp(`(#\\d+) = SURFACE_CURVE\\('',${circle},`).exec(text)!;
  const source = Buffer.from(text.replace(`,${curve},.T.)`, `,${circle},.F.)`));
  expect(measureStep(kernel, source).valid).toBe(false);

  const model = fillHoles(readModel(kernel, source));
  const { bytes, valid } = writeSolids(kernel, source, model);
  const found = measureStep(kernel, bytes);
  expect([valid, found]).toMatchObject([true, { ...ONE_SOLID, volume: expect.closeTo(1000 - 10 * Math.PI, 6) }]);
  expect(found.edgeTolerance).toBeLessThan(1e-6);
});

test('a bore is restored whose floor is behind a wall that is thinner than the tolerance of the mesh', () => {
  const pocket = cut(cylinder([5, 5, 4], 4, 7), cylinder([5, 5, 0], 2.01, 12));
  const solid = cut(cut(cube(), pocket), cylinder([5, 5, 7], 2, 4));
  const shape = without(solid, ([x, y, z]) => x === 5 && y === 5 && z === 8.5);
  const { found } = write(shape, fillHoles(shapeToModel(kernel, shape, read)));
  const volume = 1000 - Math.PI * (6 * (4 ** 2 - 2.01 ** 2) + 3 * 2 ** 2);
  expect(found).toMatchObject({ ...ONE_SOLID, volume: expect.closeTo(volume, 6) });
});

test('a body that is spread over products is one solid, whose faces keep their names', () => {
  const [wall, , bottom] = make.facesOf(cylinder([0, 0, 0], 3, 5));
  const asProduct = (faces: KernelObject[]) => solidOf(kernel, [shellOf(kernel, faces)]);
  // The lid is the bottom's copy, so it points inward where it is placed.
  const shape = make.compound([asProduct([wall, bottom]), make.placed(asProduct([copyOf(bottom)]), [0, 0, 5])]);
  const model = unfilled(shape);
  ['Can', 'Крышка'].forEach((name, i) => (model.roots[0].children[i].name = name));
  model.bodies = [{ members: [0, 1].map((i) => [0, i]), watertight: true, gap: 0 }];
  const { written, text, found } = write(shape, model);
  expect(found).toMatchObject({ ...ONE_SOLID, volume: expect.closeTo(45 * Math.PI, 6) });
  expect(written.parts.map(({ valid, solids }) => [valid, solids])).toEqual([
    [true, 1],
    [true, 0],
  ]);
  expect(text.match(/ADVANCED_FACE\('Can'/g)).toHaveLength(2);
  expect(text).toContain('\\X2\\041A0440044B0448043A0430\\X0\\');
});

describe('a plugged face is one face again', () => {
  const features = [{ kind: 'through', status: 'removed', faces: [], centre: [0, 0, 0] }] as FilledPart['features'];

  test('without its inner loops', () => {
    const drilled = cut(cube(), cylinder([5, 5, -1], 2, 12));
    const model = unfilled(drilled);
    const faces = model.parts[0].faces.filter(({ surface }) => surface!.kind === 'plane');
    Object.assign(model.parts[0], {
      features,
      faces: faces.map((face) => ({ ...face, loops: face.loops.slice(0, 1) })),
    });
    const { found } = write(drilled, model);
    expect(found).toMatchObject({ ...ONE_SOLID, volume: expect.closeTo(1000, 6) });
    expect(found.surfaces).toEqual({ Plane: 6 });
  });

  test.each<[string, Vec3]>([
    ['across its seam', [1, 0, 0]],
    ['beside its seam', [0, 1, 0]],
  ])('with a piece %s', (_, direction) => {
    // The outline of a bore is imprinted on a shaft, and what lies inside it stands for the plug.
    const splitter = new kernel.BRepAlgoAPI_Splitter_1();
    const listOf = (shape: KernelObject) => {
      const list = new kernel.TopTools_ListOfShape_1();
      list.Append_1(shape);
      return list;
    };
    splitter.SetArguments(listOf(make.compound(make.facesOf(cylinder([0, 0, 0], 5, 10)))));
    splitter.SetTools(listOf(make.facesOf(rod([0, 0, 5], direction, 2))[0]));
    splitter.Build(make.progress());
    const shaft = splitter.Shape();
    const model = withFacesAsPatch(shapeToModel(kernel, shaft, read), ({ positions }) =>
      positions.every((x, i) => i % 3 < 2 || Math.abs(x - 5) < 2.1),
    );
    const [part] = model.parts;
    const { id } = part.faces.find(({ surface }) => surface!.kind === 'cylinder')!;
    Object.assign(part, {
      features,
      holes: [],
      extensions: [{ face: id, absorbed: [], pieces: part.holes[0].patch!.pieces }],
    });
    const { found, text } = write(shaft, model);
    expect(found).toMatchObject({ ...ONE_SOLID, volume: expect.closeTo(250 * Math.PI, 6) });
    expect([text.match(/ADVANCED_FACE/g)!.length, text.match(/EDGE_CURVE/g)!.length]).toEqual([3, 3]);
  });
});

test('two solids with a face in common stay two solids', () => {
  const cells = new kernel.BRepAlgoAPI_BuilderAlgo_1();
  const boxes = new kernel.TopTools_ListOfShape_1();
  for (const solid of [cube(), box([10, 0, 0], [15, 10, 10])]) boxes.Append_1(solid);
  cells.SetArguments(boxes);
  cells.Build(make.progress());
  expect(make.facesOf(cells.Shape())).toHaveLength(11);
  const { found } = write(cells.Shape(), fillHoles(shapeToModel(kernel, cells.Shape(), read)));
  expect(found).toMatchObject({ solids: 2, valid: true, freeEdges: 0, volume: expect.closeTo(1500, 6) });
});

test('a face whose outline crosses itself in a tiny loop is healed', () => {
  const speck = 2e-5;
  const outline = [
    [0, 0],
    [10 + speck, 0],
    [10, -speck],
    [10, 10],
    [0, 10],
  ];
  const face = make.polygon(outline.map(([x, y]) => [x, y, 0]));
  expect(isValid(kernel, face)).toBe(false);
  const { written, found } = write(face, unfilled(face));
  expect([written.warnings, found]).toMatchObject([[], { valid: true, freeEdges: 4 }]);
});

describe('a body whose mesh is closed', () => {
  const sidesOf = (solid: KernelObject) => make.facesOf(solid).map(copyOf);

  test.each([1, 2, 3])('is sewn without crossing where it touches itself along an edge, in order %i', (place) => {
    const [a, b] = [cube(), box([10, 10, 0], [20, 20, 10])].map(sidesOf);
    // Four faces meet in the edge. The first is in one plane with `b[0]`, which faces the other way.
    const meeting = [a[1], a[3], b[2]].toSpliced(place, 0, b[0]);
    const faces = [...meeting, a[0], a[2], a[4], a[5], b[1], b[3], b[4], b[5]];
    const solidFaces = faces.map((shape) => ({ shape }));
    const joined = sewn(kernel, solidFaces, 0, 0.01).map(({ shape }) => shape);
    const found = measureBrep(kernel, make.toBrep(assemble(kernel, joined)));
    expect(found).toMatchObject({ valid: true, freeEdges: 0, volume: expect.closeTo(2000, 6) });
  });

  test('loses an invalid face without width, and says so', () => {
    // prettier-ignore
    const bowTie = make.polygon([[0, 0, 10], [10, 0, 10.00002], [10, 0, 10], [0, 0, 10.00002]]);
    expect(isValid(kernel, bowTie)).toBe(false);
    const shape = make.compound([...sidesOf(cube()), bowTie]);
    const loose = { ...read, sew: false } as const;
    const model = shapeToModel(kernel, shape, loose);
    const parts = model.parts.map((part) => ({ ...part, holes: [], watertight: true }));
    const { bytes, warnings } = writeSolids(kernel, shape, { ...model, parts }, { read: loose });
    expect(warnings).toEqual([expect.stringContaining('have no width are left out: 1')]);
    expect(measureStep(kernel, bytes)).toMatchObject({ ...ONE_SOLID, surfaces: { Plane: 6 } });
  });

  test('loses the tiny free edges that sewing leaves', () => {
    // prettier-ignore
    const spiked = make.polygon([[0, 0, 10], [10, 0, 10], [10, 10, 10], [10.00005, 10.00005, 10], [9.99999, 10, 10], [0, 10, 10]]);
    const shape = make.compound([without(cube(), ([, , z]) => z === 10), spiked]);
    const model = unfilled(shape);
    expect(model.parts[0].edges.filter(({ faces }) => faces.length === 1)).toHaveLength(2);
    model.parts[0].watertight = true;
    const { written, found } = write(shape, model);
    expect([written.warnings, found]).toMatchObject([[], { ...ONE_SOLID, volume: expect.closeTo(1000, 3) }]);
  });

  test('is written although a crack in one product has moved the vertices of another', () => {
    const lid = make.polygon([0, 1, 3, 2].map((i) => [10 * (i & 1), 5 * (i & 2), 0]));
    const walls = make.facesOf(without(cube(), ([, , z]) => z === 10));
    const [can, cover] = [walls, [lid]].map((faces) => solidOf(kernel, [shellOf(kernel, faces)]));
    const shape = make.compound([can, make.placed(cover, [0, 0, 10.2])]);
    const model = unfilled(shape);
    model.parts[0].holes = [{ id: 1, kind: 'crack', status: 'filled', width: 0.2 } as Hole];
    for (const { positions } of model.parts[1].edges) for (let i = 2; i < positions.length; i += 3) positions[i] = -0.2;
    model.bodies = [{ members: [0, 1].map((i) => [0, i]), watertight: true, gap: 0 }];
    expect(write(shape, model).found).toMatchObject(ONE_SOLID);
  });
});

test('the volume under a spline of many spans is integrated span by span', () => {
  const points = Array.from({ length: 201 }, (_, i) => [i, 1 + (i % 2), 0]);
  const zigzag = toCurve(kernel, { degree: 1, knots: [0, ...points.keys(), 200], points });
  const wire = new kernel.BRepBuilderAPI_MakeWire_2(new kernel.BRepBuilderAPI_MakeEdge_24(zigzag).Edge());
  // prettier-ignore
  const corners = [[200, 1, 0], [200, 0, 0], [0, 0, 0], [0, 1, 0]];
  corners.slice(1).forEach((corner, i) => wire.Add_1(make.segment(corners[i], corner)));
  const face = new kernel.BRepBuilderAPI_MakeFace_15(wire.Wire(), true).Face();
  const solid = new kernel.BRepPrimAPI_MakePrism_1(face, new kernel.gp_Vec_4(0, 0, 2), false, true).Shape();
  expect(Math.abs(volumeOf(kernel, solid) / 600 - 1)).toBeGreaterThan(0.01);
  // The kernel only estimates its error. What counts is that it is well below the 0.9% that gets a warning.
  expect(Math.abs(volumeOf(kernel, solid, 1e-3) / 600 - 1)).toBeLessThan(0.003);
});
