// Converts a file once to warm the kernel and the compiler, then again, and prints the seconds and the triangles.
import { readFileSync } from 'node:fs';
import { convert } from '@polypatch/convert';

const [file, options] = process.argv.slice(2);
const source = readFileSync(file);
await convert(source, JSON.parse(options));
const started = performance.now();
const { bytes, report } = await convert(source, JSON.parse(options));
const seconds = (performance.now() - started) / 1000;

const buffer = Buffer.from(bytes.buffer);
const { accessors } = JSON.parse(buffer.toString('utf8', 20, 20 + buffer.readUInt32LE(12)));
const triangles = accessors.filter(({ type }) => type === 'SCALAR').reduce((sum, { count }) => sum + count / 3, 0);
console.log(JSON.stringify({ seconds, triangles, report }));
