import type { Kernel, KernelObject } from './kernel.js';

/** Notes an object to be freed when its scope ends, and returns it. */
export interface Scope {
  /** For what was made with `new` and a numbered class, and for handles. */
  made(object: KernelObject): KernelObject;
  /** For a shape or a `gp_` value that a call returned. Their `delete()` does nothing in this build. */
  returned(object: KernelObject): KernelObject;
}

/** The scope to use inside a transaction, which frees everything anyway. */
export const UNTRACKED: Scope = { made: (object) => object, returned: (object) => object };

/** Frees objects one by one. For small jobs this is cheaper than a transaction, which copies the whole heap. */
export function scoped<T>(kernel: Kernel, work: (scope: Scope) => T): T {
  const releases: (() => void)[] = [];
  const noting = (release: (object: KernelObject) => void) => (object: KernelObject) => {
    releases.push(() => release(object));
    return object;
  };
  try {
    return work({
      made: noting((object) => object.delete()),
      returned: noting((object) => {
        object.Nullify?.();
        kernel._free(addressOf(object));
      }),
    });
  } finally {
    for (const release of releases.reverse()) release();
  }
}

/** Where an object lies in the kernel's memory. */
export const addressOf = (object: KernelObject): number => object.$$.ptr >>> 0;
