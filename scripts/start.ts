/** Fills an example, as a first look at what the command does. */
import { COMMAND, runNode } from './workspace.js';

const INPUT = 'examples/rounded-corner.step';
const OUTPUT = 'out/rounded-corner.glb';

const args = ['fill', INPUT, '-o', OUTPUT, '--highlight'];
console.log(`$ polypatch ${args.join(' ')}`);
process.exitCode = runNode(COMMAND, ...args);

if (process.exitCode === 0) {
  console.log(`
Filled the missing corner of a rounded box, and wrote ${OUTPUT} with the patch highlighted.

See it in the viewer:  npx -y pnpm@10 polypatch view ${INPUT}
Fill your own file:    npx -y pnpm@10 polypatch fill FILE.step`);
}
