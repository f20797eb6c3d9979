/** All that is known of the insides of the pinned build, opencascade.js 2.0.0-beta.b5ff984. */
import { type Kernel, KernelError } from './kernel.js';

export type WasmFunction = (...values: number[]) => unknown;
export type WasmImports = Record<string, WasmFunction>;

/** The size of `opencascade.full.wasm`. */
export const FULL_WASM_BYTES = 50_305_130;

/** The module's exports, under their minified names. */
export const EXPORTS = {
  memory: 'xt',
  constructors: 'yt',
  table: 'Et',
  setThrew: 'Ht',
  stackSave: 'It',
  stackRestore: 'Jt',
} as const;

/** The module's imports that are replaced, under their minified names. */
export const IMPORTS = {
  // Each of these tells embind of a type or of a member.
  class: 'i',
  constructor: 'k',
  method: 'd',
  staticMethod: 'm',
  property: 'R',
  enum: 'Q',
  enumValue: 'P',
  builtInTypes: ['Ls', 'Tq', 'Sq', 'Gj', 'Bd', 'jc', 'Hj', 'th', 'Uq'],
  /** Those that convert a value by its type's id, with the place of the id among their arguments. */
  conversions: { Qa: 1, Pa: 0 },
  /** Those that throw a C++ exception. */
  throwers: ['t', 'wh', 'e'],
} as const;

/** The address of `__THREW__`, the word by which a guarded call says that it caught an exception. */
export const THREW_ADDRESS = 12_468_048;

/** A `std::type_info` starts with one of these addresses, which are those of its own virtual table. */
export const TYPE_INFO_CLASSES = {
  withoutBase: 12_169_996,
  withOneBase: 12_170_060,
  withManyBases: 12_169_536,
  pointer: 12_169_628,
} as const;

export const TABLE_LENGTH = 327_763;

/** Whether a number could be a function pointer. */
export const isSlot = (value: number): boolean => value > 0 && value < TABLE_LENGTH;

/** The slot in the function table of `LexerInput`, by which the STEP reader's lexer gets its text. */
export const LEXER_INPUT_SLOT = 313_730;

/** The slots of `Standard_MMgrRaw::Allocate` and `NCollection_IncAllocator::Allocate`. Only virtual calls use them. */
export const ALLOCATOR_SLOTS = [312_982, 313_981];

/** Memory holds constants, then static variables (all above this address), then the stack, then the heap. */
export const VARIABLES_START = 12_000_000;
/** Below this address, static memory holds no pointer that the constructors have set. */
export const MUTABLE_START = 12_460_000;
export const STATIC_END = 12_578_240;
export const HEAP_START = 17_821_120;

/** The address of the word in which `sbrk` keeps the end of the heap. */
const HEAP_END_ADDRESS = 12_467_664;

export function heapEnd(memory: WebAssembly.Memory): number {
  return new Uint32Array(memory.buffer)[HEAP_END_ADDRESS / 4];
}

/** The exports of a kernel's wasm instance, once it is known to be the pinned build. */
export function pinnedExports(exports: Kernel | undefined): Kernel {
  if (exports?.[EXPORTS.table]?.length === TABLE_LENGTH) return exports;
  throw new KernelError(
    'The kernel must be the full build of opencascade.js 2.0.0-beta.b5ff984. ' +
      'For a shape of any other build, use fillForeignShape or fillBrep.',
  );
}
