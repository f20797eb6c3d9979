import { curveThrough, type Edge, type Vec3 } from '@polypatch/core';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import { fromPoint, toCurve, toLine, toPoint } from './geometry.js';
import { distance, placeAt, pointAt } from './places.js';
import type { Run } from './runs.js';
import { gather } from './topology.js';

/** The kernel's own least tolerance. */
export const PRECISION = 1e-7;
/** The kernel measures gaps at other places than we do, so tolerances get some slack. */
export const SLACK = 1.25;

/** Supplies the B-rep's edge for each run: an edge of the source, a stretch of one, or a new one along a cut. */
export class PatchEdges {
  private readonly changes: KernelObject;
  private isChanged = false;
  private readonly builder: KernelObject;
  private readonly vertices = new Map<string, KernelObject>();
  private readonly edges = new Map<string, KernelObject>();

  /** @param sourceEdgeOf Gives nothing for the edges of a wireframe, which are then made from their curves. */
  constructor(
    private readonly kernel: Kernel,
    runs: Run[],
    sourceEdgeOf: (edge: Edge) => KernelObject | undefined,
  ) {
    this.builder = new kernel.BRep_Builder();
    this.changes = new kernel.BRepTools_ReShape();
    const stops = new Map<Edge, number[]>();
    for (const { edge, from, to } of runs.flatMap(({ on }) => on ?? [])) {
      stops.set(edge, [...(stops.get(edge) ?? [0, lastIndexOf(edge)]), from, to]);
    }
    const wholes = [...stops].map(([edge, indices]) => ({
      edge,
      indices,
      whole: this.adopt(edge, sourceEdgeOf(edge)),
    }));
    for (const { edge, indices, whole } of wholes)
      this.split(
        edge,
        whole,
        [...new Set(indices)].sort((a, b) => a - b),
      );
  }

  /** The edge of a run, in its own direction. Both sides of an edge or cut get the same object. */
  of({ on, piece, vertices }: Run): KernelObject {
    if (on) return this.edges.get(`${on.edge.id}:${on.from}`);
    const key = vertices.map((vertex) => placeAt(piece.positions, vertex)).join(';');
    if (!this.edges.has(key))
      this.edges.set(key, this.edgeThrough(vertices.map((vertex) => pointAt(piece.positions, vertex))));
    return this.edges.get(key);
  }

  /** The face with the edges that were split, and the vertices that were merged, replaced. */
  applyTo(face: KernelObject): KernelObject {
    return this.isChanged ? this.changes.Apply(face, this.kernel.TopAbs_ShapeEnum.TopAbs_SHAPE) : face;
  }

  private replace(shape: KernelObject, heir: KernelObject): void {
    this.changes.Replace(shape, heir);
    this.isChanged = true;
  }

  private adopt(edge: Edge, source: KernelObject | undefined): KernelObject {
    const { kernel } = this;
    const ends = [0, lastIndexOf(edge)].map((i) => pointAt(edge.positions, i));
    if (!source) return this.edgeAlong(edge, ends);
    const forward = kernel.TopoDS.Edge_1(source.Oriented(kernel.TopAbs_Orientation.TopAbs_FORWARD));
    [kernel.TopExp.FirstVertex(forward, false), kernel.TopExp.LastVertex(forward, false)].forEach((vertex, i) => {
      const known = this.vertices.get(ends[i].join());
      if (!known) return void this.vertices.set(ends[i].join(), vertex);
      if (known.IsSame(vertex)) return;
      this.builder.UpdateVertex_6(known, kernel.BRep_Tool.Tolerance_3(vertex));
      this.replace(vertex, known.Oriented(vertex.Orientation_1()));
    });
    return forward;
  }

  private split(edge: Edge, whole: KernelObject, stops: number[]): void {
    if (stops.length === 2) return void this.edges.set(`${edge.id}:0`, whole);
    const { kernel } = this;
    const curve = new kernel.BRepAdaptor_Curve_2(whole);
    const points = stops.map((i) => pointAt(edge.positions, i));
    const inner = points.slice(1, -1).map((point) => {
      const found = { current: 0 };
      new kernel.ShapeAnalysis_Curve().Project_2(
        curve,
        toPoint(kernel, point),
        PRECISION,
        new kernel.gp_Pnt_1(),
        found,
        false,
      );
      return found.current;
    });
    const parameters = [curve.FirstParameter(), ...inner, curve.LastParameter()];
    const stretches = stops.slice(0, -1).map((from, i) => {
      const stretch = this.bound(
        kernel.TopoDS.Edge_1(whole.EmptyCopied()),
        parameters.slice(i, i + 2),
        points.slice(i, i + 2),
      );
      this.edges.set(`${edge.id}:${from}`, stretch);
      return stretch;
    });
    this.replace(whole, gather(kernel, 'Wire', stretches));
  }

  private edgeAlong({ curve, positions }: Edge, ends: Vec3[]): KernelObject {
    if (!curve || positions.length === 6) {
      return this.edgeThrough(Array.from({ length: positions.length / 3 }, (_, i) => pointAt(positions, i)));
    }
    return this.bound(this.edgeOn(toCurve(this.kernel, curve)), curve.range, ends);
  }

  private edgeThrough(points: Vec3[]): KernelObject {
    const [from, to] = [points[0], points[points.length - 1]];
    const length = distance(from, to);
    const polygon = points.slice(1).reduce((sum, point, i) => sum + distance(points[i], point), 0);
    return polygon - length < 1e-12 * length
      ? this.bound(this.edgeOn(toLine(this.kernel, from, to)), [0, length], [from, to])
      : this.bound(this.edgeOn(toCurve(this.kernel, curveThrough(points))), [0, 1], [from, to]);
  }

  private edgeOn(curve: KernelObject): KernelObject {
    const edge = new this.kernel.TopoDS_Edge();
    this.builder.MakeEdge_2(edge, curve, PRECISION);
    return edge;
  }

  /** Gives an edge without vertices its range and its ends. */
  private bound(edge: KernelObject, range: number[], ends: Vec3[]): KernelObject {
    const { kernel, builder } = this;
    const { TopAbs_FORWARD, TopAbs_REVERSED } = kernel.TopAbs_Orientation;
    builder.Range_1(edge, range[0], range[1], false);
    const curve = new kernel.BRepAdaptor_Curve_2(edge);
    ends.forEach((end, i) => {
      const vertex = this.vertexAt(end);
      const gap = distance(fromPoint(curve.Value(range[i])), fromPoint(kernel.BRep_Tool.Pnt(vertex)));
      builder.UpdateVertex_6(vertex, Math.max(SLACK * gap, kernel.BRep_Tool.Tolerance_2(edge)));
      builder.Add(edge, vertex.Oriented(i === 0 ? TopAbs_FORWARD : TopAbs_REVERSED));
    });
    return edge;
  }

  private vertexAt(point: Vec3): KernelObject {
    let vertex = this.vertices.get(point.join());
    if (!vertex) {
      this.vertices.set(point.join(), (vertex = new this.kernel.TopoDS_Vertex()));
      this.builder.MakeVertex_2(vertex, toPoint(this.kernel, point), PRECISION);
    }
    return vertex;
  }
}

const lastIndexOf = (edge: Edge): number => edge.positions.length / 3 - 1;
