import { OnshapeError, quotable } from './errors.js';

/** Onshape's own hosts, over HTTPS. The wildcard covers enterprises and the targets of download redirects. */
export const DEFAULT_HOSTS: readonly string[] = Object.freeze(['https://cad.onshape.com', 'https://*.onshape.com']);

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/**
 * Reads a list of hosts, separated by commas or spaces, into origins. A host may begin with `*.`, for its subdomains.
 *
 * @throws {OnshapeError} If an entry is not a host, or is plain HTTP anywhere but on the loopback address.
 */
export function parseHosts(list: string): string[] {
  return (list.match(/[^\s,]+/g) ?? []).map((entry) => {
    const url = URL.parse(entry.includes('://') ? entry : `https://${entry}`);
    if (!url || url.href !== `${url.origin}/` || !/^(\*\.(?=.+\.))?[\w.:[\]-]+$/.test(url.hostname)) {
      throw new OnshapeError('usage', 'A host must be written like https://acme.onshape.com, with nothing after it.');
    }
    if (url.protocol !== 'https:' && !(url.protocol === 'http:' && LOOPBACK.test(url.hostname))) {
      throw new OnshapeError('usage', `${quotable(url.origin)} is not HTTPS, so credentials cannot be sent to it.`);
    }
    return url.origin;
  });
}

/** Whether the URL's scheme, host and port are those of one of the origins that `parseHosts` gives. */
export function isAllowedHost(url: URL, hosts: readonly string[]): boolean {
  if (url.username || url.password) return false;
  return hosts.some((host) => {
    const [scheme, domain] = host.split('*');
    return domain === undefined ? url.origin === host : url.origin.startsWith(scheme) && url.origin.endsWith(domain);
  });
}
