/** Curved holes, cut from real files, in the form that each contestant takes. */
import { readFileSync } from 'node:fs';
import { type Face, fillHoles, type Model } from '@polypatch/core';
import { type Kernel, type KernelObject, shapeToModel } from '@polypatch/occt';

export interface CutHole {
  /** The shell without the face. */
  model: Model;
  id: number;
  /** The face's edges, in the kernel. */
  edges: KernelObject[];
  tolerance: number;
}

/** The first and the last curved face of the file's first shell that have one loop, and neighbours all round. */
export function cutHoles(kernel: Kernel, file: string): CutHole[] {
  const [shell] = subShapes(kernel, readShape(kernel, file), 'SHELL');
  if (!shell) return [];
  const whole = shapeToModel(kernel, shell, { curves: 'all', sew: false });
  const [part] = whole.parts;
  const edges = new Map(part.edges.map((edge) => [edge.id, edge]));
  const isInner = (id: number): boolean => new Set(edges.get(id)?.faces).size === 2;
  const faces = part.faces.filter(
    (face) => isCurved(face) && face.loops.length === 1 && face.loops[0].every(({ edge }) => isInner(edge)),
  );
  const shapes = subShapes(kernel, shell, 'FACE');

  return faces
    .filter((_, index) => index === 0 || index === faces.length - 1)
    .flatMap((face) => {
      const cut = {
        ...part,
        faces: part.faces.filter((other) => other !== face),
        edges: part.edges.map((edge) => ({ ...edge, faces: edge.faces.filter((id) => id !== face.id) })),
      };
      const model = { ...whole, parts: [cut] };
      const x = edges.get(face.loops[0][0].edge)?.positions[0] ?? NaN;
      const hole = fillHoles(model, { holes: 'none' }).parts[0].holes.find(({ outlines }) => outlines[0].includes(x));
      if (!hole || hole.rim || part.tolerance === undefined) return [];
      return [{ model, id: hole.id, edges: edgesOf(kernel, shapes[face.id]), tolerance: part.tolerance }];
    });
}

const isCurved = ({ normals }: Face): boolean => normals.some((value, i) => Math.abs(value - normals[i % 3]) > 0.05);

function readShape(kernel: Kernel, file: string): KernelObject {
  kernel.FS.writeFile('/in.step', readFileSync(file));
  const reader = new kernel.STEPControl_Reader_1();
  reader.ReadFile('/in.step');
  reader.TransferRoots(new kernel.Message_ProgressRange_1());
  return reader.OneShape();
}

function subShapes(kernel: Kernel, shape: KernelObject, kind: string): KernelObject[] {
  const map = new kernel.TopTools_IndexedMapOfShape_1();
  if (!shape.IsNull()) kernel.TopExp.MapShapes_1(shape, kernel.TopAbs_ShapeEnum[`TopAbs_${kind}`], map);
  return Array.from({ length: map.Size() }, (_, i) => map.FindKey(i + 1));
}

const edgesOf = (kernel: Kernel, face: KernelObject): KernelObject[] =>
  subShapes(kernel, face, 'EDGE')
    .map((edge) => kernel.TopoDS.Edge_1(edge))
    .filter((edge) => !kernel.BRep_Tool.Degenerated(edge));
