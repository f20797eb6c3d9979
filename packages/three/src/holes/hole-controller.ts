import type { FilledModel, Hole, MethodChoice, Model } from '@polypatch/core';
import { EventDispatcher, type Object3D, type Raycaster, type Vector3 } from 'three';
import { fill, type FillSettings } from '../fill-settings.js';
import { drawingOf, type ModelObject } from '../scene/model-object.js';
import { holesOf } from '../scene/part-geometry.js';
import { withFill, withoutFill, withResurface } from './edits.js';
import { History } from './history.js';
import { HoleHelper, type HoleMaterials } from './hole-helper.js';
import { find, isSamePlace, outlinesInWorld, type PartHole } from './locate.js';
import { type HolePick, pickHole } from './pick-hole.js';

export interface HoleControllerOptions {
  /** A `CADLoader`, to fill in its worker. Without one, filling runs on the calling thread. */
  loader?: { fillAsync(source: Model, settings: FillSettings): Promise<FilledModel> };
}

export interface HoleControllerEvents {
  /** The object shows another model, after an edit, an undo or a redo. */
  change: { model: FilledModel };
  select: { hole: Hole | undefined };
  /** `hole` is as it would be after `fill`, or undefined when the preview ends. */
  preview: { hole: Hole | undefined };
}

/**
 * Edits the fills of a model in a host's scene. It owns no renderer, camera or DOM: add {@link helper} to the scene,
 * pass rays to {@link pick}, and draw again on its events. Edits run in the order of their calls, and one that is
 * rejected changes nothing.
 */
export class HoleController extends EventDispatcher<HoleControllerEvents> {
  /** Outlines, selection and preview. It follows the object wherever in the scene you add it. */
  readonly helper: Object3D;
  readonly materials: HoleMaterials;
  readonly #helper: HoleHelper;
  readonly #fill: (settings: FillSettings) => Promise<FilledModel>;
  /** Of settings, not models: filling is repeatable, and a model can take hundreds of megabytes. */
  readonly #history = new History<FillSettings>(() => this.object.settings, this.#show.bind(this));
  #selected?: number;
  #previews = 0;
  #isPreviewing = false;
  #isDisposed = false;

  constructor(
    readonly object: ModelObject<FilledModel>,
    { loader }: HoleControllerOptions = {},
  ) {
    super();
    this.#fill = async (settings) => loader?.fillAsync(object.source, settings) ?? fill(object.source, settings);
    this.#helper = new HoleHelper(drawingOf(object));
    this.#helper.showOutlines();
    this.helper = this.#helper.object;
    this.materials = this.#helper.materials;
  }

  get holes(): Hole[] {
    return this.object.model.parts.flatMap(holesOf);
  }

  get selected(): Hole | undefined {
    return find(this.object.model, this.#selected)?.hole;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** The nearest hole that the ray hits or passes through, unless a face hides it. */
  pick(raycaster: Raycaster): HolePick | undefined {
    this.object.updateWorldMatrix(true, true);
    return pickHole(drawingOf(this.object), raycaster);
  }

  /** Marks a hole, or none. */
  select(id: number | undefined): void {
    const found = find(this.object.model, id);
    this.#selected = found?.hole.id;
    this.#helper.showSelection(found);
    this.dispatchEvent({ type: 'select', hole: found?.hole });
  }

  /** The points round a hole in world space, on one instance of its part, for a camera to frame. */
  outlinesOf(id: number, instance = 0): Vector3[][] {
    const found = find(this.object.model, id);
    return found ? outlinesInWorld(drawingOf(this.object), found, instance) : [];
  }

  /** Shows what {@link fill} would do, without doing it, and returns the hole as it would be. */
  async preview(id: number, method?: MethodChoice): Promise<Hole | undefined> {
    const turn = ++this.#previews;
    const found = find(await this.#fill(withFill(this.object.settings, this.holes, id, method)), id);
    if (turn === this.#previews) this.#showPreview(found);
    return found?.hole;
  }

  /** Ends the preview, also one that is still being worked out. Any edit does the same. */
  endPreview(): void {
    this.#previews++;
    if (this.#isPreviewing) this.#showPreview(undefined);
  }

  /** Fills a hole or a rim, or fills it again by another method. */
  fill(id: number, method?: MethodChoice): Promise<void> {
    return this.#history.edit((settings) => withFill(settings, this.holes, id, method));
  }

  /** Takes the patch off a hole. */
  unfill(id: number): Promise<void> {
    return this.#history.edit((settings) => withoutFill(settings, this.holes, id));
  }

  /** Replaces every face with a patch, or goes back to the faces. */
  resurface(on = true): Promise<void> {
    return this.#history.edit((settings) => withResurface(settings, on));
  }

  /** Changes any of the settings in one step, as in `update({ holes: 'all' })`. */
  update(changes: FillSettings): Promise<void> {
    return this.#history.edit((settings) => ({ ...settings, ...changes }));
  }

  undo(): Promise<void> {
    return this.#history.undo();
  }

  redo(): Promise<void> {
    return this.#history.redo();
  }

  /** Frees the helper and drops the edits still under way. The object stays as it is. */
  dispose(): void {
    this.#isDisposed = true;
    this.#previews++;
    this.#helper.dispose();
  }

  async #show(settings: FillSettings, commit: () => void): Promise<void> {
    if (this.#isDisposed) return;
    const model = await this.#fill(settings);
    if (this.#isDisposed) return;
    const selected = this.selected;
    commit();
    this.object.setModel(model, settings);
    this.#helper.showOutlines();
    this.endPreview();
    if (selected && !isSamePlace(selected, this.selected)) this.select(undefined);
    this.dispatchEvent({ type: 'change', model });
  }

  #showPreview(found: PartHole | undefined): void {
    this.#isPreviewing = found !== undefined;
    this.#helper.showPreview(found);
    this.dispatchEvent({ type: 'preview', hole: found?.hole });
  }
}
