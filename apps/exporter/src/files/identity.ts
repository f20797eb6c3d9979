import { type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** Nothing, where the path leads nowhere. Whoever goes on to use the path finds out why. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for two paths to one file, through links or on a disk that ignores case. */
export function identityOf(path: string): string {
  if (!statOf(path)) return resolve(path);
  const { dev, ino } = statSync(path, { bigint: true });
  return ino === 0n ? resolve(path) : `${dev}:${ino}`;
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
}
