import { type KernelObject, readModel } from '@polypatch/occt';
import { openBox, prismStep } from '@polypatch/testing/prism-step';
import { expect, test } from 'vitest';
import { bytesOf, freeEdges, kernel, looseCubeFaces, make } from './support.js';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 2));

/** An XCAF document, to be filled and then written by the kernel. */
function newDocument() {
  const handle = new kernel.Handle_TDocStd_Document_2(
    new kernel.TDocStd_Document(new kernel.TCollection_ExtendedString_1()),
  );
  const shapes = kernel.XCAFDoc_DocumentTool.ShapeTool(handle.get().Main()).get();
  const colours = kernel.XCAFDoc_DocumentTool.ColorTool(handle.get().Main()).get();
  return {
    shapes,
    paint: (label: KernelObject, ...rgba: number[]) =>
      colours.SetColor_3(label, new kernel.Quantity_ColorRGBA_5(...rgba), kernel.XCAFDoc_ColorType.XCAFDoc_ColorSurf),
    step: () => make.written((path) => new kernel.STEPCAFControl_Writer_1().Perform_2(handle, path, make.progress())),
    iges: () => make.written((path) => new kernel.IGESCAFControl_Writer_1().Perform_2(handle, path, make.progress())),
  };
}

test('an sRGB colour is made linear once', () => {
  const { parts } = readModel(kernel, bytesOf(prismStep([openBox()], { colour: [147 / 255, 220 / 255, 92 / 255] })));
  expect(parts[0].colour).toEqual(near(0.292, 0.716, 0.107, 1));
});

test('a part, a face and an instance each keep their colour, and transparency', () => {
  const { shapes, paint, step } = newDocument();
  const box = make.box([0, 0, 0], [1, 1, 1]);
  const [part, assembly] = [shapes.AddShape(box, false, false), shapes.NewShape()];
  paint(part, 0.2, 0.3, 0.4, 0.25);
  paint(shapes.AddSubShape_1(part, make.facesOf(box)[2]), 0.9, 0.1, 0.1, 1);
  shapes.AddComponent_1(assembly, part, make.placed(box, [2, 0, 0]).Location_1());
  paint(shapes.AddComponent_1(assembly, part, make.placed(box, [5, 0, 0]).Location_1()), 0.1, 0.8, 0.1, 1);
  shapes.UpdateAssemblies();

  const { parts, roots } = readModel(kernel, step());
  expect(parts).toHaveLength(1);
  expect(parts[0].colour).toEqual(near(0.2, 0.3, 0.4, 0.25));
  expect(parts[0].faces.flatMap(({ id, colour }) => (colour ? [[id, colour]] : []))).toEqual([
    [2, near(0.9, 0.1, 0.1, 1)],
  ]);
  expect(roots[0].children.map(({ colour }) => colour)).toEqual([undefined, near(0.1, 0.8, 0.1, 1)]);
});

test('loose faces keep their colours through sewing', () => {
  const { shapes, paint, iges } = newDocument();
  looseCubeFaces().forEach((corners, i) =>
    paint(shapes.AddShape(make.polygon(corners), false, false), i === 5 ? 0.8 : 0.2, 0.5, 0.5, 1),
  );
  const [part] = readModel(kernel, iges()).parts;
  expect(freeEdges(part)).toEqual([]);
  for (const { positions, colour } of part.faces) {
    const isTop = positions.every((value, i) => i % 3 < 2 || value === 10);
    expect(colour).toEqual(near(isTop ? 0.8 : 0.2, 0.5, 0.5, 1));
  }
});
