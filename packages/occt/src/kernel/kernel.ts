import { PolypatchError } from '@polypatch/core';

/** An object that lives in the kernel, such as a `TopoDS_Shape`, or one of the kernel's classes. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The kernel's own typings are 9 MB, and wrong on enums.
export type KernelObject = any;

/** An instance of opencascade.js, from `loadKernel` or from that package's own loader. */
export type Kernel = Readonly<Record<string, KernelObject>>;

/** OpenCascade raised an exception, ran out of memory or could not be started. */
export class KernelError extends PolypatchError {
  override name = 'KernelError';
}
