/** Declares the commands. What they do is imported only when one runs, which keeps `--help` instant. */
import { existsSync, readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { registerOnshape } from './onshape/command.js';
import { addOptions, batchOptions, fillOptions, type Flags, outputOptions, reportOptions } from './options.js';
import { registerReport } from './report/command.js';
import { printError } from './terminal/print.js';
import { registerView } from './view/command.js';

const EXIT_STATUSES = `
Exit status: 0 done; 1 some file failed; 2 wrong usage; 3 all written, but a hole
could not be filled or plugged, a patch passes through the part, geometry is lost, or the
STEP or BREP output is invalid.`;

const INPUTS = 'STEP, IGES, BREP, STL or GLB files, folders, or - for standard input';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  polypatch ${line}`).join('\n')}`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  const program: Command = new Command('polypatch')
    .description('Repairs CAD models and meshes, and writes glTF, STEP, STL or 3MF.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => printError(usageMessage(text, program.args[0])) })
    .addHelpText(
      'after',
      examples(
        'fill wing.step                writes wing.glb',
        'fill wing.step -o solid.step  writes an exact solid',
        'fill parts -o out             converts a whole folder',
        'inspect wing.step             says what is wrong with it',
        'fill --help                   shows all the options',
      ) + `\n${EXIT_STATUSES}`,
    );

  addWriter(program, 'fill', 'fill the holes', [
    'fill wing.step -o wing.glb --highlight',
    'fill wing.step --holes 2,5 -o solid.step',
    'fill bracket.step --plug 8 -o blank.stl',
    'fill parts -o out --timeout 300 --skip-existing --report report.json',
  ]);
  addWriter(program, 'resurface', 'make a patch for every face loop or wireframe loop', [
    'resurface pocket.step --shade curvature --contours 20',
    'resurface network.json -o surface.step',
  ]);
  addInspect(program);
  registerReport(program);
  registerView(program);
  registerOnshape(program);
  return program;
}

/** Commander's message, unless a file stands where the command should. */
function usageMessage(text: string, word: string): string {
  const isFile = text.startsWith('error: unknown command') && (word === '-' || /[./\\]/.test(word) || existsSync(word));
  if (!isFile) return text.replace(/^error: /, '').trim();
  const quoted = /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  return `A command must come first. Did you mean: polypatch fill ${quoted}`;
}

function addWriter(program: Command, name: 'fill' | 'resurface', description: string, lines: string[]): void {
  const command = program.command(name).description(description).argument('<file|folder...>', INPUTS);
  addOptions(command, outputOptions(), fillOptions(), reportOptions(), batchOptions())
    .addOption(new Option('--skip-existing', 'leave out files whose output is there').helpGroup('Batches:'))
    .addHelpText('after', `${examples(...lines)}\n${EXIT_STATUSES}`)
    .action((paths: string[], flags: Flags) =>
      run(name, paths, { ...flags, resurface: name === 'resurface' || undefined }),
    );
}

function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('say what is wrong, and what fill would do; write nothing')
    .argument('<file|folder...>', INPUTS)
    .option('--faces', 'list the faces too, with the ids that --remove-faces takes')
    .option('--resurface', 'list what resurface would do');
  addOptions(command, fillOptions(), reportOptions(), batchOptions())
    .addHelpText(
      'after',
      examples('inspect wing.step', 'inspect bracket.step --plug 8', 'inspect wing.step --max-size 20 --json'),
    )
    .action((paths: string[], flags: Flags) => run('inspect', paths, flags));
}

async function run(name: 'fill' | 'resurface' | 'inspect', paths: string[], flags: Flags): Promise<void> {
  const { runBatch } = await import('./batch/run-batch.js');
  process.exitCode = await runBatch(paths, flags, { writes: name !== 'inspect' });
}
