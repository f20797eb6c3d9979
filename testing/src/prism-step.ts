/** STEP text of prisms, written without the kernel, so that a test has a file at no cost and knows its measures. */
import { Entities } from './step-entities.js';

type Point = number[];

export interface Prism {
  /** x, y of the corners, counter-clockwise. */
  outline: Point[];
  height: number;
  /** Whether it has its top face. Without it there is one hole. */
  closed?: boolean;
}

export interface PrismStepOptions {
  name?: string;
  unit?: 'mm' | 'inch';
  /** sRGB, from 0 to 1. */
  colour?: number[];
  /** Makes the file an assembly, named `Assembly`, with the part at each of these places. */
  places?: Point[];
  /** With `places`: the part's shape is not in this file, but in the one of this name. */
  partFile?: string;
}

/** A box with a corner at (x, 0, 0), and no lid. */
export const openBox = (width = 10, depth = 20, height = 30, x = 0): Prism => ({
  outline: [
    [x, 0],
    [x + width, 0],
    [x + width, depth],
    [x, depth],
  ],
  height,
});

export const regularPrism = (sides: number, radius: number, height: number): Prism => ({
  outline: Array.from({ length: sides }, (_, k) =>
    [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * k) / sides)),
  ),
  height,
});

/** One part, with a shell for each prism. */
export function prismStep(prisms: Prism[] = [openBox()], options: PrismStepOptions = {}): string {
  const { name = 'Box', unit = 'mm', colour, places, partFile } = options;
  const step = new Entities();
  const context = step.context(unit);
  const models = (partFile ? [] : prisms).map((prism) =>
    step.add(`SHELL_BASED_SURFACE_MODEL('',(${shellOf(step, prism)}))`),
  );
  const part = step.product(name, models, context);
  if (colour) step.paint(models, colour, context);
  if (partFile) step.refer(part, partFile);
  if (places) {
    const assembly = step.product('Assembly', [], context);
    for (const place of places) step.place(part, assembly, place);
  }
  return step.toString();
}

/** An assembly with a part for each prism, in a row along x with 100 mm from one origin to the next. */
export function partsStep(prisms: Prism[]): string {
  const step = new Entities();
  const context = step.context('mm');
  const assembly = step.product('Assembly', [], context);
  prisms.forEach((prism, k) => {
    const model = step.add(`SHELL_BASED_SURFACE_MODEL('',(${shellOf(step, prism)}))`);
    step.place(step.product(`Part ${k + 1}`, [model], context), assembly, [100 * k, 0, 0]);
  });
  return step.toString();
}

function shellOf(step: Entities, { outline, height, closed }: Prism): string {
  const n = outline.length;
  const points = [0, height].flatMap((z) => outline.map(([x, y]) => [x, y, z]));
  const vertices = points.map((point) => step.add(`VERTEX_POINT('',${step.point(point)})`));
  const edges = new Map<string, string>();

  const edgeOf = (from: number, to: number): string => {
    const twin = edges.get(`${to} ${from}`);
    if (twin) return step.add(`ORIENTED_EDGE('',*,*,${twin},.F.)`);
    const vector = step.add(`VECTOR('',${step.direction(points[to].map((value, k) => value - points[from][k]))},1.)`);
    const line = step.add(`LINE('',${step.point(points[from])},${vector})`);
    const edge = step.add(`EDGE_CURVE('',${vertices[from]},${vertices[to]},${line},.T.)`);
    edges.set(`${from} ${to}`, edge);
    return step.add(`ORIENTED_EDGE('',*,*,${edge},.T.)`);
  };
  const faceOf = (loop: number[], normal: Point): string => {
    const edgeLoop = step.add(`EDGE_LOOP('',(${loop.map((from, k) => edgeOf(from, loop[(k + 1) % loop.length]))}))`);
    const plane = step.add(`PLANE('',${step.axes(points[loop[0]], normal)})`);
    return step.add(`ADVANCED_FACE('',(${step.add(`FACE_OUTER_BOUND('',${edgeLoop},.T.)`)}),${plane},.T.)`);
  };

  const corners = [...outline.keys()];
  const faces = outline.map(([x, y], k) => {
    const next = (k + 1) % n;
    return faceOf([k, next, next + n, k + n], [outline[next][1] - y, x - outline[next][0], 0]);
  });
  faces.push(faceOf(corners.toReversed(), [0, 0, -1]));
  if (closed)
    faces.push(
      faceOf(
        corners.map((k) => k + n),
        [0, 0, 1],
      ),
    );
  return step.add(`${closed ? 'CLOSED' : 'OPEN'}_SHELL('',(${faces}))`);
}
