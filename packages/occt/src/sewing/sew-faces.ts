/**
 * Sewing by geometry alone. The kernel's own can take many minutes on a few thousand short edges, and cannot be
 * stopped; here each step is a query of a box tree or an iteration with a fixed bound.
 */
import type { Vec3 } from '@polypatch/core';
import { pushTo, sortBy } from '@polypatch/core/internal';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { endsOf, forward, stretchOf } from '../modelling/edges.js';
import { Edits } from '../modelling/edits.js';
import { coverEnds } from '../modelling/tolerances.js';
import { wireOf } from '../modelling/topology.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { vec3Of } from '../shapes/geometry.js';
import { ShapeMap } from '../shapes/shape-map.js';
import { type FreeEdge, freeEdgesOf } from './free-edge.js';
import { isAcrossSeam, joinStretches } from './join.js';
import { type Match, matchStretches } from './match.js';
import { type Node, Stretch } from './stretch.js';
import { mergeNodes } from './vertices.js';

/** The kernel is slow to tighten an edge, so in a part with more joints than this, loose edges keep their tolerances. */
const MAX_TIGHTENED = 1000;

/**
 * Joins the free edges of some faces that lie within `gap` of each other. No surface changes, and no face is flipped.
 *
 * @param isWanted Which free edges may be joined. By default, all.
 * @param areOriented Whether the faces show their outsides. That tells which belong together where four meet in an edge.
 * @returns The faces in the same order, or nothing if there was nothing to join.
 */
export function sewFaces(
  kernel: Kernel,
  faces: Shape[],
  gap: number,
  isWanted: (edge: Shape) => boolean = () => true,
  areOriented = false,
): Shape[] | undefined {
  const nodes: Node[] = [];
  const vertices = new Map<Node, Shape>();
  const newNode = (point: Vec3): Node => nodes[nodes.push({ index: nodes.length, point }) - 1];
  const known = new ShapeMap<Node>(kernel);
  const nodeOf = (vertex: Shape): Node => {
    const node = known.ensure(vertex, () => newNode(vec3Of(kernel.BRep_Tool.Pnt(vertex))));
    vertices.set(node, vertex);
    return node;
  };
  const wholeEdges = freeEdgesOf(kernel, faces, isWanted).map(
    (edge) => new Stretch(edge, 0, 1, endsOf(kernel, edge.shape).map(nodeOf) as [Node, Node]),
  );
  // A face is sewn to itself only to close its surface. Else one that is narrower than the gap would be zipped shut.
  const mayMatch = ({ stretches: [a, b] }: Match): boolean =>
    !a.edge.face.IsSame(b.edge.face) || !!attempt(kernel, () => isAcrossSeam(kernel, a, b));
  const agree = ({ stretches: [a, b], isOpposed }: Match): boolean =>
    !areOriented || isOpposed === (isReversed(a.edge.shape) === isReversed(b.edge.shape));
  const { matches, stretches } = matchStretches(wholeEdges, gap, newNode, mayMatch, agree);
  if (matches.length === 0) return undefined;

  const edits = new Edits(kernel);
  const vertexOf = mergeNodes(kernel, nodes, vertices, matches, edits);
  const verticesOf = ({ ends }: Stretch): Shape[] => ends.map(vertexOf);
  const joined = new Map<Stretch, Shape>();
  for (const match of matches) {
    const edges = attempt(kernel, () => joinStretches(kernel, match, verticesOf, gap, matches.length <= MAX_TIGHTENED));
    edges?.forEach((edge, i) => joined.set(match.stretches[i], edge));
  }

  const byEdge = new Map<FreeEdge, Stretch[]>();
  for (const stretch of sortBy(stretches, ({ from }) => from)) pushTo(byEdge, stretch.edge, stretch);
  for (const [edge, own] of byEdge) {
    const isCollapsed = (stretch: Stretch): boolean =>
      stretch.length <= 2 * gap &&
      stretch.ends[0] !== stretch.ends[1] &&
      vertexOf(stretch.ends[0]) === vertexOf(stretch.ends[1]);
    if (!own.some((stretch) => joined.has(stretch) || isCollapsed(stretch))) continue;
    const parts = rejoinUnmatched(own, joined).flatMap((stretch) => {
      if (joined.has(stretch) || isCollapsed(stretch)) return joined.get(stretch) ?? [];
      const rest = stretchOf(
        kernel,
        edge.shape,
        [stretch.from, stretch.to].map((t) => edge.parameterAt(t)),
        verticesOf(stretch),
      );
      coverEnds(kernel, rest);
      return [rest];
    });
    if (parts.length === 0) edits.remove(edge.shape);
    else edits.replace(forward(kernel, edge.shape), parts.length === 1 ? parts[0] : wireOf(kernel, parts));
  }
  // A face whose every edge has collapsed would be left without bounds.
  return faces.map((face) => {
    const sewn = edits.apply(face);
    return sewn.IsNull() || sewn.NbChildren() === 0 ? face : sewn;
  });
}

/** Undoes the splits that led to no match on either side. */
function rejoinUnmatched(stretches: Stretch[], joined: Map<Stretch, Shape>): Stretch[] {
  const result: Stretch[] = [];
  for (const stretch of stretches) {
    const last = result.at(-1);
    if (!last || joined.has(last) || joined.has(stretch)) result.push(stretch);
    else result[result.length - 1] = new Stretch(last.edge, last.from, stretch.to, [last.ends[0], stretch.ends[1]]);
  }
  return result;
}
