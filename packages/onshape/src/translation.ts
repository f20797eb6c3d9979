import { backoff } from './deadline.js';
import { OnshapeError, quotable } from './errors.js';
import type { ApiRequest, Connection } from './exchange.js';
import { hasText, requestJson } from './request.js';

/** Onshape's record of an export or import, which runs in the background. */
export interface Translation {
  id: string;
  requestState: string;
  failureReason?: string;
  resultExternalDataIds?: string[];
  resultElementIds?: string[];
}

const isTranslation = hasText<Translation>('id', 'requestState');

export const startTranslation = (connection: Connection, request: ApiRequest): Promise<Translation> =>
  requestJson(connection, request, isTranslation);

/** Polls, ever more slowly since each call counts against a yearly allowance, until the translation is done. */
export async function awaitTranslation(
  connection: Connection,
  started: Translation,
  action: 'export' | 'import',
): Promise<Translation> {
  const path = `/translations/${encodeURIComponent(started.id)}`;
  let translation = started;
  for (let waits = 0; translation.requestState === 'ACTIVE'; waits++) {
    await connection.deadline.wait(backoff(connection.pollInterval, waits));
    translation = await requestJson(connection, { path }, isTranslation);
  }
  if (translation.requestState === 'DONE') return translation;
  const reason = quotable(connection.credentials.redact(String(translation.failureReason ?? 'it gave no reason')));
  throw new OnshapeError('translation', `Onshape could not ${action} the model: ${reason}`);
}
