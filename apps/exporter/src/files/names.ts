import { basename, extname } from 'node:path';
import type { Format } from '@polypatch/convert';

/** What a folder is searched for. A file that is named on the command line may be called anything. */
export const CAD_EXTENSION = /\.(step|stp|stpz|p21|iges|igs|brep|brp)(\.gz|\.zip)?$/i;

const FORMAT_BY_EXTENSION = new Map<string, Format>([
  ['.glb', 'glb'],
  ['.gltf', 'gltf'],
  ['.step', 'step'],
  ['.stp', 'step'],
  ['.brep', 'brep'],
  ['.brp', 'brep'],
]);

export const formatByExtension = (path: string): Format | undefined =>
  FORMAT_BY_EXTENSION.get(extname(path).toLowerCase());

/** `wing.v2` for `wing.v2.step`, `wing.v2.stp.gz` and `wing.v2.txt`. */
export function stemOf(path: string): string {
  const name = basename(path);
  const extension = CAD_EXTENSION.exec(name)?.[0] ?? extname(name);
  return name.slice(0, name.length - extension.length) || name;
}
