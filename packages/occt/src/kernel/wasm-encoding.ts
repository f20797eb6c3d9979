/** Just enough of WebAssembly's binary format to write a small module. */

export const OP = {
  if: 0x04,
  try: 0x06,
  rethrow: 0x09,
  end: 0x0b,
  call: 0x10,
  callIndirect: 0x11,
  catchAll: 0x19,
  localGet: 0x20,
  localSet: 0x21,
  load8: 0x2d,
  store8: 0x3a,
  const: 0x41,
  isZero: 0x45,
} as const;

export const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 } as const;

/** Value types by their letters in an Emscripten signature. `v`, for void, serves as a block's type. */
export const TYPE: Readonly<Record<string, number>> = { v: 0x40, i: 0x7f, f: 0x7d, d: 0x7c };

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
  return [0x60, ...types(parameters), ...types(result === 'v' ? [] : [result])];
}

export function wasmModule(sections: [id: number, items: number[][]][]): Uint8Array<ArrayBuffer> {
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  return new Uint8Array(header.concat(...sections.map(([id, items]) => [id].concat(sized(vector(items))))));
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
