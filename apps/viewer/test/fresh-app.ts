import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../../..');

/**
 * A project outside the checkout, with no Vite configuration. Our packages are copied into its node_modules, as Vite
 * treats linked ones differently from installed ones.
 */
export function freshApp(files: Record<string, string | Buffer>): string {
  const app = realpathSync(mkdtempSync(join(tmpdir(), 'polypatch-app-')));
  const link = (name: string, owner: string) => {
    const target = join(app, 'node_modules', name);
    mkdirSync(dirname(target), { recursive: true });
    if (!existsSync(target)) symlinkSync(realpathSync(join(owner, 'node_modules', name)), target, 'junction');
  };

  for (const name of ['core', 'occt', 'gltf', 'convert', 'three']) {
    const source = join(ROOT, 'packages', name);
    for (const entry of ['package.json', 'dist']) {
      cpSync(join(source, entry), join(app, 'node_modules/@polypatch', name, entry), { recursive: true });
    }
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    const others = Object.keys({ ...dependencies, ...peerDependencies }).filter(
      (other) => !other.startsWith('@polypatch/'),
    );
    for (const other of others) link(other, source);
  }

  for (const [path, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), content);
  }
  return app;
}

export const ROOT_MODULES = join(ROOT, 'node_modules');

/** The code blocks of a Markdown file that are marked as run by the given test. */
export function samplesIn(markdown: string, testPath: string): string[] {
  const blocks = readFileSync(join(ROOT, markdown), 'utf8').split(`<!-- run by ${testPath} -->`).slice(1);
  return blocks.map((block) => /^\s*```js\n(.*?)```/s.exec(block)![1]);
}
