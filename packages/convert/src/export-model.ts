import { type FilledModel, InvalidOptionError } from '@polypatch/core';
import { prepareSource } from './input/prepare.js';
import { type ExportOptions, formatOf } from './options.js';
import { toReadOptions } from './read-options.js';
import { type ConvertResult, reportOf } from './report.js';
import { withKernel } from './shared-kernel.js';

/**
 * Writes a filled model as glTF, STEP, BREP, STL or 3MF.
 *
 * @throws {InvalidInputError} If the model has neither a face nor a patch.
 * @throws {InvalidOptionError} If an option has a value that is not allowed, or STEP or BREP has no CAD file as `source`.
 */
export async function exportModel(model: FilledModel, options: ExportOptions = {}): Promise<ConvertResult> {
  const format = formatOf(options);
  if (format === 'step' || format === 'brep') return exportSolids(model, format, options);

  options.onStage?.('write');
  if (format === 'stl' || format === '3mf') {
    const { exportForPrinting } = await import('./print/export-for-printing.js');
    return exportForPrinting(model, format, options);
  }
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
  const { format: sourceFormat, bytes } = prepareSource(options.source);
  if (sourceFormat === 'stl' || sourceFormat === 'gltf') {
    throw new InvalidOptionError(
      `A mesh has no exact faces to write as ${format.toUpperCase()}. Write GLB, STL or 3MF.`,
    );
  }
  const { writeSolids } = await import('@polypatch/occt');
  const written = await withKernel(options, (kernel) => {
    options.onStage?.('write');
    return sourceFormat === 'network'
      ? writeSolids(kernel, undefined, model, { format })
      : writeSolids(kernel, bytes, model, { format, read: toReadOptions(sourceFormat, options) });
  });

  const report = reportOf(model);
  if (!written.valid) report.status = 'incomplete';
  report.warnings = report.warnings.concat(written.warnings);
  report.parts.forEach((part, index) => {
    part.valid = written.parts[index].valid;
    for (const hole of part.holes) if (hole.id in written.fitErrors) hole.fitError = written.fitErrors[hole.id];
  });
  return { bytes: written.bytes, report };
}
