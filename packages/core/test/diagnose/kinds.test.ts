import { allTriangles, areaOf, patchTriangles, signedVolume } from '@polypatch/testing/mesh';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InvalidInputError, describeDiagnosis, fillHoles, meshModel } from '../../src/index.js';
import { between, vector } from '../arbitraries.js';
import { cube, face, fill, flipped, modelOf, moved, revolved } from '../shapes.js';
import * as cases from './cases.js';

const { assembly, box, bulkhead, can, frame, halfHull, lidless, openingsOf, rectangle, sleeve, verdictsOf, withEdges } =
  cases;
const diagnose = (faces, options?) => fillHoles(withEdges(modelOf(faces)), options);

describe('a window', () => {
  test('in a sheet is left, with the option that fills it', () => {
    const window = openingsOf(diagnose([frame(4, 6)])).find(({ kind }) => kind === 'window')!;
    expect(window).toMatchObject({ status: 'skipped', rim: true });
    expect(window.reason).toContain(`--holes ${window.id}`);
    expect(areaOf(patchTriangles(diagnose([frame(4, 6)], { holes: [window.id] }).parts[0]))).toBeCloseTo(4, 12);
  });

  test('with a sheet inside it is still a window', () => {
    const verdicts = verdictsOf(diagnose([frame(3, 7), face(rectangle(4, 4, 6, 6))]));
    expect(verdicts).toEqual(['rim skipped', 'rim skipped', 'window skipped']);
  });

  test('is not a face that is missing from a sheet', () => {
    expect(verdictsOf(diagnose(cases.quilt))).toEqual(['hole filled', 'rim skipped']);
  });

  test('is not the lost lid of a box, nor an opening in the lid', () => {
    expect(verdictsOf(diagnose(lidless))).toEqual(['hole filled']);
    expect(verdictsOf(diagnose([...cube(0, 10).slice(0, 5), frame(4, 6, 10)]))).toEqual(['hole filled']);
  });
});

describe('a rim', () => {
  test('is not the gap that three lost walls leave in a thin plate', () => {
    const outline = [
      [0, 0],
      [40, 0],
      [50, 10],
      [50, 50],
      [0, 50],
    ];
    const [bottom, top] = [0, 2].map((z) => outline.map(([x, y]) => [x, y, z]));
    const walls = [3, 4].map((i) => face([bottom[i], bottom[(i + 1) % 5], top[(i + 1) % 5], top[i]]));
    const [part] = diagnose([face(bottom.toReversed()), face(top), ...walls]).parts;
    expect(part.volume).toBeCloseTo((2500 - 50) * 2, 6);
  });

  test('of half a hull is left, but a tube gets its ends', () => {
    expect(verdictsOf(diagnose([halfHull]))).toEqual(['rim skipped']);
    expect(verdictsOf(diagnose(revolved([2, 0], [1, 30])))).toEqual(['hole filled', 'hole filled']);
  });
});

test('a loose face that lies in a hole fails, and one that lies away from it is a sheet', () => {
  const tilted = face([
    [30, 30, 110],
    [60, 35, 120],
    [45, 70, 135],
  ]);
  expect(verdictsOf(diagnose([...lidless, tilted], { bridge: false }))).toContain('hole failed');
  expect(verdictsOf(diagnose([...lidless, ...cases.shifted([tilted], [500, 0, 0])]))).toEqual([
    'hole filled',
    'rim skipped',
  ]);
});

describe('a junction', () => {
  test('is where a bulkhead meets the walls, in the same part or another', () => {
    expect(verdictsOf(diagnose([...box, bulkhead]))).toEqual(['junction skipped']);
    expect(verdictsOf(fillHoles(assembly(box, [bulkhead])))).toEqual(['junction skipped']);
  });

  test('is where an open box stands on a plate, but not where it is lifted off', () => {
    const plate = [face(rectangle(-50, -50, 150, 150, 100))];
    expect(verdictsOf(fillHoles(assembly(lidless, plate)))).toEqual(['junction skipped', 'rim skipped']);
    const lifted = assembly(lidless, cases.shifted(plate, [0, 0, 10]));
    expect(verdictsOf(fillHoles(lifted))).toEqual(['hole filled', 'rim skipped']);
  });

  test('is where a sleeve ends just over a body, but not where the sleeve is empty', () => {
    for (const model of [modelOf([...can, ...sleeve(0.025)]), assembly(can, sleeve(0.025))]) {
      const filled = fillHoles(model);
      expect(verdictsOf(filled)).toEqual(['junction skipped', 'junction skipped']);
      expect(openingsOf(filled)[0].reason).toMatch(/skin over another body.*--holes 1/);
    }
    expect(fill(sleeve(0.025)).watertight).toBe(true);
  });

  test('is not the lost wall over a cavity', () => {
    expect(fill([...lidless, ...cube(0.5, 99.5).map(flipped)]).volume).toBeCloseTo(100 ** 3 - 99 ** 3, 6);
  });
});

