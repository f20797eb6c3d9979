/** Making one face again of the faces round a removed feature and the regions between them. */
import { sumBy } from '../math/numbers.js';
import type { FaceExtension } from '../model/features.js';
import type { Face, Mesh } from '../model/model.js';
import { tessellateTrimmed } from '../tessellate/tessellate-trimmed.js';
import { senseOn } from './carriers.js';
import type { ClosingContext, Region } from './close-openings.js';
import { exactSurfaceOf } from './face-graph.js';
import { areaOf } from './measures.js';
import { type Step, loopsOf, outlineOf } from './openings.js';

/** Two meshes of one curved face differ in area by less than this fraction. More means that another region was meshed. */
const SAME_AREA = 0.05;

/**
 * @param faces On one surface. The first lends the result its id, name and colour.
 * @returns Nothing if the new loops do not bound a face. The extension is absent if the face only loses inner loops.
 */
export function mergeFace(
  { graph, tolerance }: ClosingContext,
  faces: readonly Face[],
  regions: readonly Region[],
): { face: Face; extension?: FaceExtension } | undefined {
  const [first, ...absorbed] = faces;
  const covered = new Set(regions.flatMap(({ loops }) => loops.flat().map(({ edge }) => edge)));
  const isDropped = (loop: Face['loops'][number]): boolean => loop.every(({ edge }) => covered.has(edge));
  const dropped = new Set(
    first.loops
      .slice(1)
      .filter(isDropped)
      .flat()
      .map(({ edge }) => edge),
  );
  const extending = regions.filter(({ loops }) => !loops.flat().every(({ edge }) => dropped.has(edge)));

  const kept = faces.flatMap((face) =>
    face.loops.map((loop) =>
      loop.filter(({ edge }) => !covered.has(edge)).map((use) => ({ ...use, points: graph.pointsOf(use), face })),
    ),
  );
  // Once loops are rejoined, the old seams lead nowhere. The mesher cuts its own.
  const isOuter = (step: Step & { face: Face }): boolean => !faces.includes(graph.across(step.face, step) as Face);
  const creases = extending.flatMap(({ loops }) => loops.flat().filter(({ neighbour }) => !neighbour));
  const loops: Step[][] | undefined =
    extending.length > 0
      ? loopsOf<Step>([...kept.flat().filter(isOuter), ...creases])
      : kept.filter(({ length }) => length > 0);
  const surface = exactSurfaceOf(first);
  if (!loops || !surface) return undefined;

  const remeshed = tessellateTrimmed(
    surface,
    loops.map((loop) => outlineOf(loop)),
    tolerance,
    senseOn(surface, first),
  );
  const area = sumBy(faces, areaOf) + sumBy(regions, ({ piece, shrinks }) => (shrinks ? -1 : 1) * areaOf(piece));
  const isRight = remeshed && Math.abs(areaOf(remeshed) / area - 1) < SAME_AREA;
  if (!isRight && regions.some(({ shrinks }) => shrinks)) return undefined;
  const { positions, normals, indices } = isRight
    ? remeshed
    : joinMeshes([...faces, ...regions.map(({ piece }) => piece)]);

  const outerEdges = new Set(isRight ? remeshed.loops[0].edges : first.loops[0].map(({ edge }) => edge));
  const ordered = loops.toSorted(
    (a, b) => +b.some(({ edge }) => outerEdges.has(edge)) - +a.some(({ edge }) => outerEdges.has(edge)),
  );
  const face = {
    ...first,
    positions,
    normals,
    indices,
    loops: ordered.map((loop) => loop.map(({ edge, reversed }) => ({ edge, reversed }))),
  };
  if (extending.length === 0) return { face };
  return {
    face,
    extension: { face: first.id, absorbed: absorbed.map(({ id }) => id), pieces: extending.map(({ piece }) => piece) },
  };
}

function joinMeshes(meshes: readonly Mesh[]): Mesh {
  let offset = 0;
  const indices = meshes.flatMap((mesh) => {
    const first = offset;
    offset += mesh.positions.length / 3;
    return Array.from(mesh.indices, (vertex) => first + vertex);
  });
  return {
    positions: Float64Array.from(meshes.flatMap(({ positions }) => [...positions])),
    normals: Float32Array.from(meshes.flatMap(({ normals }) => [...normals])),
    indices: Uint32Array.from(indices),
  };
}
