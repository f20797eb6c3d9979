import { type FilledModel, InvalidInputError } from '@polypatch/core';
import { assertOneOf } from '@polypatch/core/internal';
import type { OutputOptions } from '../options.js';
import { type ConvertResult, reportOf } from '../report.js';
import { sceneOf } from './scene.js';
import { toStl } from './stl.js';
import { to3mf } from './three-mf.js';

/** Writes STL or 3MF: in millimetres, with Z up, welded, and manifold wherever the model is watertight. */
export function exportForPrinting(
  model: FilledModel,
  format: 'stl' | '3mf',
  { up = 'z' }: OutputOptions,
): ConvertResult {
  assertOneOf('up', up, ['y', 'z']);
  const { roots, unsound } = sceneOf(model, up);
  if (roots.length === 0) throw new InvalidInputError('The model has no surface to write: no face and no patch.');

  const report = reportOf(model);
  for (const { name } of unsound) {
    report.status = 'incomplete';
    report.warnings.push(`"${name}" is closed, but its mesh in the ${format.toUpperCase()} file is not a manifold.`);
  }
  return { bytes: format === 'stl' ? toStl(roots) : to3mf(roots), report };
}
