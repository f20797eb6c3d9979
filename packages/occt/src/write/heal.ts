import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { type Shape, subShapes } from '../shapes/explore.js';
import type { RepairedPart } from './repair-part.js';
import { isValid } from './validity.js';

/**
 * The part with the kernel's healing applied to its invalid faces, which reading may have left as the file had them.
 * Healing mends wires and widens tolerances, up to `tolerance`. It does not move a surface.
 */
export function healFaces(kernel: Kernel, part: RepairedPart, tolerance: number): RepairedPart | undefined {
  return attempt(kernel, () => {
    const changes = new kernel.Handle_ShapeBuild_ReShape_2(new kernel.ShapeBuild_ReShape());
    for (const { shape } of part.faces.filter((face) => !isValid(kernel, face.shape))) {
      const healing = new kernel.ShapeFix_Face_2(kernel.TopoDS.Face_1(shape));
      healing.SetContext(changes);
      healing.SetMaxTolerance(tolerance);
      healing.Perform();
    }
    const healed = (shape: Shape): Shape => changes.get().Apply_2(shape, kernel.TopAbs_ShapeEnum.TopAbs_SHAPE);
    const shape = healed(part.shape);
    const faces = part.faces.flatMap((face) =>
      subShapes(kernel, healed(face.shape), 'FACE').map((heir) => ({ ...face, shape: heir })),
    );
    return { ...part, shape, faces };
  });
}
