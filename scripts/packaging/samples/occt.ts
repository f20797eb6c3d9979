import { loadKernel, readModel } from '@polypatch/occt';
import { example } from './example.js';

const [{ edges }] = readModel(await loadKernel(), example).parts;
console.log(edges.some(({ faces, curve }) => faces.length === 1 && curve !== undefined));
