import { InvalidInputError, LimitError, LIMITS } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import { transaction } from '../kernel/transaction.js';
import { type ReadOptions, settingsOf, type ShapeOptions } from '../options.js';
import { assertShape, type Shape } from '../shapes/explore.js';
import { readStep } from '../step/read.js';
import { formatOf } from './format.js';
import { readIges } from './iges.js';
import { assemblyOf, readBrep } from './shape.js';
import type { Source } from './source.js';
import { unfold } from './tree.js';

/** Opens a file in a transaction. The same bytes and options give the same parts, faces and edges, in the same order. */
export function withSource<T>(kernel: Kernel, bytes: Uint8Array, options: ReadOptions, work: (source: Source) => T): T {
  const settings = settingsOf(options);
  if (!ArrayBuffer.isView(bytes)) throw new InvalidInputError('Give the content of the file, as a Uint8Array.');
  if (bytes.length === 0) throw new InvalidInputError('The file is empty.');
  if (bytes.length > LIMITS.bytes) throw new LimitError(`The file is larger than ${LIMITS.bytes / 2 ** 20} MB.`);
  const format = settings.format ?? formatOf(bytes);
  settings.onStage?.('read');
  return transaction(kernel, `Reading the ${format.toUpperCase()} file`, () => {
    const read = { step: readStep, iges: readIges, brep: readBrep }[format];
    return work(unfold(kernel, read(kernel, bytes, settings.readFile), settings));
  });
}

/** The same for a caller's shape, which the end of the transaction restores. */
export function withShapeSource<T>(
  kernel: Kernel,
  shape: Shape,
  options: ShapeOptions,
  work: (source: Source) => T,
): T {
  const settings = settingsOf(options);
  settings.onStage?.('read');
  return transaction(kernel, 'Reading the shape', () => {
    assertShape(kernel, shape);
    return work(unfold(kernel, assemblyOf(kernel, shape), settings));
  });
}