test('no patch lies on a face of another part, unless it is asked for', () => {
  const model = assembly(lidless, cases.shifted(cube(25, 75), [0, 0, 25]));
  expect(openingsOf(fillHoles(model))).toMatchObject([
    { status: 'skipped', reason: expect.stringMatching(/lie on another/) },
  ]);
  expect(verdictsOf(fillHoles(model, { holes: [1] }))).toEqual(['hole filled']);
});

describe('a body that is declared closed', () => {
  const declared = (faces, options?) => fillHoles(modelOf(faces, { inClosedShell: true }), options);

  test('makes the model incomplete if it stays open', () => {
    const result = declared([...lidless, face(rectangle(500, 0, 600, 100))]);
    expect(result.incomplete).toBe(true);
    expect(result.warnings).toEqual([expect.stringMatching(/declares closed/)]);
  });

  test('makes it incomplete if it is closed in pieces, which two bodies may be', () => {
    const far = cases.shifted(lidless, [1000, 0, 0]);
    const inShells = (second: number) =>
      declared([...lidless.map((f) => ({ ...f, shell: 1 })), ...far.map((f) => ({ ...f, shell: second }))]);
    expect(inShells(1)).toMatchObject({ incomplete: true, warnings: [expect.stringMatching(/into pieces/)] });
    expect(inShells(2).incomplete).toBeUndefined();
  });

  test('does not if it is closed, left open on request, or a lone face', () => {
    for (const result of [declared(lidless), declared(lidless, { holes: 'none' }), declared([bulkhead])]) {
      expect(result.incomplete).toBeUndefined();
    }
  });

  test('points outward even while a small hole stays open', () => {
    const faces = [...cube(0, 10).slice(0, 5), frame(4, 6, 10)].map(flipped);
    expect(signedVolume(allTriangles(declared(faces, { holes: 'none' }).parts[0]))).toBeGreaterThan(900);
  });
});

test('a thin bowl has no negative volume', () => {
  const bowl = revolved([0, 6], [5, 4.5], [8.5, 1], [9, -0.5], [10, -0.5], [10, 0]);
  for (const faces of [bowl, bowl.map(flipped)]) {
    const part = fill(faces);
    if (part.watertight) expect(signedVolume(allTriangles(part))).toBeGreaterThan(0);
    if (part.watertight) expect(part.volume).toBeGreaterThan(0);
    else expect(part).toMatchObject({ volume: undefined, holes: [{ status: 'failed' }] });
  }
});

test.each([[[NaN, 1, 2]], [[0, 1.7, 2]], [[0, 1, 2 ** 32 + 2]], [[0, -1, 2]]])(
  'a mesh refuses the indices %j',
  (indices) => {
    expect(() => meshModel({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], indices })).toThrow(InvalidInputError);
  },
);

test('the diagnosis is put in words, whatever was filled', () => {
  for (const holes of ['auto', 'none'] as const) {
    expect(describeDiagnosis(diagnose(cases.wedged(0.1), { holes }))).toEqual([
      '1 crack, up to 0.1 mm wide, between faces that should meet. Filling closes it.',
    ]);
  }
  expect(describeDiagnosis(diagnose(box))).toEqual(['No openings were found.']);
});

/** Rotates a point about x, y and z in turn. */
function rotated(point: number[], angles: number[]) {
  return angles.reduce((p, angle, k) => {
    const [i, j] = [(k + 1) % 3, (k + 2) % 3];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return p.with(i, cos * p[i] - sin * p[j]).with(j, sin * p[i] + cos * p[j]);
  }, point);
}

test.each([
  ['a wedge', cases.wedged(0.1), ['crack']],
  ['an overshoot', cases.wedged(-0.1), ['crack']],
  ['a lost fillet', cases.lostFillet(0.1), ['hole']],
  ['a lost lid', lidless, ['hole']],
  ['a duplicate', [...box, box[2]], []],
  ['a frame', [frame(4, 6)], ['rim', 'window']],
  ['half a hull', [halfHull], ['rim']],
  ['a bulkhead', [...box, bulkhead], ['junction']],
  ['a sleeve', [...can, ...sleeve(0.025)], ['junction', 'junction']],
])('the diagnosis of %s does not depend on scale, pose or the order of the faces', (_, faces, expected) => {
  const order = fc.shuffledSubarray(faces, { minLength: faces.length });
  const property = fc.property(
    order,
    between(-3, 3),
    vector(Math.PI),
    vector(1000),
    (shuffled, exponent, angles, shift) => {
      const factor = 10 ** exponent;
      const posed = shuffled.map((f) =>
        moved(f, (point) => rotated(point, angles).map((x, k) => factor * (x + shift[k]))),
      );
      const openings = openingsOf(diagnose(posed, { holes: 'none' }));
      expect(openings.map(({ kind }) => kind).sort()).toEqual(expected);
      for (const { width } of openings) if (width) expect(width / factor).toBeCloseTo(0.1, 3);
    },
  );
  fc.assert(property, { numRuns: 10 });
});
