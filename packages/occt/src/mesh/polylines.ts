import type { Vec3 } from '@polypatch/core';
import { vec3Of } from '../curves/convert.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Shape } from '../shapes/explore.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { Chain, Draft } from './triangulation.js';

/** The vertices of the mesh along an edge, and the edge's parameter at each, ascending. */
export interface Polyline {
  positions: number[];
  parameters: number[];
}

/** The one polyline that each edge of a part has, whichever face asks for it. */
export class Polylines {
  private readonly polylines: ShapeMap<Polyline>;

  constructor(
    private readonly kernel: Kernel,
    private readonly tolerance: number,
    private readonly angle: number,
  ) {
    this.polylines = new ShapeMap(kernel);
  }

  /** Takes an edge's polyline from the first face that has one. */
  offer(edge: Shape, { nodes, parameters }: Chain, { positions }: Draft): Polyline {
    return this.polylines.ensure(edge, () => {
      const points = [];
      for (const node of nodes) points.push(positions[3 * node], positions[3 * node + 1], positions[3 * node + 2]);
      return this.pinEnds(edge, { positions: points, parameters });
    });
  }

  /** An edge's polyline. If no face has offered one, the curve is sampled. */
  of(edge: Shape): Polyline {
    return this.polylines.ensure(edge, () => {
      const { BRepAdaptor_Curve_2, GCPnts_TangentialDeflection_2 } = this.kernel;
      const samples = new GCPnts_TangentialDeflection_2(
        new BRepAdaptor_Curve_2(edge),
        this.angle,
        this.tolerance,
        2,
        1e-9,
        1e-7,
      );
      const indices = Array.from({ length: samples.NbPoints() }, (_, i) => i + 1);
      const positions = indices.flatMap((i) => vec3Of(samples.Value(i)));
      return this.pinEnds(edge, { positions, parameters: indices.map((i) => samples.Parameter(i)) });
    });
  }

  /** Edges that share a vertex must end in the very same point. */
  private pinEnds(edge: Shape, polyline: Polyline): Polyline {
    const { TopExp, BRep_Tool } = this.kernel;
    const { positions } = polyline;
    const [first, last] = [TopExp.FirstVertex(edge, false), TopExp.LastVertex(edge, false)].map(
      (vertex): Vec3 | undefined => (vertex.IsNull() ? undefined : vec3Of(BRep_Tool.Pnt(vertex))),
    );
    for (let i = 0; first && BRep_Tool.Degenerated(edge) && i < positions.length; i++) positions[i] = first[i % 3];
    if (first) positions.splice(0, 3, ...first);
    if (last) positions.splice(-3, 3, ...last);
    return polyline;
  }
}
