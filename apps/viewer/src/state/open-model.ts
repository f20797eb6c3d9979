import type { FilledModel, Hole } from '@polypatch/core';
import { type CADLoader, HoleController, ModelObject } from '@polypatch/three';
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Shading } from './view-settings.js';

/** A file on screen, with its controller's state as signals. */
export class OpenModel {
  readonly controller: HoleController;
  readonly model: ReadonlySignal<FilledModel>;
  readonly selected: ReadonlySignal<Hole | undefined>;
  readonly previewed = signal<Hole | undefined>();
  /** Whether the stage shows the file as it came, for comparison. */
  readonly showsBefore = signal(false);
  readonly shading = signal<Shading>('shaded');
  readonly isWireframe: boolean;
  #before?: ModelObject;

  constructor(
    readonly name: string,
    readonly object: ModelObject<FilledModel>,
    loader: CADLoader,
  ) {
    const model = signal(object.model);
    const selectedId = signal<number | undefined>();
    this.model = model;
    this.selected = computed(() =>
      model.value.parts.flatMap(({ holes }) => holes).find(({ id }) => id === selectedId.value),
    );
    this.isWireframe = object.source.parts.every(({ faces }) => faces.length === 0);
    // Where all is patches, there are no colours to show and nothing to highlight.
    if (this.isWireframe) this.shading.value = 'curvature';

    this.controller = new HoleController(object, { loader });
    this.controller.addEventListener('select', ({ hole }) => (selectedId.value = hole?.id));
    this.controller.addEventListener('preview', ({ hole }) => (this.previewed.value = hole));
    this.controller.addEventListener('change', (event) => {
      model.value = event.model;
      this.showsBefore.value = false;
    });
  }

  get before(): ModelObject {
    return (this.#before ??= new ModelObject(this.object.source));
  }

  get isResurfaced(): boolean {
    return this.object.settings.resurface ?? this.isWireframe;
  }

  /** The file's name without its extensions. */
  get stem(): string {
    return this.name.replace(/\.(gz|zip)$/i, '').replace(/\.\w{1,5}$/, '') || 'model';
  }

  dispose(): void {
    this.controller.dispose();
    this.object.dispose();
    this.#before?.dispose();
  }
}
