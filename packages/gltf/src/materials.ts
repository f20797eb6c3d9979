import type { Document, Material } from '@gltf-transform/core';
import type { Colour } from '@polypatch/core';

export const DEFAULT_COLOUR: Colour = [0.6, 0.6, 0.6, 1];
export const CONTOUR_COLOUR: Colour = [0.01, 0.01, 0.01, 1];
export const WHITE: Colour = [1, 1, 1, 1];

const ORANGE: Colour = [1, 0.22, 0.02, 1];
const BLUE: Colour = [0.02, 0.3, 1, 1];

/** Orange, unless the neighbours are orange, red or yellow themselves. */
export function contrastTo([red, , blue]: Colour): Colour {
  return red > 0.2 && red > 4 * blue ? BLUE : ORANGE;
}

/** Gives out one material for each look, so that parts share them. */
export class Materials {
  private readonly byLook = new Map<string, Material>();

  constructor(private readonly document: Document) {}

  /** `open` says that the back of the surface can come into view, as it always can through a transparent one. */
  get(colour: Colour, open: boolean): Material {
    const factor = colour.map((value) => Math.min(1, Math.max(0, value))) as Colour;
    const transparent = factor[3] < 1;
    const doubleSided = open || transparent;
    const look = `${factor} ${doubleSided}`;
    let material = this.byLook.get(look);
    if (!material) {
      material = this.document
        .createMaterial(nameOf(factor))
        .setBaseColorFactor(factor)
        .setMetallicFactor(0)
        .setRoughnessFactor(0.5)
        .setAlphaMode(transparent ? 'BLEND' : 'OPAQUE')
        .setDoubleSided(doubleSided);
      this.byLook.set(look, material);
    }
    return material;
  }
}

/** The colour as its author chose it: in sRGB, as `#rrggbb`. */
function nameOf([red, green, blue]: Colour): string {
  const toSrgb = (linear: number): number =>
    linear < 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
  const bytes = [red, green, blue].map((linear) => Math.round(255 * toSrgb(linear)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
