/** A number for the side from one node to another. */
export const sideKey = (from: number, to: number): number => from * 2 ** 26 + to;

export type Side = [from: number, to: number];

/** Splits and flips the inner sides of triangles, in place. Their boundary never changes. */
export class Editor {
  /** The index of the triangle on the left of each side. */
  private readonly left = new Map<number, number>();

  constructor(private readonly triangles: number[]) {
    for (let t = 0; t < triangles.length / 3; t++) this.put(t, ...this.corners(t));
  }

  corners(t: number): [number, number, number] {
    return [this.triangles[3 * t], this.triangles[3 * t + 1], this.triangles[3 * t + 2]];
  }

  sides(t: number): Side[] {
    return this.corners(t).map((node, k, nodes) => [node, nodes[(k + 1) % 3]]);
  }

  isInner(a: number, b: number): boolean {
    return this.left.has(sideKey(a, b)) && this.left.has(sideKey(b, a));
  }

  /** The third node of the triangle on the left of a side. */
  opposite(a: number, b: number): number {
    const [p, q, r] = this.corners(this.left.get(sideKey(a, b)) as number);
    return p + q + r - a - b;
  }

  canFlip(a: number, b: number): boolean {
    if (!this.isInner(a, b)) return false;
    const [c, d] = [this.opposite(a, b), this.opposite(b, a)];
    return c !== d && !this.left.has(sideKey(c, d)) && !this.left.has(sideKey(d, c));
  }

  /** Replaces an inner side by the other diagonal of its two triangles. */
  flip(a: number, b: number): void {
    const [[s, c], [t, d]] = [this.take(a, b), this.take(b, a)];
    this.put(s, c, a, d);
    this.put(t, c, d, b);
  }

  /** Puts the new node `m` on an inner side. Returns the four sides that face it. */
  split(a: number, b: number, m: number): Side[] {
    const [[s, c], [t, d]] = [this.take(a, b), this.take(b, a)];
    const end = this.triangles.length / 3;
    this.put(s, a, m, c);
    this.put(t, b, m, d);
    this.put(end, m, b, c);
    this.put(end + 1, m, a, d);
    // prettier-ignore
    return [[c, a], [b, c], [d, b], [a, d]];
  }

  /** Forgets a side, and returns the triangle on its left with that one's third node. */
  private take(a: number, b: number): [triangle: number, node: number] {
    const found: [number, number] = [this.left.get(sideKey(a, b)) as number, this.opposite(a, b)];
    this.left.delete(sideKey(a, b));
    return found;
  }

  private put(t: number, ...nodes: [number, number, number]): void {
    nodes.forEach((node, k) => {
      this.triangles[3 * t + k] = node;
      this.left.set(sideKey(node, nodes[(k + 1) % 3]), t);
    });
  }
}
