import { OpenLoopError } from '../errors.js';
import { boxOf, diagonal } from '../math/box.js';
import { distance, formatPoint } from '../math/vec3.js';
import type { Curve } from './curve.js';

/** Curves typed with six digits should still meet. */
const RELATIVE_GAP = 1e-5;

/** Throws an `OpenLoopError` unless each curve starts where the one before it ends. */
export function assertJoined(curves: readonly Curve[], { closed, gap }: { closed: boolean; gap?: number }): void {
  gap ??= RELATIVE_GAP * extentOf(curves);
  for (let i = 0; i < curves.length - (closed ? 0 : 1); i++) {
    const next = (i + 1) % curves.length;
    const end = curves[i].point(1);
    const found = distance(end, curves[next].point(0));
    if (found <= gap) continue;
    throw new OpenLoopError(
      `The ${closed ? 'loop does not close' : 'curves do not join'}: there is a gap of ${Number(found.toPrecision(4))} ` +
        `at ${formatPoint(end)}, between the end of curve ${i} and the start of curve ${next}. ` +
        'Check the order and direction of the curves, or allow a wider gap.',
      found,
      end,
    );
  }
}

/** Roughly the diagonal of the curves' bounding box. */
export function extentOf(curves: readonly Curve[]): number {
  return diagonal(boxOf(curves.flatMap((curve) => [0, 0.25, 0.5, 0.75, 1].map((t) => curve.point(t)))));
}
