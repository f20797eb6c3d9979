import { randomBytes } from 'node:crypto';
import type { Credentials } from '@polypatch/onshape';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';

const COOKIE = 'polypatch-session';
const LIFETIME_SECONDS = 7 * 24 * 3600;
const MOST_SESSIONS = 10_000;

/** The panel is a third party in Onshape's page. A partitioned cookie works even where others are blocked. */
export const COOKIE_OPTIONS = { prefix: 'host', httpOnly: true, sameSite: 'None', partitioned: true } as const;

export const randomSecret = (): string => randomBytes(32).toString('base64url');

/** Who is signed in. Tokens stay here, in memory; the browser holds only a random id. */
export class Sessions {
  private readonly byId = new Map<string, { credentials: Credentials; expires: number }>();

  start(context: Context, credentials: Credentials): void {
    this.end(context);
    // A map keeps its order, so the oldest sessions come first.
    for (const [id, { expires }] of this.byId) {
      if (expires > Date.now() && this.byId.size < MOST_SESSIONS) break;
      this.byId.delete(id);
    }
    const id = randomSecret();
    this.byId.set(id, { credentials, expires: Date.now() + LIFETIME_SECONDS * 1000 });
    setCookie(context, COOKIE, id, { ...COOKIE_OPTIONS, maxAge: LIFETIME_SECONDS });
  }

  credentialsOf(context: Context): Credentials | undefined {
    const session = this.byId.get(idOf(context));
    return session && session.expires > Date.now() ? session.credentials : undefined;
  }

  end(context: Context): void {
    this.byId.delete(idOf(context));
  }
}

const idOf = (context: Context): string => getCookie(context, COOKIE, COOKIE_OPTIONS.prefix) ?? '';
