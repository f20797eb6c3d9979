import { OnshapeError } from './errors.js';

/** A workspace or version of a document, and perhaps one of its tabs. */
export interface DocumentLocation {
  /** Such as `https://cad.onshape.com`. API calls go to the same host. */
  origin: string;
  documentId: string;
  /** `w` for a workspace, which can be edited, and `v` for a version, which is frozen. */
  wv: 'w' | 'v';
  wvId: string;
  /** The tab. */
  elementId?: string;
  /** `parameterId=value` pairs joined by `;`, not percent-encoded. Absent for the default configuration. */
  configuration?: string;
}

const ID = /^[0-9a-z]{24}$/i;
const DOCUMENT_PATH = /^\/documents\/([^/]+)\/([wv])\/([^/]+)(?:\/e\/([^/]+))?\/?$/;

/**
 * Reads the address of a document, as copied from the browser. Without a scheme, HTTPS is assumed.
 *
 * @throws {OnshapeError} If it is not such an address, or names a microversion, which cannot be exported.
 */
export function parseDocumentUrl(text: string): DocumentLocation {
  const address = text.trim();
  const url = URL.parse(address.includes('://') ? address : `https://${address}`);
  if (url?.pathname.includes('/m/')) {
    throw new OnshapeError('usage', 'A microversion (/m/ in the URL) cannot be exported. Open a workspace or version.');
  }
  const match = url && /^https?:$/.test(url.protocol) && DOCUMENT_PATH.exec(url.pathname);
  if (!match) {
    throw new OnshapeError(
      'usage',
      'That is not a document URL. Copy one like https://cad.onshape.com/documents/…/w/…/e/… from the address bar.',
    );
  }
  const [, documentId, wv, wvId, elementId] = match;
  const location: DocumentLocation = { origin: url.origin, documentId, wv: wv === 'w' ? 'w' : 'v', wvId };
  const configuration = url.searchParams.get('configuration');
  if (elementId) location.elementId = elementId;
  if (configuration) location.configuration = configuration;
  assertLocation(location);
  return location;
}

/** The address at which a browser shows the location. */
export function formatDocumentUrl(location: DocumentLocation): string {
  assertLocation(location);
  const { origin, documentId, wv, wvId, elementId, configuration } = location;
  const tab = elementId ? `/e/${elementId}` : '';
  const query = configuration ? `?configuration=${encodeURIComponent(configuration)}` : '';
  return `${origin}/documents/${documentId}/${wv}/${wvId}${tab}${query}`;
}

/** Ids become segments of API paths, so nothing but an id may pass for one. */
export function assertLocation({ documentId, wv, wvId, elementId }: DocumentLocation): void {
  const ids = elementId === undefined ? [documentId, wvId] : [documentId, wvId, elementId];
  if (!ids.every((id) => typeof id === 'string' && ID.test(id)) || (wv !== 'w' && wv !== 'v')) {
    throw new OnshapeError('usage', 'A document, workspace, version or tab id is not 24 letters and digits.');
  }
}
