import { once } from 'node:events';
import { APP, IDS, KEYS, StandIn } from '@polypatch/testing/onshape/stand-in';
import { prismStep } from '@polypatch/testing/prism-step';
import { onTestFinished } from 'vitest';
import { sandbox } from '../command.js';

/** A stand-in whose Part Studio is a 10 × 20 × 30 box without a lid, and the command set up to reach it alone. */
export async function setUp() {
  const onshape = await StandIn.start(Buffer.from(prismStep()));
  onTestFinished(() => onshape.close());
  const box = sandbox();
  const env = {
    ONSHAPE_HOSTS: onshape.origin,
    ONSHAPE_OAUTH_URL: onshape.origin,
    ONSHAPE_POLL_INTERVAL: '0.01',
    ONSHAPE_ACCESS_KEY: KEYS.accessKey,
    ONSHAPE_SECRET_KEY: KEYS.secretKey,
    ONSHAPE_CLIENT_ID: APP.clientId,
    ONSHAPE_CLIENT_SECRET: APP.clientSecret,
    TMPDIR: box.path(''),
  };

  /** Starts `onshape serve`, and gives its origin. */
  async function serve() {
    const { child, finished } = box.start(['onshape', 'serve', '--port', '0'], env);
    onTestFinished(() => void child.kill());
    const [line] = await Promise.race([
      once(child.stdout, 'data'),
      finished.then(({ stderr }) => Promise.reject(new Error(stderr))),
    ]);
    return new URL(String(line)).origin;
  }

  const run = (line: string, more: NodeJS.ProcessEnv = {}) => box.run(`onshape ${line}`, { ...env, ...more });
  /** What Onshape puts after the action URL. */
  const query = (more: Record<string, string> = {}) =>
    new URLSearchParams({
      documentId: IDS.document,
      wv: 'w',
      wvId: IDS.workspace,
      elementId: IDS.partStudio,
      server: onshape.origin,
      companyId: 'cad',
      ...more,
    });
  return { onshape, box, env, run, serve, query };
}
