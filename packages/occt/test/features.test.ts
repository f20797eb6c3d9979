import { fillHoles, type FillOptions, findFeatures, InvalidOptionError, listFaces, type Vec3 } from '@polypatch/core';
import { allTriangles, openEdgeCount, signedVolume } from '@polypatch/testing/mesh';
import { measureBrep } from '@polypatch/testing/solids';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type KernelObject, shapeToModel, writeSolids } from '../src/index.js';
import { box, cut, fused, kernel, make, rod, rounded } from './write/shapes.js';

const { PI } = Math;
const UP: Vec3 = [0, 0, 1];
const read = { curves: 'all' } as const;
const modelOf = (shape: KernelObject) => shapeToModel(kernel, shape, read);
const drill = (solid: KernelObject, ...tools: KernelObject[]) => tools.reduce(cut, solid);
const cone = (base: Vec3, from: number, to: number, height: number) =>
  new kernel.BRepPrimAPI_MakeCone_3(new kernel.gp_Ax2_3(make.point(base), kernel.gp.DZ()), from, to, height).Solid();
const prism = (corners: number[][], height: number) =>
  new kernel.BRepPrimAPI_MakePrism_1(make.polygon(corners), new kernel.gp_Vec_4(0, 0, height), false, true).Shape();
const plate = () => box([0, 0, 0], [80, 40, 10]);

/**
 * What a tap cuts about the vertical through (20, 20), in half turns from below the plate upwards.
 *
 * @param profile The radius and the height of each corner of its tooth.
 * @param hand 1 for a right-hand thread, and −1 for a left-hand one.
 */
function tap(profile: number[][], lead: number, halfTurns: number, hand: number) {
  const at = ([radius, z]: number[], k: number) => [20, 20 + radius * (-1) ** k, z + (lead * k) / 2];
  const helix = ([radius, z]: number[], k: number) => {
    const frame = new kernel.gp_Ax3_3(make.point([20, 20, z]), kernel.gp.DZ(), kernel.gp.DY());
    const cylinder = new kernel.Handle_Geom_Surface_2(new kernel.Geom_CylindricalSurface_1(frame, radius));
    const [from, to] = [k, k + 1].map((half) => new kernel.gp_Pnt2d_3(hand * PI * half, (lead * half) / 2));
    const line = new kernel.Handle_Geom2d_Curve_2(new kernel.GCE2d_MakeSegment_1(from, to).Value().get());
    const edge = new kernel.BRepBuilderAPI_MakeEdge_30(line, cylinder).Edge();
    kernel.BRepLib.BuildCurves3d_2(edge);
    return edge;
  };
  const sewing = new kernel.BRepBuilderAPI_Sewing(1e-4, true, true, true, false);
  for (const k of [0, halfTurns]) sewing.Add(make.polygon(profile.map((corner) => at(corner, k))));
  for (let k = 0; k < halfTurns; k++) {
    profile.forEach((corner, i) => sewing.Add(kernel.BRepFill.Face(helix(corner, k), helix(profile.at(i - 1)!, k))));
  }
  sewing.Perform(make.progress());
  return new kernel.ShapeFix_Solid_1().SolidFromShell(kernel.TopoDS.Shell_1(sewing.SewedShape()));
}

function volumeOf(shape: KernelObject) {
  const properties = new kernel.GProp_GProps_1();
  kernel.BRepGProp.VolumeProperties_1(shape, properties, false, false, false);
  return properties.Mass();
}

/** Removes features, and expects the mesh and the B-rep to be the solid that the kernel built without them. */
function expectBack(shape: KernelObject, options: FillOptions, original: KernelObject) {
  const model = fillHoles(modelOf(shape), options);
  const [part] = model.parts;
  const [volume, faces] = [volumeOf(original), make.facesOf(original).length];
  expect(part.features!.flatMap(({ reason }) => reason ?? [])).toEqual([]);
  expect([part.holes.length, part.watertight, part.faces.length]).toEqual([0, true, faces]);
  expect(openEdgeCount(allTriangles(part))).toBe(0);
  expect(Math.abs(signedVolume(allTriangles(part)) / volume - 1)).toBeLessThan(0.01);
  const found = measureBrep(kernel, writeSolids(kernel, shape, model, { read, format: 'brep' }).bytes);
  expect(found).toMatchObject({ solids: 1, valid: true, freeEdges: 0 });
  expect(found.volume / volume).toBeCloseTo(1, 5);
  expect(Object.values(found.surfaces).reduce((a, b) => a + b)).toBe(faces);
  return part;
}

