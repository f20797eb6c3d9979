import type { Document, mat4, Node, vec4 } from '@gltf-transform/core';
import type { Colour, Instance } from '@polypatch/core';
import { convertMatrix, convertPoint, type Frame } from './frame.js';
import type { PartMeshes } from './part-meshes.js';

interface Assembly {
  document: Document;
  frame: Frame;
  /** By the part's index. A part without triangles has none. */
  parts: (PartMeshes | undefined)[];
}

/** The node of an instance, with those below it. */
export function createNode(instance: Instance, assembly: Assembly, inherited?: Colour): Node {
  const { document, frame, parts } = assembly;
  const colour = instance.colour ?? inherited;
  const node = document.createNode(instance.name);
  if (instance.matrix) place(node, convertMatrix(instance.matrix, frame));

  const meshes = instance.part === undefined ? undefined : parts[instance.part];
  if (meshes?.anchor.some((value) => value !== 0)) {
    // The offset has a node of its own, so that the instance's node keeps the source's placement.
    const offset = document.createNode(meshes.part.name).setTranslation(convertPoint(meshes.anchor, frame));
    node.addChild(offset.setMesh(meshes.meshFor(colour)));
  } else if (meshes) {
    node.setMesh(meshes.meshFor(colour));
  }

  for (const child of instance.children) node.addChild(createNode(child, assembly, colour));
  return node;
}

/** A mirror becomes a negative scale, for which glTF viewers turn the triangles over themselves. */
function place(node: Node, matrix: number[]): void {
  const rotation = node.setMatrix(matrix as mat4).getRotation();
  // CAD files round their axes, but glTF demands a unit quaternion.
  const length = Math.hypot(...rotation);
  node.setRotation(rotation.map((value) => value / length) as vec4);
}
