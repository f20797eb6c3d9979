import { convert } from '@polypatch/convert';
import { example } from './example.js';

const { bytes, report } = await convert(example);
console.log(new TextDecoder().decode(bytes).startsWith('glTF') && report.parts[0].watertight);
