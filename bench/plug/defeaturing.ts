/** The peer: OpenCascade's `BRepAlgoAPI_Defeaturing`, in a kernel of its own, which is dropped if it has to be stopped. */
import { runInNewContext } from 'node:vm';
import { compileKernel, type Kernel, loadKernel } from '@polypatch/occt';
import { shapeBuilders } from '@polypatch/testing/shapes';
import { readBrep } from '@polypatch/testing/solids';
import { type Attempt, startClock } from './attempt.js';

let wasm: WebAssembly.Module | undefined;
let running: Kernel | undefined;

/** @param holes The faces of each, by their places in the solid. */
export async function defeature(brep: Uint8Array, holes: number[][], maxSeconds: number): Promise<Attempt> {
  const kernel = (running ??= await loadKernel({ wasm: (wasm ??= await compileKernel()) }));
  const make = shapeBuilders(kernel);
  const solid = readBrep(kernel, brep);
  const faces = make.facesOf(solid);
  const algorithm = new kernel.BRepAlgoAPI_Defeaturing();
  algorithm.SetShape(solid);
  for (const id of holes.flat()) algorithm.AddFaceToRemove(faces[id]);

  const clock = startClock();
  try {
    // Only a script's timeout can interrupt wasm on the same thread.
    runInNewContext('build()', { build: () => algorithm.Build(make.progress()) }, { timeout: 1000 * maxSeconds });
  } catch (error) {
    running = undefined;
    const wasStopped = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    return { removed: 0, seconds: clock(), wasStopped };
  }
  const seconds = clock();
  if (!algorithm.IsDone()) return { removed: 0, seconds };
  const removed = holes.filter((hole) => hole.every((id) => algorithm.IsDeleted(faces[id]))).length;
  return { bytes: make.toBrep(algorithm.Shape()), removed, seconds };
}
