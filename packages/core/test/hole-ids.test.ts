import { fillHoles, meshModel, type Model } from '@polypatch/core';
import { expect, test } from 'vitest';

const sheetAt = (x: number) =>
  meshModel({ positions: [x, 0, 0, x + 1, 0, 0, x + 1, 1, 0, x, 1, 0], indices: [0, 1, 2, 0, 2, 3] });

test('ids run through the parts, and reasons quote them, whether or not an option names a hole', () => {
  const sheets = [0, 10, 20].map(sheetAt);
  const model: Model = {
    ...sheets[0],
    parts: sheets.map(({ parts }) => parts[0]),
    roots: sheets.map(({ roots }, part) => ({ ...roots[0], part })),
  };
  const filled = fillHoles(model);
  expect(filled.parts.flatMap(({ holes }) => holes)).toMatchObject(
    [1, 2, 3].map((id) => ({ id, reason: expect.stringContaining(`--holes ${id}.`) })),
  );
  expect(fillHoles(model, { continuityByHole: { 2: 'auto' } })).toEqual(filled);
});
