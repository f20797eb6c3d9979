import { type Edge, type EdgeCurve, type Face, LimitError, LIMITS, type Part, resolveLength } from '@polypatch/core';
import { convertEdge, hasCurve } from '../curves/convert.js';
import { attempt } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Settings } from '../options.js';
import { isReversed, type Shape } from '../shapes/explore.js';
import { loopsOf } from '../shapes/loops.js';
import { isMirrored } from '../shapes/placement.js';
import { ShapeMap } from '../shapes/shape-map.js';
import type { SourcePart } from '../source/source.js';
import { finishMesh } from './finish.js';
import { type Polyline, Polylines } from './polylines.js';
import { Surface } from './surface.js';
import { triangulationOf } from './triangulation.js';

const ANGLE = 0.5;
const keep = { made: (o: Shape) => o, returned: (o: Shape) => o };

export function meshPart(kernel: Kernel, source: SourcePart, settings: Settings, warnings: string[]): Part {
  const tolerance = resolveLength(settings.tolerance, source.diagonal);
  if (tolerance < LIMITS.relativeTolerance * source.diagonal) throw new LimitError('The tolerance is too fine.');
  kernel.BRepTools.Clean(source.shape, true);
  new kernel.BRepMesh_IncrementalMesh_2(source.shape, tolerance, false, ANGLE, false);
  const polylines = new Polylines(kernel, tolerance, ANGLE);
  const ids = new ShapeMap<number>(kernel);
  source.edges.forEach((edge, id) => hasCurve(kernel, edge) && ids.set(edge, id));
  const facesOn = source.edges.map((): number[] => []);
  const faces = source.faces.map(({ shape, name, colour, closedShell }, id): Face => {
    const loops = loopsOf(kernel, keep, shape);
    const draft = triangulationOf(kernel, shape);
    if (!draft) warnings.push(`Face ${name ?? id} of ${source.name} could not be meshed.`);
    for (const edge of draft ? loops.flat() : []) {
      const chain = draft?.chainOf(edge);
      facesOn[ids.get(edge) ?? -1]?.push(id);
      if (!chain || !draft) continue;
      const { positions } = polylines.offer(edge, chain, draft);
      if (positions.length === 3 * chain.nodes.length)
        chain.nodes.forEach((node, i) => draft.positions.splice(3 * node, 3, ...positions.slice(3 * i, 3 * i + 3)));
    }
    return {
      id,
      ...(name && { name }),
      ...(colour && { colour }),
      ...(closedShell !== undefined && { inClosedShell: true }),
      ...finishMesh(
        draft ?? { positions: [], uv: [], triangles: [] },
        draft?.uv.length ? new Surface(kernel, shape) : undefined,
        isReversed(shape) !== isMirrored(shape),
      ),
      loops: loops
        .map((loop) =>
          loop.flatMap((edge) =>
            ids.get(edge) === undefined ? [] : [{ edge: ids.get(edge) as number, reversed: isReversed(edge) }],
          ),
        )
        .filter((loop) => loop.length),
    };
  });
  const edges = source.edges.flatMap((shape, id): Edge[] => {
    const polyline = ids.get(shape) === undefined ? undefined : attempt(kernel, () => polylines.of(shape));
    if (!polyline) return [];
    const curve = (settings.curves === 'all' || facesOn[id].length === 1) && curveOf(kernel, shape, polyline);
    return [{ id, positions: Float64Array.from(polyline.positions), faces: facesOn[id], ...(curve && { curve }) }];
  });
  return { name: source.name, faces, edges, tolerance, ...(source.colour && { colour: source.colour }) };
}

function curveOf(kernel: Kernel, edge: Shape, polyline: Polyline): EdgeCurve {
  const { data, knotAt } = convertEdge(kernel, edge);
  const parameters = Float64Array.from(polyline.parameters, knotAt);
  [parameters[0], parameters[parameters.length - 1]] = data.range;
  return { ...data, parameters };
}
