/** Shapes and CAD files made with the real kernel. Nothing here is freed. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The kernel's edge.
type Any = any;
type Point = readonly number[];

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- It would repeat every builder.
export function shapeBuilders(kernel: Any) {
  const point = (at: Point): Any => new kernel.gp_Pnt_3(...at);
  const progress = (): Any => new kernel.Message_ProgressRange_1();

  const compound = (shapes: Any[]): Any => {
    const [builder, result] = [new kernel.BRep_Builder(), new kernel.TopoDS_Compound()];
    builder.MakeCompound(result);
    for (const shape of shapes) builder.Add(result, shape);
    return result;
  };

  const all = (shape: Any, kind: 'Face' | 'Edge'): Any[] => {
    const map = new kernel.TopTools_IndexedMapOfShape_1();
    kernel.TopExp.MapShapes_1(shape, kernel.TopAbs_ShapeEnum[`TopAbs_${kind.toUpperCase()}`], map);
    return Array.from({ length: map.Size() }, (_, i) => kernel.TopoDS[`${kind}_1`](map.FindKey(i + 1)));
  };

  const written = (write: (path: string) => void): Uint8Array => {
    write('/made');
    const bytes = kernel.FS.readFile('/made');
    kernel.FS.unlink('/made');
    return bytes;
  };

  return {
    point,
    progress,
    compound,
    written,
    facesOf: (shape: Any) => all(shape, 'Face'),
    edgesOf: (shape: Any) => all(shape, 'Edge'),
    box: (low: Point, high: Point): Any => new kernel.BRepPrimAPI_MakeBox_4(point(low), point(high)).Solid(),
    sphere: (radius: number): Any => new kernel.BRepPrimAPI_MakeSphere_1(radius).Solid(),
    cylinder: (radius: number, height: number): Any => new kernel.BRepPrimAPI_MakeCylinder_1(radius, height).Solid(),
    cone: (radius: number, height: number): Any => new kernel.BRepPrimAPI_MakeCone_1(radius, 0, height).Solid(),
    torus: (major: number, minor: number): Any => new kernel.BRepPrimAPI_MakeTorus_1(major, minor).Solid(),
    cut: (a: Any, b: Any): Any => new kernel.BRepAlgoAPI_Cut_3(a, b, progress()).Shape(),
    segment: (from: Point, to: Point): Any => new kernel.BRepBuilderAPI_MakeEdge_3(point(from), point(to)).Edge(),

    /** A flat face that shares nothing with any other. */
    polygon(corners: Point[]): Any {
      const outline = new kernel.BRepBuilderAPI_MakePolygon_1();
      for (const corner of corners) outline.Add_1(point(corner));
      outline.Close();
      return new kernel.BRepBuilderAPI_MakeFace_15(outline.Wire(), true).Face();
    },

    /** The same shape in another place: moved by a vector, after a mirroring in the plane x = 0 if that is asked for. */
    placed(shape: Any, by: Point, mirrored = false): Any {
      const transform = new kernel.gp_Trsf_1();
      if (mirrored) transform.SetMirror_3(new kernel.gp_Ax2_3(point([0, 0, 0]), kernel.gp.DX()));
      transform.SetTranslationPart(new kernel.gp_Vec_4(...by));
      return shape.Moved(new kernel.TopLoc_Location_2(transform), false);
    },

    toBrep: (shape: Any) => written((path) => kernel.BRepTools.Write_3(shape, path, progress())),

    toStep(shape: Any): Uint8Array {
      const writer = new kernel.STEPControl_Writer_1();
      writer.Transfer(shape, kernel.STEPControl_StepModelType.STEPControl_AsIs, true, progress());
      return written((path) => writer.Write(path));
    },

    /** Each shape becomes a root of the file, as trimmed surfaces that share no edges. */
    toIges(shapes: Any[], unit = 'MM'): Uint8Array {
      const writer = new kernel.IGESControl_Writer_2(unit, 0);
      for (const shape of shapes) writer.AddShape(shape, progress());
      writer.ComputeModel();
      return written((path) => writer.Write_2(path, false));
    },
  };
}
