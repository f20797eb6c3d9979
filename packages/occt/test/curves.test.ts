import { bspline, type Curve, fillLoop, InvalidInputError, type Vec3 } from '@polypatch/core';
import { edgeToCurve, faceToLoops, type KernelObject, shapeToModel } from '@polypatch/occt';
import { areaOf, trianglesOf } from '@polypatch/testing/mesh';
import { describe, expect, test } from 'vitest';
import { distance, kernel, make, pointsOf } from './support.js';

const axes = new kernel.gp_Ax2_3(make.point([1, 2, 3]), new kernel.gp_Dir_4(1, 2, 2));
const handle = (curve: KernelObject) => new kernel.Handle_Geom_Curve_2(curve);
const edgeOf = (curve: KernelObject, from: number, to: number) =>
  new kernel.BRepBuilderAPI_MakeEdge_25(handle(curve), from, to).Edge();

function array(type: string, values: unknown[]) {
  const result = new kernel[`${type}_2`](1, values.length);
  values.forEach((value, i) => result.SetValue(i + 1, value));
  return result;
}
const reals = (...values: number[]) => array('TColStd_Array1OfReal', values);
const integers = (...values: number[]) => array('TColStd_Array1OfInteger', values);
// prettier-ignore
const poles = array('TColgp_Array1OfPnt', [[0, 0, 0], [4, 0, 1], [6, 4, 0], [2, 7, 2], [-2, 4, 0]].map(make.point));
const weights = reals(1, 2, 0.5, 1, 3);

function helix() {
  const cylinder = new kernel.Handle_Geom_Surface_2(new kernel.Geom_CylindricalSurface_1(new kernel.gp_Ax3_2(axes), 4));
  const line = new kernel.Geom2d_Line_3(new kernel.gp_Pnt2d_3(0, 0), new kernel.gp_Dir2d_4(1, 0.5));
  return new kernel.BRepBuilderAPI_MakeEdge_31(new kernel.Handle_Geom2d_Curve_2(line), cylinder, 1, 12).Edge();
}

const ellipse = () => new kernel.Geom_Ellipse_2(axes, 5, 2);
const EXACT = 1e-10;
const TOLERANCE = 1e-7;
const EDGES: [name: string, edge: () => KernelObject, error: number][] = [
  ['line', () => make.segment([1, 2, 3], [4, -1, 0]), EXACT],
  ['whole circle', () => edgeOf(new kernel.Geom_Circle_2(axes, 3), 0, 2 * Math.PI), EXACT],
  ['arc across the origin of its circle', () => edgeOf(new kernel.Geom_Circle_2(axes, 3), 5, 8), EXACT],
  ['ellipse', () => edgeOf(ellipse(), 0.3, 4), EXACT],
  ['parabola', () => edgeOf(new kernel.Geom_Parabola_2(axes, 1.5), -2, 5), EXACT],
  ['hyperbola', () => edgeOf(new kernel.Geom_Hyperbola_2(axes, 2, 1), -1, 2), EXACT],
  ['trimmed rational Bézier', () => edgeOf(new kernel.Geom_BezierCurve_2(poles, weights), 0.1, 0.8), EXACT],
  [
    'B-spline used from 0.25 to 0.75',
    () =>
      edgeOf(
        new kernel.Geom_BSplineCurve_2(poles, weights, reals(0, 0.4, 1), integers(4, 1, 4), 3, false, true),
        0.25,
        0.75,
      ),
    EXACT,
  ],
  [
    'periodic B-spline across its origin',
    () =>
      edgeOf(
        new kernel.Geom_BSplineCurve_1(poles, reals(0, 1, 2, 3, 4, 5), integers(1, 1, 1, 1, 1, 1), 3, true),
        3.5,
        6.5,
      ),
    EXACT,
  ],
  [
    'offset curve',
    () => edgeOf(new kernel.Geom_OffsetCurve(handle(ellipse()), 1, axes.Direction(), false), 0, 2),
    TOLERANCE,
  ],
  ['helix that has no curve in space', helix, TOLERANCE],
];

function kernelPoints(edge: KernelObject, count: number): Vec3[] {
  const curve = new kernel.BRepAdaptor_Curve_2(kernel.TopoDS.Edge_1(edge));
  return Array.from({ length: count + 1 }, (_, i) => {
    const point = curve.Value(curve.FirstParameter() + ((curve.LastParameter() - curve.FirstParameter()) * i) / count);
    return [point.X(), point.Y(), point.Z()];
  });
}