describe('plug', () => {
  test('takes the small holes out of a plate, and leaves its bore and its pin', () => {
    const blank = fused(cut(plate(), rod([60, 20, -1], UP, 10)), rod([40, 30, 10], UP, 2, 6));
    const holes = [
      rod([10, 10, -1], UP, 2.5),
      rod([10, 30, 4], UP, 4),
      rod([25, 20, -1], UP, 2),
      rod([25, 20, 7], UP, 3.5),
    ];
    const part = expectBack(drill(blank, ...holes), { plug: 8 }, blank);
    expect(part.faces).toHaveLength(9);
    expect(volumeOf(blank)).toBeCloseTo(32000 - 1000 * PI + 24 * PI, 6);
    const features = part.features!.map(({ kind, status, diameter, depth }) => [kind, status, diameter, depth]);
    expect(features.sort()).toEqual([
      ['blind', 'removed', 8, 6],
      ['counterbored', 'removed', 7, 10],
      ['through', 'removed', 5, 10],
    ]);
    // A rectangle round one circle, with no vertex left of a plug.
    const bottom = part.faces.find(({ positions }) => positions.every((value, i) => i % 3 < 2 || value === 0))!;
    const bore = part.edges.find(({ id }) => id === bottom.loops[1][0].edge)!;
    expect(bottom.positions.length / 3).toBe(4 + bore.positions.length / 3 - 1);
  });

  const hexagon = [0, 1, 2, 3, 4, 5].map((i) => [20 + 3 * Math.cos((i * PI) / 3), 20 + 3 * Math.sin((i * PI) / 3), -1]);
  const slot = () => [rod([20, 20, -1], UP, 1.5), box([20, 18.5, -1], [24, 21.5, 11]), rod([24, 20, -1], UP, 1.5)];
  const grooves = () =>
    [1, 3, 5, 7].flatMap((z) => [cone([20, 20, z], 2, 2.5, 0.8), cone([20, 20, z + 0.8], 2.5, 2, 0.8)]);
  const step = () => cut(plate(), box([40, -1, 6], [81, 41, 11]));
  const bored = () => cut(plate(), rod([40, 20, -1], UP, 10));
  // prettier-ignore
  const CASES: [string, () => KernelObject, () => KernelObject[], string[]][] = [
    ['a countersunk hole', plate, () => [rod([20, 20, -1], UP, 2), cone([20, 20, 8], 2, 4, 2)], ['countersunk']],
    ['a hole with a drill tip', plate, () => [rod([20, 20, 4], UP, 2), cone([20, 20, 3], 0, 2, 1)], ['blind']],
    ['a threaded hole', plate, () => [rod([20, 20, -1], UP, 2), ...grooves()], ['threaded']],
    ['a slot', plate, slot, ['slot']],
    ['a hexagonal hole', plate, () => [prism(hexagon, 12)], ['polygonal']],
    ['a hole across an edge', plate, () => [rod([20, -5, 15], [0, 1, -1], 2, 12)], ['blind']],
    ['a hole across a step', step, () => [rod([40.5, 20, -1], UP, 3)], ['through']],
    ['a hole that breaks out of the side', plate, () => [rod([20, 1.5, -1], UP, 2.5)], ['through']],
    ['a hexagonal hole that breaks out of the side', () => box([0, 0, 0], [22.5, 40, 10]), () => [prism(hexagon, 12)], ['polygonal']],
    ['holes that cross', plate, () => [rod([20, 20, -1], UP, 2), rod([20, -1, 5], [0, 1, 0], 2, 50)], []],
    ['a hole into a bore, on its seam', bored, () => [rod([40, 20, 5], [1, 0, 0], 2, 50)], ['through']],
    ['a hole through the poles of a ball', () => make.sphere(10), () => [rod([0, 0, -15], UP, 3)], ['through']],
    ['a hole through a ring', () => make.torus(12, 5), () => [rod([0, 12, -15], UP, 1.5)], ['through']],
  ];
  test.each(CASES)('removes %s', (_, solid, tools, kinds) => {
    const { features } = expectBack(drill(solid(), ...tools()), { plug: 8 }, solid());
    if (kinds.length > 0) expect(features!.map(({ kind }) => kind)).toEqual(kinds);
  });

  // prettier-ignore
  const TOOTH = [[1.8, -1.7], [2.5, -1.1], [1.8, -0.5]];
  const washer = () => box([10, 10, 0], [30, 30, 3]);
  test.each([
    ['right-hand thread that goes through', 1, 5, []],
    ['left-hand thread that ends in the bore', -1, 3, []],
    ['thread under a chamfer', 1, 5, [cone([20, 20, 2.2], 1.9, 2.9, 1)]],
  ])('removes a hole with a helical %s', (_, hand, halfTurns, more) => {
    const tapped = drill(washer(), rod([20, 20, -1], UP, 2), tap(TOOTH, 2, halfTurns, hand), ...more);
    expect(listFaces(modelOf(tapped))[0].filter(({ surface }) => surface.type === 'spline').length).toBeGreaterThan(2);
    const { features } = expectBack(tapped, { plug: 8 }, washer());
    expect(features).toMatchObject([
      { kind: 'threaded', diameter: expect.closeTo(more.length > 0 ? 5.4 : 5, 2), depth: 3 },
    ]);
  });

  test('leaves the helical thread of a stud', () => {
    const stud = fused(box([10, 10, -5], [30, 30, -2]), rod([20, 20, -2], UP, 2.2, 5));
    expect(findFeatures(modelOf(fused(stud, tap(TOOTH, 2, 3, 1))))).toEqual([[]]);
  });

  test('measures a slot from tip to tip, whichever way it lies', () => {
    const [dx, dy] = [4 * Math.cos(0.3), 4 * Math.sin(0.3)];
    const [nx, ny] = [-1.5 * Math.sin(0.3), 1.5 * Math.cos(0.3)];
    // prettier-ignore
    const sides = [[20 - nx, 20 - ny, -1], [20 + dx - nx, 20 + dy - ny, -1], [20 + dx + nx, 20 + dy + ny, -1], [20 + nx, 20 + ny, -1]];
    const slotted = drill(plate(), prism(sides, 12), rod([20, 20, -1], UP, 1.5), rod([20 + dx, 20 + dy, -1], UP, 1.5));
    expect(findFeatures(modelOf(slotted))).toMatchObject([[{ kind: 'slot', diameter: 7 }]]);
  });

  test.each([
    ['a counterbore that is wider than the limit', () => [rod([20, 20, -1], UP, 2.5), rod([20, 20, 6], UP, 5)], [10]],
    ['a groove round a pin', () => [cut(rod([20, 20, 7], UP, 3), rod([20, 20, 0], UP, 1.5))], []],
    ['an open channel', () => [box([20, -1, 7], [23, 41, 11])], []],
    [
      'a dovetail groove',
      () => [
        prism(
          [
            [19, -1, -1],
            [21, -1, -1],
            [23, 3, -1],
            [17, 3, -1],
          ],
          12,
        ),
      ],
      [],
    ],
    ['a closed cavity', () => [rod([20, 20, 3], UP, 2, 4)], []],
  ])('leaves %s', (_, tools, diameters) => {
    const model = modelOf(drill(plate(), ...tools()));
    expect(findFeatures(model)[0].map(({ diameter }) => diameter)).toEqual(diameters);
    expect(fillHoles(model, { plug: 8 }).parts[0].faces).toHaveLength(model.parts[0].faces.length);
  });

  test('keeps a hole whole whose neighbours have no surfaces, and removes the others', () => {
    const model = modelOf(drill(step(), rod([20, 20, -1], UP, 2), rod([60, 20, -1], UP, 3)));
    const lower = model.parts[0].faces.find(({ positions }) =>
      positions.every((value, i) => i % 3 < 2 || value === 6),
    )!;
    delete lower.surface;
    const [part] = fillHoles(model, { plug: 8 }).parts;
    const found = part.features!.map(({ diameter, status, reason }) => [diameter, status, Boolean(reason)]);
    expect([found.sort(), part.watertight]).toEqual([
      [
        [4, 'removed', false],
        [6, 'kept', true],
      ],
      true,
    ]);
  });

  test('gives back a random solid in which random holes were drilled', () => {
    const between = (low: number, high: number) =>
      fc.integer({ min: 0, max: 997 }).map((n) => low + ((high - low) * n) / 997);
    const solids = [
      (size: number) => box([-size, -12, -9], [size, 12, 9]),
      (size: number) => rod([0, 0, -size], UP, 12, 2 * size),
      (size: number) => cone([0, 0, -size], 18, 10, 2 * size),
      (size: number) => make.sphere(size),
    ];
    const hole = fc.record({
      at: fc.tuple(between(-4, 4), between(-4, 4), between(-4, 4)),
      turn: between(0.1, 6),
      rise: between(-1.4, 1.5),
      radius: between(0.7, 2),
      isBlind: fc.boolean(),
    });
    const property = fc.property(
      fc.nat(3),
      between(12, 16),
      fc.array(hole, { minLength: 1, maxLength: 3 }),
      (kind, size, holes) => {
        const tools = holes.map(({ at, turn, rise, radius, isBlind }) => {
          const direction: Vec3 = [Math.cos(turn) * Math.cos(rise), Math.sin(turn) * Math.cos(rise), Math.sin(rise)];
          return rod(at.map((x, k) => x - (isBlind ? 0 : 40) * direction[k]) as Vec3, direction, radius, 80);
        });
        const drilled = drill(solids[kind](size), ...tools);
        fc.pre(new kernel.BRepCheck_Analyzer(drilled, true, false).IsValid_2());
        expectBack(drilled, { plug: 5 }, solids[kind](size));
      },
    );
    fc.assert(property, { seed: 18, numRuns: 6, endOnFailure: true });
  });
});

