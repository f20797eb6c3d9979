import { readFileSync } from 'node:fs';
import { inspect } from '@polypatch/convert';
import { describeShared, sharedPath } from '@polypatch/testing/shared';
import { expect, test } from 'vitest';

describeShared('holes in real files', () => {
  test.each([
    ['cadexchang-nacelle.stp', ['planar', 'planar'], true],
    ['occt-wing.brep', ['planar', 'planar'], true],
    ['spatial-hat-cat-ear-v2-0.stp', ['coons', 'coons'], true],
    ['euclid-hammer.iges', [], true],
    ['occt-face.stp', ['skipped'], false],
    ['occt-wigley.step', ['skipped'], false],
    ['parasolidp-flow-over-cylinder.stp', ['planar', 'skipped'], false],
  ])('%s: %j', async (name, outcomes, watertight) => {
    const { parts, status } = await inspect(readFileSync(sharedPath('corpus', name)));
    expect(status).toBe('ok');
    expect(parts.flatMap(({ holes }) => holes.map(({ method, status }) => method ?? status)).sort()).toEqual(outcomes);
    expect(parts.every((part) => part.watertight)).toBe(watertight);
  });
});
