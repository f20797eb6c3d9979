import type { Instance } from '@polypatch/core';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { SolidPart } from './solid-part.js';

/**
 * STEP places parts by rigid motions alone. Any placement is such a motion after a scaling about the origin, whose
 * factor is negative for a mirror, so that factor is handed down the tree and applied to a copy of the part.
 */
export interface Placement {
  /** The rows of a 3 × 4 matrix. */
  motion: number[];
  scale: number;
}

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function placementOf(matrix: readonly number[] = IDENTITY, parentScale = 1): Placement {
  const [a, b, c, , d, e, f, , g, h, i] = matrix;
  const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  // Rounded, so that the rounding of a rotation does not pass for a scaling.
  const scale = Number(Math.cbrt(determinant).toPrecision(7));
  const row = (k: number): number[] => [
    ...[0, 4, 8].map((column) => matrix[column + k] / scale),
    parentScale * matrix[12 + k],
  ];
  return { motion: [0, 1, 2].flatMap(row), scale: parentScale * scale };
}

/** A top product has no placement or instance colour, so those of a root go to what is in it. */
export function asProduct(root: Instance): Instance {
  const { name, matrix, colour, part, children } = root;
  if (!matrix && !colour) return root;
  const members = part === undefined ? children : [{ name, part, children: [] }, ...children];
  const moved = (inner: readonly number[] = IDENTITY): number[] =>
    inner.map((_, i) =>
      [0, 1, 2, 3].reduce((sum, k) => sum + (matrix ?? IDENTITY)[4 * k + (i % 4)] * inner[i - (i % 4) + k], 0),
    );
  return { name, children: members.map((member: Instance) => ({ colour, ...member, matrix: moved(member.matrix) })) };
}

export function toLocation(kernel: Kernel, { motion }: Placement): KernelObject {
  const transform = new kernel.gp_Trsf_1();
  transform.SetValues(...motion);
  transform.SetScaleFactor(1);
  return new kernel.TopLoc_Location_2(transform);
}

export function scaledPart(kernel: Kernel, part: SolidPart, scale: number): SolidPart {
  if (scale === 1) return part;
  const transform = new kernel.gp_Trsf_1();
  transform.SetScale(new kernel.gp_Pnt_1(), scale);
  const copy = new kernel.BRepBuilderAPI_Transform_2(part.shape, transform, true);
  const faces = part.faces.map((face) => ({ ...face, shape: copy.ModifiedShape(face.shape) }));
  return { ...part, shape: copy.Shape(), faces };
}
