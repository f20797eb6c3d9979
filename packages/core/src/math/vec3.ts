/** A point or a direction. */
export type Vec3 = [x: number, y: number, z: number];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const sub = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const addScaled = (a: Vec3, b: Vec3, k: number): Vec3 => [a[0] + b[0] * k, a[1] + b[1] * k, a[2] + b[2] * k];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));

export function lerp(a: Vec3, b: Vec3, t: number): Vec3 {
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])];
}

export function distance(a: Vec3, b: Vec3): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The unit vector along `a`. Zero stays zero. */
export const unit = (a: Vec3): Vec3 => scale(a, 1 / (norm(a) || 1));

/** The angle between two directions, in radians. */
export const angleBetween = (a: Vec3, b: Vec3): number => Math.atan2(norm(cross(a, b)), dot(a, b));

/** The angle of a triangle at its corner `apex`. */
// prettier-ignore
export function angleAt(apex: Vec3, a: Vec3, b: Vec3): number {
  const px = a[0] - apex[0], py = a[1] - apex[1], pz = a[2] - apex[2];
  const qx = b[0] - apex[0], qy = b[1] - apex[1], qz = b[2] - apex[2];
  const x = py * qz - pz * qy, y = pz * qx - px * qz, z = px * qy - py * qx;
  return Math.atan2(Math.sqrt(x * x + y * y + z * z), px * qx + py * qy + pz * qz);
}

/** What is left of `a` without its component along a unit `axis`. */
export const reject = (a: Vec3, axis: Vec3): Vec3 => addScaled(a, axis, -dot(a, axis));

/** Some unit vector at right angles to `a`. */
export function perpendicular(a: Vec3): Vec3 {
  return unit(Math.abs(a[0]) > Math.abs(a[2]) ? [-a[1], a[0], 0] : [0, -a[2], a[1]]);
}

/** The normal of a triangle, as long as twice its area. */
// prettier-ignore
export function areaNormal(a: Vec3, b: Vec3, c: Vec3): Vec3 {
  const px = b[0] - a[0], py = b[1] - a[1], pz = b[2] - a[2];
  const qx = c[0] - a[0], qy = c[1] - a[1], qz = c[2] - a[2];
  return [py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx];
}

/** `dot(areaNormal(a, b, c), direction)`, for inner loops that should not allocate. */
// prettier-ignore
export function areaAlong(a: Vec3, b: Vec3, c: Vec3, direction: Vec3): number {
  const px = b[0] - a[0], py = b[1] - a[1], pz = b[2] - a[2];
  const qx = c[0] - a[0], qy = c[1] - a[1], qz = c[2] - a[2];
  return (py * qz - pz * qy) * direction[0] + (pz * qx - px * qz) * direction[1] + (px * qy - py * qx) * direction[2];
}

/** Reads one vector of a flat x, y, z array. */
export function vectorAt(flat: ArrayLike<number>, index: number): Vec3 {
  return [flat[3 * index], flat[3 * index + 1], flat[3 * index + 2]];
}

/** Lays vectors out as a flat x, y, z array. */
export function flatten(vectors: readonly Vec3[]): Float64Array {
  const flat = new Float64Array(3 * vectors.length);
  vectors.forEach(([x, y, z], i) => {
    flat[3 * i] = x;
    flat[3 * i + 1] = y;
    flat[3 * i + 2] = z;
  });
  return flat;
}

/** Reads all vectors of a flat x, y, z array. */
export function unflatten(flat: ArrayLike<number>): Vec3[] {
  const vectors: Vec3[] = [];
  for (let i = 0; 3 * i < flat.length; i++) vectors.push(vectorAt(flat, i));
  return vectors;
}

/** A point as a message shows it. */
export const formatPoint = (point: Vec3): string => `(${point.map((x) => Number(x.toPrecision(6))).join(', ')})`;

/** Rodrigues' rotation of a vector about a unit axis. */
export function rotate(vector: Vec3, axis: Vec3, angle: number): Vec3 {
  const radial = addScaled(vector, axis, -dot(vector, axis));
  return addScaled(addScaled(vector, radial, Math.cos(angle) - 1), cross(axis, radial), Math.sin(angle));
}
