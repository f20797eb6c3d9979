import { existsSync, readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { QUICK_KERNEL_FLAGS } from './testing/src/engine.js';

const inside = (folder: string): string[] =>
  readdirSync(resolve(import.meta.dirname, folder)).map((name) => `${folder}/${name}`);

const roots = [...inside('packages'), ...inside('apps'), 'bench', 'docs', 'examples']
  .map((folder) => resolve(import.meta.dirname, folder))
  .filter((root) => existsSync(resolve(root, 'test')));

/**
 * The libraries are tested as they are built, and Node loads them itself. Vite would turn each use of an import into a
 * call of a getter, which makes geometry several times slower.
 */
const projectIn = (root: string): TestProjectInlineConfiguration => ({
  resolve: {
    alias: root.startsWith(resolve(import.meta.dirname, 'packages'))
      ? [{ find: /^(\.\.\/)+src\//, replacement: `${root}/dist/` }]
      : [],
  },
  test: {
    name: basename(root),
    root,
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    // The files of a project share their modules, and so one kernel.
    isolate: false,
    unstubEnvs: true,
    execArgv: QUICK_KERNEL_FLAGS,
    // Generous limits: they catch hangs. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

export default defineConfig({
  // The default leaves one core free, which on two cores halves the speed.
  test: { maxWorkers: '100%', projects: roots.map(projectIn) },
});
