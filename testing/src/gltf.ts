/** Reads glTF files with other people's code, and measures what they show. */
import { createRequire } from 'node:module';
import { Box3, Mesh, type Object3D, Triangle, Vector3 } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

interface Validator {
  validateBytes(
    bytes: Uint8Array,
  ): Promise<{ issues: { messages: { severity: number; code: string; pointer?: string }[] } }>;
}

const validator: Validator = createRequire(import.meta.url)('gltf-validator');

/** The errors and warnings of the Khronos validator. */
export async function validationIssues(bytes: Uint8Array): Promise<string[]> {
  const { issues } = await validator.validateBytes(new Uint8Array(bytes));
  return issues.messages.filter(({ severity }) => severity <= 1).map(({ code, pointer }) => `${code} at ${pointer}`);
}

/** The JSON of a `.glb` or a `.gltf`. */
export function gltfJson(bytes: Uint8Array): ReturnType<typeof JSON.parse> {
  const buffer = Buffer.from(bytes);
  const isBinary = buffer.toString('latin1', 0, 4) === 'glTF';
  return JSON.parse(isBinary ? buffer.toString('utf8', 20, 20 + buffer.readUInt32LE(12)) : buffer.toString());
}

/** The scene, as three.js loads it. */
export async function loadScene(bytes: Uint8Array): Promise<Object3D> {
  // three announces progress while it fetches an embedded buffer, with a class that Node lacks.
  if (!('ProgressEvent' in globalThis)) Object.assign(globalThis, { ProgressEvent: Event });
  const { scene } = await new GLTFLoader()
    .setMeshoptDecoder(MeshoptDecoder)
    .parseAsync(new Uint8Array(bytes).buffer, '');
  scene.updateMatrixWorld(true);
  return scene;
}

export interface Measures {
  /** The bounding box, in metres. */
  low: number[];
  size: number[];
  faceArea: number;
  patchArea: number;
  /** Positive if the triangles face outward. */
  volume: number;
  /** Edges between identical positions that are not used equally often in each direction. */
  openEdges: number;
}

export async function measureGltf(bytes: Uint8Array): Promise<Measures> {
  const triangles = trianglesOf(await loadScene(bytes));
  const box = new Box3();
  const uses = new Map<string, number>();
  const sums = { faceArea: 0, patchArea: 0, volume: 0 };
  const origin = triangles[0].corners[0];
  for (const { corners, isPatch } of triangles) {
    const [a, b, c] = corners.map((corner) => corner.clone().sub(origin));
    sums[isPatch ? 'patchArea' : 'faceArea'] += new Triangle(a, b, c).getArea();
    sums.volume += a.dot(b.cross(c)) / 6;
    corners.forEach((corner) => box.expandByPoint(corner));
    corners
      .map((corner) => corner.toArray().join())
      .forEach((from, k, keys) => {
        const to = keys[(k + 1) % 3];
        const key = from < to ? `${from} ${to}` : `${to} ${from}`;
        if (from !== to) uses.set(key, (uses.get(key) ?? 0) + (from < to ? 1 : -1));
      });
  }
  const openEdges = [...uses.values()].filter((balance) => balance !== 0).length;
  return { low: box.min.toArray(), size: box.getSize(new Vector3()).toArray(), ...sums, openEdges };
}

/** In the scene's frame, and turned over where a placement mirrors, as glTF prescribes. */
function trianglesOf(scene: Object3D): { corners: Vector3[]; isPatch: boolean }[] {
  const triangles: ReturnType<typeof trianglesOf> = [];
  scene.traverse((object) => {
    if (!(object instanceof Mesh)) return;
    const { index, attributes, userData } = object.geometry;
    const order = object.matrixWorld.determinant() < 0 ? [0, 2, 1] : [0, 1, 2];
    for (let i = 0; i < index.count; i += 3) {
      const corners = order.map((k) =>
        new Vector3().fromBufferAttribute(attributes.position, index.getX(i + k)).applyMatrix4(object.matrixWorld),
      );
      triangles.push({ corners, isPatch: userData.role === 'patch' });
    }
  });
  return triangles;
}
