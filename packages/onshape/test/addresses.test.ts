import { describe, expect, test } from 'vitest';
import { signRequest } from '../src/credentials.js';
import { backoff, retryAfter } from '../src/deadline.js';
import { DEFAULT_HOSTS, isAllowedHost } from '../src/hosts.js';
import { apiKeyCredentials, formatDocumentUrl, parseDocumentUrl, parseHosts } from '../src/index.js';

const [d, w, e] = ['a', 'b', 'c'].map((letter) => letter.repeat(24));

describe('document URLs', () => {
  test('a configuration is decoded exactly once, and the URL can be put together again', () => {
    const url = `https://acme.onshape.com/documents/${d}/v/${w}/e/${e}?configuration=List_x%3D_20%2Bmm%2525`;
    const location = parseDocumentUrl(url);
    expect(location).toEqual({
      origin: 'https://acme.onshape.com',
      documentId: d,
      wv: 'v',
      wvId: w,
      elementId: e,
      configuration: 'List_x=_20+mm%25',
    });
    expect(formatDocumentUrl(location)).toBe(url);
  });

  test.each([
    ` https://cad.onshape.com/documents/${d}/w/${w}/\n`,
    `CAD.onshape.com/documents/${d}/w/${w}?renderMode=0#x`,
  ])('a URL as people paste it is read: %j', (url) =>
    expect(parseDocumentUrl(url)).toEqual({ origin: 'https://cad.onshape.com', documentId: d, wv: 'w', wvId: w }),
  );

  test.each([
    ['', /not a document URL/],
    ['part.step', /not a document URL/],
    [`https://cad.onshape.com/documents/${d}`, /not a document URL/],
    [`ftp://cad.onshape.com/documents/${d}/w/${w}`, /not a document URL/],
    [`https://cad.onshape.com/documents/${d}/w/${w}/e/${e.slice(1)}`, /24 letters/],
    [`https://cad.onshape.com/documents/${d}/m/${w}/e/${e}`, /microversion/],
    [`https://cad.onshape.com/documents/${d}/w/${w}/m/${w}/e/${e}`, /microversion/],
  ])('%j is refused', (url, message) => expect(() => parseDocumentUrl(url)).toThrow(message));
});

describe('hosts', () => {
  test.each([
    ['https://cad.onshape.com/api', true],
    ['https://acme.onshape.com', true],
    ['http://cad.onshape.com', false],
    ['https://cad.onshape.com:8443', false],
    ['https://notonshape.com', false],
    ['https://cad.onshape.com.example', false],
    ['https://cad.onshape.com@host.example', false],
    ['https://user@cad.onshape.com', false],
    ['http://127.0.0.1', false],
  ])('by default, %s is allowed: %s', (url, allowed) =>
    expect(isAllowedHost(new URL(url), DEFAULT_HOSTS)).toBe(allowed),
  );

  test('a list is read into origins', () => {
    expect(parseHosts('Acme.onshape.com, https://*.onshape.com/ http://127.0.0.1:81')).toEqual([
      'https://acme.onshape.com',
      'https://*.onshape.com',
      'http://127.0.0.1:81',
    ]);
  });

  test.each(['http://cad.onshape.com', '*', '*.com', 'https://a.example/path', 'https://a*.example', 'a.example;b'])(
    '%s is no host for credentials',
    (entry) => expect(() => parseHosts(entry)).toThrow(/HTTPS|written like/),
  );
});

describe('API keys', () => {
  test('the signature is the one that openssl gives', () => {
    // printf 'get\nnonce12345678901234\nmon, 05 jan 2026 12:00:00 gmt\napplication/json\n/api/v16/parts\na=b%%3dc\n' |
    //   openssl dgst -sha256 -hmac Secret -binary | base64
    const url = new URL('https://host.example/api/v16/parts?a=B%3DC');
    const request = { method: 'GET', url, contentType: 'application/json' };
    const keys = { accessKey: 'Access', secretKey: 'Secret' };
    expect(signRequest(keys, request, 'Nonce12345678901234', new Date('2026-01-05T12:00Z'))).toEqual({
      Date: 'Mon, 05 Jan 2026 12:00:00 GMT',
      'On-Nonce': 'Nonce12345678901234',
      Authorization: 'On Access:HmacSHA256:DKw3gpV2I2wNJPWM5ZeeuRlVXxh8BmIK028nJZXjmNU=',
    });
  });

  test('a key that cannot stand in a header is refused without being quoted', () => {
    expect(() => apiKeyCredentials({ accessKey: 'abc\ndef', secretKey: 'ghi' })).toThrow(/^(?!.*abc).*stray/s);
  });
});

test('waits grow by half up to 15 s', () => {
  expect([0, 1, 2, 4, 5, 50].map((n) => backoff(2, n))).toEqual([2, 3, 4.5, 10.125, 15, 15]);
});

test('Retry-After is seconds or a date', () => {
  const headers = ['120', 'Mon, 05 Jan 2026 12:00:30 GMT', 'Mon, 05 Jan 2026 11:00:00 GMT', 'soon', null];
  expect(headers.map((header) => retryAfter(header, Date.parse('2026-01-05T12:00Z')))).toEqual([120, 30, 0, 0, 0]);
});
