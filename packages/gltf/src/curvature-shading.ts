import { curvatureColour, curvatureOf, curvatureRange, type Mesh } from '@polypatch/core';

/** Vertex colours for the mean curvature, on one scale for the whole model. */
export interface CurvatureShading {
  /** The curvatures at the two ends of the scale, in 1/mm. */
  range: [low: number, high: number];
  /** Writes red, green and blue for each vertex of one of the model's meshes. */
  writeColours(target: Float32Array, mesh: Mesh): void;
}

export function shadeByCurvature(meshes: Mesh[]): CurvatureShading {
  const curvatures = new Map(meshes.map((mesh) => [mesh, curvatureOf(mesh).mean]));
  const range = curvatureRange([...curvatures.values()], [...curvatures.keys()]);
  return {
    range,
    writeColours(target, mesh) {
      curvatures
        .get(mesh)
        ?.forEach((value, vertex) => target.set(curvatureColour(value, range).slice(0, 3), 3 * vertex));
    },
  };
}
