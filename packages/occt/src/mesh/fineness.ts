/** How finely the kernel's mesher is to work. */
export interface Fineness {
  /** The largest distance from mesh to surface, in millimetres. */
  tolerance: number;
  /** The same for the inside of faces. If it is larger, refining the faces does the rest. */
  inside: number;
  /** The most that an edge turns between two vertices, in radians. */
  angle: number;
}

/** A small circle gets 16 segments, so it keeps its width. */
export const ANGLE = 0.4;

/** Below this share of the diagonal, the kernel's time grows much faster than its triangles; that of refining does not. */
const FINEST_INSIDE = 2e-4;

export const finenessOf = (tolerance: number, diagonal: number): Fineness => ({
  tolerance,
  inside: Math.max(tolerance, FINEST_INSIDE * diagonal),
  angle: ANGLE,
});

/** Boundaries that nearly touch can cross as polygons. These are tried in turn on a face that fails. */
export const retriesOf = ({ tolerance, inside, angle }: Fineness): Fineness[] => [
  { tolerance: tolerance / 10, inside, angle: angle / 2 },
  { tolerance: tolerance / 100, inside, angle: angle / 8 },
];
