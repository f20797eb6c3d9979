import type { StageEvent } from '@polypatch/three';
import { computed, signal } from '@preact/signals';

/** Something that the user waits for. */
export interface Task {
  kind: 'open' | 'edit' | 'export';
  label: string;
  progress?: StageEvent;
}

export interface TaskContext {
  signal: AbortSignal;
  onProgress(progress: StageEvent): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The work under way, which can be cancelled as a whole. */
export class Tasks {
  readonly #running = signal<ReadonlyMap<symbol, Task>>(new Map());
  #aborter = new AbortController();

  /** The oldest task, which is the one that the worker is on. */
  readonly current = computed<Task | undefined>(() => [...this.#running.value.values()][0]);

  constructor(private readonly onCancel: () => void) {}

  has(kind: Task['kind']): boolean {
    return [...this.#running.value.values()].some((task) => task.kind === kind);
  }

  /** Lists a task while `work` runs, and tells whether it got to its end. A cancelled task has no error. */
  async run(
    task: Task,
    work: (context: TaskContext) => Promise<unknown>,
    onError: (error: unknown) => void,
  ): Promise<boolean> {
    const key = Symbol();
    const { signal } = this.#aborter;
    const list = (entry: Task): void => {
      if (!signal.aborted) this.#running.value = new Map(this.#running.peek()).set(key, entry);
    };
    try {
      list(task);
      await work({ signal, onProgress: (progress) => list({ ...task, progress }) });
      return !signal.aborted;
    } catch (error) {
      if (!signal.aborted) onError(error);
      return false;
    } finally {
      this.#running.value = new Map([...this.#running.peek()].filter(([other]) => other !== key));
    }
  }

  cancel(): void {
    if (!this.current.peek()) return;
    this.#aborter.abort();
    this.#aborter = new AbortController();
    this.#running.value = new Map();
    this.onCancel();
  }
}
