import { allocationsFor, Allowance, STOPPED } from '../kernel/allowance.js';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { subShapes } from '../shapes/explore.js';

/** The check compares every pair of a face's wires, and of a wire's edges, so it is stopped if it takes too long. */
function analyze(kernel: Kernel, shape: KernelObject): KernelObject | typeof STOPPED {
  const allowance = new Allowance(kernel, allocationsFor('check', subShapes(kernel, shape, 'EDGE').length));
  return allowance.spend(() => new kernel.BRepCheck_Analyzer(shape, true, false));
}

/** For choices between faces. One that is too much work to check counts as valid here, and `faultsOf` has the last word. */
export function isValid(kernel: Kernel, shape: KernelObject): boolean {
  const analyzer = analyze(kernel, shape);
  return analyzer === STOPPED || analyzer.IsValid_2();
}

/**
 * What the kernel's check finds wrong with a shape, in its own terms, such as `self intersecting wire`. Nothing, in
 * place of a list, if the check had to be stopped.
 */
export function faultsOf(kernel: Kernel, shape: KernelObject): string[] | undefined {
  const analyzer = analyze(kernel, shape);
  if (analyzer === STOPPED) return undefined;
  if (analyzer.IsValid_2()) return [];
  const names = new Map(Object.entries(kernel.BRepCheck_Status).map(([name, status]) => [status, name]));
  const faults = new Set<string | undefined>();
  const note = (statuses: KernelObject): void => {
    for (const left = new kernel.BRepCheck_ListOfStatus_3(statuses); left.Size() > 0; left.RemoveFirst()) {
      faults.add(names.get(left.First_1()));
    }
  };
  for (const kind of ['VERTEX', 'EDGE', 'WIRE', 'FACE', 'SHELL', 'SOLID'] as const) {
    for (const part of subShapes(kernel, shape, kind)) {
      const result = analyzer.Result(part).get();
      note(result.Status());
      for (result.InitContextIterator(); result.MoreShapeInContext(); result.NextShapeInContext()) {
        note(result.StatusOnShape_1());
      }
    }
  }
  faults.delete('BRepCheck_NoError');
  const inWords = (name = 'Unknown'): string =>
    name
      .replace('BRepCheck_', '')
      .replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ')
      .toLowerCase();
  return faults.size > 0 ? [...faults].map(inWords) : ['unknown'];
}
