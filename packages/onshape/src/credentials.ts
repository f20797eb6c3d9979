import { createHmac, randomBytes } from 'node:crypto';
import { OnshapeError } from './errors.js';

/** The parts of a request that a signature covers. */
export interface UnsignedRequest {
  method: string;
  url: URL;
  contentType: string;
}

/** Proves who is calling. Made by `apiKeyCredentials` or `oauthCredentials`, which keep the secrets out of sight. */
export interface Credentials {
  /** The headers that authorize one request. */
  authorize(request: UnsignedRequest): Promise<Record<string, string>>;
  /** Called once when Onshape rejects those headers, before the request is repeated. */
  renew?(rejected: Record<string, string>): Promise<void>;
  /** The text without any of the secrets, so that a reply which echoes them can be quoted. */
  redact(text: string): string;
}

export interface ApiKeys {
  accessKey: string;
  secretKey: string;
}

/**
 * Signs each request with an API key (HMAC-SHA256), so that the secret itself is never sent.
 *
 * @throws {OnshapeError} If a key is empty, or holds a character that no key does.
 */
export function apiKeyCredentials(given: ApiKeys): Credentials {
  const keys = { accessKey: given.accessKey?.trim(), secretKey: given.secretKey?.trim() };
  if (!Object.values(keys).every(isToken)) {
    throw new OnshapeError(
      'usage',
      'The access key or the secret key is empty, or has a space or other stray character.',
    );
  }
  return {
    authorize: async (request) => signRequest(keys, request, randomBytes(16).toString('hex'), new Date()),
    redact: (text) => redact(text, Object.values(keys)),
  };
}

export function signRequest(keys: ApiKeys, request: UnsignedRequest, nonce: string, now: Date): Record<string, string> {
  const { method, contentType, url } = request;
  const date = now.toUTCString();
  const lines = [method, nonce, date, contentType, url.pathname, url.search.slice(1)];
  const signed = `${lines.join('\n')}\n`.toLowerCase();
  const signature = createHmac('sha256', keys.secretKey).update(signed).digest('base64');
  return { Date: date, 'On-Nonce': nonce, Authorization: `On ${keys.accessKey}:HmacSHA256:${signature}` };
}

/** Whether a value can stand in a header. `fetch` would refuse any other with an error that quotes it. */
export const isToken = (value: unknown): value is string => typeof value === 'string' && /^[!-~]+$/.test(value);

export const redact = (text: string, secrets: string[]): string =>
  secrets.reduce((clean, secret) => clean.replaceAll(secret, '[hidden]'), text);
