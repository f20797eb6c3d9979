/** Enough for any header, and for any comment that people put before one. */
const HEAD_BYTES = 256 * 1024;

const singleByte = new TextDecoder('windows-1252');

/** One character for each byte, so that a place in the text is a place in the file. */
export const asCharacters = (bytes: Uint8Array): string => singleByte.decode(bytes);

export const headOf = (bytes: Uint8Array): string => asCharacters(bytes.subarray(0, HEAD_BYTES));

export const tailOf = (bytes: Uint8Array): string => asCharacters(bytes.subarray(-HEAD_BYTES));

export const startsWith = (bytes: Uint8Array, ...prefix: number[]): boolean =>
  prefix.every((byte, index) => bytes[index] === byte);

export const inMebibytes = (count: number): string => `${Math.ceil(count / 2 ** 20)} MiB`;

export function concat(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let next = 0;
  for (const chunk of chunks) {
    whole.set(chunk, next);
    next += chunk.length;
  }
  return whole;
}
