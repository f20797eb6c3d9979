import { connect, type ConnectionOptions } from './connection.js';
import type { DocumentLocation } from './document-url.js';
import { OnshapeError } from './errors.js';
import type { ApiRequest } from './exchange.js';
import { documentPath, holdsGeometry, listElements } from './look-up.js';
import { isServerFault } from './refusal.js';
import { awaitTranslation, startTranslation } from './translation.js';

export interface UploadStepOptions extends ConnectionOptions {
  /** The name of the new tab. Accents are dropped, and what is still not plain ASCII becomes `_`. */
  name: string;
  /** Keep the file's assembly structure. By default all parts go into one Part Studio. */
  assembly?: boolean;
}

/** A tab that an upload added. */
export interface UploadedElement {
  name: string;
  location: DocumentLocation;
}

const LONGEST_NAME = 120;

/**
 * Imports a STEP file into the location's workspace, as new tabs. Nothing that is there is changed or deleted, and
 * the file is never sent again once Onshape may have taken it.
 *
 * @throws {OnshapeError} If the outcome is unknown, the message says to look at the document before trying again.
 */
export async function uploadStep(
  location: DocumentLocation,
  bytes: Uint8Array,
  options: UploadStepOptions,
): Promise<UploadedElement[]> {
  const connection = connect(location, options);
  if (location.wv !== 'w') throw new OnshapeError('usage', 'A version cannot be changed. Upload to a workspace.');
  const body = await encodeForm(bytes, options);
  const before = new Set((await listElements(connection, location)).map(({ id }) => id));

  const path = `/translations/${documentPath(location)}`;
  const started = await startTranslation(connection, { path, body, once: true }).catch((error: unknown) => {
    throw wasRefused(error) ? error : withCaution(error);
  });
  try {
    const { resultElementIds = [] } = await awaitTranslation(connection, started, 'import');
    const isNew = (id: string): boolean => (resultElementIds.length ? resultElementIds.includes(id) : !before.has(id));
    const { origin, documentId, wv, wvId } = location;
    return (await listElements(connection, location))
      .filter((element) => isNew(element.id) && holdsGeometry(element))
      .map(({ id, name }) => ({ name, location: { origin, documentId, wv, wvId, elementId: id } }));
  } catch (error) {
    throw error instanceof OnshapeError && error.code === 'translation' ? error : withCaution(error);
  }
}

/** The form is encoded ahead of sending because the signature covers its boundary. */
async function encodeForm(bytes: Uint8Array, { name, assembly }: UploadStepOptions): Promise<ApiRequest['body']> {
  const stem = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w ().,-]+/g, '_');
  const filename = `${stem.slice(0, LONGEST_NAME).trim() || 'model'}.step`;
  const fields = {
    encodedFilename: filename,
    formatName: '', // Native geometry: the field names the format to translate to.
    translate: true,
    flattenAssemblies: !assembly,
    yAxisIsUp: false,
    notifyUser: false,
  };
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) form.set(field, String(value));
  form.set('file', new Blob([bytes]), filename);
  const encoded = new Response(form);
  return {
    contentType: encoded.headers.get('Content-Type') ?? '',
    content: new Uint8Array(await encoded.arrayBuffer()),
  };
}

/** Whether Onshape answered, and in a way that shows that it did nothing. */
const wasRefused = (error: unknown): boolean =>
  error instanceof OnshapeError && error.status !== undefined && !isServerFault(error.status);

function withCaution(error: unknown): unknown {
  if (!(error instanceof OnshapeError)) return error;
  const caution = 'The upload may have arrived all the same: look for a new tab before trying again.';
  return new OnshapeError(error.code, `${error.message} ${caution}`, error.status);
}
