import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { callKernel, compileKernel, KernelError, loadKernel, readModel } from '@polypatch/occt';
import { QUICK_KERNEL_FLAGS } from '@polypatch/testing/engine';
import { prismStep } from '@polypatch/testing/prism-step';
import { afterAll, expect, test, vi } from 'vitest';
import { bytesOf, kernel, make } from './support.js';

const wasm = await compileKernel();
const folder = await mkdtemp(join(tmpdir(), 'polypatch-kernel-'));
afterAll(() => rm(folder, { recursive: true }));

const step = bytesOf(prismStep());
const expected = readModel(kernel, step);

test('a kernel exception becomes an error with the operation and the message', () => {
  const flatCone = () => callKernel(kernel, 'Making the cone', () => make.cone(2, 0));
  expect(flatCone).toThrow(KernelError);
  expect(flatCone).toThrow(
    /^Making the cone failed in the kernel: cone with negative or null height \(Standard_DomainError\)$/,
  );
});

test('exceptions do not use up the stack of the kernel', () => {
  const stackPointer = () => kernel.asm.It();
  const before = stackPointer();
  expect(() => callKernel(kernel, 'Making the cone', () => make.cone(2, 0))).toThrow(KernelError);
  expect(stackPointer()).toBe(before);
});

test('a pointer comes back as its real class, though nothing has named that class', () => {
  const [face] = make.facesOf(make.torus(5, 2));
  expect(kernel.BRep_Tool.Surface_2(face).get().MinorRadius()).toBe(2);
});

test('two kernels may write the cache at once, and a third starts from it', async () => {
  vi.stubEnv('XDG_CACHE_HOME', join(folder, 'shared'));
  await Promise.all([loadKernel({ wasm }), loadKernel({ wasm })]);
  const files = await readdir(join(folder, 'shared', 'polypatch'));
  expect(files).toEqual([expect.stringMatching(/^kernel-\d+-[0-9a-f]{64}$/)]);
  const path = join(folder, 'shared', 'polypatch', files[0]);
  const saved = await readFile(path);
  expect(readModel(await loadKernel({ wasm }), step)).toEqual(expected);

  const damaged = Buffer.from(saved);
  damaged[damaged.length - 5000] ^= 1;
  await writeFile(path, damaged);
  expect(readModel(await loadKernel({ wasm }), step)).toEqual(expected);
  expect(saved.equals(await readFile(path))).toBe(true);
});

test('a cache folder that cannot be written does no harm', async () => {
  await writeFile(join(folder, 'file'), '');
  vi.stubEnv('XDG_CACHE_HOME', join(folder, 'file'));
  expect(readModel(await loadKernel({ wasm }), step)).toEqual(expected);
});

test('a wasm that is absent, or is some other module, is a clear error', async () => {
  await expect(loadKernel({ wasm: join(folder, 'absent.wasm') })).rejects.toThrow(/could not be started.*absent\.wasm/);
  await expect(loadKernel({ wasm: Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0) })).rejects.toThrow(
    /full build of opencascade\.js/,
  );
});

test('it equals the stock kernel, which the adapter also takes, and touches nothing of the host', async () => {
  const script = join(import.meta.dirname, 'beside-stock.js');
  await writeFile(join(folder, 'torus.step'), make.toStep(make.cut(make.torus(5, 2), make.box([0, 0, 0], [9, 9, 9]))));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    ...QUICK_KERNEL_FLAGS,
    script,
    join(folder, 'torus.step'),
  ]);
  // Parsing fails if the kernel has printed anything.
  const found = JSON.parse(stdout);
  expect(found).toMatchObject({
    hostChanges: [],
    sameMemory: true,
    missingNames: [],
    differentClasses: [],
    sameModel: true,
  });
  expect(found.names).toBeGreaterThan(24_000);
  expect(stderr).toBe('');
});
