import { authorizationUrl, exchangeCode, type OAuthApp, oauthCredentials } from '@polypatch/onshape';
import { Hono } from 'hono';
import { deleteCookie, getSignedCookie, setSignedCookie } from 'hono/cookie';
import { COOKIE_OPTIONS, randomSecret, type Sessions } from './sessions.js';

/** A sign-in under way. The browser keeps it, in a signed cookie, so that visitors cost the server no memory. */
interface Attempt {
  state: string;
  returnTo: string;
}

const COOKIE = 'polypatch-sign-in';
const ATTEMPT_SECONDS = 15 * 60;

/**
 * The OAuth code flow, at `/signin` and `/callback`.
 *
 * @param servers The Onshape origins that a user may be sent back to.
 */
export function signInRoutes(app: OAuthApp, sessions: Sessions, servers: string[]): Hono {
  const secret = randomSecret();
  return new Hono()
    .get('/signin', async (context) => {
      const query = new URL(context.req.url).searchParams;
      const onshapePage = query.get('redirectOnshapeUri');
      if (onshapePage !== null && !servers.includes(URL.parse(onshapePage)?.origin ?? '')) {
        return context.text('The page to return to is not on an allowed Onshape host.', 400);
      }
      // The panel passes its own query on, and gets it back.
      const returnTo = onshapePage === null ? `/?${query}` : new URL(onshapePage).href;
      const attempt: Attempt = { state: randomSecret(), returnTo };
      const options = { ...COOKIE_OPTIONS, maxAge: ATTEMPT_SECONDS };
      await setSignedCookie(context, COOKIE, JSON.stringify(attempt), secret, options);
      const companyId = /^\w{24}$/.exec(query.get('companyId') ?? '')?.[0];
      return context.redirect(authorizationUrl(app, { state: attempt.state, companyId }));
    })
    .get('/callback', async (context) => {
      const cookie = await getSignedCookie(context, secret, COOKIE, COOKIE_OPTIONS.prefix);
      if (!cookie) {
        return context.text('The sign-in took too long, or cookies are blocked. Allow them and reopen the panel.', 400);
      }
      const attempt = JSON.parse(cookie) as Attempt;
      const { state, code } = context.req.query();
      if (state !== attempt.state) return context.text('This sign-in was not started here. Reopen the panel.', 400);
      deleteCookie(context, COOKIE, COOKIE_OPTIONS);
      if (!code) return context.text('Access was not granted. Reopen the panel to try again.', 403);
      sessions.start(context, oauthCredentials(app, await exchangeCode(app, code)));
      return context.redirect(attempt.returnTo);
    });
}