/** Walks along the curve from point to point, so it also checks their order. Returns the largest distance. */
function distanceAlong(curve: Curve, points: Vec3[]) {
  let t = 0;
  return Math.max(
    ...points.map((target) => {
      for (let step = 0; step < 30; step++) {
        const [at, speed] = [curve.point(t), curve.derivative(t)];
        t += speed.reduce((sum, value, k) => sum + value * (target[k] - at[k]), 0) / Math.hypot(...speed) ** 2;
      }
      return distance(curve.point(t), target) + (target === points.at(-1) ? distance(curve.point(1), target) : 0);
    }),
  );
}

describe.each(EDGES)('a %s', (_, build, error) => {
  test("lies on the kernel's own evaluation, end to end, wherever it is placed and whichever way it runs", () => {
    for (const edge of [build(), make.placed(build(), [10, 20, 30], true)]) {
      const points = kernelPoints(edge, 100);
      expect(distance(edgeToCurve(kernel, edge).point(0), points[0])).toBeLessThan(error);
      expect(distanceAlong(edgeToCurve(kernel, edge), points)).toBeLessThan(2 * error);
      expect(distanceAlong(edgeToCurve(kernel, edge.Reversed()), points.toReversed())).toBeLessThan(2 * error);
    }
  });

  test('has in a model the knot value of each vertex', () => {
    const [{ positions, faces, curve }] = shapeToModel(kernel, build()).parts[0].edges;
    const { range, parameters } = curve!;
    expect(faces).toEqual([]);
    expect([...parameters]).toEqual([...parameters].sort((a, b) => a - b));
    const onCurve = [...parameters].map((knot) => bspline(curve!).point((knot - range[0]) / (range[1] - range[0])));
    expect(Math.max(...pointsOf(positions).map((point, i) => distance(point, onCurve[i])))).toBeLessThan(error);
  });
});

const plate = make.cut(make.box([-5, -5, 0], [5, 5, 1]), make.cylinder(2, 1));

/** Twice the area that a loop encloses, seen from above. */
function turning(loop: Curve[]) {
  const points = loop.flatMap((curve) => Array.from({ length: 200 }, (_, i) => curve.point(i / 200)));
  return points.reduce(
    (sum, [x, y], i) => sum + x * points[(i + 1) % points.length][1] - y * points[(i + 1) % points.length][0],
    0,
  );
}

test('the loops of a face come outer first, closed, and with the face on their left', () => {
  const flat = make
    .facesOf(plate)
    .map((face) => faceToLoops(kernel, face))
    .filter((loops) => loops.length === 2);
  expect(flat).toHaveLength(2);
  for (const [outer, inner] of flat) {
    const up = outer[0].point(0)[2] === 1 ? 1 : -1;
    outer.forEach((curve, i) => expect(distance(curve.point(1), outer[(i + 1) % 4].point(0))).toBeLessThan(EXACT));
    expect((up * turning(outer)) / 2).toBeCloseTo(100, 6);
    expect((up * turning(inner)) / 2).toBeCloseTo(-4 * Math.PI, 2);
  }
});

test('a loop can be filled as it comes', () => {
  const [loop] = faceToLoops(
    kernel,
    make.polygon([
      [0, 0, 0],
      [4, 0, 0],
      [0, 3, 0],
    ]),
  );
  expect(areaOf(trianglesOf([fillLoop(loop)]))).toBeCloseTo(6, 9);
});

test('a seam comes twice and a pole not at all', () => {
  expect(faceToLoops(kernel, make.facesOf(make.sphere(1))[0]).map((loop) => loop.length)).toEqual([2]);
});

test('what is no edge, or no curve, is refused in words', () => {
  const pole = make.edgesOf(make.sphere(1)).find((edge) => kernel.BRep_Tool.Degenerated(edge));
  expect(() => edgeToCurve(kernel, pole)).toThrow(/degenerate/);
  expect(() => edgeToCurve(kernel, plate)).toThrow(/Expected a TopoDS_Edge/);
  expect(() => faceToLoops(kernel, new kernel.TopoDS_Face())).toThrow(/null/);
  expect(() => shapeToModel(kernel, {})).toThrow(InvalidInputError);
});