describe('removeFaces', () => {
  const cube = () => box([0, 0, 0], [10, 10, 10]);
  const idsOf = (shape: KernelObject, picks: (face: ReturnType<typeof listFaces>[0][0]) => boolean) =>
    listFaces(modelOf(shape))[0]
      .filter(picks)
      .map(({ id }) => id);
  const isCurved = ({ surface }: { surface: { type: string } }) => surface.type !== 'plane';
  const filleted = (solid: KernelObject, picks: (point: number[]) => boolean, radius = 2) => {
    const fillet = new kernel.BRepFilletAPI_MakeFillet(solid, kernel.ChFi3d_FilletShape.ChFi3d_Rational);
    for (const edge of make.edgesOf(solid)) {
      const curve = new kernel.BRepAdaptor_Curve_2(edge);
      const middle = curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2);
      if (picks([middle.X(), middle.Y(), middle.Z()])) fillet.Add_2(radius, edge);
    }
    return fillet.Shape();
  };
  const bracket = () => cut(cube(), box([4, -1, 4], [11, 11, 11]));
  const shaft = () => rod([0, 0, 0], UP, 5, 10);
  const studded = () => fused(cube(), rod([5, 5, 10], UP, 2, 5));
  const isTorus = ({ surface }: { surface: { type: string } }) => surface.type === 'torus';

  // prettier-ignore
  const CASES: [string, () => KernelObject, (solid: KernelObject) => KernelObject, Parameters<typeof idsOf>[1]][] = [
    ['a convex fillet', cube, (solid) => filleted(solid, ([x, , z]) => x === 10 && z === 10), isCurved],
    ['a concave fillet', bracket, (solid) => filleted(solid, ([x, , z]) => x === 4 && z === 4), isCurved],
    ['three fillets and their corner', cube, (solid) => filleted(solid, (point) => point.filter((x) => x === 10).length === 2), isCurved],
    ['the fillets round a lid', cube, (solid) => filleted(solid, ([, , z]) => z === 10), isCurved],
    ['every fillet', cube, (solid) => rounded(solid, 2), isCurved],
    ['a ring fillet', shaft, (solid) => filleted(solid, ([, , z]) => z === 10), isTorus],
    ['the fillet at the foot of a pin', studded, (solid) => filleted(solid, ([x, , z]) => z === 10 && x > 0 && x < 4, 1), isTorus],
    ['a chamfer', cube, (solid) => cut(solid, prism([[7, 11, -1], [11, 7, -1], [11, 11, -1]], 12)), ({ centre: [x, y] }) => x > 8 && y > 8],
    ['a boss', cube, studded, ({ centre }) => centre[2] > 10],
    ['a groove round a shaft', shaft, (solid) => cut(solid, cut(rod([0, 0, 4], UP, 6, 2), rod([0, 0, 0], UP, 4))), ({ centre }) => Math.abs(centre[2] - 5) < 1.1],
    ['an engraved O', cube, (solid) => cut(solid, cut(rod([5, 5, 9], UP, 3), rod([5, 5, 0], UP, 2))), ({ centre }) => centre[2] > 8 && centre[2] < 10],
  ];
  test.each(CASES)('removes %s', (_, solid, alter, picks) => {
    const shape = alter(solid());
    const { features } = expectBack(shape, { removeFaces: idsOf(shape, picks) }, solid());
    expect(new Set(features!.map(({ kind, status }) => `${kind} ${status}`))).toEqual(new Set(['faces removed']));
  });

  test('fills the opening as a hole where the neighbours never meet', () => {
    const { parts, warnings } = fillHoles(modelOf(cube()), { removeFaces: [5] });
    expect(parts[0]).toMatchObject({ holes: [{ status: 'filled' }], volume: expect.closeTo(1000) });
    expect(warnings).toEqual([expect.stringContaining('do not meet')]);
  });

  test('takes ids that run on through the parts of a model, and refuses others', () => {
    const [first, second] = [cube(), studded()].map(modelOf);
    const roots = [0, 1].map((part) => ({
      name: '',
      part,
      children: [],
      matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 30 * part, 0, 0, 1],
    }));
    const model = { ...first, parts: [first.parts[0], second.parts[0]], roots };
    const faces = listFaces(model);
    expect(faces.flat().map(({ id }) => id)).toEqual([...Array(14).keys()]);
    const removeFaces = faces[1].filter(({ centre }) => centre[2] > 10).map(({ id }) => id);
    expect(fillHoles(model, { removeFaces }).parts.map((part) => part.faces.length)).toEqual([6, 6]);
    expect(() => fillHoles(model, { removeFaces: [14] })).toThrow(InvalidOptionError);
  });
});
