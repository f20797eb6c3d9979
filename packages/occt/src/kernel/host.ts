import type { Kernel } from './kernel.js';

/** Emscripten's module factory: it turns its settings object into the kernel. */
export type Glue = (settings: Record<string, unknown>) => Promise<Kernel>;

/** What differs between Node and a browser. The package's `#host` import picks one. */
export interface Host {
  loadGlue(): Promise<Glue>;
  /** Compiles the wasm at a place, or at the default place. */
  compile(place: URL | string | undefined): Promise<WebAssembly.Module>;
  sha256(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
  /** The cache may fail in any way that it likes. */
  readCache(key: string): Promise<Uint8Array<ArrayBuffer>>;
  writeCache(key: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
}
