import { InvalidInputError, type Model, type Part } from '@polypatch/core';
import { callKernel } from './kernel/errors.js';
import type { Kernel, KernelObject } from './kernel/kernel.js';
import { assertTrianglesWithinLimit, deflectionOf, forecastTriangles, toleranceOf } from './mesh/budget.js';
import { draftPart } from './mesh/drafts.js';
import { finenessOf } from './mesh/fineness.js';
import { meshAllOnSurfaces } from './mesh/own-mesher.js';
import { meshPart, type Remarks } from './mesh/part.js';
import { type ReadOptions, type Settings, settingsOf, type ShapeOptions } from './options.js';
import { describeLosses, lostEntries } from './source/count.js';
import { withShapeSource, withSources } from './source/open.js';
import type { Source, SourcePart } from './source/source.js';
import { visibleOf } from './source/visibility.js';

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
    const { model, isMeshed } = modelOf(kernel, source, options);
    // A face that the mesher fails on is the sign that the file needs the full healing.
    return isLast || isMeshed ? assertNotEmpty(model) : undefined;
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
  return withShapeSource(kernel, shape, options, (source) => assertNotEmpty(modelOf(kernel, source, options).model));
}

function modelOf(kernel: Kernel, source: Source, options: ReadOptions): { model: Model; isMeshed: boolean } {
  const { roots, parts: selected, hidden } = options.hidden ? { ...source, hidden: 0 } : visibleOf(source);
  const hasFaces = selected.some(({ faces }) => faces.length > 0);
  const settings = settingsOf({ ...options, ...(!hasFaces && { curves: 'all' }) });
  settings.onStage?.('mesh');
  const remarks: Remarks = { failures: [], notes: [] };
  const parts = meshParts(kernel, selected, settings, remarks);

  const lost = lostEntries(source);
  const isMeshed = remarks.failures.length === 0;
  const model = {
    parts,
    roots,
    unit: source.unit,
    warnings: [...describeLosses(lost), ...source.warnings, ...remarks.failures, ...remarks.notes],
    ...((source.incomplete || lost.length > 0 || !isMeshed) && { incomplete: true }),
    ...(hidden > 0 && { hidden }),
  };
  return { model, isMeshed };
}

function meshParts(kernel: Kernel, sources: SourcePart[], settings: Settings, remarks: Remarks): Part[] {
  const tolerances = sources.map((source) => toleranceOf(source, settings.tolerance));
  assertTrianglesWithinLimit(
    sources.reduce((sum, source, i) => sum + forecastTriangles(kernel, source, tolerances[i]), 0),
  );
  const drafts = sources.map((source, i) => {
    const fineness = finenessOf(deflectionOf(source, tolerances[i]), source.angle);
    return callKernel(kernel, `Meshing ${source.name}`, () => draftPart(kernel, source, fineness));
  });
  callKernel(kernel, 'Meshing', () => meshAllOnSurfaces(kernel, drafts, assertTrianglesWithinLimit));
  let triangles = 0;
  return sources.map((source, i) => {
    const part = callKernel(kernel, `Meshing ${source.name}`, () =>
      meshPart(kernel, source, drafts[i], settings.curves, remarks),
    );
    const faces = part.faces.map((face) => {
      const { mesh, body, hidden, closedShell } = source.faces[face.id];
      return {
        ...face,
        ...mesh,
        ...(body && { body }),
        ...(closedShell !== undefined && { shell: closedShell }),
        ...(hidden && !settings.hidden && { omitted: true }),
      };
    });
    for (const { indices } of faces) triangles += indices.length / 3;
    assertTrianglesWithinLimit(triangles);
    return { ...part, faces, tolerance: tolerances[i] };
  });
}

function assertNotEmpty(model: Model): Model {
  const faces = model.parts.flatMap((part) => part.faces);
  if (faces.length > 0 && faces.every(({ indices }) => indices.length === 0)) {
    throw new InvalidInputError('None of the faces could be meshed. Export the model again.');
  }
  if (faces.length > 0 || model.parts.some(({ edges }) => edges.length > 0)) return model;
  if (model.hidden) {
    throw new InvalidInputError('The file marks all its shapes invisible. Give the option "hidden" to read them.');
  }
  const cause = model.warnings[0] ?? 'The file holds no shape: check that something was selected when it was exported.';
  throw new InvalidInputError(`The model has no faces and no curves. ${cause}`);
}
