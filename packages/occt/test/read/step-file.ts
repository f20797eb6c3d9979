/** Small STEP files, written from the standard without the kernel. */
import { Entities, type Product } from '@polypatch/testing/step-entities';
import { CUBE_FACES, cubeCorners } from './measure.js';

// prettier-ignore
const NORMALS = [[0, 0, -1], [0, -1, 0], [1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, 0, 1]];

export class StepFile extends Entities {
  readonly mm = this.context('mm');

  cubeFaces(size: number, at = [0, 0, 0], inward = false) {
    const corners = cubeCorners(size, at);
    const points = corners.map((corner) => this.point(corner));
    const sense = inward ? '.F.' : '.T.';
    return CUBE_FACES.map((loop, i) => {
      const bound = this.add(
        `FACE_OUTER_BOUND('',${this.add(`POLY_LOOP('',(${loop.map((k) => points[k])}))`)},${sense})`,
      );
      return this.add(
        `FACE_SURFACE('',(${bound}),${this.add(`PLANE('',${this.axes(corners[loop[0]], NORMALS[i])})`)},${sense})`,
      );
    });
  }

  shell = (faces: string[]) => this.add(`CLOSED_SHELL('',(${faces}))`);
  solid = (faces: string[], name = '') => this.add(`FACETED_BREP('${name}',${this.shell(faces)})`);
  cube = (size = 10, at = [0, 0, 0], name = '') => this.solid(this.cubeFaces(size, at), name);
  part = (name: string, ...items: string[]) => this.product(name, items, this.mm);

  /** A placement that has no name unless it is given one. */
  use = (part: Product, assembly: Product, at = [0, 0, 0], name = '') => this.place(part, assembly, at, name);

  mapped(part: Product, at: number[], name = '') {
    const map = this.add(`REPRESENTATION_MAP(${part.origin},${part.representation})`);
    return this.add(`MAPPED_ITEM('${name}',${map},${this.axes(at)})`);
  }

  /** A style for everywhere, or only for the placement whose `PRODUCT_DEFINITION_SHAPE` is given. */
  style(colour: string, shape?: string) {
    const usage = this.surfaceStyle(this.add(`DRAUGHTING_PRE_DEFINED_COLOUR('${colour}')`));
    if (!shape) return this.add(`PRESENTATION_STYLE_ASSIGNMENT((${usage}))`);
    const context = this.add(`SHAPE_REPRESENTATION('',(${this.axes([0, 0, 0])}),${this.mm})`);
    this.add(`SHAPE_DEFINITION_REPRESENTATION(${shape},${context})`);
    return this.add(`PRESENTATION_STYLE_BY_CONTEXT((${usage}),${context})`);
  }

  styled = (item: string, colour: string, shape?: string) =>
    this.add(`STYLED_ITEM('',(${this.style(colour, shape)}),${item})`);
  overriding = (item: string, colour: string, base: string, path: string[]) =>
    this.add(`CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(${this.style(colour)}),${item},${base},(${path}))`);
  hide = (...items: string[]) => this.add(`INVISIBILITY((${items}))`);
}
