import { toGltf } from '@polypatch/gltf';

const face = {
  id: 0,
  positions: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0),
  normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1),
  indices: Uint32Array.of(0, 1, 2),
  loops: [],
};
const parts = [{ name: 'Triangle', faces: [face], edges: [] }];
const roots = [{ name: 'Triangle', part: 0, children: [] }];
const { bytes } = await toGltf({ parts, roots, unit: 'mm', warnings: [] }, { compress: true });
console.log(new TextDecoder().decode(bytes).includes('EXT_meshopt_compression'));
