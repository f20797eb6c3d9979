// Reads and meshes STEP files with occt-import-js, and prints how many of them gave a mesh.
import { readFileSync } from 'node:fs';
import loadImporter from 'occt-import-js';

const [parameters, ...files] = process.argv.slice(2);
const importer = await loadImporter({ print: () => {} });
console.log(
  files.filter((file) => importer.ReadStepFile(readFileSync(file), JSON.parse(parameters)).meshes?.length).length,
);
