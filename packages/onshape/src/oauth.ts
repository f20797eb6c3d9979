import { type Credentials, isToken, redact } from './credentials.js';
import { OnshapeError } from './errors.js';
import { parseHosts } from './hosts.js';
import { describeNetworkFault } from './refusal.js';

/** An OAuth application, as registered in Onshape's developer settings. */
export interface OAuthApp {
  clientId: string;
  clientSecret: string;
  /** The registered redirect URL. */
  redirectUri: string;
  /** The authorization server. Default `https://oauth.onshape.com`. */
  origin?: string;
  /** Takes the place of the global `fetch`. */
  fetch?: typeof fetch;
}

export interface OAuthTokens {
  accessToken: string;
  refreshToken: string;
}

const TOKEN_TIMEOUT_MS = 30_000;

const endpoint = (app: OAuthApp, name: string): string =>
  `${parseHosts(app.origin ?? '')[0] ?? 'https://oauth.onshape.com'}/oauth/${name}`;

/** Where to send the browser. Keep `state`, a random value, and compare it with the one that the callback gets. */
export function authorizationUrl(app: OAuthApp, options: { state: string; companyId?: string }): string {
  const query = new URLSearchParams({
    response_type: 'code',
    client_id: app.clientId,
    redirect_uri: app.redirectUri,
    state: options.state,
  });
  if (options.companyId) query.set('company_id', options.companyId);
  return `${endpoint(app, 'authorize')}?${query}`;
}

/** Trades the callback's `code` for tokens. */
export function exchangeCode(app: OAuthApp, code: string): Promise<OAuthTokens> {
  return requestTokens(app, { grant_type: 'authorization_code', code, redirect_uri: app.redirectUri });
}

/**
 * Authorizes requests as one user, and renews the tokens when Onshape rejects them.
 *
 * @param onRenew Gets each new pair of tokens, to store in place of the last.
 */
export function oauthCredentials(
  app: OAuthApp,
  tokens: OAuthTokens,
  onRenew?: (tokens: OAuthTokens) => void | Promise<void>,
): Credentials {
  let current = tokens;
  let renewal: Promise<void> | undefined;
  const bearer = (): string => `Bearer ${current.accessToken}`;
  const refresh = async (): Promise<void> => {
    current = await requestTokens(app, { grant_type: 'refresh_token', refresh_token: current.refreshToken });
    await onRenew?.(current);
  };
  return {
    authorize: async () => ({ Authorization: bearer() }),
    // A refresh token is good for one renewal, so requests that are rejected together must share it.
    async renew(rejected) {
      if (rejected.Authorization === bearer()) await (renewal ??= refresh().finally(() => (renewal = undefined)));
    },
    redact: (text) => redact(text, [app.clientSecret, current.accessToken, current.refreshToken]),
  };
}

async function requestTokens(app: OAuthApp, grant: Record<string, string>): Promise<OAuthTokens> {
  const url = endpoint(app, 'token');
  const response = await (app.fetch ?? fetch)(url, {
    method: 'POST',
    headers: { Accept: 'application/json' },
    body: new URLSearchParams({ ...grant, client_id: app.clientId, client_secret: app.clientSecret }),
    redirect: 'manual',
    signal: AbortSignal.timeout(TOKEN_TIMEOUT_MS),
  }).catch((fault: unknown) => {
    throw new OnshapeError('request', describeNetworkFault(new URL(url), fault));
  });
  const reply = (await response.json().catch(() => null)) as Record<string, unknown> | null;
  const { access_token: accessToken, refresh_token: refreshToken = grant.refresh_token } = reply ?? {};
  if (response.ok && isToken(accessToken) && isToken(refreshToken)) return { accessToken, refreshToken };
  const { status } = response;
  throw status === 400 || status === 401
    ? new OnshapeError('credentials', 'Onshape no longer accepts this sign-in. Sign in again.', status)
    : new OnshapeError('request', `Onshape's sign-in service gave no tokens (HTTP ${status}). Try again.`, status);
}
