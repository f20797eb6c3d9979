import type { Credentials } from './credentials.js';
import { OnshapeError, quotable } from './errors.js';

const EXPLANATIONS: Record<number, string> = {
  402: 'The yearly allowance of Onshape API calls is spent.',
  403: 'Onshape denies access. Check that you may read and edit the document, and that the key or app may too.',
  404: 'Onshape does not know that document, workspace or tab, or it is not shared with you.',
  429: 'Onshape is limiting the rate of calls. Try again later.',
};

const REJECTED_KEYS =
  "Onshape rejects the API keys. Check them, that they were made on this host, and this computer's clock.";
const REJECTED_TOKEN = 'Onshape no longer accepts this sign-in. Sign in again.';

/** Whether a status is a timeout or fault of the server, after which the request may or may not have taken effect. */
export const isServerFault = (status: number): boolean => status >= 499;

/** The error for a reply that is not a success. */
export function refusalOf(status: number, body: Uint8Array, credentials: Credentials): OnshapeError {
  const detail = quotable(credentials.redact(messageIn(body)));
  const suffix = ` (HTTP ${status}${detail && `: ${detail}`})`;
  if (status === 401) {
    return new OnshapeError('credentials', (credentials.renew ? REJECTED_TOKEN : REJECTED_KEYS) + suffix, status);
  }
  const fallback = isServerFault(status) ? 'Onshape failed to answer.' : 'Onshape refused the request.';
  return new OnshapeError('request', (EXPLANATIONS[status] ?? fallback) + suffix, status);
}

/** Only the fault's code is told: its message may quote a header. */
export function describeNetworkFault(url: URL, fault: unknown): string {
  const code = (fault as { cause?: { code?: unknown } } | undefined)?.cause?.code;
  return `The connection to ${url.host} failed${typeof code === 'string' ? ` (${code})` : ''}.`;
}

/** Error bodies have no schema: they are JSON with a message, or HTML, or empty. */
function messageIn(body: Uint8Array): string {
  try {
    const { message } = JSON.parse(new TextDecoder().decode(body));
    return typeof message === 'string' ? message : '';
  } catch {
    return '';
  }
}
