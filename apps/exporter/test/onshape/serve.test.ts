import { APP, StandIn } from '@polypatch/testing/onshape/stand-in';
import { expect, onTestFinished, test } from 'vitest';
import { setUp } from './fixture.js';

/** Keeps cookies as a browser would, and everything that it was ever sent. */
function visitor(origin: string) {
  const cookies = new Map<string, string>();
  const received: string[] = [];
  async function visit(path: string, init: RequestInit = {}) {
    const headers = { Cookie: [...cookies].map((pair) => pair.join('=')).join('; '), Origin: origin, ...init.headers };
    const response = await fetch(new URL(path, origin), { ...init, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^(.*?)=(.*?);/.exec(cookie)!;
      cookies.set(name, value);
    }
    const text = await response.text();
    received.push(JSON.stringify([...response.headers]), text);
    return { status: response.status, headers: response.headers, text, location: response.headers.get('Location')! };
  }
  /** Goes as far as Onshape's redirect back, and gives that URL. */
  async function consent(query = '') {
    const { location } = await visit(`/oauth/signin?${query}`);
    return (await fetch(location, { redirect: 'manual' })).headers.get('Location')!;
  }
  const isSignedIn = async () => JSON.parse((await visit('/api/session')).text).signedIn;
  return { visit, consent, isSignedIn, received };
}

const POST = { method: 'POST' };

test('a session outlives its tokens, which never reach the browser, until the grant is revoked', async () => {
  const { onshape, serve, query } = await setUp();
  const { visit, consent, isSignedIn, received } = visitor(await serve());
  expect((await visit(`/api/export?${query()}`, POST)).status).toBe(401);

  const back = await visit(await consent(query().toString()));
  expect(back.location).toBe(`/?${query()}`);
  const cookie = back.headers.getSetCookie().find((line) => line.includes('session'))!;
  expect(cookie.split('; ')).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=None']));

  onshape.accounts.expire();
  expect((await visit(`/api/export?${query()}`, POST)).text).toMatch(/^ISO-10303-21/);
  expect(onshape.accounts.issued).toHaveLength(4);
  onshape.accounts.revoke();
  expect((await visit(`/api/export?${query()}`, POST)).status).toBe(401);
  expect(await isSignedIn()).toBe(false);
  for (const secret of [...onshape.accounts.issued, APP.clientSecret]) expect(received.join()).not.toContain(secret);
});

test('a sign-in counts only in the browser that began it, once, and returns only to Onshape', async () => {
  const { onshape, serve } = await setUp();
  const origin = await serve();
  const [first, second] = [visitor(origin), visitor(origin)];
  const callback = await first.consent(`redirectOnshapeUri=${encodeURIComponent(onshape.documentUrl)}`);
  expect(await second.visit(callback)).toMatchObject({ status: 400, text: expect.stringContaining('cookies') });
  await second.consent();
  expect(await second.visit(callback)).toMatchObject({
    status: 400,
    text: expect.stringContaining('not started here'),
  });
  expect(onshape.seen(/oauth\/token/)).toEqual([]);

  expect((await first.visit(callback)).location).toBe(onshape.documentUrl);
  expect((await first.visit(callback)).status).toBe(400);
  expect((await first.visit('/oauth/signin?redirectOnshapeUri=https://other.example')).status).toBe(400);
  onshape.accounts.declines = true;
  expect((await second.visit(await second.consent())).status).toBe(403);
  expect([await first.isSignedIn(), await second.isSignedIn()]).toEqual([true, false]);
});

test('the server is no proxy, takes requests from its own page alone, and lets only Onshape frame it', async () => {
  const { onshape, serve, query } = await setUp();
  const other = await StandIn.start();
  onTestFinished(() => other.close());
  const { visit, consent } = visitor(await serve());
  await visit(await consent());

  const answers = [
    await visit(`/api/export?${query({ server: other.origin })}`, POST),
    await visit(`/api/export?${query({ documentId: '../users/sessioninfo' })}`, POST),
    await visit(`/api/upload?${query({ wv: 'v' })}`, { ...POST, body: 'step' }),
    await visit(`/api/upload?${query()}`, { ...POST, body: 'step', headers: { Origin: other.origin } }),
    await visit('/api/v16/users/sessioninfo'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 400, 403, 404]);
  expect([onshape.seen(/api/), other.requests]).toEqual([[], []]);
  expect((await visit('/')).headers.get('Content-Security-Policy')).toBe(`frame-ancestors ${onshape.origin}`);
});
