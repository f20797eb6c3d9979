import { InvalidInputError, LimitError, LIMITS, PolypatchError } from '@polypatch/core';
import { Gunzip, unzipSync } from 'fflate';
import { concat, inMebibytes, startsWith } from './bytes.js';
import { holdsChecksumOf } from './checksum.js';

/** Deflate shrinks a thousandfold at most, so a chunk of this size cannot overshoot the limit by much. */
const CHUNK_BYTES = 32 * 1024;

/** Folders, and what macOS adds to every archive. */
const NOT_A_FILE = /\/$|(^|\/)(__MACOSX\/|\._)/;

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0x50, 0x4b, 5, 6);

export function gunzip(archive: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let streams = 1;
  const inflater = new Gunzip((chunk) => {
    assertFits((size += chunk.length));
    chunks.push(chunk);
  });
  inflater.onmember = () => streams++;
  return unpacking('gzip', () => {
    for (let start = 0; start < archive.length; start += CHUNK_BYTES) {
      inflater.push(archive.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= archive.length);
    }
    const content = concat(chunks);
    if (streams === 1 && !holdsChecksumOf(archive, content)) throw damaged('gzip');
    return content;
  });
}

/** The files in a zip, by name. Check the one that is used with {@link assertIntact}. */
export function unzip(archive: Uint8Array): [name: string, content: Uint8Array][] {
  return unpacking('zip', () => {
    // Add up the sizes in the directory before anything is inflated.
    let total = 0;
    unzipSync(archive, {
      filter({ size, originalSize }) {
        assertFits((total += Math.max(size, originalSize)));
        return false;
      },
    });
    return Object.entries(unzipSync(archive, { filter: ({ name }) => !NOT_A_FILE.test(name) }));
  });
}

export function assertIntact(zip: Uint8Array, content: Uint8Array): void {
  if (!holdsChecksumOf(zip, content)) throw damaged('zip');
}

function unpacking<Result>(kind: string, unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    throw error instanceof PolypatchError ? error : damaged(kind);
  }
}

const damaged = (kind: string): Error =>
  new InvalidInputError(`The ${kind} archive is cut off, damaged or encrypted. Fetch it again, or unpack it yourself.`);

function assertFits(size: number): void {
  if (size <= LIMITS.unpackedBytes) return;
  throw new LimitError(
    `The archive unpacks to more than the limit of ${inMebibytes(LIMITS.unpackedBytes)}. Export the model in parts.`,
  );
}
