import { type FilledModel, InvalidOptionError } from '@polypatch/core';
import { prepareSource } from './input/prepare.js';
import { type ExportOptions, formatOf } from './options.js';
import { toReadOptions } from './read-options.js';
import { type Report, reportOf } from './report.js';
import { kernelFor } from './shared-kernel.js';

export interface ConvertResult {
  /** The whole output file. */
  bytes: Uint8Array;
  report: Report;
}

/**
 * Writes a filled model as glTF, STEP or BREP.
 *
 * @throws {InvalidInputError} If the model has neither a face nor a patch.
 * @throws {InvalidOptionError} If an option has a value that is not allowed, or STEP or BREP lacks its `source`.
 */
export async function exportModel(model: FilledModel, options: ExportOptions = {}): Promise<ConvertResult> {
  const format = formatOf(options);
  if (format === 'step' || format === 'brep') return exportSolids(model, format, options);

  options.onStage?.('write');
  const { toGltf } = await import('@polypatch/gltf');
  const { bytes, ...scale } = await toGltf(model, { ...options, format });
  return { bytes, report: { ...reportOf(model), ...scale } };
}

async function exportSolids(
  model: FilledModel,
  format: 'step' | 'brep',
  options: ExportOptions,
): Promise<ConvertResult> {
  if (!options.source) {
    throw new InvalidOptionError(`Writing ${format} needs the bytes that the model was read from, as "source".`);
  }
  const [kernel, { writeSolids }] = await Promise.all([kernelFor(options), import('@polypatch/occt')]);
  options.onStage?.('write');
  const source = prepareSource(options.source);
  const written =
    source.format === 'network'
      ? writeSolids(kernel, undefined, model, { format })
      : writeSolids(kernel, source.bytes, model, { format, read: toReadOptions(source.format, options) });

  const report = reportOf(model);
  if (!written.valid) report.status = 'incomplete';
  report.warnings = report.warnings.concat(written.warnings);
  report.parts.forEach((part, index) => {
    part.valid = written.parts[index].valid;
    for (const hole of part.holes) if (hole.id in written.fitErrors) hole.fitError = written.fitErrors[hole.id];
  });
  return { bytes: written.bytes, report };
}
