import { type Colour, line, fillLoop, bspline } from '@polypatch/core';
import { gltfJson, validationIssues } from '@polypatch/testing/gltf';
import { expect, test } from 'vitest';
import { toDocument, toGltf } from '../src/index.js';
import { box, circle, GREEN, holeSpannedBy, modelOf, prism, RED } from './models.js';

const primitivesOf = (...args: Parameters<typeof toDocument>) =>
  toDocument(...args)
    .getRoot()
    .listMeshes()[0]
    .listPrimitives();

const coloursOf = (...args: Parameters<typeof toDocument>) =>
  primitivesOf(...args).map((primitive) => primitive.getMaterial()!.getBaseColorFactor());

test('200 faces of one colour are one primitive, and the patches one more', () => {
  const part = prism(circle(200, 10), 0, 5);
  part.holes.push(holeSpannedBy(2, part.faces.pop()!));
  expect(primitivesOf(modelOf(part)).map((primitive) => primitive.getExtras())).toEqual([
    {},
    { role: 'patch', holes: [1, 2] },
  ]);
});

test('linear colours are written as they are, and the material is named for their sRGB', () => {
  const material = primitivesOf(modelOf({ ...box(), colour: GREEN }))[0].getMaterial()!;
  expect(material.getBaseColorFactor()).toEqual([0.292, 0.716, 0.107, 1]);
  expect(material.getName()).toBe('#93dc5c'); // 147, 220, 92
  expect(material.getMetallicFactor()).toBe(0);
});

test("a patch has its neighbours' colour, or else the part's", () => {
  const part = { ...box(), colour: RED };
  expect(coloursOf(modelOf(part))).toEqual([RED, RED]);
  part.holes[0].patch!.colour = GREEN;
  expect(coloursOf(modelOf(part))).toEqual([RED, GREEN]);
});

test.each<[Colour | undefined]>([
  [undefined],
  [RED],
  [GREEN],
  [[1, 0.22, 0.02, 1]],
  [[0.02, 0.3, 1, 1]],
  [[0, 0, 0, 1]],
])('a highlighted patch stands out from %j', (colour) => {
  const [faces, patch] = coloursOf(modelOf({ ...box(), colour }), { highlight: true });
  expect(Math.hypot(...faces.map((value, k) => value - patch[k]))).toBeGreaterThan(0.6);
});

test('sheets and transparent parts are drawn from both sides, and opaque solids from one', () => {
  const lookOf = (part) => {
    const material = primitivesOf(modelOf(part))[0].getMaterial()!;
    return [material.getAlphaMode(), material.getDoubleSided()];
  };
  expect(lookOf(box())).toEqual(['OPAQUE', false]);
  expect(lookOf({ ...box(), holes: [], watertight: false })).toEqual(['OPAQUE', true]);
  expect(lookOf({ name: 'Never filled', faces: box().faces, edges: [] })).toEqual(['OPAQUE', true]);
  expect(lookOf({ ...box(), colour: [1, 0, 0, 0.4] })).toEqual(['BLEND', true]);
});

test('contours go round the part at even heights', async () => {
  const [, , lines] = primitivesOf(modelOf(box()), { contours: 5 });
  const ends = lines.getAttribute('POSITION')!.getArray()!;
  const heights = [...new Set(ends.filter((_, i) => i % 3 === 1))].sort((a, b) => a - b);
  let length = 0;
  for (let i = 0; i < ends.length; i += 6) length += Math.hypot(ends[i + 3] - ends[i], ends[i + 5] - ends[i + 2]);

  expect([lines.getMode(), lines.getExtras()]).toEqual([1, { role: 'contour' }]);
  expect(heights).toHaveLength(5);
  expect(heights[4] - heights[3]).toBeCloseTo(heights[1] - heights[0], 7);
  expect(length).toBeCloseTo(5 * 0.06, 6);
  for (const compress of [false, true]) {
    expect(await validationIssues((await toGltf(modelOf(box()), { contours: 5, compress })).bytes)).toEqual([]);
  }
});

test('curvature shading colours the vertices, on a scale that fits the surface', async () => {
  // The trough z = x²/20 for |x| ≤ 10, whose mean curvature falls from 0.05 at the bottom to 0.018 at the sides.
  const parabola = (y: number, from: number) =>
    bspline({
      degree: 2,
      knots: [0, 0, 0, 1, 1, 1],
      points: [
        [from, y, 5],
        [0, y, -5],
        [-from, y, 5],
      ],
    });
  const sides = [parabola(0, -10), line([10, 0, 5], [10, 20, 5]), parabola(20, 10), line([-10, 20, 5], [-10, 0, 5])];
  const part = { ...box(), faces: [], colour: RED };
  part.holes[0].patch!.pieces = [fillLoop(sides, { tolerance: 0.01 })];

  const { bytes, curvatureRange } = await toGltf(modelOf(part), { shade: 'curvature' });
  expect(Math.max(...curvatureRange!.map(Math.abs))).toBeCloseTo(0.05, 2);
  expect(gltfJson(bytes).extras).toEqual({ curvatureRange });
  expect(await validationIssues(bytes)).toEqual([]);

  const [patch] = primitivesOf(modelOf(part), { shade: 'curvature' });
  expect(patch.getMaterial()!.getBaseColorFactor()).toEqual([1, 1, 1, 1]);
  expect(new Set(patch.getAttribute('COLOR_0')!.getArray()).size).toBeGreaterThan(10);
});
