import { InvalidInputError } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import { Document } from './document.js';
import { withFile } from './files.js';
import { gatherLooseFaces } from './gather.js';
import type { Assembly } from './source.js';
import { decodeRawName } from './text.js';
import { unitName } from './units.js';

export function readIges(kernel: Kernel, bytes: Uint8Array): Assembly {
  const reader = new kernel.IGESCAFControl_Reader_1();
  reader.SetLayerMode(false);
  // Blanked entities are construction geometry, such as the whole surfaces that faces were trimmed from.
  reader.SetReadVisible(true);
  if (withFile(kernel, bytes, (path) => reader.ReadFile(path)) !== kernel.IFSelect_ReturnStatus.IFSelect_RetDone) {
    throw new InvalidInputError('The IGES file is damaged and cannot be read. Export it again.');
  }
  const document = new Document(kernel);
  reader.Transfer(document.handle, new kernel.Message_ProgressRange_1());
  const roots = document.roots();
  for (const product of document.products.values()) product.name &&= decodeRawName(product.name);
  const unit = reader.IGESModel().get().GlobalSection().UnitName().get()?.ToCString() ?? '';
  return { roots: gatherLooseFaces(kernel, roots, () => true), unit: unitName([unit]), warnings: [] };
}
