import { curveThrough, type Edge, type Vec3 } from '@polypatch/core';
import { distance, unflatten } from '@polypatch/core/internal';
import type { Kernel, KernelObject } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';
import { PRECISION, toCurve, toLine, toPoint } from './geometry.js';
import { coverGaps } from './topology.js';

/** Makes edges that share one vertex wherever they end in the same place. */
export class EdgeMaker {
  private readonly builder: KernelObject;
  private readonly vertices = new Map<string, Shape>();

  constructor(private readonly kernel: Kernel) {
    this.builder = new kernel.BRep_Builder();
  }

  /** The vertex of a place. The first to be offered for it is kept, and its tolerance covers those of the others. */
  vertexAt(point: Vec3, offered?: Shape): Shape {
    const { kernel, builder } = this;
    let vertex = this.vertices.get(point.join()) ?? offered;
    if (!vertex) builder.MakeVertex_2((vertex = new kernel.TopoDS_Vertex()), toPoint(kernel, point), PRECISION);
    if (offered) builder.UpdateVertex_6(vertex, kernel.BRep_Tool.Tolerance_3(offered));
    this.vertices.set(point.join(), vertex);
    return vertex;
  }

  /** An edge of a wireframe, on its exact curve. */
  along({ curve, positions }: Edge): Shape {
    const points = unflatten(positions);
    if (!curve || (curve.degree === 1 && curve.points.length === 2)) return this.through(points);
    return this.bound(this.on(toCurve(this.kernel, curve)), curve.range, [points[0], points[points.length - 1]]);
  }

  /** A line or a smooth curve through some points. */
  through(points: Vec3[]): Shape {
    const [from, to] = [points[0], points[points.length - 1]];
    const length = distance(from, to);
    const detour = points.slice(1).reduce((sum, point, i) => sum + distance(points[i], point), -length);
    return detour < 1e-12 * length
      ? this.bound(this.on(toLine(this.kernel, from, to)), [0, length], [from, to])
      : this.bound(this.on(toCurve(this.kernel, curveThrough(points))), [0, 1], [from, to]);
  }

  /** The stretches of an edge between points on it, its ends included. They keep its curve, and those in its faces. */
  stretchesOf(edge: Shape, points: Vec3[]): Shape[] {
    const { kernel } = this;
    const curve = new kernel.BRepAdaptor_Curve_2(edge);
    const parameterOf = (point: Vec3): number => {
      const [foot, parameter] = [new kernel.gp_Pnt_1(), { current: 0 }];
      new kernel.ShapeAnalysis_Curve().Project_2(curve, toPoint(kernel, point), PRECISION, foot, parameter, false);
      return parameter.current;
    };
    const stops = [curve.FirstParameter(), ...points.slice(1, -1).map(parameterOf), curve.LastParameter()];
    const copy = (): Shape => kernel.TopoDS.Edge_1(edge.EmptyCopied());
    return points.slice(1).map((end, i) => this.bound(copy(), [stops[i], stops[i + 1]], [points[i], end]));
  }

  private on(curve: KernelObject): Shape {
    const edge = new this.kernel.TopoDS_Edge();
    this.builder.MakeEdge_2(edge, curve, PRECISION);
    return edge;
  }

  /** Gives an edge without vertices its range and its ends. */
  private bound(edge: Shape, range: [number, number], ends: [Vec3, Vec3]): Shape {
    const { kernel, builder } = this;
    const { TopAbs_FORWARD, TopAbs_REVERSED } = kernel.TopAbs_Orientation;
    builder.Range_1(edge, ...range, false);
    builder.Add(edge, this.vertexAt(ends[0]).Oriented(TopAbs_FORWARD));
    builder.Add(edge, this.vertexAt(ends[1]).Oriented(TopAbs_REVERSED));
    coverGaps(kernel, edge);
    return edge;
  }
}
