import { execFileSync } from 'node:child_process';
import { COMMAND } from '../workspace.js';

/** The help of a command and of every command below it, as a user sees it in a pipe. */
export function helpText(words: string[] = []): string {
  const help = execFileSync(process.execPath, [COMMAND, ...words, '--help'], { encoding: 'utf8' });
  const list = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? '';
  const below = [...list.matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name).filter((name) => name !== 'help');
  const heading = `$ ${['polypatch', ...words].join(' ')} --help`;
  return [`${heading}\n${help}`, ...below.map((name) => helpText([...words, name]))].join('\n');
}
