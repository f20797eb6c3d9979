/**
 * STEP holds no tolerances and no degenerate edges, and a reader rebuilds both, so a valid solid may not come back as
 * one. The only way to know is to read the file as another program would.
 */
import { allocationsFor, Allowance, STOPPED } from '../../kernel/allowance.js';
import { attempt } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { transaction } from '../../kernel/transaction.js';
import { freeEdges } from '../../modelling/topology.js';
import { type Shape, subShapes } from '../../shapes/explore.js';
import { faultsOf } from '../validity.js';
import type { ExpectedBody } from './write-step.js';

const PATH = '/read-back';
const UNCHECKED = 'takes too long to check, and is not known to be valid';

/**
 * Reads bodies of a STEP file with the kernel's plain reader and its default settings.
 *
 * @returns For each, a sentence on how it differs from what was written, or nothing.
 */
export function readBack(kernel: Kernel, bytes: Uint8Array, bodies: ExpectedBody[]): (string | undefined)[] {
  if (bodies.length === 0) return [];
  return transaction(kernel, 'Checking the STEP file', () => {
    const reader = new kernel.STEPControl_Reader_1();
    kernel.FS.writeFile(PATH, bytes);
    try {
      reader.ReadFile(PATH);
    } finally {
      kernel.FS.unlink(PATH);
    }
    const allowance = new Allowance(kernel, allocationsFor('transfer', reader.Model().get().NbEntities()));
    return bodies.map((body) => {
      const read = (): Shape | undefined =>
        reader.TransferOne(body.entity, new kernel.Message_ProgressRange_1())
          ? reader.Shape(reader.NbShapes())
          : undefined;
      const shape = body.entity > 0 ? attempt(kernel, () => allowance.spend(read)) : undefined;
      const fault = shape === STOPPED ? UNCHECKED : shape ? differenceOf(kernel, shape, body) : 'is missing';
      return fault && `Read back from the STEP file, one of its ${body.isSolid ? 'solids' : 'shells'} ${fault}.`;
    });
  });
}

function differenceOf(kernel: Kernel, shape: Shape, body: ExpectedBody): string | undefined {
  const [solids, faces] = [subShapes(kernel, shape, 'SOLID').length, subShapes(kernel, shape, 'FACE').length];
  const free = freeEdges(kernel, shape).length;
  if (faces < body.faces) return `has only ${faces} of its ${body.faces} faces`;
  if (body.isSolid && free > 0) return `has ${free} free edge${free === 1 ? '' : 's'}`;
  if (body.isSolid && solids !== 1) return solids === 0 ? 'is only a shell' : `is ${solids} solids`;
  const faults = faultsOf(kernel, shape);
  if (!faults) return UNCHECKED;
  return faults.length > 0 ? `fails the kernel's check: ${faults.join(', ')}` : undefined;
}
