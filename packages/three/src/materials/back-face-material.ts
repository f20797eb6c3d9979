import { Color, type ColorRepresentation, type IUniform, type MeshStandardMaterialParameters } from 'three';
import { ShadedMaterial, type Shading } from './shaded-material.js';

const SHADING: Shading = {
  fragment: { head: 'uniform vec3 backColor;', body: 'if (!gl_FrontFacing) diffuseColor.rgb = backColor;' },
};

export interface BackFaceMaterialParameters extends MeshStandardMaterialParameters {
  /** Spelt like three's own `color`. Default: crimson. */
  backColor?: ColorRepresentation;
}

/** Draws the back of each triangle in another colour. A closed model that points outward shows none of it. */
export class BackFaceMaterial extends ShadedMaterial<{ backColor: IUniform<Color> }> {
  constructor({ backColor = 0xe11d48, ...parameters }: BackFaceMaterialParameters = {}) {
    super(SHADING, { backColor: { value: new Color(backColor) } }, parameters);
  }

  get backColor(): Color {
    return this.values.backColor.value;
  }
}
