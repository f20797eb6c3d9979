import ConvertWorker from '@polypatch/convert/worker?worker';
import { CADLoader, type HoleController, type LoadOptions, type Renumbered } from '@polypatch/three';
import { batch, computed, signal } from '@preact/signals';
import wasm from 'opencascade.js/dist/opencascade.full.wasm?url';
import type { Action, ViewerFile } from '../extension.js';
import { Library } from './library.js';
import { OpenModel } from './open-model.js';
import { keepChoices } from './kept-choices.js';
import { messageOf, type TaskContext, Tasks } from './tasks.js';
import type { ViewSettings } from './view-settings.js';

/** Supplies a file, and any options that it should be read with. With none, the model on screen stays. */
export type FileReader = (signal: AbortSignal) => Promise<(ViewerFile & { options?: LoadOptions }) | undefined>;

/** What is open, what is under way and what went wrong. */
export class Session {
  readonly loader = new CADLoader().setWorker(() => new ConvertWorker()).setWasm(wasm);
  readonly library = new Library();
  readonly tasks = new Tasks(() => this.loader.abort());
  /** Why the last file did not open. */
  readonly failure = signal<{ name: string; message: string } | undefined>();
  readonly notice = signal<{ message: string; kind: 'info' | 'error'; code?: string } | undefined>();
  readonly actions = signal<readonly Action[]>([]);
  /** The last file that opened. It is kept through a failure, so that its edits are not lost. */
  readonly last = signal<OpenModel | undefined>();
  readonly shown = computed(() => (this.failure.value ? undefined : this.last.value));
  /** The model on screen, unless it is about to be replaced or changed. */
  readonly result = computed(() => (this.tasks.has('open') || this.tasks.has('edit') ? undefined : this.shown.value));
  #edits?: Promise<unknown>;

  constructor(readonly view: ViewSettings) {}

  /** Reads and fills a file, in place of whatever was under way. Tells whether it is now on screen. */
  open(label: string, read: FileReader): Promise<boolean> {
    this.tasks.cancel();
    this.notice.value = undefined;
    let name = label;
    const work = async ({ signal, onProgress }: TaskContext): Promise<void> => {
      const file = await read(signal);
      signal.throwIfAborted();
      if (!file) return;
      name = file.name;
      const object = await this.loader.parseAsync(file.bytes, { ...file.options, name }, onProgress);
      const model = new OpenModel(name, object, this.loader);
      const message = await keepChoices(model, signal);
      if (signal.aborted) return model.dispose();
      if (message) this.notice.value = { kind: 'info', message };
      this.#replace(model);
    };
    return this.tasks.run({ kind: 'open', label }, work, (error) => {
      this.failure.value = { name, message: messageOf(error) };
    });
  }

  async edit(label: string, change: (controller: HoleController) => Promise<unknown>): Promise<void> {
    const model = this.shown.peek();
    if (!model || this.tasks.has('open')) return;
    const earlier = this.#edits;
    // Waiting here, and not in the controller's own queue, lets Cancel drop the edits that have not begun.
    const work = async ({ signal }: TaskContext): Promise<void> => {
      await earlier;
      if (!signal.aborted) await change(model.controller);
    };
    await (this.#edits = this.tasks.run({ kind: 'edit', label }, work, this.showError));
  }

  /** Runs an edit that may number the holes anew, and says which choices it could not keep. */
  renumber(label: string, change: (controller: HoleController) => Promise<Renumbered>): Promise<void> {
    return this.edit(label, async (controller) => {
      const ids = (await change(controller)).lost.map(({ id }) => id);
      if (ids.length === 0) return;
      const openings = `${ids.length === 1 ? 'opening' : 'openings'} ${ids.join(', ')}`;
      const message = `The choices for what was ${openings} no longer apply. Undo brings them back.`;
      this.notice.value = { kind: 'info', message };
    });
  }

  /** Closes the model on screen. */
  close(): void {
    this.tasks.cancel();
    this.#replace(undefined);
  }

  readonly showError = (error: unknown): void => {
    this.notice.value = { message: messageOf(error), kind: 'error' };
  };

  #replace(model: OpenModel | undefined): void {
    const previous = this.last.peek();
    batch(() => {
      this.last.value = model;
      this.failure.value = undefined;
    });
    previous?.dispose();
  }
}
