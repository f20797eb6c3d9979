// Compares `loadKernel` with the stock loader, in a process of its own because the stock loader changes its host.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { compileKernel, loadKernel, readModel } from '@polypatch/occt';

const hostState = () => [...Reflect.ownKeys(globalThis), ...process.eventNames()].map(String);
const wasm = await compileKernel();
// Node adds globals of its own when it first loads parts of itself.
await import('node:crypto');
const before = new Set(hostState());
const ours = await loadKernel({ wasm });
const hostChanges = hostState().filter((name) => !before.has(name));

const { default: loadStock } = await import('opencascade.js/dist/node.js');
const stock = await loadStock({
  module: {
    thisProgram: './this.program',
    instantiateWasm: (imports, receive) => void WebAssembly.instantiate(wasm, imports).then(receive),
  },
});

// The static data and the heap, without the stack between them.
const isSame = (from, to) => Buffer.compare(ours.HEAPU8.subarray(from, to), stock.HEAPU8.subarray(from, to)) === 0;
const sameMemory = isSame(0, 12_578_240) && isSame(17_821_120, 24_000_000);

const names = Object.keys(stock);
const typeOf = (owner, name) => {
  try {
    return typeof owner[name];
  } catch {
    return 'a property of instances';
  }
};
const membersOf = (owner = {}) =>
  Object.keys(owner)
    .sort()
    .map((name) => `${name} ${typeOf(owner, name)}`);
const outlineOf = (type) => [
  membersOf(type),
  membersOf(type.prototype),
  Object.getPrototypeOf(type.prototype ?? {})?.constructor.name,
];
const sample = names.filter((name, i) => i % 37 === 0 && /^[A-Z]/.test(name) && typeof stock[name] === 'function');

const step = readFileSync(process.argv[2]);
console.log(
  JSON.stringify({
    hostChanges,
    sameMemory,
    names: names.length,
    missingNames: names.filter(
      (name) => !(name in ours) && name !== 'locateFile' && name !== 'thisProgram' && name !== 'inspect',
    ),
    differentClasses: sample.filter((name) => !isDeepStrictEqual(outlineOf(ours[name]), outlineOf(stock[name]))),
    sameModel: isDeepStrictEqual(readModel(ours, step), readModel(stock, step)),
  }),
);
