import { fillShape, loadKernel } from '@polypatch/occt';
import { heapInUse } from '@polypatch/testing/heap';
import { shapeBuilders } from '@polypatch/testing/shapes';
import type { Row } from './row.js';

const CALLS = 1000;

/** Fills the same shape again and again. The tests do so five times. */
export async function leak(): Promise<Row[]> {
  const kernel = await loadKernel();
  const make = shapeBuilders(kernel);
  const given = make.compound(make.facesOf(make.cut(make.box([-5, -5, 0], [5, 5, 4]), make.cone(3, 8))).slice(1));
  const fill = (): void => {
    const { shape, valid, watertight } = fillShape(kernel, given);
    if (!valid || !watertight) throw new Error('The shape was not filled.');
    shape.delete();
  };
  // The first call sets up some of the kernel's own variables.
  fill();
  const before = heapInUse(kernel);
  for (let call = 0; call < CALLS; call++) fill();
  const after = heapInUse(kernel);
  return [
    {
      work: `The kernel's heap after ${CALLS} more calls of \`fillShape\``,
      ours: `${after} bytes`,
      beside: `After one call: ${before} bytes`,
      result: `${after - before} bytes more`,
      target: ['0 bytes', after === before],
    },
  ];
}
