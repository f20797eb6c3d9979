import { host } from '#host';
import { PolypatchError } from '@polypatch/core';
import { guardCalls, type Guards } from './guarded-calls.js';
import { type Kernel, KernelError } from './kernel.js';
import { LazyBinder } from './lazy-binding.js';
import { EXPORTS, IMPORTS, pinnedExports, type WasmImports } from './pinned-build.js';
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
  const isPlace = wasm === undefined || typeof wasm === 'string' || wasm instanceof URL;
  return (isPlace ? host.compile(wasm as URL | string | undefined) : WebAssembly.compile(wasm as BufferSource)).catch(
    failToStart,
  );
}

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
  const { wasm, cache = true, print = () => {} } = options;
  // The wasm compiles on other threads while the rest is made ready.
  const [module, { kernel, ...parts }] = await Promise.all([compileKernel(wasm), prepare(print)]);
  await start(kernel, module, parts, cache).catch(failToStart);
  return kernel;
}

interface Parts {
  imports: WasmImports;
  guards: Guards;
  /** Hands the wasm's exports to the glue, which then finishes the kernel. */
  receive(instance: { exports: Kernel }): void;
}

/** The glue turns its settings object into the kernel. On the way it offers its imports, and waits for the wasm. */
async function prepare(print: (line: string) => void): Promise<Parts & { kernel: Kernel }> {
  const glue = await host.loadGlue();
  return new Promise((resolve, reject) => {
    const instantiateWasm = ({ a: imports }: { a: WasmImports }, receive: Parts['receive']): void => {
      guardCalls(imports).then((guards) => resolve({ kernel, imports, guards, receive }), reject);
    };
    const kernel = { print, printErr: print, instantiateWasm };
    glue(kernel).catch(reject);
  });
}

async function start(
  kernel: Kernel,
  module: WebAssembly.Module,
  { imports, guards, receive }: Parts,
  cache: boolean,
): Promise<void> {
  const binder = new LazyBinder(kernel, imports);
  const calls: number[] = [];
  const replaced = { ...imports, ...recorders(calls), ...bindingConversions(imports, binder), ...guards.imports };
  const exports = pinnedExports((await WebAssembly.instantiate(module, { a: replaced })).exports);
  guards.connect(exports);
  readStepInBlocks(exports);
  const memory = exports[EXPORTS.memory];
  const key = cache ? await cacheKey(memory) : undefined;
  let startup = key ? await loadStartup(key) : undefined;

  const table = binder.watchedTable(exports[EXPORTS.table]);
  receive({ exports: { ...exports, [EXPORTS.table]: table, [EXPORTS.constructors]: () => {} } });
  if (startup) applyChanges(memory, startup.changes);
  else {
    const changes = recordChanges(memory, exports[EXPORTS.constructors]);
    startup = { changes, calls: Int32Array.from(calls.splice(0)) };
    if (key) await saveStartup(key, startup);
  }
  binder.expose(startup.calls);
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

function failToStart(cause: Error): never {
  if (cause instanceof PolypatchError) throw cause;
  throw new KernelError(`The kernel could not be started: ${cause.message}`, { cause });
}
