import { type FilledModel, fillHoles, type FillOptions, type Model, resurface } from '@polypatch/core';

/** Core's options for filling, and the choice between its two calls. */
export interface FillSettings extends FillOptions {
  /** Replace every face with a patch of its own loops. Default: only if the model has nothing but curves. */
  resurface?: boolean;
}

export const isWireframe = (model: Model): boolean => model.parts.every(({ faces }) => faces.length === 0);

/** Fills on the calling thread. */
export function fill(source: Model, { resurface: everyFace, ...options }: FillSettings): FilledModel {
  return (everyFace ?? isWireframe(source)) ? resurface(source, options) : fillHoles(source, options);
}
