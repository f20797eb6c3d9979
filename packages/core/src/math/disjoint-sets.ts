/** Union–find in which each member also knows whether it is flipped against the others of its set. */
export class DisjointSets {
  private readonly parents: Uint32Array;
  private readonly flips: Uint8Array;
  private readonly sizes: Uint32Array;

  constructor(count: number) {
    this.parents = new Uint32Array(count).map((_, i) => i);
    this.flips = new Uint8Array(count);
    this.sizes = new Uint32Array(count).fill(1);
  }

  /** The member that stands for the whole set. */
  find(member: number): number {
    while (this.parents[member] !== member) member = this.parents[member];
    return member;
  }

  /** Whether a member is flipped against the one that stands for its set. */
  isFlipped(member: number): boolean {
    let flipped = 0;
    for (; this.parents[member] !== member; member = this.parents[member]) flipped ^= this.flips[member];
    return flipped === 1;
  }

  /** Whether two members may be joined so, which they may not if they are joined the other way already. */
  allows(a: number, b: number, flipped: boolean): boolean {
    return this.find(a) !== this.find(b) || (this.isFlipped(a) !== this.isFlipped(b)) === flipped;
  }

  join(a: number, b: number, flipped = false): void {
    const [small, large] = [this.find(a), this.find(b)].sort((p, q) => this.sizes[p] - this.sizes[q] || q - p);
    if (small === large) return;
    this.flips[small] = Number((this.isFlipped(a) !== this.isFlipped(b)) !== flipped);
    this.parents[small] = large;
    this.sizes[large] += this.sizes[small];
  }
}
