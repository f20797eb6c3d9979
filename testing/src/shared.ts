import { join } from 'node:path';
import { describe } from 'vitest';

const folder = process.env.POLYPATCH_SHARED;

/** A path inside the folder of outside data (CAD corpus, reference values) that `POLYPATCH_SHARED` names. */
export const sharedPath = (...segments: string[]): string => join(folder ?? '', ...segments);

/** A suite that needs the outside data. Without it the suite's body is not run, and a skipped test says why. */
export function describeShared(name: string, body: () => void): void {
  if (folder) return void describe(name, body);
  process.stderr.write(`Skipped, as POLYPATCH_SHARED is not set: ${name}\n`);
  describe(name, (test) => test.skip('needs POLYPATCH_SHARED', () => {}));
}
