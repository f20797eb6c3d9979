import { InvalidInputError } from '@polypatch/core';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { contains } from '../shapes/explore.js';
import { Document } from '../source/document.js';
import { withFile, withoutFiles } from '../source/files.js';
import { gatherLooseFaces, gatherOwnShapes } from '../source/gather.js';
import type { Placement, Product } from '../source/source.js';
import { decodeText } from '../source/text.js';
import { assertWithinLimits } from '../source/tree.js';
import { labelFaces } from './faces.js';
import { configureHealing, type Healing } from './healing.js';
import { outlineOf } from './outline.js';

/** One STEP file, without the files that it refers to. */
export interface StepFile {
  roots: Placement[];
  /** The products that are in other files. */
  external: Product[];
  hasGeometry: boolean;
  units: string[];
  lostFaces: string[];
}

/** OpenCascade writes each face of a compound as a product of its own, under such a name. */
const GENERATED_NAME = /^(Open CASCADE STEP translator |(COMPOUND|SHELL|FACE)$)/;

export function transferStep(kernel: Kernel, given: Uint8Array, healing: Healing): StepFile {
  const text = decodeText(given);
  const bytes = new TextEncoder().encode(text);
  const outline = outlineOf(text);
  // The kernel would overflow its stack, or work for hours.
  const children = new Set([...outline.placed.values()].flat());
  const placedBy = (product: number): number[] => outline.placed.get(product) ?? [];
  assertWithinLimits(
    [...outline.placed.keys()].filter((product) => !children.has(product)),
    placedBy,
  );

  const reader = new kernel.STEPCAFControl_Reader_1();
  for (const unused of ['Layer', 'Props', 'SHUO', 'GDT', 'Mat', 'View']) reader[`Set${unused}Mode`](false);
  if (withFile(kernel, bytes, (path) => reader.ReadFile(path)) !== kernel.IFSelect_ReturnStatus.IFSelect_RetDone) {
    throw new InvalidInputError('The STEP file is damaged or cut off. Export it again.');
  }
  configureHealing(kernel, healing);
  const document = new Document(kernel);
  withoutFiles(kernel, () => reader.Transfer_1(document.handle, new kernel.Message_ProgressRange_1()));

  const roots = document.roots();
  const products = [...document.products.values()];
  const shapeReader = reader.Reader();
  const lostFaces = labelFaces(
    kernel,
    shapeReader,
    outline,
    products.flatMap(({ body }) => body?.faces ?? []),
  );
  gatherOwnShapes(kernel, roots);
  return {
    roots: gatherLooseFaces(kernel, roots, ({ name }) => name === undefined || GENERATED_NAME.test(name)),
    external: products.filter(({ file }) => file !== undefined),
    hasGeometry: products.some(({ body }) => body && contains(kernel, body.shape, 'EDGE')),
    units: unitsOf(kernel, shapeReader),
    lostFaces,
  };
}

function unitsOf(kernel: Kernel, reader: KernelObject): string[] {
  const [lengths, angles, solidAngles] = [1, 2, 3].map(() => new kernel.TColStd_SequenceOfAsciiString_1());
  reader.FileUnits(lengths, angles, solidAngles);
  return Array.from({ length: lengths.Length() }, (_, i) => lengths.Value(i + 1).ToCString());
}
