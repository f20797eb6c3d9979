import ConvertWorker from '@polypatch/convert/worker?worker';
import { CADLoader, type HoleController, type LoadOptions } from '@polypatch/three';
import { batch, computed, signal } from '@preact/signals';
import wasm from 'opencascade.js/dist/opencascade.full.wasm?url';
import type { Action, ViewerFile } from '../extension.js';
import { OpenModel } from './open-model.js';
import { messageOf, type TaskContext, Tasks } from './tasks.js';

/** Supplies a file, and any options that it should be read with. */
export type FileReader = (signal: AbortSignal) => Promise<ViewerFile & { options?: LoadOptions }>;

/** What is open, what is under way and what went wrong. */
export class Session {
  readonly loader = new CADLoader().setWorker(() => new ConvertWorker()).setWasm(wasm);
  readonly tasks = new Tasks(() => this.loader.abort());
  /** Why the last file did not open. */
  readonly failure = signal<{ name: string; message: string } | undefined>();
  readonly notice = signal<{ message: string; kind: 'info' | 'error' } | undefined>();
  readonly actions = signal<readonly Action[]>([]);
  /** The last file that opened. It is kept through a failure, so that its edits are not lost. */
  readonly last = signal<OpenModel | undefined>();
  readonly shown = computed(() => (this.failure.value ? undefined : this.last.value));
  /** The model on screen, unless it is about to be replaced or changed. */
  readonly result = computed(() => (this.tasks.has('open') || this.tasks.has('edit') ? undefined : this.shown.value));
  #edits?: Promise<unknown>;

  /** Reads and fills a file, in place of whatever was under way. Tells whether it is now on screen. */
  open(label: string, read: FileReader): Promise<boolean> {
    this.tasks.cancel();
    this.notice.value = undefined;
    let name = label;
    const work = async ({ signal, onProgress }: TaskContext): Promise<void> => {
      const file = await read(signal);
      signal.throwIfAborted();
      name = file.name;
      const object = await this.loader.parseAsync(file.bytes, { ...file.options, name }, onProgress);
      this.#replace(new OpenModel(name, object, this.loader));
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

  readonly showError = (error: unknown): void => {
    this.notice.value = { message: messageOf(error), kind: 'error' };
  };

  #replace(model: OpenModel): void {
    const previous = this.last.peek();
    batch(() => {
      this.last.value = model;
      this.failure.value = undefined;
    });
    previous?.dispose();
  }
}
