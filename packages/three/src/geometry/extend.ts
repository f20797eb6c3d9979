/** Carries what a geometry holds besides its shape over to the vertices and triangles that filling adds. */
import {
  BufferAttribute,
  type BufferGeometry,
  type GeometryGroup,
  type InterleavedBufferAttribute,
  type TypedArray,
} from 'three';
import type { Donors } from './donors.js';

type Attribute = BufferAttribute | InterleavedBufferAttribute;

interface ExtendOptions {
  /** Whether to blend all donors, or copy the nearest. */
  blend: boolean;
  /** For an absolute morph target, the extended attribute that it departs from. The departure is what is blended. */
  base?: Attribute;
}

export function extendAttribute(given: Attribute, donors: Donors[], { blend, base }: ExtendOptions): BufferAttribute {
  const { count, itemSize, normalized, array } = given;
  const isFloat = array instanceof Float32Array;
  const Values = (isFloat || normalized ? Float32Array : array.constructor) as new (length: number) => TypedArray;
  const extended = new BufferAttribute(new Values((count + donors.length) * itemSize), itemSize);
  extended.name = given.name;

  for (let axis = 0; axis < itemSize; axis++) {
    const baseAt = (vertex: number): number => base?.getComponent(vertex, axis) ?? 0;
    const valueAt = (vertex: number): number => given.getComponent(vertex, axis) - baseAt(vertex);
    for (let vertex = 0; vertex < count; vertex++)
      extended.setComponent(vertex, axis, given.getComponent(vertex, axis));
    for (const [i, { vertices, shares, nearest }] of donors.entries()) {
      const value =
        blend && (isFloat || normalized)
          ? vertices.reduce((sum, vertex, k) => sum + shares[k] * valueAt(vertex), 0)
          : valueAt(nearest);
      extended.setComponent(count + i, axis, baseAt(count + i) + value);
    }
  }
  return extended;
}

/** The given groups, and then one for each run of added triangles, with the material of the triangles beside it. */
export function extendGroups(given: BufferGeometry, filled: BufferGeometry, donors: Donors[]): GeometryGroup[] {
  if (given.groups.length === 0) return [];
  const vertices = given.attributes.position.count;
  const corners = given.index?.count ?? vertices;
  const indices = filled.index?.array ?? [];
  const groups = given.groups.map((group) => ({ ...group, count: Math.min(group.count, corners - group.start) }));
  const materialOf = new Uint32Array(vertices);
  for (const { start, count, materialIndex = 0 } of groups) {
    for (let corner = start; corner < start + count; corner++)
      materialOf[given.index?.getX(corner) ?? corner] = materialIndex;
  }

  let run: GeometryGroup | undefined;
  for (let start = corners; start < indices.length; start += 3) {
    const vertex = indices[start];
    const materialIndex = materialOf[vertex < vertices ? vertex : donors[vertex - vertices].anchor];
    if (run?.materialIndex === materialIndex) run.count += 3;
    else groups.push((run = { start, count: 3, materialIndex }));
  }
  return groups;
}
