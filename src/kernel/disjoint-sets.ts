import { ints } from './memory.ts';

/** Union-find over the numbers below `size`. A set is named by its lowest member. */
export class DisjointSets {
  /** How far below each member its parent is, so that zeros mean that each is alone. */
  private readonly drop: Int32Array;

  constructor(size: number) {
    this.drop = ints(size);
  }

  find(member: number): number {
    const { drop } = this;
    let at = member;
    while (drop[at] !== 0) {
      drop[at] += drop[at - drop[at]];
      at -= drop[at];
    }
    return at;
  }

  /** Joins two sets, and says whether they were apart. */
  join(a: number, b: number): boolean {
    const p = this.find(a);
    const q = this.find(b);
    if (p !== q) this.drop[Math.max(p, q)] = Math.abs(p - q);
    return p !== q;
  }
}
