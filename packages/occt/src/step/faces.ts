import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { subShapes } from '../shapes/explore.js';
import { unplaced } from '../shapes/placement.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourceFace } from '../source/source.js';
import type { Outline } from './outline.js';

/**
 * Tells each face which entity it came from and whether the file calls its shell closed, which the kernel's shapes do
 * not show: it demotes an open solid to shells. Returns the entities of the faces that the kernel lost.
 */
export function labelFaces(kernel: Kernel, reader: KernelObject, outline: Outline, faces: SourceFace[]): string[] {
  const copies = new ShapeMap<SourceFace[]>(kernel);
  for (const face of faces) copies.ensure(unplaced(kernel, face.shape), () => []).push(face);
  const process = reader.WS().get().TransferReader().get().TransientProcess().get();
  if (!process) return [];
  const entityOf = entityFinder(reader.StepModel().get(), outline);
  const binderOf = (id: number): KernelObject => {
    const entity = entityOf(id);
    return entity && process.Find(entity).get();
  };
  const facesOf = (id: number): SourceFace[] => {
    const binder = binderOf(id);
    if (!binder?.HasResult() || !binder.Result || binder.Result().IsNull()) return [];
    return subShapes(kernel, binder.Result(), 'FACE').flatMap((face) => copies.get(unplaced(kernel, face)) ?? []);
  };

  return outline.shells.flatMap((shell) => {
    const lost = shell.faces.filter((id) => {
      const found = facesOf(id);
      for (const face of found) Object.assign(face, { name: `#${id}` }, shell.closed && { closedShell: shell.id });
      return found.length === 0;
    });
    // A shell that no product uses was never read, and has lost nothing.
    const wasRead = lost.length < shell.faces.length || (binderOf(shell.id) && facesOf(shell.id).length === 0);
    return wasRead ? lost.map((id) => `#${id}`) : [];
  });
}

/** The kernel drops records that it cannot parse. Only then must it be asked for every entity's label. */
function entityFinder(model: KernelObject, outline: Outline): (id: number) => KernelObject {
  let { ranks } = outline;
  const count: number = model.NbEntities();
  if (count !== ranks.size)
    ranks = new Map(Array.from({ length: count }, (_, i) => [model.IdentLabel(model.Value(i + 1)), i + 1]));
  return (id) => (ranks.has(id) ? model.Value(ranks.get(id)) : undefined);
}
