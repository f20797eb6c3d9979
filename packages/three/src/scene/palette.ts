import type { Colour } from '@polypatch/core';
import { DoubleSide, LineBasicMaterial, MeshStandardMaterial, type MeshStandardMaterialParameters } from 'three';

/** What every surface material here starts from: both sides drawn, and pushed back a little so that edges stay on top. */
export const SURFACE: Readonly<MeshStandardMaterialParameters> = {
  color: 0xb4bdc9,
  roughness: 0.5,
  side: DoubleSide,
  polygonOffset: true,
  polygonOffsetFactor: 1,
  polygonOffsetUnits: 1,
};

/** In linear light. */
const NEARLY_BLACK = 0.04;

/** One material for each colour of a model. */
export class Palette {
  readonly #edges = [0x1c2430, 0x8b95a5].map(
    (color) => new LineBasicMaterial({ color, transparent: true, opacity: 0.6 }),
  );
  readonly #surfaces = new Map<string, MeshStandardMaterial>();

  surface(colour: Colour | undefined): MeshStandardMaterial {
    let material = this.#surfaces.get(String(colour));
    if (!material) this.#surfaces.set(String(colour), (material = materialOf(colour)));
    return material;
  }

  /** Dark lines, or light ones on a surface that is nearly black. */
  edgesOn(colour: Colour | undefined): LineBasicMaterial {
    return this.#edges[colour && Math.max(...colour.slice(0, 3)) < NEARLY_BLACK ? 1 : 0];
  }

  dispose(): void {
    for (const material of [...this.#edges, ...this.#surfaces.values()]) material.dispose();
  }
}

function materialOf(colour: Colour | undefined): MeshStandardMaterial {
  const material = new MeshStandardMaterial(SURFACE);
  if (!colour) return material;
  const [red, green, blue, opacity] = colour;
  material.color.setRGB(red, green, blue);
  material.setValues({ opacity, transparent: opacity < 1, depthWrite: opacity === 1 });
  return material;
}
