import { host } from '#host';
import { PolypatchError } from '@polypatch/core';
import { counterOf } from './allowance.js';
import type { Glue } from './glue.js';
import { guardCalls } from './guarded-calls.js';
import { type Kernel, KernelError } from './kernel.js';
import { LazyBinder } from './lazy-binding.js';
import { EXPORTS, IMPORTS, pinnedExports, type WasmImports } from './pinned-build.js';
import { slimPartsOf } from './slim.js';
import { cacheKey, loadStartup, saveStartup } from './startup-cache.js';
import { applyChanges, recordChanges, recorders } from './startup.js';
import { readStepInBlocks } from './step-lexer.js';

/** `opencascade.full.wasm` of the opencascade.js package: its URL or path, its bytes, or the compiled module. */
export type WasmSource = URL | string | ArrayBuffer | Uint8Array | WebAssembly.Module;

export interface KernelOptions {
  /** Needed in a browser. In Node it defaults to the installed file. */
  wasm?: WasmSource;
  /** Whether to keep 5 MB in the user's cache folder, or the browser's, that make the next start faster. Default: true. */
  cache?: boolean;
  /** Receives the lines that the kernel prints when you call it yourself. By default they are dropped. */
  print?: (line: string) => void;
}

/**
 * Compiles the kernel. The result can be posted to workers, where `loadKernel({ wasm })` shares its code.
 *
 * @throws {KernelError} If the wasm cannot be read or compiled.
 */
export async function compileKernel(wasm?: WasmSource): Promise<WebAssembly.Module> {
  if (wasm instanceof WebAssembly.Module) return wasm;
  return (isPlace(wasm) ? host.compile(wasm) : WebAssembly.compile(wasm as BufferSource)).catch(failToStart);
}

export const isPlace = (wasm: WasmSource | undefined): wasm is URL | string | undefined =>
  wasm === undefined || typeof wasm === 'string' || wasm instanceof URL;

/**
 * Starts an instance of opencascade.js. It has every class of the stock loader's, each bound when first used, and it
 * touches no global and no process handler.
 *
 * @throws {KernelError} If the wasm cannot be read, or is not the build that this package is pinned to.
 * @example
 * const kernel = await loadKernel();
 * const box = new kernel.BRepPrimAPI_MakeBox_2(10, 20, 30).Shape();
 */
export async function loadKernel(options: KernelOptions = {}): Promise<Kernel> {
  return (await startKernel(compileKernel(options.wasm), options)).kernel;
}

/** Starts the full or the slim kernel, and also gives the calls by which it registers its classes. */
export async function startKernel(
  compiling: Promise<WebAssembly.Module>,
  { cache = true, print = () => {} }: KernelOptions,
): Promise<{ kernel: Kernel; calls: Int32Array }> {
  // The wasm compiles on other threads while the glue is made ready.
  const [module, glue] = await Promise.all([compiling, runGlue(print)]);
  return { kernel: glue.kernel, calls: await start(module, glue, cache).catch(failToStart) };
}

interface WaitingGlue extends Glue {
  kernel: Kernel;
  imports: WasmImports;
  /** Hands the wasm's exports to the glue, which then finishes the kernel. */
  receive(instance: { exports: Kernel }): void;
}

/** The glue turns its settings object into the kernel. On the way it offers its imports, and waits for the wasm. */
async function runGlue(print: (line: string) => void): Promise<WaitingGlue> {
  const { factory, invokeSignatures } = await host.loadGlue();
  return new Promise((resolve, reject) => {
    const instantiateWasm = ({ a: imports }: { a: WasmImports }, receive: WaitingGlue['receive']): void =>
      resolve({ factory, invokeSignatures, kernel, imports, receive });
    const kernel = { print, printErr: print, instantiateWasm };
    factory(kernel).catch(reject);
  });
}

async function start(module: WebAssembly.Module, glue: WaitingGlue, cache: boolean): Promise<Int32Array> {
  const { kernel, imports } = glue;
  // The slim kernel guards its own calls, and its memory is that of a kernel whose constructors have run.
  const slim = slimPartsOf(module);
  const guards = slim ? undefined : await guardCalls(imports, glue.invokeSignatures);
  const binder = new LazyBinder(kernel, imports, slim);
  const recorded: number[] = [];
  const replaced = { ...imports, ...recorders(recorded), ...bindingConversions(imports, binder), ...guards?.imports };
  const exports = pinnedExports((await WebAssembly.instantiate(module, { a: replaced })).exports);
  guards?.connect(exports);
  readStepInBlocks(exports);
  counterOf(exports);

  const table = binder.watchedTable(exports[EXPORTS.table]);
  glue.receive({ exports: { ...exports, [EXPORTS.table]: table, [EXPORTS.constructors]: () => {} } });
  const calls = slim?.calls ?? (await construct(exports, recorded, cache));
  binder.expose(calls);
  return calls;
}

/** Runs the static constructors, or restores their effect from the cache, and gives their calls to embind. */
async function construct(exports: Kernel, recorded: number[], cache: boolean): Promise<Int32Array> {
  const memory = exports[EXPORTS.memory];
  const key = cache ? await cacheKey(memory) : undefined;
  const cached = key ? await loadStartup(key) : undefined;
  if (cached) {
    applyChanges(memory, cached.changes);
    return cached.calls;
  }
  const changes = recordChanges(memory, exports[EXPORTS.constructors]);
  const calls = Int32Array.from(recorded.splice(0));
  if (key) await saveStartup(key, { changes, calls });
  return calls;
}

/** The type of a value that is passed as `{ current }` shows in no signature, so it is bound when it is converted. */
function bindingConversions(imports: WasmImports, binder: LazyBinder): WasmImports {
  const entries = Object.entries(IMPORTS.conversions).map(([key, place]) => {
    const convert = (...values: number[]): unknown => {
      binder.bindType(values[place]);
      return imports[key](...values);
    };
    return [key, convert];
  });
  return Object.fromEntries(entries);
}

export function failToStart(cause: Error): never {
  if (cause instanceof PolypatchError) throw cause;
  throw new KernelError(`The kernel could not be started: ${cause.message}`, { cause });
}
