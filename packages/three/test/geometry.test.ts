import { InvalidInputError, OpenLoopError } from '@polypatch/core';
import { fillGeometry, PatchGeometry } from '@polypatch/three';
import {
  BufferAttribute,
  BufferGeometry,
  CylinderGeometry,
  EllipseCurve,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  LineCurve3,
  PlaneGeometry,
  QuadraticBezierCurve3,
  SphereGeometry,
  Vector3,
} from 'three';
import { describe, expect, test } from 'vitest';
import { areaOf, openBox, trianglesOf, volumeOf } from './shapes.js';

const at = (x: number, y: number, z: number) => new Vector3(x, y, z);
const polygon = (corners: Vector3[]) =>
  corners.map((corner, i) => new LineCurve3(corner, corners[(i + 1) % corners.length]));

describe('PatchGeometry', () => {
  test('four lines of a skew square give the saddle z = xy, facing up', () => {
    const patch = new PatchGeometry(polygon([at(0, 0, 0), at(1, 0, 0), at(1, 1, 1), at(0, 1, 0)]));
    const { position, normal } = patch.attributes;
    expect(position.count).toBeGreaterThan(20);
    for (let i = 0; i < position.count; i++) {
      const { x, y, z } = new Vector3().fromBufferAttribute(position, i);
      expect(z).toBeCloseTo(x * y, 5);
      expect(new Vector3().fromBufferAttribute(normal, i).dot(at(-y, -x, 1).normalize())).toBeCloseTo(1, 3);
    }
  });

  test('a single 2D ellipse is covered exactly once', () => {
    const patch = new PatchGeometry([new EllipseCurve(0, 0, 3, 2)], { tolerance: 0.0005 });
    expect(areaOf(trianglesOf(patch))).toBeCloseTo(6 * Math.PI, 1);
    expect(trianglesOf(patch.clone())).toEqual(trianglesOf(patch));
  });

  test('a loop that does not close is refused, with its gap', () => {
    const sides = [
      ...polygon([at(0, 0, 0), at(4, 0, 0), at(0, 4, 0)]).slice(0, 2),
      new QuadraticBezierCurve3(at(0, 4, 0), at(0, 2, 1), at(0, 0.5, 0)),
    ];
    expect(() => new PatchGeometry(sides)).toThrow(OpenLoopError);
    expect(() => new PatchGeometry(sides)).toThrow(/0\.5/);
  });
});

describe('fillGeometry', () => {
  test.each([0, 1, 2, 3, 4, 5])('a box without side %i is closed, and its own triangles stay as they were', (side) => {
    const given = openBox(side);
    const before = given.toJSON();
    const { geometry, holes, watertight } = fillGeometry(given);
    expect([holes.length, watertight]).toEqual([1, true]);
    expect(volumeOf(trianglesOf(geometry))).toBeCloseTo(24, 5);
    expect(trianglesOf(geometry).slice(0, 10)).toEqual(trianglesOf(given));
    expect(given.toJSON()).toEqual(before);
  });

  test("the seams of three's own shapes are no holes", () => {
    expect(fillGeometry(new SphereGeometry()).holes).toEqual([]);
    const tube = fillGeometry(new CylinderGeometry(1, 1, 3, 64, 1, true).toNonIndexed());
    expect([tube.holes.map(({ method }) => method), tube.watertight]).toEqual([['planar', 'planar'], true]);
    expect(volumeOf(trianglesOf(tube.geometry))).toBeCloseTo(3 * 32 * Math.sin(Math.PI / 32), 4);
  });

  test('a sheet keeps its rim, and holes can be listed without being filled', () => {
    expect(fillGeometry(new PlaneGeometry(1, 1, 4, 4)).holes).toMatchObject([{ rim: true, status: 'skipped' }]);
    const { holes, geometry } = fillGeometry(openBox(4), { holes: 'none' });
    expect(holes).toMatchObject([{ status: 'skipped', sides: 4, centre: [0, 0, 2] }]);
    expect(geometry.index!.count).toBe(30);
  });

  test('a patch takes colours, bones, morph targets and its material from around it', () => {
    const given = openBox(4).deleteAttribute('normal');
    const { position } = given.attributes;
    const each = (value: (point: Vector3) => number[]) =>
      Array.from({ length: position.count }, (_, i) => value(new Vector3().fromBufferAttribute(position, i))).flat();
    const bytes = new InterleavedBuffer(new Uint8Array(each(({ z }) => [9, z > 0 ? 255 : 0, 0, 51])), 4);
    given.setAttribute('color', new InterleavedBufferAttribute(bytes, 3, 1, true));
    given.setAttribute('skinIndex', new BufferAttribute(new Uint16Array(each(({ x }) => [x > 0 ? 7 : 2])), 1));
    given.morphAttributes.position = [new BufferAttribute(new Float32Array(each(({ x, y, z }) => [x, y + 5, z])), 3)];
    given.groups.forEach((group, side) => (group.materialIndex = side < 4 ? 3 : 1));

    const { attributes, morphAttributes, groups, index } = fillGeometry(given).geometry;
    expect(Object.keys(attributes).sort()).toEqual(['color', 'position', 'skinIndex', 'uv']);
    expect(attributes.position.count).toBeGreaterThan(position.count);
    for (let i = position.count; i < attributes.position.count; i++) {
      expect([0, 1, 2].map((k) => attributes.color.getComponent(i, k))).toEqual([1, 0, expect.closeTo(0.2)]);
      expect(attributes.skinIndex.getX(i)).toBe(attributes.position.getX(i) > 0 ? 7 : 2);
      expect(morphAttributes.position![0].getY(i)).toBeCloseTo(attributes.position.getY(i) + 5, 5);
    }
    expect(groups).toEqual([...given.groups, { start: 30, count: index!.count - 30, materialIndex: 3 }]);
  });

  test('a geometry without triangles is refused', () => {
    expect(() => fillGeometry(new BufferGeometry())).toThrow(InvalidInputError);
  });
});
