import type { FilledModel, Hole } from '@polypatch/core';
import { Vector3 } from 'three';
import type { Drawing } from '../scene/model-object.js';

/** A hole, and the index of its part. */
export interface PartHole {
  part: number;
  hole: Hole;
}

export function find(model: FilledModel, id: number | undefined): PartHole | undefined {
  for (const [part, { holes }] of model.parts.entries()) {
    const hole = holes.find((candidate) => candidate.id === id);
    if (hole) return { part, hole };
  }
  return undefined;
}

/** Whether an id still means the same hole, which it need not after resurfacing or with other sewing. */
export function isSamePlace(before: Hole, after: Hole | undefined): boolean {
  return after?.size === before.size && after.centre.every((value, axis) => value === before.centre[axis]);
}

export function outlinesInWorld(drawing: Drawing, { part, hole }: PartHole, instance: number): Vector3[][] {
  const node = drawing.placements.filter((placement) => placement.part === part).at(instance)?.faces.parent;
  if (!node) return [];
  node.updateWorldMatrix(true, false);
  return hole.outlines.map((outline) =>
    Array.from({ length: outline.length / 3 }, (_, i) =>
      new Vector3().fromArray(outline, 3 * i).applyMatrix4(node.matrixWorld),
    ),
  );
}
