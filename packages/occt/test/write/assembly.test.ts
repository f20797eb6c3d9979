import { readFileSync } from 'node:fs';
import { type Colour, fillHoles, type FilledModel, type Instance, type Model } from '@polypatch/core';
import { describeShared, sharedPath } from '@polypatch/testing/shared';
import { measureBrep, measureStep } from '@polypatch/testing/solids';
import { expect, test } from 'vitest';
import { readModel, shapeToModel, writeSolids } from '../../src/index.js';
import { transformPoints } from '../../src/shapes/placement.js';
import { box, kernel, without } from './shapes.js';

const round = (values?: ArrayLike<number>) => values && Array.from(values, (x) => Number(x.toFixed(3)) + 0);

/** What a person sees of a model: its tree, and for each placed part its extent and its colours. */
function outlineOf({ parts, roots }: Model) {
  const describe = (node: Instance, matrices: (number[] | undefined)[], inherited?: Colour): object => {
    const [path, colour] = [[node.matrix, ...matrices], node.colour ?? inherited];
    const part = parts[node.part ?? -1];
    const ends = part?.edges.flatMap(({ positions }) => [...positions.slice(0, 3), ...positions.slice(-3)]) ?? [];
    const placed = path.reduce(transformPoints, ends);
    const along = [0, 1, 2].map((k) => placed.filter((_, i) => i % 3 === k));
    return {
      name: node.name,
      extent: part && round(along.flatMap((values) => [Math.min(...values), Math.max(...values)])),
      colours: part && new Set(part.faces.map((face) => String(round(face.colour ?? colour ?? part.colour)))),
      children: node.children.map((child) => describe(child, path, colour)),
    };
  };
  return roots.map((root) => describe(root, []));
}

const shape = without(box([1, 1, 1], [2, 3, 4]), ([, , z]) => z === 4);
const [RED, BLUE, GLASS]: Colour[] = [
  [0.8, 0.1, 0.1, 1],
  [0.1, 0.2, 0.9, 1],
  [0.3, 0.7, 0.1, 0.5],
];
const moved = (x: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
const TURNED = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 10, 1];
const MIRRORED = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -20, 0, 0, 1];

/** The open box, coloured, under a tree of our choosing. */
function modelWith(roots: Instance[], unit = 'mm'): FilledModel {
  const model = shapeToModel(kernel, shape);
  Object.assign(model.parts[0], { name: 'Block', colour: GLASS });
  model.parts[0].faces[4].colour = RED;
  return fillHoles({ ...model, roots, unit });
}

const block = (more: Partial<Instance> = {}): Instance => ({ name: 'Block', part: 0, children: [], ...more });
const pair = (matrix?: number[]): Instance => ({
  name: 'Pair',
  matrix,
  children: [block(), block({ matrix: moved(5) })],
});

test('a tree keeps its names, placements and colours, and what it repeats is written once', () => {
  const model = modelWith([
    { name: 'Top', children: [pair(), pair(TURNED), block({ matrix: moved(-9), colour: BLUE })] },
  ]);
  const { bytes } = writeSolids(kernel, shape, model);
  expect(outlineOf(readModel(kernel, bytes))).toEqual(outlineOf(model));
  expect(
    Buffer.from(bytes)
      .toString()
      .match(/= PRODUCT\(/g),
  ).toHaveLength(3);
});

test('a root that is placed and coloured gains no level', () => {
  const model = modelWith([{ ...pair(TURNED), colour: BLUE }]);
  expect(outlineOf(readModel(kernel, writeSolids(kernel, shape, model).bytes))).toEqual(outlineOf(model));
});

test('a solid that is placed within its part keeps the name of the part', () => {
  const transform = new kernel.gp_Trsf_1();
  transform.SetTranslation_1(new kernel.gp_Vec_4(5, 0, 0));
  const placed = box([0, 0, 0], [1, 1, 1]).Moved(new kernel.TopLoc_Location_2(transform), false);
  const model = fillHoles(shapeToModel(kernel, placed, { name: 'Cube' }));
  expect(outlineOf(readModel(kernel, writeSolids(kernel, placed, model).bytes))).toEqual(outlineOf(model));
});

test('mirrored instances, which STEP cannot place, become mirrored parts that still point outward', () => {
  const model = modelWith([{ name: 'Top', children: [pair(), pair(MIRRORED)] }]);
  const { bytes } = writeSolids(kernel, shape, model);
  expect(outlineOf(readModel(kernel, bytes))).toEqual(outlineOf(model));
  const brep = writeSolids(kernel, shape, model, { format: 'brep' });
  for (const found of [measureStep(kernel, bytes), measureBrep(kernel, brep.bytes)]) {
    expect(found).toMatchObject({ solids: 4, valid: true, volume: expect.closeTo(24, 6) });
  }
});

test.each(['Gehäuse 翼 🛩 it\'s \\X2\\ "a";', 'Крыло самолёта '.repeat(12).trim()])(
  'the name %s survives, in ASCII',
  (name) => {
    const { bytes } = writeSolids(kernel, shape, modelWith([block({ name })]));
    expect(Math.max(...new Set(bytes))).toBeLessThan(127);
    expect(readModel(kernel, bytes).roots[0].name).toBe(name);
  },
);

test.each(['inch', 'foot', 'm', 'cm', 'µm'])('a model in %s is written in that unit, at the same size', (unit) => {
  const model = modelWith([{ name: 'Top', children: [pair(TURNED)] }], unit);
  const again = readModel(kernel, writeSolids(kernel, shape, model).bytes);
  expect(again.unit).toBe(unit);
  expect(outlineOf(again)).toEqual(outlineOf(model));
});

describeShared('assemblies from the corpus', () => {
  test.each(['occt-as1-oc-214.stp', 'creo-as1-pe-203.stp', 'ideas-dm1-id-214.stp', 'hoopsexcha-coloredboxes.stp'])(
    '%s keeps its tree, names, colours and unit',
    (name) => {
      const source = readFileSync(sharedPath('corpus', name));
      const model = fillHoles(readModel(kernel, source));
      const written = writeSolids(kernel, source, model);
      const again = readModel(kernel, written.bytes);
      expect(written.warnings).toEqual([]);
      expect(outlineOf(again)).toEqual(outlineOf(model));
      expect([again.unit, again.parts.length]).toEqual([model.unit, model.parts.length]);
    },
  );
});
