import { type Kernel, KernelError, type KernelObject } from '../kernel/kernel.js';
import { compoundOf } from '../shapes/explore.js';
import type { AssemblyDocument } from './document.js';
import { finishStep } from './step-text.js';

/** The kernel's names for the length units that it can write. Any other becomes millimetres. */
const STEP_UNITS = new Map([
  ['inch', 'INCH'],
  ['foot', 'FT'],
  ['mile', 'MI'],
  ['mil', 'MIL'],
  ['microinch', 'UIN'],
  ['µm', 'UM'],
  ['cm', 'CM'],
  ['m', 'M'],
  ['km', 'KM'],
]);
const PATH = '/out';

export function stepBytes(kernel: Kernel, document: AssemblyDocument, unit: string): Uint8Array {
  kernel.STEPCAFControl_Controller.Init();
  kernel.Interface_Static.SetCVal('write.step.unit', STEP_UNITS.get(unit) ?? 'MM');
  const writer = new kernel.STEPCAFControl_Writer_1();
  const asItIs = kernel.STEPControl_StepModelType.STEPControl_AsIs;
  const written =
    writer.Transfer_1(document.handle, asItIs, null, new kernel.Message_ProgressRange_1()) &&
    writer.Write(PATH) === kernel.IFSelect_ReturnStatus.IFSelect_RetDone;
  return finishStep(takeFile(kernel, written));
}

export function brepBytes(kernel: Kernel, { roots }: AssemblyDocument): Uint8Array {
  const shape: KernelObject = roots.length === 1 ? roots[0] : compoundOf(kernel, roots);
  // The first version of the format, without triangles, is the one that every release of the kernel reads.
  const version = kernel.TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1;
  return takeFile(
    kernel,
    kernel.BRepTools.Write_4(shape, PATH, false, false, version, new kernel.Message_ProgressRange_1()),
  );
}

function takeFile({ FS }: Kernel, written: boolean): Uint8Array {
  try {
    if (!written) throw new KernelError('The kernel could not write the model.');
    return FS.readFile(PATH);
  } finally {
    if (FS.analyzePath(PATH).exists) FS.unlink(PATH);
  }
}
