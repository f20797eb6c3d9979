import { type Command, Option } from 'commander';
import { positiveNumber, wholeNumber } from '../option-values.js';
import { addOptions, fillOptions, outputOptions, reportOptions } from '../options.js';
import type { FillFlags } from './fill.js';
import type { ServeFlags } from './serve.js';

const SHARED_ENVIRONMENT = `
  ONSHAPE_HOSTS          the only hosts that get credentials, with commas between
                         (default: https://cad.onshape.com,https://*.onshape.com)
  ONSHAPE_POLL_INTERVAL  seconds before the first poll (default: 2)`;

const FILL_HELP = `
Environment:
  ONSHAPE_ACCESS_KEY     an API key with read and write scope
  ONSHAPE_SECRET_KEY     its secret${SHARED_ENVIRONMENT}

Examples:
  polypatch onshape fill "$URL"
  polypatch onshape fill "$URL" --part Wing -o wing.step`;

const SERVE_HELP = `
Environment:
  ONSHAPE_CLIENT_ID      the OAuth application
  ONSHAPE_CLIENT_SECRET  its secret
  ONSHAPE_OAUTH_URL      the authorization server (default: https://oauth.onshape.com)${SHARED_ENVIRONMENT}

Examples:
  polypatch onshape serve
  polypatch onshape serve --public-url https://fill.example.com`;

export function registerOnshape(program: Command): void {
  const onshape = program.command('onshape').description('fill the holes of an Onshape document');

  const fill = onshape
    .command('fill')
    .summary('fill a tab, and add the result as a new one')
    .description('Export a Part Studio or assembly, fill it, and add the result as a new tab. Nothing else is changed.')
    .argument('<url>', "the tab's URL, from the browser's address bar");
  const onshapeOptions = [
    new Option('--part <name|id>', 'only this part of a Part Studio; may be repeated').argParser(collect),
    new Option('--workspace <id>', 'where the new tab goes, if the URL is that of a version'),
    new Option('--timeout <seconds>', 'for the export, and again for the upload (default: 600)').argParser(
      positiveNumber(),
    ),
  ].map((option) => option.helpGroup('Onshape:'));
  const fileOptions = [
    new Option('-o, --output <file|folder>', 'write a local file, and upload nothing').helpGroup('Output:'),
    ...outputOptions().filter(({ long }) => long !== '--output'),
  ];
  addOptions(fill, onshapeOptions, fileOptions, fillOptions(), reportOptions())
    .addHelpText('after', FILL_HELP)
    .action(async (url: string, flags: FillFlags) => {
      process.exitCode = await (await import('./fill.js')).fillDocument(url, flags).catch(rethrow);
    });

  onshape
    .command('serve')
    .summary('serve the web app as a right-panel extension')
    .description('Serve the web app as a right-panel extension, and print its URL.')
    .option('--port <number>', 'the port to serve on; 0 takes any free one', wholeNumber(0, 65535), 8787)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--public-url <url>', 'where browsers reach the server (default: http://localhost:PORT)')
    .addHelpText('after', SERVE_HELP)
    .action(async (flags: ServeFlags) => (await import('./serve.js')).servePanel(flags).catch(rethrow));
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

async function rethrow(error: unknown): Promise<never> {
  throw (await import('./errors.js')).asPolypatchError(error);
}
