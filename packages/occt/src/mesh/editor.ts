import type { Draft } from './triangulation.js';

/** A number for the side from one node to another. */
export const sideKey = (from: number, to: number): number => from * 2 ** 26 + to;

/** Splits and flips the inner sides of a face's triangles, in place. */
export class Editor {
  /** The index of the triangle on the left of each side. */
  private readonly left = new Map<number, number>();

  constructor(private readonly draft: Draft) {
    for (let t = 0; t < draft.triangles.length / 3; t++) this.put(t, ...this.corners(t));
  }

  corners(t: number): [number, number, number] {
    const { triangles } = this.draft;
    return [triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]];
  }

  isInner = (a: number, b: number): boolean => this.left.has(sideKey(a, b)) && this.left.has(sideKey(b, a));

  /** Puts the new node `m` on the inner side from `a` to `b`, and restores the Delaunay property round it. */
  split(a: number, b: number, m: number): void {
    const [[s, c], [t, d]] = [this.take(a, b), this.take(b, a)];
    const end = this.draft.triangles.length / 3;
    this.put(s, a, m, c);
    this.put(t, b, m, d);
    this.put(end, m, b, c);
    this.put(end + 1, m, a, d);
    // prettier-ignore
    const pending = [[c, a], [b, c], [d, b], [a, d]];
    for (const [from, to] of pending) {
      const far = this.flip(from, to, m);
      if (far !== undefined) pending.push([from, far], [far, to]);
    }
  }

  /** Flips the side that faces `m` if that gives better triangles in space and valid ones in the domain. */
  private flip(a: number, b: number, m: number): number | undefined {
    if (!this.isInner(a, b)) return undefined;
    const far = this.opposite(b, a);
    const isBetter = this.angle(m, a, b) + this.angle(far, a, b) > Math.PI + 1e-6;
    if (!isBetter || this.left.has(sideKey(m, far)) || !this.turnsLeft(m, a, far) || !this.turnsLeft(m, far, b))
      return undefined;
    const [[s], [t]] = [this.take(a, b), this.take(b, a)];
    this.put(s, m, a, far);
    this.put(t, m, far, b);
    return far;
  }

  private opposite(a: number, b: number): number {
    const [p, q, r] = this.corners(this.left.get(sideKey(a, b)) as number);
    return p + q + r - a - b;
  }

  /** Forgets a side, and returns the triangle on its left with that one's third node. */
  private take(a: number, b: number): [triangle: number, node: number] {
    const found: [number, number] = [this.left.get(sideKey(a, b)) as number, this.opposite(a, b)];
    this.left.delete(sideKey(a, b));
    return found;
  }

  private put(t: number, ...nodes: [number, number, number]): void {
    nodes.forEach((node, k) => {
      this.draft.triangles[3 * t + k] = node;
      this.left.set(sideKey(node, nodes[(k + 1) % 3]), t);
    });
  }

  private angle(apex: number, a: number, b: number): number {
    const p = this.draft.positions;
    const [u, v] = [a, b].map((node) => [0, 1, 2].map((k) => p[3 * node + k] - p[3 * apex + k]));
    return Math.acos((u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / (Math.hypot(...u) * Math.hypot(...v)));
  }

  private turnsLeft(a: number, b: number, c: number): boolean {
    const { uv } = this.draft;
    return (
      (uv[2 * b] - uv[2 * a]) * (uv[2 * c + 1] - uv[2 * a + 1]) >
      (uv[2 * b + 1] - uv[2 * a + 1]) * (uv[2 * c] - uv[2 * a])
    );
  }
}
