import type { Mesh as GltfMesh, Primitive } from '@gltf-transform/core';
import { type Colour, contourLevels, contourLines, type FilledPart, type Part, type Vec3 } from '@polypatch/core';
import { anchorOf } from './frame.js';
import { CONTOUR_COLOUR, contrastTo, DEFAULT_COLOUR, type Materials, WHITE } from './materials.js';
import { createLines, createTriangles, type Layout } from './primitives.js';
import type { Region } from './regions.js';

/** What all the parts of one document have in common. */
export interface Style extends Omit<Layout, 'anchor'> {
  materials: Materials;
  highlight: boolean;
  contours: number;
}

/** Regions that are drawn in one call. */
interface Group {
  colour: Colour;
  /** Indices into the part's regions. */
  members: number[];
}

/**
 * The glTF meshes of one part. There is one, unless its instances differ in colour: glTF ties materials to meshes,
 * so each colour then has a mesh of its own, over the same vertex data.
 */
export class PartMeshes {
  readonly anchor: Vec3;
  private readonly layout: Layout;
  /** Whether some region has no colour of its own, so that an instance's colour makes a difference. */
  private readonly showsBase: boolean;
  private readonly meshes = new Map<string, GltfMesh>();
  private readonly primitives = new Map<string, Primitive>();

  constructor(
    readonly part: Part | FilledPart,
    private readonly regions: Region[],
    private readonly style: Style,
  ) {
    this.anchor = anchorOf(regions.map(({ mesh }) => mesh));
    this.layout = { ...style, anchor: this.anchor };
    this.showsBase = regions.some(({ colour }) => !colour);
  }

  meshFor(instanceColour?: Colour): GltfMesh {
    const base = this.style.shading ? WHITE : (instanceColour ?? this.part.colour ?? DEFAULT_COLOUR);
    const key = this.showsBase ? String(base) : '';
    const mesh = this.meshes.get(key) ?? this.createMesh(base);
    this.meshes.set(key, mesh);
    return mesh;
  }

  private createMesh(base: Colour): GltfMesh {
    const { document, materials } = this.style;
    const open = !('watertight' in this.part && this.part.watertight);
    const mesh = document.createMesh(this.part.name);
    for (const { colour, members } of this.group(base)) {
      const primitive = this.share(String(members), () => this.createSurface(members));
      mesh.addPrimitive(primitive.setMaterial(materials.get(colour, open)));
    }
    const lines = this.contourLines();
    if (lines.length > 0) {
      const primitive = this.share('contours', () => createLines(lines, this.layout).setExtras({ role: 'contour' }));
      mesh.addPrimitive(primitive.setMaterial(materials.get(CONTOUR_COLOUR, false)));
    }
    return mesh;
  }

  /** One group for each colour of the faces, and one for each colour of the patches. */
  private group(base: Colour): Iterable<Group> {
    const { shading, highlight } = this.style;
    const groups = new Map<string, Group>();
    this.regions.forEach((region, index) => {
      const isPatch = region.hole !== undefined;
      const own = region.colour ?? base;
      const colour = shading ? WHITE : isPatch && highlight ? contrastTo(own) : own;
      const key = `${isPatch} ${colour}`;
      const group = groups.get(key) ?? { colour, members: [] };
      groups.set(key, group);
      group.members.push(index);
    });
    return groups.values();
  }

  private createSurface(members: number[]): Primitive {
    const regions = members.map((index) => this.regions[index]);
    const meshes = regions.map(({ mesh }) => mesh);
    const holes = [...new Set(regions.flatMap(({ hole }) => hole ?? []))];
    return createTriangles(meshes, this.layout).setExtras(holes.length > 0 ? { role: 'patch', holes } : {});
  }

  private contourLines(): Float64Array[] {
    const { contours, frame } = this.style;
    if (contours === 0) return [];
    const meshes = this.regions.map(({ mesh }) => mesh);
    const levels = contourLevels(meshes, frame.up, contours);
    return meshes.map((mesh) => contourLines(mesh, { direction: frame.up, levels })).filter((ends) => ends.length > 0);
  }

  /** A clone has the accessors of the primitive that was made first, and can take another material. */
  private share(key: string, create: () => Primitive): Primitive {
    const primitive = this.primitives.get(key)?.clone() ?? create();
    this.primitives.set(key, primitive);
    return primitive;
  }
}
