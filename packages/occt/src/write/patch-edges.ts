import type { Edge } from '@polypatch/core';
import { unflatten, vectorAt } from '@polypatch/core/internal';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';
import { EdgeMaker } from './edge-maker.js';
import type { Run } from './runs.js';
import { gather } from './topology.js';

/** Supplies the B-rep's edge for each run: an edge of the source, a stretch of one, or a new one along a cut. */
export class PatchEdges {
  private readonly maker: EdgeMaker;
  private readonly edges = new Map<string, Shape>();
  /** A `BRepTools_ReShape`, once an edge has been split or two vertices merged. */
  private changes?: KernelObject;

  /** @param sourceEdges By id. A wireframe has none: its edges are made from their curves. */
  constructor(
    private readonly kernel: Kernel,
    runs: Run[],
    sourceEdges: Shape[] | undefined,
  ) {
    this.maker = new EdgeMaker(kernel);
    const stops = new Map<Edge, Set<number>>();
    for (const { edge, from, to } of runs.flatMap(({ on }) => on ?? [])) {
      stops.set(edge, (stops.get(edge) ?? new Set([0, edge.positions.length / 3 - 1])).add(from).add(to));
    }
    // All the source's vertices are known before any new one is made.
    const wholes = [...stops.keys()].map((edge) =>
      sourceEdges ? this.adopt(edge, sourceEdges[edge.id]) : this.maker.along(edge),
    );
    [...stops].forEach(([edge, indices], i) =>
      this.split(
        edge,
        wholes[i],
        [...indices].sort((a, b) => a - b),
      ),
    );
  }

  /** The edge of a run, in its own direction. Both sides of an edge or cut get the same object. */
  of({ on, piece, vertices }: Run): Shape {
    if (on) return this.edges.get(`${on.edge.id}:${on.from}`);
    const points = vertices.map((vertex) => vectorAt(piece.positions, vertex));
    const edge = this.edges.get(points.join()) ?? this.maker.through(points);
    this.edges.set(points.join(), edge);
    return edge;
  }

  /** The face with its split edges and merged vertices replaced. */
  applyTo(face: Shape): Shape {
    return this.changes?.Apply(face, this.kernel.TopAbs_ShapeEnum.TopAbs_SHAPE) ?? face;
  }

  /** Edges of separate shells may meet on one patch, and then have to share their vertex. */
  private adopt({ positions }: Edge, source: Shape): Shape {
    const { TopoDS, TopExp, TopAbs_Orientation } = this.kernel;
    const forward = TopoDS.Edge_1(source.Oriented(TopAbs_Orientation.TopAbs_FORWARD));
    const points = unflatten(positions);
    [TopExp.FirstVertex(forward, false), TopExp.LastVertex(forward, false)].forEach((vertex, i) => {
      const shared = this.maker.vertexAt(points[i * (points.length - 1)], vertex);
      if (!shared.IsSame(vertex)) this.replace(vertex, shared.Oriented(vertex.Orientation_1()));
    });
    return forward;
  }

  private split({ id, positions }: Edge, whole: Shape, stops: number[]): void {
    const points = stops.map((i) => vectorAt(positions, i));
    const stretches = stops.length > 2 ? this.maker.stretchesOf(whole, points) : [whole];
    stretches.forEach((stretch, i) => this.edges.set(`${id}:${stops[i]}`, stretch));
    if (stops.length > 2) this.replace(whole, gather(this.kernel, 'Wire', stretches));
  }

  private replace(shape: Shape, heir: Shape): void {
    (this.changes ??= new this.kernel.BRepTools_ReShape()).Replace(shape, heir);
  }
}
