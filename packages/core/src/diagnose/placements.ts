import type { Instance, Model } from '../model/model.js';
import { IDENTITY, type Matrix, determinantOf, multiply } from '../math/matrix.js';

/** One occurrence of a part in the assembly. */
export interface Placement {
  /** An index into the model's parts. */
  part: number;
  /** The index of its instance in `roots`, and then in each `children`. */
  path: number[];
  /** From the part's frame to the model's. */
  matrix: Matrix;
}

/** The occurrences of all parts that have triangles, in the order of the tree. */
export function placementsOf({ parts, roots }: Model): Placement[] {
  const isMeshed = parts.map(({ faces }) => faces.some(({ indices }) => indices.length > 0));
  const placements: Placement[] = [];
  const visit = ({ part, matrix: own, children }: Instance, path: number[], outer: Matrix): void => {
    const matrix = own ? multiply(outer, own) : outer;
    if (part !== undefined && isMeshed[part] && determinantOf(matrix) !== 0) placements.push({ part, path, matrix });
    children.forEach((child, i) => visit(child, [...path, i], matrix));
  };
  roots.forEach((root, i) => visit(root, [i], IDENTITY));
  return placements;
}
