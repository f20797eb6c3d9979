import type { Kernel } from './kernel.js';
import { EXPORTS, LEXER_INPUT_SLOT } from './pinned-build.js';
import { asWasm } from './wasm-encoding.js';

/** Offsets in bytes: of the `std::istream` in the lexer, and of the rest as libc++ lays a stream out. */
const OFFSET = { stream: 32, iosInVirtualTable: -12, bufferInIos: 24, readInVirtualTable: 32 };

/**
 * The lexer of the STEP reader was built for a terminal: it fetches one character at a time, and scans its token again
 * after each. Here it gets as many as it has room for, straight from the stream's buffer.
 */
export function readStepInBlocks(exports: Kernel): void {
  const [memory, table] = [exports[EXPORTS.memory], exports[EXPORTS.table]];
  const wordAt = (address: number): number => new DataView(memory.buffer).getInt32(address >>> 0, true);
  const lexerInput = (lexer: number, destination: number, room: number): number => {
    const stream = lexer + OFFSET.stream;
    const ios = stream + wordAt(wordAt(stream) + OFFSET.iosInVirtualTable);
    const buffer = wordAt(ios + OFFSET.bufferInIos);
    const read = table.get(wordAt(wordAt(buffer) + OFFSET.readInVirtualTable));
    return read(buffer, destination, room);
  };
  table.set(LEXER_INPUT_SLOT, asWasm('iiii', lexerInput));
}
