/** Declares the commands. What they do is imported only when one runs, which keeps `--help` instant. */
import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { registerOnshape } from './onshape/command.js';
import { addOptions, batchOptions, fillOptions, type Flags, outputOptions, reportOptions } from './options.js';
import { printError } from './terminal/print.js';
import { registerView } from './view/command.js';

const EXIT_STATUSES = `
Exit status: 0 done; 1 some file failed; 2 wrong usage;
3 all written, but some hole could not be filled.`;

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  polypatch ${line}`).join('\n')}`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  const program = new Command('polypatch')
    .description('Fills the holes of CAD models (STEP, IGES, BREP), and writes glTF or STEP.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => printError(text.replace(/^error: /, '').trim()) })
    .addHelpText(
      'after',
      examples(
        'fill wing.step                writes wing.glb',
        'fill wing.step -o solid.step  writes an exact solid',
        'fill parts -o out             converts a whole folder',
        'inspect wing.step             lists its holes',
        'fill --help                   shows all the options',
      ) + `\n${EXIT_STATUSES}`,
    );

  addWriter(program, 'fill', 'fill the holes', [
    'fill wing.step -o wing.glb --highlight',
    'fill wing.step --holes 2,5 -o solid.step',
    'fill parts -o out --timeout 300 --skip-existing --report report.json',
  ]);
  addWriter(program, 'resurface', 'make a patch for every face loop or wireframe loop', [
    'resurface pocket.step --shade curvature --contours 20',
    'resurface network.json -o surface.step',
  ]);
  addInspect(program);
  registerView(program);
  registerOnshape(program);
  return program;
}

function addWriter(program: Command, name: 'fill' | 'resurface', description: string, lines: string[]): void {
  const command = program.command(name).description(description).argument('<file|folder...>');
  addOptions(command, outputOptions(), fillOptions(), reportOptions(), batchOptions())
    .addOption(new Option('--skip-existing', 'leave out files whose output is there').helpGroup('Batches:'))
    .addHelpText('after', `${examples(...lines)}\n${EXIT_STATUSES}`)
    .action((paths: string[], flags: Flags) => run(name, paths, { ...flags, resurface: name === 'resurface' }));
}

function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('list parts and holes, and what fill would do; write nothing')
    .argument('<file|folder...>')
    .option('--resurface', 'list what resurface would do');
  addOptions(command, fillOptions(), reportOptions(), batchOptions())
    .addHelpText('after', examples('inspect wing.step', 'inspect wing.step --max-size 20 --json'))
    .action((paths: string[], flags: Flags) => run('inspect', paths, flags));
}

async function run(name: 'fill' | 'resurface' | 'inspect', paths: string[], flags: Flags): Promise<void> {
  const { runBatch } = await import('./batch/run-batch.js');
  process.exitCode = await runBatch(paths, flags, { writes: name !== 'inspect' });
}
