import { KEYS, StandIn } from '@polypatch/testing/onshape/stand-in';
import { onTestFinished } from 'vitest';
import { apiKeyCredentials, parseDocumentUrl } from '../src/index.js';

/** A stand-in that lasts for the current test, and options that reach it and nothing else. */
export async function setUp() {
  const onshape = await StandIn.start();
  onTestFinished(() => onshape.close());
  const options = { credentials: apiKeyCredentials(KEYS), hosts: [onshape.origin], pollInterval: 0.005 };
  return { onshape, options, location: parseDocumentUrl(onshape.documentUrl) };
}

export const status = (code: number, headers?: Record<string, string>) => () =>
  new Response('<html>Sorry</html>', { status: code, headers });
