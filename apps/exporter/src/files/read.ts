import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { InvalidInputError, LimitError, LIMITS, PolypatchError } from '@polypatch/core';
import { isInside, statOf } from './identity.js';
import { causeOf } from './system-errors.js';

/** Reads a file, unless its size shows that it would be refused. */
export function readInput(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InvalidInputError('It is a device or a pipe. Save its content to a file first.');
    if (stats.size > LIMITS.bytes) {
      throw new LimitError(`The file is over the limit of ${LIMITS.bytes / 2 ** 20} MiB. Export the model in parts.`);
    }
    return readFileSync(path);
  } catch (error) {
    throw error instanceof PolypatchError ? error : new InvalidInputError(`Cannot read it: ${causeOf(error)}.`);
  }
}

/**
 * Finds a file that an assembly refers to, in the assembly's folder or below it. Nothing outside is ever given, not
 * even through a link. References often hold a path on their author's machine, so the bare name is tried as well.
 */
export function findBeside(assembly: string, reference: string): string | undefined {
  const folder = realpathSync(dirname(assembly));
  const segments = posix.normalize(reference.replaceAll('\\', '/')).split('/');
  return [segments, segments.slice(-1)]
    .map((candidate) => follow(folder, candidate))
    .find((path) => path !== undefined && statOf(path)?.isFile() && isInside(folder, realpathSync(path)));
}

/** Only names that a folder lists are followed, so `..` leads nowhere. Windows wrote most of them, in any case. */
function follow(folder: string, [segment, ...rest]: string[]): string | undefined {
  const names = statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
  const folded = (name: string): string => name.normalize().toLowerCase();
  const match = names.includes(segment) ? segment : names.find((name) => folded(name) === folded(segment));
  if (match === undefined) return undefined;
  return rest.length === 0 ? join(folder, match) : follow(join(folder, match), rest);
}
