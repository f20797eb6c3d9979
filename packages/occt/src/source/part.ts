import { type Colour, type Length, resolveLength } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import { diagonalOf } from '../shapes/diagonal.js';
import { subShapes } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import { sew } from './sew.js';
import type { Product, SourceFace, SourcePart } from './source.js';

/** Sews a product's own geometry, and numbers its faces and edges. */
export function partOf(
  kernel: Kernel,
  { body, colour }: Product,
  name: string,
  gap: Length | false,
): SourcePart | undefined {
  if (!body) return undefined;
  const known = new ShapeMap<SourceFace>(kernel);
  for (const face of body.faces) known.set(face.shape, face);
  // Where the source has no word on it, a solid declares its shells closed.
  subShapes(kernel, body.shape, 'SOLID').forEach((solid, i) => {
    for (const face of subShapes(kernel, solid, 'FACE')) {
      const entry = known.get(face);
      if (entry && !entry.name) entry.closedShell ??= -1 - i;
    }
  });

  const diagonal = diagonalOf(kernel, body.shape);
  if (diagonal === 0) return undefined;
  const shape = gap === false ? body.shape : sew(kernel, body.shape, known, resolveLength(gap, diagonal));
  const faces = subShapes(kernel, shape, 'FACE').map((face) => ({ ...known.get(face), shape: face }));
  return { name, shape, diagonal, ...shareColour(faces, colour), edges: subShapes(kernel, shape, 'EDGE') };
}

/** A colour that every face has is the part's, so that an instance's colour can take its place. */
function shareColour(faces: SourceFace[], colour: Colour | undefined): Pick<SourcePart, 'faces' | 'colour'> {
  const first = faces[0]?.colour;
  if (!first || faces.some((face) => String(face.colour) !== String(first))) return { faces, colour };
  return { faces: faces.map((face) => ({ ...face, colour: undefined })), colour: first };
}
