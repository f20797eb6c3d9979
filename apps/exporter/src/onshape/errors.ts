import { InvalidOptionError, PolypatchError } from '@polypatch/core';
import { OnshapeError } from '@polypatch/onshape';

/** The client knows nothing of core, so its errors are given the classes that the command sets its exit status by. */
export function asPolypatchError(error: unknown): unknown {
  if (!(error instanceof OnshapeError)) return error;
  const hint = error.code === 'host' ? ' If you trust it, list it in ONSHAPE_HOSTS.' : '';
  return new (error.code === 'usage' ? InvalidOptionError : PolypatchError)(error.message + hint);
}
