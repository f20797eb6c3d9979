import type { Colour, Model } from '@polypatch/core';
import { Group, LineSegments, type Material, Matrix4, Mesh, type Object3D } from 'three';
import type { Palette } from './palette.js';
import type { PartGeometry } from './part-geometry.js';

/** Materials that take the place of a model's own colours. They stay the caller's to dispose of. */
export interface ModelMaterials {
  faces?: Material;
  /** Default: the same as `faces`. */
  patches?: Material;
  /** `null` hides the edges. */
  edges?: Material | null;
}

/** The objects that draw one instance of a part. */
export class Placement {
  readonly faces = Object.assign(new Mesh(), { name: 'faces' });
  readonly patches = Object.assign(new Mesh(), { name: 'patches' });
  readonly edges = Object.assign(new LineSegments(), { name: 'edges' });

  constructor(
    readonly part: number,
    readonly colour: Colour | undefined,
  ) {}

  show({ part, origin, faces, patches, edges }: PartGeometry, palette: Palette, materials: ModelMaterials): void {
    const shown = (colour: Colour | undefined): Colour | undefined => colour ?? this.colour ?? part.colour;
    const own = (colours: (Colour | undefined)[]): Material[] =>
      colours.map((colour) => palette.surface(shown(colour)));

    this.faces.geometry = faces.geometry;
    this.faces.material = materials.faces ?? own(faces.colours);
    this.faces.visible = faces.items.length > 0;
    this.patches.geometry = patches.geometry;
    this.patches.material = materials.patches ?? materials.faces ?? own(patches.colours);
    this.patches.visible = patches.items.length > 0;
    this.edges.geometry = edges;
    this.edges.material = materials.edges ?? palette.edgesOn(materials.faces ? undefined : shown(faces.colours[0]));
    this.edges.visible = materials.edges !== null && edges.attributes.position.count > 0;
    for (const object of [this.faces, this.patches, this.edges]) object.position.copy(origin);
  }
}

/** Builds a model's assembly tree under `parent`, and returns a placement for each node that shows a part. */
export function placeInstances(instances: Model['roots'], parent: Object3D, inherited?: Colour): Placement[] {
  return instances.flatMap(({ name, matrix, part, colour = inherited, children }) => {
    const node = Object.assign(new Group(), { name });
    if (matrix) node.applyMatrix4(new Matrix4().fromArray(matrix));
    parent.add(node);
    if (part === undefined) return placeInstances(children, node, colour);

    const placement = new Placement(part, colour);
    node.add(placement.faces, placement.patches, placement.edges);
    return [placement, ...placeInstances(children, node, colour)];
  });
}
