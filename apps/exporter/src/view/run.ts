import { spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { InvalidInputError } from '@polypatch/core';
import { serveViewer } from './server.js';

export interface ViewOptions {
  port?: number;
  open: boolean;
}

export async function view(file: string | undefined, { port = 0, open }: ViewOptions): Promise<void> {
  if (file !== undefined) assertReadable(file);
  const url = await serveViewer(file, port);
  process.stdout.write(`${url}\n`);
  process.stderr.write('The viewer is running. Press Ctrl-C to stop it.\n');
  if (open) openBrowser(url);
}

function assertReadable(file: string): void {
  let problem: string | undefined;
  try {
    accessSync(file, constants.R_OK);
    if (!statSync(file).isFile()) problem = 'is not a file. Name one model, or none';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    problem = code === 'ENOENT' ? 'does not exist. Check the path' : `cannot be read (${code})`;
  }
  if (problem) throw new InvalidInputError(`${JSON.stringify(file)} ${problem}.`);
}

function openBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => process.stderr.write('No browser could be started. Open the address above in yours.\n'))
    .unref();
}
