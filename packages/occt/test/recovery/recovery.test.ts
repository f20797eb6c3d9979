import { InvalidOptionError, type Vec3 } from '@polypatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Picker, filleted, kernel, knockOut, make, quarter, rod, turned } from './solids.js';

const { PI } = Math;
const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => low + ((high - low) * k) / 1e6);
const vector = (low: number, high: number) => fc.tuple(between(low, high), between(low, high), between(low, high));
const poses = fc.record({ axis: vector(0.1, 1), angle: between(0, 6), offset: vector(-200, 200) });
const about = (value: number) => expect.closeTo(value, 6);
const isAt = (value: number, level: number) => Math.abs(value - level) < 1e-6;
const PLANE = { type: 'plane' };

interface Case {
  solid: unknown;
  isLost: Picker;
  surfaces: object[];
  volume: number;
}

/** Each takes a width, a depth and a height from 20 to 40, and a radius from 2 to 5. */
const CASES: Record<string, (sizes: Vec3, r: number) => Case> = {
  'a bore': ([a, b, h], r) => ({
    solid: make.cut(make.box([0, 0, 0], [a, b, h]), rod([9, 9, -1], [0, 0, 1], r, 50)),
    isLost: (kind) => kind === 'Cylinder',
    surfaces: [{ type: 'cylinder', radius: about(r) }],
    volume: (a * b - PI * r * r) * h,
  }),
  'a slanted bore': ([a, b, h], r) => ({
    solid: make.cut(make.box([0, 0, 0], [a + 20, b, h]), rod([8, 9, -5], [0.28, 0, 0.96], r, 70)),
    isLost: (kind) => kind === 'Cylinder',
    surfaces: [{ type: 'cylinder', radius: about(r) }],
    volume: ((a + 20) * b - (PI * r * r) / 0.96) * h,
  }),
  'a bore with the face that it opens in': ([a, b, h], r) => ({
    solid: make.cut(make.box([0, 0, 0], [a, b, h]), rod([9, 9, -1], [0, 0, 1], r, 50)),
    isLost: (kind, [, , z]) => kind === 'Cylinder' || isAt(z, h),
    surfaces: [{ type: 'cylinder', radius: about(r) }, PLANE],
    volume: (a * b - PI * r * r) * h,
  }),
  'the outside of a tube with its end face': ([a, , h], r) => ({
    solid: turned([r, 0], [a, 0], [a, 5], [r + 4, 5], [r + 4, h], [r, h]),
    isLost: (_, [, , z]) => z > h / 2 + 1,
    surfaces: [{ type: 'cylinder', radius: about(r + 4) }, PLANE],
    volume: PI * ((a * a - r * r) * 5 + ((r + 4) ** 2 - r * r) * (h - 5)),
  }),
  'the walls of a square bore': ([a, b, h], r) => ({
    solid: make.cut(make.box([0, 0, 0], [a, b, h]), make.box([5, 5, -1], [5 + r, 12, 50])),
    isLost: (_, [x, y, z]) => isAt(z, h / 2) && x > 1 && x < 15 && y > 1 && y < 15,
    surfaces: [PLANE, PLANE, PLANE, PLANE],
    volume: (a * b - 7 * r) * h,
  }),
  'a countersink': ([a, , h], r) => ({
    solid: turned([r, 0], [a, 0], [a, h], [r + 3, h], [r, h - 3]),
    isLost: (kind) => kind === 'Cone',
    surfaces: [{ type: 'cone', angle: about(45) }],
    volume: PI * (a * a - r * r) * h - 2 * PI * (r + 1) * 4.5,
  }),
  'a rounded corner with its three fillets and a face': ([a, b, h], r) => {
    const [x, y, z] = [a - 2 * r, b - 2 * r, h - 2 * r];
    const fillet = { type: 'cylinder', radius: about(r) };
    return {
      solid: filleted(make.box([0, 0, 0], [a, b, h]), r),
      isLost: (kind, centre) =>
        kind === 'Plane' ? isAt(centre[2], 0) : centre.every((value, k) => value < 0.6 * [a, b, h][k]),
      surfaces: [fillet, fillet, fillet, PLANE, { type: 'sphere', radius: about(r) }],
      volume: x * y * z + 2 * r * (x * y + y * z + z * x) + PI * r * r * (x + y + z) + (4 / 3) * PI * r ** 3,
    };
  },
  'a ring fillet that has a twin': ([a, , h], r) => ({
    solid: turned(
      [0, 0],
      [a - r, 0],
      quarter([a - r, r], r, [1, -1], [a, r]),
      [a, h - r],
      quarter([a - r, h - r], r, [1, 1], [a - r, h]),
      [0, h],
    ),
    isLost: (kind, [, , z]) => kind === 'Torus' && z > h / 2,
    surfaces: [{ type: 'torus', majorRadius: about(a - r), minorRadius: about(r) }],
    volume: PI * a * a * (h - 2 * r) + 2 * PI * ((a - r) ** 2 * r + (PI / 2) * (a - r) * r * r + (2 / 3) * r ** 3),
  }),
  'a dome that has a twin': ([, , h], r) => ({
    solid: turned([0, -r], quarter([0, 0], r, [1, -1], [r, 0]), [r, h], quarter([0, h], r, [1, 1], [0, h + r])),
    isLost: (kind, [, , z]) => kind === 'Sphere' && z > h / 2,
    surfaces: [{ type: 'sphere', radius: about(r) }],
    volume: PI * r * r * h + (4 / 3) * PI * r ** 3,
  }),
};

