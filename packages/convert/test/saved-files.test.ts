import { gzipSync } from 'node:zlib';
import { loadKernel } from '@polypatch/occt';
import { openBox, prismStep } from '@polypatch/testing/prism-step';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InvalidInputError, openModel } from '../src/index.js';
import { encode, SADDLE } from './files.js';

const kernel = await loadKernel();

/** A box, as the kernel writes it. */
function written(write: (shape: unknown, progress: unknown) => void): string {
  write(new kernel.BRepPrimAPI_MakeBox_2(10, 20, 30).Shape(), new kernel.Message_ProgressRange_1());
  return kernel.FS.readFile('/box', { encoding: 'utf8' });
}

const TEXTS = {
  STEP: prismStep([openBox()], { name: 'Gehäuse' }),
  BREP: written((shape, progress) => kernel.BRepTools.Write_3(shape, '/box', progress)),
  IGES: written((shape, progress) => {
    const writer = new kernel.IGESControl_Writer_1();
    writer.AddShape(shape, progress);
    writer.Write_2('/box', false);
  }).replace(/^.{7}/, 'Gehäuse'),
  JSON: new TextDecoder().decode(SADDLE),
};

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
const README = encode('Thank you for your download.');

const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  'with a byte-order mark': (text) => encode(`\ufeff${text}`),
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'in UTF-16 without a mark': utf16,
  'in UTF-32': (text) => utf32(`\ufeff${text}`),
  'in Latin-1': (text) => Buffer.from(text, 'latin1'),
  'with CRLF': (text) => encode(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => encode(text.replaceAll('\n', '\r')),
  'with CR CR LF': (text) => encode(text.replaceAll('\n', '\r\r\n')),
  'with blanks after every line': (text) => encode(text.replaceAll('\n', ' \n')),
  'between blank lines': (text) => encode(`\n \n${text}\n\n`),
  'without a last line end': (text) => encode(text.trimEnd()),
  'after a comment': (text) => encode(`/* Not yet\nISO-10303-21; */\n// Checked\n${text}`),
  gzipped: (text) => gzipSync(text),
  'gzipped in two streams': (text) => Buffer.concat([gzipSync(text.slice(0, 100)), gzipSync(text.slice(100))]),
  zipped: (text) => zipSync({ 'folder/model.dat': encode(text), '__MACOSX/folder/._model.dat': README }),
  'gzipped and zipped, in UTF-16': (text) => zipSync({ 'model.stpZ': gzipSync(utf16(text)), 'README.txt': README }),
};

describe.each(Object.entries(TEXTS))('%s', async (format, text) => {
  const clean = await openModel(encode(text), { kernel });

  test.each(Object.keys(SAVINGS))('reads the same %s', async (saving) => {
    expect(clean.parts[0].edges.length).toBeGreaterThanOrEqual(4);
    expect(await openModel(SAVINGS[saving](text), { kernel })).toEqual(clean);
  });

  test.each([0.3, 0.6, 0.9, 0.99])('is refused when cut off at %f of its length', async (share) => {
    const opening = openModel(encode(text.slice(0, share * text.length)), { kernel });
    await expect(opening).rejects.toThrow(InvalidInputError);
    await expect(opening).rejects.toThrow(format === 'JSON' ? /not valid JSON/ : /cut off/);
  });
});

test('a zip may hold a picture and metadata beside its model', async () => {
  const zip = zipSync({
    'box.step': encode(TEXTS.STEP),
    'info.json': encode('{ "seller": 7 }'),
    'box.png': new Uint8Array(99),
  });
  expect((await openModel(zip, { kernel })).parts[0].name).toBe('Gehäuse');
});

test('a network that is not UTF-8 says that its name is a guess', async () => {
  const model = await openModel(Buffer.from(TEXTS.JSON.replace('{', '{ "name": "Gehäuse",'), 'latin1'));
  expect(model).toMatchObject({ parts: [{ name: 'Gehäuse' }], warnings: [expect.stringContaining('UTF-8')] });
});

test('the files of an assembly are decoded like the assembly', async () => {
  const assembly = encode(prismStep([], { places: [[0, 0, 0]], partFile: 'box.stpZ' }));
  const model = await openModel(assembly, { kernel, readFile: () => gzipSync(utf16(TEXTS.STEP)) });
  expect(model.parts[0].faces).toHaveLength(5);
  const cutOff = () => encode(TEXTS.STEP.slice(0, 999));
  await expect(openModel(assembly, { kernel, readFile: cutOff })).rejects.toThrow(/box\.stpZ.*cut off/);
});
