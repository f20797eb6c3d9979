import { APP } from '@polypatch/testing/onshape/stand-in';
import { expect, test, vi } from 'vitest';
import { authorizationUrl, exchangeCode, exportStep, oauthCredentials } from '../src/index.js';
import { setUp, status } from './fixture.js';

async function signIn() {
  const { onshape, location, options } = await setUp();
  const app = { ...APP, origin: onshape.origin, redirectUri: 'http://localhost/callback' };
  const consent = await fetch(authorizationUrl(app, { state: 'a&b' }), { redirect: 'manual' });
  const callback = new URL(consent.headers.get('Location')!).searchParams;
  expect(callback.get('state')).toBe('a&b');
  const onRenew = vi.fn();
  const credentials = oauthCredentials(app, await exchangeCode(app, callback.get('code')!), onRenew);
  return { onshape, onRenew, run: () => exportStep(location, { ...options, credentials }) };
}

test('expired tokens are renewed once for calls that run together, and both new ones are kept', async () => {
  const { onshape, onRenew, run } = await signIn();
  for (const renewals of [1, 2]) {
    onshape.accounts.expire();
    await Promise.all([run(), run(), run()]);
    expect(onRenew).toHaveBeenCalledTimes(renewals);
  }
  const [accessToken, refreshToken] = onshape.accounts.issued.slice(-2);
  expect(onRenew).toHaveBeenLastCalledWith({ accessToken, refreshToken });
});

test('a revoked grant asks for a new sign-in', async () => {
  const { onshape, run } = await signIn();
  onshape.accounts.revoke();
  await expect(run()).rejects.toMatchObject({ code: 'credentials', message: expect.stringMatching(/Sign in again/) });
});

test('a fault of the sign-in service does not cost the grant', async () => {
  const { onshape, run } = await signIn();
  onshape.accounts.expire();
  onshape.inject(/oauth\/token/, status(503));
  await expect(run()).rejects.toMatchObject({ code: 'request', status: 503 });
  expect((await run()).name).toBe('Bracket');
});

test('a fresh token that is rejected too is not renewed again', async () => {
  const { onshape, onRenew, run } = await signIn();
  onshape.inject(/api/, status(401), Infinity);
  await expect(run()).rejects.toMatchObject({ code: 'credentials' });
  expect(onRenew).toHaveBeenCalledOnce();
});

test("the authorization server is Onshape's unless another is named, and never plain HTTP", () => {
  const app = { ...APP, redirectUri: 'https://app.example/callback' };
  expect(authorizationUrl(app, { state: 's', companyId: 'c' })).toBe(
    'https://oauth.onshape.com/oauth/authorize?response_type=code&client_id=stand-in%2Bclient%3D' +
      '&redirect_uri=https%3A%2F%2Fapp.example%2Fcallback&state=s&company_id=c',
  );
  expect(() => authorizationUrl({ ...app, origin: 'http://host.example' }, { state: 's' })).toThrow('not HTTPS');
});