describe('lost faces come back exactly, at any size and in any pose', () => {
  test.each(Object.entries(CASES))('%s', (_, build) => {
    const property = fc.property(vector(20, 40), between(2, 5), poses, (sizes, radius, pose) => {
      const { solid, isLost, surfaces, volume } = build(sizes, radius);
      const result = knockOut(solid, isLost, {}, pose);
      expect(result.holes.map(({ status }) => status)).toEqual(['filled']);
      expect(result.surfaces).toEqual(surfaces);
      const written = result.written();
      expect(written).toMatchObject({ solids: 1, valid: true, freeEdges: 0 });
      expect(written.volume / volume).toBeCloseTo(1, 6);
    });
    fc.assert(property, { numRuns: 3, seed: 20261224, endOnFailure: true });
  });
});

describe('the evidence', () => {
  const chamfered = turned([0, 0], [10, 0], [10, 18], [8, 20], [0, 20]);
  const isCone: Picker = (kind) => kind === 'Cone';

  test('a chamfer and a fillet both fit two circles, so neither is certain', () => {
    expect(knockOut(chamfered, isCone).holes).toMatchObject([
      {
        confidence: 'likely',
        surfaces: [{ type: 'cone', angle: about(45) }],
        alternatives: [{ index: 1, surfaces: [{ type: 'torus', majorRadius: about(8), minorRadius: about(2) }] }],
      },
    ]);
  });

  test('an alternative can be chosen, and one that is not there is refused', () => {
    const { holes, written } = knockOut(chamfered, isCone, { alternativeByHole: { 1: 1 } });
    expect(holes).toMatchObject([
      { surfaces: [{ type: 'torus' }], alternatives: [{ index: 0, surfaces: [{ type: 'cone' }] }] },
    ]);
    expect(written().volume).toBeCloseTo(PI * (1800 + 128 + 16 * PI + 16 / 3), 4);
    expect(() => knockOut(chamfered, isCone, { alternativeByHole: { 1: 7 } })).toThrow(InvalidOptionError);
  });

  test('a cross bore, whose ends are splines, is a cylinder for certain', () => {
    const shaft = make.cut(make.cylinder(10, 30), rod([-20, 2, 15], [1, 0, 0], 3, 40));
    const { holes } = knockOut(shaft, (kind, [, y]) => kind === 'Cylinder' && y > 1);
    expect(holes).toMatchObject([
      { confidence: 'certain', surfaces: [{ type: 'cylinder', radius: expect.closeTo(3, 4) }] },
    ]);
  });

  test('a disc in a flat face may have been the mouth of anything, unlike the lid of a box', () => {
    const pinned = turned([0, 0], [10, 0], [10, 5], [2, 5], [2, 15], [0, 15]);
    expect(knockOut(pinned, (_, [, , z]) => z > 6).holes).toMatchObject([{ method: 'planar', confidence: 'likely' }]);
    expect(knockOut(make.box([0, 0, 0], [9, 9, 15]), (_, [, , z]) => z > 14).holes).toMatchObject([
      { method: 'planar', confidence: 'certain' },
    ]);
  });

  test('a cone at an odd angle fits its two circles no better than a free-form band', () => {
    const [hole] = knockOut(turned([0, 0], [10, 0], [10, 5], [7.3, 12], [7.3, 20], [0, 20]), isCone).holes;
    expect(hole).toMatchObject({ confidence: 'likely', surfaces: [{ type: 'cone' }] });
    expect(hole.alternatives!.length).toBeGreaterThan(0);
  });

  test('a funnel gets two caps, and no wall that would pass through it', () => {
    const funnel = turned([0, 0], [10, 0], [10, 5], [6, 15], [12, 25], [8, 40], [0, 40]);
    expect(knockOut(funnel, (kind) => kind === 'Plane').holes).toMatchObject([
      { method: 'planar' },
      { method: 'planar' },
    ]);
  });

  test('so does a nacelle, whose inlet would go on as a cylinder through its own skin', () => {
    const lip = [quarter([12, 30], 2, [1, 1], [12, 32]), quarter([12, 30], 2, [-1, 1], [10, 30])];
    const { holes } = knockOut(turned([0, 0], [8, 0], [14, 20], [14, 30], ...lip, [0, 30]), (kind) => kind === 'Plane');
    expect(holes).toMatchObject([{ method: 'planar' }, { method: 'planar' }]);
  });

  test('a shaft comes back round the ends of its cross bore', () => {
    const shaft = make.cut(make.cylinder(10, 30), rod([-20, 2, 15], [1, 0, 0], 3, 40));
    const { holes } = knockOut(shaft, (kind, [, y]) => kind === 'Cylinder' && y < 1);
    expect(holes).toMatchObject([{ outlines: { length: 4 }, surfaces: [{ type: 'cylinder', radius: about(10) }] }]);
  });

  test('a curved profile is extruded or revolved as the boundary shows', () => {
    const poles = new kernel.TColgp_Array1OfPnt_2(1, 4);
    [
      [10, 0],
      [16, 4],
      [6, 8],
      [12, 12],
    ].forEach(([x, z], i) => poles.SetValue(i + 1, make.point([x, 0, z])));
    const curve = new kernel.Handle_Geom_Curve_2(new kernel.Geom_BezierCurve_1(poles));
    const wire = new kernel.BRepBuilderAPI_MakeWire_2(new kernel.BRepBuilderAPI_MakeEdge_24(curve).Edge());
    const corners = [
      [12, 0, 12],
      [2, 0, 12],
      [2, 0, 0],
      [10, 0, 0],
    ];
    corners.slice(1).forEach((corner, i) => wire.Add_1(make.segment(corners[i], corner)));
    const profile = new kernel.BRepBuilderAPI_MakeFace_15(wire.Wire(), true).Face();
    const isSwept: Picker = (kind) => kind.startsWith('SurfaceOf');

    const extruded = knockOut(
      new kernel.BRepPrimAPI_MakePrism_1(profile, new kernel.gp_Vec_4(0, 7, 0), true, true).Shape(),
      isSwept,
    );
    expect(extruded.surfaces).toEqual([{ type: 'extrusion' }]);
    // The mean of a Bézier curve's radius is that of its control points.
    expect(extruded.written().volume).toBeCloseTo((11 - 2) * 12 * 7, 3);
    expect(
      knockOut(new kernel.BRepPrimAPI_MakeRevol_1(profile, kernel.gp.OZ(), 2, true).Shape(), isSwept).surfaces,
    ).toEqual([{ type: 'revolution' }]);
  });

  test('without recovery the holes are the same, and patches fill them', () => {
    const { solid, isLost } = CASES['a bore with the face that it opens in']([20, 20, 20], 3);
    const [exact, plain] = [true, false].map((recover) => knockOut(solid, isLost, { recover }).holes);
    expect(plain.map(({ id, size, status }) => [id, size, status])).toEqual(
      exact.map(({ id, size }) => [id, size, 'filled']),
    );
    expect(plain.map(({ confidence }) => confidence)).toEqual(['estimated']);
    expect(knockOut(chamfered, isCone, { recover: false }).surfaces).toEqual([{ type: 'freeform' }]);
  });
});
