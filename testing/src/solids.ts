/** Measures a written file with the kernel's plain readers, which share no code with the adapter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The kernel's edge.
type Kernel = any;

export interface Measures {
  solids: number;
  shells: number;
  valid: boolean;
  freeEdges: number;
  /** In cubic millimetres. */
  volume: number;
  /** How many faces lie on each kind of surface, such as `Plane` or `BSplineSurface`. */
  surfaces: Record<string, number>;
  /** The largest tolerance of an edge: how wide a gap between faces the kernel has to put up with. */
  edgeTolerance: number;
}

export const measureStep = (kernel: Kernel, bytes: Uint8Array): Measures => measure(kernel, readStep(kernel, bytes));
export const measureBrep = (kernel: Kernel, bytes: Uint8Array): Measures => measure(kernel, readBrep(kernel, bytes));

export const readStep = (kernel: Kernel, bytes: Uint8Array): Kernel =>
  transfer(kernel, bytes, new kernel.STEPControl_Reader_1());
export const readIges = (kernel: Kernel, bytes: Uint8Array): Kernel =>
  transfer(kernel, bytes, new kernel.IGESControl_Reader_1());

function transfer(kernel: Kernel, bytes: Uint8Array, reader: Kernel): Kernel {
  return readFile(kernel, bytes, (path) => {
    reader.ReadFile(path);
    reader.TransferRoots(new kernel.Message_ProgressRange_1());
    return reader.OneShape();
  });
}

export function readBrep(kernel: Kernel, bytes: Uint8Array): Kernel {
  return readFile(kernel, bytes, (path) => {
    const shape = new kernel.TopoDS_Shape();
    kernel.BRepTools.Read_2(shape, path, new kernel.BRep_Builder(), new kernel.Message_ProgressRange_1());
    return shape;
  });
}

function readFile(kernel: Kernel, bytes: Uint8Array, read: (path: string) => Kernel): Kernel {
  kernel.FS.writeFile('/measured', bytes);
  const shape = read('/measured');
  kernel.FS.unlink('/measured');
  return shape;
}

function measure(kernel: Kernel, shape: Kernel): Measures {
  const all = (kind: string): Kernel[] => {
    const { TopAbs_ShapeEnum: kinds } = kernel;
    const found = [];
    const explorer = new kernel.TopExp_Explorer_2(shape, kinds[`TopAbs_${kind}`], kinds.TopAbs_SHAPE);
    for (; explorer.More(); explorer.Next()) found.push(explorer.Current());
    return found;
  };

  const edges = all('EDGE').map((edge) => kernel.TopoDS.Edge_1(edge));
  const numbers = new kernel.TopTools_IndexedMapOfShape_1();
  const uses: number[] = [];
  for (const edge of edges.filter((edge) => !kernel.BRep_Tool.Degenerated(edge))) {
    const number = numbers.Add(edge);
    uses[number] = (uses[number] ?? 0) + 1;
  }
  const surfaces: Record<string, number> = {};
  for (const face of all('FACE')) {
    const type = new kernel.BRepAdaptor_Surface_2(kernel.TopoDS.Face_1(face), true).GetType();
    const kind = type.constructor.name.split('_').at(-1);
    surfaces[kind] = (surfaces[kind] ?? 0) + 1;
  }
  const properties = new kernel.GProp_GProps_1();
  kernel.BRepGProp.VolumeProperties_1(shape, properties, false, false, false);
  return {
    solids: all('SOLID').length,
    shells: all('SHELL').length,
    valid: new kernel.BRepCheck_Analyzer(shape, true, false).IsValid_2(),
    freeEdges: uses.filter((count) => count === 1).length,
    volume: properties.Mass(),
    surfaces,
    edgeTolerance: edges.reduce((most, edge) => Math.max(most, kernel.BRep_Tool.Tolerance_2(edge)), 0),
  };
}
