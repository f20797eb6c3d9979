import { curvatureRange, type FilledModel, type Model } from '@polypatch/core';
import { Group } from 'three';
import type { FillSettings } from '../fill-settings.js';
import { Palette } from './palette.js';
import { PartGeometry } from './part-geometry.js';
import { type ModelMaterials, type Placement, placeInstances } from './placement.js';

/** How a model is drawn. The rest of the package reads it through {@link drawingOf}; users do not see it. */
export interface Drawing {
  parts: PartGeometry[];
  placements: Placement[];
}

export let drawingOf: (object: ModelObject) => Drawing;

/**
 * A model as a three.js object: its assembly tree as named groups, in millimetres and in the source's own axes.
 * A node that shows a part holds `faces`, `patches` and `edges`, whose geometries all instances of the part share.
 *
 * @example
 * scene.add(new ModelObject(fillHoles(model)));
 */
export class ModelObject<Shown extends Model = Model | FilledModel> extends Group {
  /** The model before it was filled. */
  readonly source: Model;
  #model: Shown;
  #settings: FillSettings;
  #materials: ModelMaterials = {};
  readonly #palette = new Palette();
  readonly #drawing: Drawing;

  static {
    drawingOf = (object) => object.#drawing;
  }

  /** `source` and `settings` say how `model` was made, so that a `HoleController` can go on from there. */
  constructor(model: Shown, { source = model, settings = {} }: { source?: Model; settings?: FillSettings } = {}) {
    super();
    this.source = source;
    this.#model = model;
    this.#settings = settings;
    this.#drawing = {
      parts: model.parts.map((part) => new PartGeometry(part)),
      placements: placeInstances(model.roots, this),
    };
    this.setMaterials({});
  }

  /** The model that is shown. */
  get model(): Shown {
    return this.#model;
  }

  /** What made {@link model} of {@link source}. */
  get settings(): Readonly<FillSettings> {
    return this.#settings;
  }

  /** Shows another filling of the same source. The objects of the tree stay, and get new geometries. */
  setModel(model: Shown, settings: FillSettings = {}): this {
    const { parts } = this.#drawing;
    this.#model = model;
    this.#settings = settings;
    this.#drawing.parts = model.parts.map((part, index) => new PartGeometry(part, parts[index].origin));
    for (const part of parts) part.dispose();
    return this.setMaterials(this.#materials);
  }

  /** Draws the model with other materials. Whatever is left out goes back to the model's own colours. */
  setMaterials(materials: ModelMaterials): this {
    const { parts, placements } = this.#drawing;
    this.#materials = materials;
    for (const placement of placements) placement.show(parts[placement.part], this.#palette, materials);
    return this;
  }

  /**
   * Adds the attribute that `CurvatureMaterial` reads. Call it again when the model has changed.
   *
   * @returns A range of mean curvature, in 1/mm, that leaves out the extremes.
   */
  computeCurvature(): [low: number, high: number] {
    const { parts } = this.#drawing;
    return curvatureRange(
      parts.flatMap((part) => part.computeCurvature()),
      parts.flatMap((part) => part.meshes),
    );
  }

  /** A new object that shows the same model at the same place, with geometries of its own. */
  override clone(): this {
    const twin = new ModelObject(this.#model, { source: this.source, settings: this.#settings });
    return twin.copy(this, false).setMaterials(this.#materials) as this;
  }

  /** Frees the geometries and the model's own materials. */
  override dispose(): void {
    for (const part of this.#drawing.parts) part.dispose();
    this.#palette.dispose();
    super.dispose?.(); // Older releases of three have none.
  }
}
