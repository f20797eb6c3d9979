import { InvalidOptionError, PolypatchError } from '@polypatch/core';

/** An error as the user meets it. Unlike an `Error`, it keeps its meaning on the way out of a worker. */
export interface Failure {
  message: string;
  /** Whether the options are at fault, rather than the file. */
  isUsage?: boolean;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof PolypatchError) return { message: error.message, isUsage: error instanceof InvalidOptionError };
  if (isOutOfMemory(error)) return { message: 'Ran out of memory. Try a coarser --tolerance, or fewer --jobs.' };
  if (process.env.POLYPATCH_DEBUG) console.error(error);
  const cause = error instanceof Error ? error.message : String(error);
  return { message: `An unexpected error stopped the work (${cause}). Set POLYPATCH_DEBUG=1 to see where.` };
}

function isOutOfMemory(error: unknown): boolean {
  if (error instanceof RangeError) return /allocation failed|out of memory/i.test(error.message);
  return error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
