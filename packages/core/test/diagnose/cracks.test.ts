import { allTriangles, areaOf, openEdgeCount, patchTriangles, signedVolume } from '@polypatch/testing/mesh';
import { describe, expect, test } from 'vitest';
import { fillHoles } from '../../src/index.js';
import { cube, face, fill, flipped, modelOf, moved, revolved, ring, strip } from '../shapes.js';
import { box, lidless, lostFillet, prism, rectangle, shifted, wedged, withEdges } from './cases.js';

function expectClosedBox(part) {
  expect(part.watertight).toBe(true);
  expect(openEdgeCount(allTriangles(part))).toBe(0);
  expect(signedVolume(allTriangles(part)) / 1e6).toBeCloseTo(1, 2);
}

describe('a crack wider than the sewing gap', () => {
  test('that is an open wedge gets a strip', () => {
    const part = fill(wedged(0.1));
    expect(part.holes).toMatchObject([{ kind: 'crack', status: 'filled', width: expect.closeTo(0.1, 3) }]);
    expect(areaOf(patchTriangles(part))).toBeCloseTo((100 * 0.1) / 2, 9);
    expectClosedBox(part);
  });

  test('that turns a corner gets a strip too, if zipping it would bend the faces visibly', () => {
    const top = face([
      [0, 0, 100],
      [100, 0.25, 100],
      [100, 100, 100],
      [0, 100, 100],
    ]);
    const side = face([
      [100, 0, 0],
      [100, 100, 0],
      [100, 100, 100],
      [100, 0.25, 100],
    ]);
    const part = fill([box[0], side, box[2], box[3], box[4], top]);
    expect(part.holes).toMatchObject([{ kind: 'crack', status: 'filled', patch: {} }]);
    expect(areaOf(patchTriangles(part))).toBeCloseTo(2 * ((100 * 0.25) / 2), 1);
    expectClosedBox(part);
  });

  test('where a face overshoots is zipped, and names its edges', () => {
    const [part] = fillHoles(withEdges(modelOf(wedged(-0.1)))).parts;
    expect(part.holes).toMatchObject([{ kind: 'crack', status: 'filled', width: expect.closeTo(0.1, 3) }]);
    expect(part.holes[0].patch).toBeUndefined();
    expect(part.holes[0].edges).toHaveLength(2);
    expectClosedBox(part);
  });

  test('all round a loose lid is closed', () => {
    const part = fill([...lidless, face(rectangle(0.1, 0.1, 99.9, 99.9, 100))]);
    expect(part.holes).toMatchObject([{ kind: 'crack', status: 'filled', width: expect.closeTo(0.1, 6) }]);
    expectClosedBox(part);
  });

  const scattered = box.map((f, i) => moved(f, (point) => point.map((x, k) => x + 0.06 * Math.sin(7 * i + 2 * k))));

  test('between six loose faces is zipped, whichever way they point', () => {
    const part = fill(scattered.map((f, i) => (i % 2 ? flipped(f) : f)));
    expect(part.holes).toMatchObject([{ kind: 'crack', status: 'filled' }]);
    expectClosedBox(part);
  });

  test('that runs into a hole is zipped, and the hole is filled', () => {
    const part = fill(scattered.slice(0, 5));
    expect(part.holes.map(({ kind, status }) => `${kind} ${status}`).sort()).toEqual(['crack filled', 'hole filled']);
    expectClosedBox(part);
  });

  test('between two meshes of one circle is zipped', () => {
    const lid = strip(ring(10, 10, 90), ring(0, 10, 90));
    const part = fill([strip(ring(0, 0, 64), ring(10, 0, 64)), strip(ring(10, 0, 64), ring(10, 10, 64)), lid]);
    expect(new Set(part.holes.map(({ kind }) => kind))).toEqual(new Set(['crack']));
    expect(openEdgeCount(allTriangles(part))).toBe(0);
    expect(part.volume! / (1000 * Math.PI)).toBeCloseTo(1, 2);
  });

  test('stays as it is when nothing is to be filled', () => {
    const part = fill(wedged(-0.1), { holes: 'none' });
    expect(part).toMatchObject({ watertight: false, holes: [{ kind: 'crack', status: 'skipped' }] });
    expect(part.faces.map(({ positions }) => Math.max(...positions))).toEqual([100, 100, 100, 100, 100, 100.1]);
  });
});

describe('what only looks like a crack', () => {
  test('a narrow lost fillet is a hole, and no face moves', () => {
    const faces = lostFillet(0.1);
    const part = fill(faces);
    expect(part.holes).toMatchObject([{ kind: 'hole', status: 'filled' }]);
    expect(part.holes[0].width).toBeUndefined();
    expect(areaOf(patchTriangles(part))).toBeCloseTo((100 * 0.1 * Math.PI) / 2, 0);
    expect(part.faces.map(({ positions }) => positions)).toEqual(faces.map(({ positions }) => positions));
  });

  test('so is the lost edge of a thin plate', () => {
    const part = fill(
      prism(
        [
          [0, 0],
          [100, 0],
          [100, 0.1],
          [0, 0.1],
        ],
        [1],
      ),
    );
    expect(part.holes).toMatchObject([{ kind: 'hole', status: 'filled' }]);
    expect(part.volume).toBeCloseTo(1000, 6);
  });

  test('a narrow ribbon keeps its width', () => {
    const part = fill([face(rectangle(0, 0, 100, 0.05)), face(rectangle(0, 0.05, 100, 0.1))]);
    expect(part.holes).toMatchObject([{ kind: 'rim', status: 'skipped' }]);
    expect(areaOf(allTriangles(part))).toBeCloseTo(10, 9);
  });

  test('a pinhole is a hole', () => {
    const part = fill(revolved([0, 0], [100, 0], [100, 10], [0.1, 10]));
    expect(part.holes).toMatchObject([{ kind: 'hole', status: 'filled' }]);
  });
});

describe('a duplicate face', () => {
  test.each([
    ['as it is', [box[5]]],
    ['flipped', [flipped(box[5])]],
    ['with its neighbour', [box[5], box[0]]],
    ['meshed in another way', [face(rectangle(0, 0, 30, 100, 100), rectangle(30, 0, 100, 100, 100))]],
  ])('%s is left out, and makes no hole', (_, copies) => {
    for (const faces of [
      [...box, ...copies],
      [...copies, ...box],
    ]) {
      const { parts, warnings } = fillHoles(modelOf(faces));
      expect(parts[0].holes).toEqual([]);
      expect(parts[0].duplicates).toHaveLength(copies.length);
      expect(warnings).toEqual([expect.stringMatching(/copy of another/)]);
      expectClosedBox(parts[0]);
    }
  });

  test('is not the face in which two bodies touch', () => {
    const part = fill([...cube().slice(1), ...shifted(cube(), [0, 0, 1])]);
    expect(part.duplicates).toBeUndefined();
    expect(part.volume).toBeCloseTo(2, 12);
  });

  test('in another colour is a marking, and stays', () => {
    const { parts } = fillHoles(modelOf([...box, { ...shifted([box[5]], [0, 0, 0.001])[0], colour: [1, 0, 0, 1] }]));
    expect(parts[0].faces).toHaveLength(7);
    expect(patchTriangles(parts[0])).toEqual([]);
  });
});
