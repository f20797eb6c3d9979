import { existsSync, readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const inside = (folder: string): string[] =>
  readdirSync(resolve(import.meta.dirname, folder)).map((name) => `${folder}/${name}`);

const roots = [...inside('packages'), ...inside('apps'), 'bench', 'docs', 'examples']
  .map((folder) => resolve(import.meta.dirname, folder))
  .filter((root) => existsSync(resolve(root, 'test')));

export default defineConfig({
  test: {
    // The default leaves one core free, which on two cores halves the speed.
    maxWorkers: '100%',
    projects: roots.map((root) => ({
      // Generous limits: they catch hangs. Speed is measured in bench/.
      test: { name: basename(root), root, include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
    })),
  },
});
