import { expect, test } from 'vitest';
import { type Face, resurface } from '../src/index.js';
import { RING_AREA, cube, expectSound, flipped, modelOf, outcomes, revolved, upTo } from './shapes.js';

/** Several strips as one face. */
function merged(faces: Face[]): Face {
  const positions = Float64Array.from(faces.flatMap((f) => [...f.positions]));
  const normals = Float32Array.from(faces.flatMap((f) => [...f.normals]));
  return { id: 0, positions, normals, indices: Uint32Array.from(upTo(positions.length / 3)), loops: [] };
}
const arcOf = (centre: [number, number], from: number, to: number) =>
  upTo(13).map((i): [number, number] => {
    const angle = (from + ((to - from) * i) / 12) * Math.PI;
    return [centre[0] + Number(Math.cos(angle).toFixed(12)), centre[1] + Number(Math.sin(angle).toFixed(12))];
  });

test('every face of a cube gives way to a patch, and a hole is filled too', () => {
  const [part] = resurface(modelOf(cube().slice(1).map(flipped))).parts;
  expect(part.faces).toEqual([]);
  expect(part.holes.map(({ face }) => face)).toEqual([undefined, 0, 1, 2, 3, 4]);
  for (const { distance } of part.holes.slice(1)) expect(distance).toBeCloseTo(0, 12);
  expectSound(part);
  expect(part.volume).toBeCloseTo(1, 12);
});

test('rings and walls are spanned as such', () => {
  const [part] = resurface(modelOf(revolved([1, 0], [3, 0], [3, 2], [1, 2], [1, 0]))).parts;
  expect(outcomes(part)).toEqual(['planar', 'band', 'planar', 'band']);
  expectSound(part);
  expect(part.volume).toBeCloseTo(RING_AREA * 16, 0);
});

test('a ring fillet stays round', () => {
  const fillet = merged(revolved(...arcOf([2, 1], 0, 0.5)));
  const [part] = resurface(modelOf([...revolved([0, 0], [3, 0], [3, 1]), fillet, ...revolved([2, 2], [0, 2])])).parts;
  expect(part.holes[2].method).toBe('band');
  expect(part.holes[2].distance).toBeLessThan(0.03);
  expectSound(part);
});

test('a dome on a circle and a whole sphere keep their surfaces, and say so', () => {
  const [dome] = resurface(modelOf([...revolved([0, 0], [1, 0]), merged(revolved(...arcOf([0, 0], 0, 0.5)))])).parts;
  expect(dome.holes).toMatchObject([
    { method: 'planar' },
    { status: 'skipped', reason: expect.stringMatching(/keeps its surface/) },
  ]);
  expect(dome.faces.map(({ id }) => id)).toEqual([1]);
  expectSound(dome);

  const [ball] = resurface(modelOf([merged(revolved(...arcOf([0, 0], -0.5, 0.5)))])).parts;
  expect(ball.holes).toMatchObject([{ status: 'skipped', reason: expect.stringMatching(/no boundary/) }]);
  expect(ball.volume).toBeCloseTo((4 / 3) * Math.PI, 0);
});
