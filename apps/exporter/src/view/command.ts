import { type Command, InvalidArgumentError } from 'commander';
import type { ViewOptions } from './run.js';

export function registerView(program: Command): void {
  program
    .command('view')
    .summary('open the web app')
    .description('Serve the web app on the loopback address, and print its URL. Nothing is uploaded.')
    .argument('[file]', 'the model to open (default: an example)')
    .option('--port <number>', 'the port to serve on (default: any free one)', parsePort)
    .option('--no-open', 'do not start a browser')
    .addHelpText('after', '\nExamples:\n  polypatch view wing.step\n  polypatch view --port 8080 --no-open')
    .action(async (file: string | undefined, options: ViewOptions) => (await import('./run.js')).view(file, options));
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a whole number up to 65535.');
  return Number(text);
}
