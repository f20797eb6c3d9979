import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

/** Gathers the licence of every package in the build. Vite's own list leaves out workers and fonts. */
export function licences(fileName: string): { collect: Plugin; emit: Plugin } {
  const folders = new Set<string>();
  const collect: Plugin = {
    name: 'collect-licences',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        const paths = output.type === 'chunk' ? output.moduleIds : output.originalFileNames;
        for (const path of paths.filter((id) => !id.startsWith('\0'))) {
          const folder = PACKAGE_FOLDER.exec(resolve(import.meta.dirname, path).replaceAll('\\', '/'))?.[0];
          if (folder) folders.add(folder);
        }
      }
    },
  };
  const emit: Plugin = {
    name: 'emit-licences',
    generateBundle() {
      const own = `# polypatch (MIT)\n\n${readFileSync(join(import.meta.dirname, '../../LICENSE'), 'utf8')}`;
      this.emitFile({ type: 'asset', fileName, source: [own, ...[...folders].map(noticeOf).sort()].join('\n\n') });
    },
  };
  return { collect, emit };
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `# ${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
}
