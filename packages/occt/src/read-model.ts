import { InvalidInputError, type Model } from '@polypatch/core';
import { callKernel } from './kernel/errors.js';
import type { Kernel, KernelObject } from './kernel/kernel.js';
import { assertTrianglesWithinLimit, deflectionOf, forecastTriangles, toleranceOf } from './mesh/budget.js';
import { meshPart } from './mesh/part.js';
import { type ReadOptions, settingsOf, type ShapeOptions } from './options.js';
import { withShapeSource, withSources } from './source/open.js';
import type { Source } from './source/source.js';

/**
 * Reads a STEP, IGES or BREP file, sews its loose faces and meshes it. The kernel is left as it was found.
 *
 * @param bytes The file's content, not packed, in UTF-8 or a legacy code page.
 * @throws {InvalidInputError} If the file is damaged, in another format, or holds neither faces nor curves.
 * @throws {LimitError} If the file, its assembly or its mesh is past one of the `LIMITS`.
 * @throws {KernelError} If the kernel fails on it.
 * @example
 * const model = readModel(await loadKernel(), await readFile('wing.step'), { tolerance: 0.05 });
 */
export function readModel(kernel: Kernel, bytes: Uint8Array, options: ReadOptions = {}): Model {
  return withSources(kernel, bytes, options, ['quick', 'full'], (source, isLast) => {
    const warnings = source.warnings.length;
    const model = modelOf(kernel, source, options);
    // A warning from the mesher is the sign that the file needs the full healing.
    return isLast || model.warnings.length === warnings ? assertNotEmpty(model) : undefined;
  });
}

/**
 * Sews and meshes a `TopoDS_Shape`, taken to be in millimetres. The shape stays the caller's and is not changed.
 *
 * @throws {InvalidInputError} If the shape is null, or holds neither faces nor curves.
 * @throws {LimitError} If its mesh is past one of the `LIMITS`.
 * @throws {KernelError} If the kernel fails on it.
 */
export function shapeToModel(kernel: Kernel, shape: KernelObject, options: ShapeOptions = {}): Model {
  return withShapeSource(kernel, shape, options, (source) => assertNotEmpty(modelOf(kernel, source, options)));
}

function modelOf(kernel: Kernel, source: Source, options: ShapeOptions): Model {
  const { roots, unit, warnings } = source;
  const hasFaces = source.parts.some(({ faces }) => faces.length > 0);
  const settings = settingsOf({ ...options, ...(!hasFaces && { curves: 'all' }) });
  settings.onStage?.('mesh');
  const tolerances = source.parts.map((part) => toleranceOf(part, settings.tolerance));
  assertTrianglesWithinLimit(
    source.parts.reduce((sum, part, i) => sum + forecastTriangles(kernel, part, tolerances[i]), 0),
  );
  let triangles = 0;
  const parts = source.parts.map((sourcePart, i) => {
    const deflection = deflectionOf(sourcePart, tolerances[i]);
    const part = callKernel(kernel, `Meshing ${sourcePart.name}`, () =>
      meshPart(kernel, sourcePart, deflection, settings.curves, warnings),
    );
    for (const { indices } of part.faces) triangles += indices.length / 3;
    assertTrianglesWithinLimit(triangles);
    return { ...part, tolerance: tolerances[i] };
  });
  return { parts, roots, unit, warnings };
}

function assertNotEmpty(model: Model): Model {
  const faces = model.parts.flatMap((part) => part.faces);
  if (faces.length > 0 && faces.every(({ indices }) => indices.length === 0)) {
    throw new InvalidInputError('None of the faces could be meshed. Export the model again.');
  }
  if (faces.length === 0 && model.parts.every(({ edges }) => edges.length === 0)) {
    const advice = model.warnings[0] ?? 'Export it with its exact geometry, not as a mesh.';
    throw new InvalidInputError(`The model has no faces and no curves. ${advice}`);
  }
  return model;
}
