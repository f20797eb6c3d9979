/** Secrets and hosts come from the environment, never from arguments, which other users of a machine can read. */
import { InvalidOptionError } from '@polypatch/core';
import {
  apiKeyCredentials,
  CONNECTION_DEFAULTS,
  type Credentials,
  type OAuthApp,
  parseHosts,
} from '@polypatch/onshape';

export interface ConnectionSettings {
  hosts: readonly string[];
  pollInterval: number;
}

export function connectionSettings(): ConnectionSettings {
  const hosts = parseHosts(process.env.ONSHAPE_HOSTS ?? '');
  const pollInterval = Number(process.env.ONSHAPE_POLL_INTERVAL || CONNECTION_DEFAULTS.pollInterval);
  if (!(pollInterval > 0)) throw new InvalidOptionError('ONSHAPE_POLL_INTERVAL must be a positive number of seconds.');
  return { hosts: hosts.length > 0 ? hosts : CONNECTION_DEFAULTS.hosts, pollInterval };
}

export function apiKeys(): Credentials {
  const [accessKey, secretKey] = required(['ONSHAPE_ACCESS_KEY', 'ONSHAPE_SECRET_KEY'], 'an API key');
  return apiKeyCredentials({ accessKey, secretKey });
}

export function oauthApp(): Omit<OAuthApp, 'redirectUri'> {
  const [clientId, clientSecret] = required(['ONSHAPE_CLIENT_ID', 'ONSHAPE_CLIENT_SECRET'], 'an OAuth application');
  return { clientId, clientSecret, origin: parseHosts(process.env.ONSHAPE_OAUTH_URL ?? '')[0] };
}

function required(names: string[], source: string): string[] {
  const values = names.map((name) => process.env[name]?.trim() ?? '');
  const missing = names.filter((_, i) => !values[i]);
  if (missing.length === 0) return values;
  throw new InvalidOptionError(
    `Set ${missing.join(' and ')}. Create ${source} in Onshape, under My account, Developer.`,
  );
}
