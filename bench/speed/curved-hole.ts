import { statSync } from 'node:fs';
import { fillHoles } from '@polypatch/core';
import { callKernel, type Kernel, KernelError, loadKernel } from '@polypatch/occt';
import { type CutHole, cutHoles } from './cut-holes.js';
import { interleave, median, secondsOf } from './measure.js';
import { duration, type Row, type Setting, times } from './row.js';

/** Larger files would add reading time, and no other kind of hole. */
const MAX_BYTES = 400_000;
const MAX_FILES = 20;

/** The peer takes many seconds on a few holes. They lie far from the median, so they are not repeated. */
const LONG_SECONDS = 1;

/** The defaults of `BRepOffsetAPI_MakeFilling`, which its binding does not supply. */
const FILLING_DEFAULTS = [3, 15, 2, false, 1e-5, 1e-4, 0.01, 0.1, 8, 9];

interface Timing {
  whole: number;
  /** The whole, less the time to find the hole. */
  filling: number;
  peer: number;
}

/** The peer is handed the hole's edges, so the time to find the hole in its part is shown apart. */
export async function curvedHole({ files, runs }: Setting): Promise<Row[]> {
  const kernel = await loadKernel();
  const small = files.filter((file) => statSync(file).size <= MAX_BYTES);
  const spread = small.filter((_, index) => index % Math.ceil(small.length / MAX_FILES) === 0);
  const timings = spread
    .flatMap((file) => cutHoles(kernel, file))
    .flatMap((hole) => timeHole(kernel, hole, 2 * runs - 1) ?? []);
  if (timings.length === 0)
    return [{ work: 'Median curved hole', ours: '', beside: '', result: 'No such hole in the folder' }];

  const [whole, filling, peer] = (['whole', 'filling', 'peer'] as const).map((key) =>
    median(timings.map((timing) => timing[key])),
  );
  const beside = `\`MakeFilling\` and meshing: ${duration(peer)}`;
  return [
    {
      work: `Median of ${timings.length} curved holes: fill, mesh and check`,
      ours: duration(filling),
      beside,
      result: `${times(peer / filling)} as fast`,
      target: ['25×', peer >= 25 * filling],
    },
    {
      work: 'The same, with finding the hole in its part',
      ours: duration(whole),
      beside,
      result: `${times(peer / whole)} as fast`,
    },
  ];
}

/** Nothing, for a hole on which the peer throws. */
function timeHole(kernel: Kernel, hole: CutHole, runs: number): Timing | undefined {
  const timeWhole = (): number => secondsOf(() => fillHoles(hole.model, { holes: [hole.id] }));
  const timeFinding = (): number => secondsOf(() => fillHoles(hole.model, { holes: 'none' }));
  const timePeer = (): number => secondsOf(() => fillByKernel(kernel, hole));
  try {
    // The first round warms both up.
    const [, first] = [timeWhole(), timePeer()];
    const [whole, finding, peer] = interleave(
      runs,
      timeWhole,
      timeFinding,
      first > LONG_SECONDS ? () => first : timePeer,
    ).map(median);
    return { whole, filling: whole - finding, peer };
  } catch (error) {
    if (error instanceof KernelError) return undefined;
    throw error;
  }
}

function fillByKernel(kernel: Kernel, { edges, tolerance }: CutHole): void {
  callKernel(kernel, 'Filling', () => {
    const filling = new kernel.BRepOffsetAPI_MakeFilling(...FILLING_DEFAULTS);
    for (const edge of edges) filling.Add_1(edge, kernel.GeomAbs_Shape.GeomAbs_C0, true);
    filling.Build(new kernel.Message_ProgressRange_1());
    new kernel.BRepMesh_IncrementalMesh_2(filling.Shape(), tolerance, false, 0.5, false);
  });
}
