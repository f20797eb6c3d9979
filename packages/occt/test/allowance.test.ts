import { fillHoles, LimitError } from '@polypatch/core';
import { loadKernel, readModel, shapeToModel, withSharedKernel, writeSolids } from '@polypatch/occt';
import { prismStep } from '@polypatch/testing/prism-step';
import { afterEach, expect, test } from 'vitest';
import { ALLOWANCES, Allowance, STOPPED } from '../src/kernel/allowance.js';
import { transaction } from '../src/kernel/transaction.js';
import { bytesOf, kernel, make } from './support.js';

// The real allowances take many seconds to use up.
const real = { ...ALLOWANCES };
const allow = (job: keyof typeof ALLOWANCES, fixed: number) => (ALLOWANCES[job] = { fixed, each: 0 });
afterEach(() => void Object.assign(ALLOWANCES, real));

const box = bytesOf(prismStep());

/** Only the kernel's mesher takes an offset surface. Its work on this one grows with the radius. */
function offsetBall(radius: number) {
  const ball = kernel.BRep_Tool.Surface_2(make.facesOf(make.sphere(radius))[0]);
  const offset = new kernel.Handle_Geom_Surface_2(new kernel.Geom_OffsetSurface(ball, radius / 10, true));
  return new kernel.BRepBuilderAPI_MakeFace_14(offset, 0, 3, -1, 1, 1e-7).Face();
}

test('work that would take hours is stopped, and the kernel is sound afterwards', () => {
  const [before, stack] = [readModel(kernel, box), kernel.asm.It()];
  transaction(kernel, 'Meshing', () => {
    const mesh = () => new kernel.BRepMesh_IncrementalMesh_2(make.torus(500, 200), 1e-4, false, 0.5, false);
    expect(new Allowance(kernel, 20_000).spend(mesh)).toBe(STOPPED);
    expect(kernel.asm.It()).toBe(stack);
    expect(readModel(kernel, box)).toEqual(before);
  });
});

test('the slim and the full kernel are stopped at the same point', async () => {
  const brep = make.toBrep(offsetBall(10));
  const spent = (on) => {
    const spend = Allowance.prototype.spend;
    const left: number[] = [];
    Allowance.prototype.spend = function (work) {
      const result = spend.call(this, work);
      left.push(this.left);
      return result;
    };
    try {
      readModel(on, brep);
      readModel(on, box);
    } finally {
      Allowance.prototype.spend = spend;
    }
    return { left, isFull: 'gp_Hypr2d_1' in on };
  };
  // The tests' own kernel has already set up some static objects.
  const { left } = spent(await loadKernel());
  expect(left).toHaveLength(2);
  expect(await withSharedKernel(spent)).toEqual({ left, isFull: false });
});

test('a face on which the mesher is stopped is reported, and the other faces keep their meshes', () => {
  const shape = make.compound([offsetBall(1), make.placed(offsetBall(1000), [0, 0, 5000])]);
  expect(shapeToModel(kernel, shape, { tolerance: 1 }).warnings).toEqual([]);
  allow('mesh', 100_000);
  const { parts, warnings, incomplete } = shapeToModel(kernel, shape, { tolerance: 1 });
  expect(parts.flatMap(({ faces }) => faces).filter(({ indices }) => indices.length > 0)).toHaveLength(1);
  expect({ warnings, incomplete }).toEqual({ warnings: [expect.stringMatching(/could not mesh/)], incomplete: true });
});

test('a file whose transfer is stopped is refused', () => {
  allow('transfer', 100);
  expect(() => readModel(kernel, box)).toThrow(LimitError);
});

test.each(['step', 'brep'] as const)('%s output whose check is stopped is written, and not called valid', (format) => {
  const model = fillHoles(readModel(kernel, box));
  allow('check', 100);
  const { bytes, valid, warnings } = writeSolids(kernel, box, model, { format });
  expect(valid).toBe(false);
  expect(warnings.join()).toMatch(/not known to be valid/);
  expect(readModel(kernel, bytes).parts[0].faces).toHaveLength(6);
});

test('a STEP file whose reading back is stopped is not called valid', () => {
  const shape = make.box([0, 0, 0], [1, 2, 3]);
  const model = fillHoles(shapeToModel(kernel, shape));
  allow('transfer', 100);
  const { valid, warnings } = writeSolids(kernel, shape, model, { format: 'step' });
  expect(valid).toBe(false);
  expect(warnings.join()).toMatch(/Read back .* takes too long to check/);
});
