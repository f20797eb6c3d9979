// Warms the kernel and the compiler on one job, then does another, and prints its seconds, triangles and report.
import { readFileSync } from 'node:fs';
import { convert } from '@polypatch/convert';

const [warmUp, job] = JSON.parse(process.argv[2]);
for (let round = 0; round < 2; round++) await convert(readFileSync(warmUp.file), warmUp.options);
const source = readFileSync(job.file);
const started = performance.now();
const { bytes, report } = await convert(source, job.options);
const seconds = (performance.now() - started) / 1000;

const buffer = Buffer.from(bytes.buffer);
const { accessors } = JSON.parse(buffer.toString('utf8', 20, 20 + buffer.readUInt32LE(12)));
const triangles = accessors.filter(({ type }) => type === 'SCALAR').reduce((sum, { count }) => sum + count / 3, 0);
console.log(JSON.stringify({ seconds, triangles, report }));
