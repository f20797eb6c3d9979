import type { Colour } from '@polypatch/core';
import type { KernelObject } from '../kernel/kernel.js';

/** A face, with the colour that it has of its own. */
export interface ColouredFace {
  shape: KernelObject;
  colour?: Colour;
}

/** A part as it is written. */
export interface SolidPart {
  name: string;
  colour?: Colour;
  /** A solid, a shell, or a compound of those. */
  shape: KernelObject;
  faces: ColouredFace[];
}
