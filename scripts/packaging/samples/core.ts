import { fillHoles, meshModel } from '@polypatch/core';

// A corner cut from a cube, without its slanted face.
const model = meshModel({ positions: [0, 0, 0, 6, 0, 0, 0, 6, 0, 0, 0, 6], indices: [0, 2, 1, 0, 1, 3, 0, 3, 2] });
const [{ volume = 0 }] = fillHoles(model, { holes: 'all' }).parts;
console.log(Math.abs(volume - 36) < 1e-9);
