import {
  type Box3,
  BufferGeometry,
  Float32BufferAttribute,
  LineBasicMaterial,
  LineSegments,
  MathUtils,
  Vector3,
} from 'three';

/** The nearest of 1, 2, 5, 10, … that is no smaller than `length`. */
export function roundStep(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([1, 2, 5].find((digit) => digit * power >= length) ?? 10);
}

/** A grid under the model that fades with distance, for a sense of scale and of which way is up. */
export class Floor extends LineSegments<BufferGeometry, LineBasicMaterial> {
  constructor() {
    const material = new LineBasicMaterial({
      color: 0x7c8798,
      vertexColors: true,
      transparent: true,
      depthWrite: false,
    });
    super(new BufferGeometry(), material);
  }

  /** Returns the width of a cell. */
  layUnder(box: Box3): number {
    const diagonal = box.getSize(new Vector3()).length();
    const step = roundStep(diagonal / 20);
    const cells = Math.ceil(diagonal / step);
    const positions: number[] = [];
    const colours: number[] = [];
    const add = (x: number, z: number): void => {
      positions.push(x * step, 0, z * step);
      colours.push(1, 1, 1, 0.3 * (1 - MathUtils.smoothstep((Math.hypot(x, z) * step) / diagonal, 0.25, 0.95)));
    };
    for (let line = -cells; line <= cells; line++) {
      for (let along = -cells; along < cells; along++) {
        for (const end of [along, along + 1]) add(line, end);
        for (const end of [along, along + 1]) add(end, line);
      }
    }
    this.geometry.dispose();
    this.geometry = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(positions, 3))
      .setAttribute('color', new Float32BufferAttribute(colours, 4));
    box.getCenter(this.position).setY(box.min.y - diagonal / 200);
    return step;
  }
}
