import { fillHoles, type FillOptions, type Hole } from '@polypatch/core';
import { type BufferGeometry, Vector3 } from 'three';
import { mergeMeshes } from '../scene/merge-meshes.js';
import { donorsOf } from './donors.js';
import { extendAttribute, extendGroups } from './extend.js';
import { geometryToModel } from './geometry-to-model.js';

export interface FilledGeometry {
  /** A new, indexed geometry: first the given vertices and triangles, and then those of the patches. */
  geometry: BufferGeometry;
  /** Every hole that was found, and what became of it. */
  holes: Hole[];
  watertight: boolean;
}

/**
 * Finds and fills the holes of an ordinary geometry, which is not changed. With `holes: 'none'` it only finds them.
 * A patch takes its other attributes, such as colours and uv, and its material from the vertices round it.
 *
 * @throws {InvalidInputError} If the geometry holds no triangles.
 * @throws {InvalidOptionError} If an option makes no sense.
 * @example
 * mesh.geometry = fillGeometry(mesh.geometry).geometry;
 */
export function fillGeometry(given: BufferGeometry, options: FillOptions = {}): FilledGeometry {
  const [{ faces, holes, watertight }] = fillHoles(geometryToModel(given), options).parts;
  const meshes = [faces[0], ...holes.flatMap(({ patch }) => patch?.pieces ?? [])].map((mesh) => ({ mesh }));
  const { geometry } = mergeMeshes(meshes, new Vector3());
  const donors = donorsOf(given.attributes.position.count, faces[0], holes);

  Object.assign(geometry, {
    name: given.name,
    userData: given.userData,
    morphTargetsRelative: given.morphTargetsRelative,
  });
  for (const [name, attribute] of Object.entries(given.attributes)) {
    if (geometry.hasAttribute(name)) continue;
    // Bones are indices, and their weights go with them, so neither can be blended.
    geometry.setAttribute(name, extendAttribute(attribute, donors, { blend: !name.startsWith('skin') }));
  }
  if (!given.hasAttribute('normal')) geometry.deleteAttribute('normal');
  for (const name of ['position', 'normal', 'color'] as const) {
    const base = given.morphTargetsRelative ? undefined : geometry.attributes[name];
    const targets = given.morphAttributes[name]?.map((target) =>
      extendAttribute(target, donors, { blend: true, base }),
    );
    if (targets) geometry.morphAttributes[name] = targets;
  }
  geometry.groups = extendGroups(given, geometry, donors);
  return { geometry, holes, watertight };
}
