/** Just enough of WebAssembly's binary format to write a small module, and to rewrite the kernel's. */

/** The magic number and the version. */
export const WASM_HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

export const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  try: 0x06,
  rethrow: 0x09,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  call: 0x10,
  callIndirect: 0x11,
  catchAll: 0x19,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  load: 0x28,
  load8: 0x2d,
  store: 0x36,
  store8: 0x3a,
  memorySize: 0x3f,
  memoryGrow: 0x40,
  const: 0x41,
  constI64: 0x42,
  constF32: 0x43,
  constF64: 0x44,
  isZero: 0x45,
  isGreater: 0x4a,
  subtract: 0x6b,
} as const;

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
} as const;

/** Value types by their letters in an Emscripten signature. `v`, for void, serves as a block's type. */
export const TYPE: Readonly<Record<string, number>> = { v: 0x40, i: 0x7f, f: 0x7d, d: 0x7c, function: 0x60 };

/** The instruction that pushes a zero of each type. */
export const ZERO: Readonly<Record<string, number[]>> = {
  v: [],
  i: [0x41, 0],
  f: [0x43, 0, 0, 0, 0],
  d: [0x44, 0, 0, 0, 0, 0, 0, 0, 0],
};

/** A whole number from 0, in a form of LEB128 that reads the same signed and unsigned. */
export const integer = (n: number): number[] => (n < 64 ? [n] : [0x80 | (n & 0x7f), ...integer(n >> 7)]);

export const sized = (bytes: number[]): number[] => integer(bytes.length).concat(bytes);

export const vector = (items: number[][]): number[] => integer(items.length).concat(...items);

export const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

/** A function type from an Emscripten signature: the result's letter, and then the parameters'. */
export function functionType([result, ...parameters]: string): number[] {
  const types = (letters: string[]): number[] => sized(letters.map((letter) => TYPE[letter]));
  return [TYPE.function, ...types(parameters), ...types(result === 'v' ? [] : [result])];
}

export function wasmModule(sections: [id: number, items: number[][]][]): Uint8Array<ArrayBuffer> {
  return new Uint8Array(WASM_HEADER.concat(...sections.map(([id, items]) => [id].concat(sized(vector(items))))));
}

/** A JavaScript function as a wasm one, which is all that a function table takes. */
export function asWasm(signature: string, implementation: (...values: number[]) => number): unknown {
  const bytes = wasmModule([
    [SECTION.type, [functionType(signature)]],
    [SECTION.import, [[...name('host'), ...name('implementation'), 0, 0]]],
    [SECTION.export, [[...name('wrapped'), 0, 0]]],
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { host: { implementation } }).exports.wrapped;
}
