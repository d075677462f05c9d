import { sameVertex, vertexTotal } from '../../kernel/linework.ts';
import { bytes, ints } from '../../kernel/memory.ts';
import { hashPoint } from '../../kernel/point-table.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';

/**
 * The same windings from fewer segments: two that have the same ends, and the inside on opposite sides, cancel. Of
 * polygons that fit together only the outline is left, as open paths. Gives the rings themselves if nothing cancels.
 */
export function cancelSharedEdges(rings: WeightedPaths): WeightedPaths {
  const { xy, starts, weights } = rings;
  const count = vertexTotal(rings);
  const waiting = new WaitingSegments(xy, count);
  const cancelled = bytes(count);
  let left = count;
  for (let path = 0; path < weights.length; path++) {
    const flip = weights[path] < 0 ? 1 : 0;
    for (let s = starts[path]; s + 1 < starts[path + 1]; s++) {
      const twin = waiting.takeTwinOrAdd(2 * s + flip);
      if (twin < 0) continue;
      cancelled[s] = cancelled[twin >> 1] = 1;
      left -= 2;
    }
  }
  if (left === count) return rings;
  const rest = new WeightedPaths(left, rings.zm !== undefined);
  for (let path = 0; path < weights.length; path++) {
    for (let s = starts[path], last = starts[path + 1] - 1; s < last; s++) {
      const start = s;
      while (s < last && !cancelled[s]) s++;
      if (s === start) continue;
      rest.addRange(rings, start, s + 1);
      rest.endPath(false);
      rest.weights.push(weights[path]);
    }
  }
  return rest;
}

/**
 * A hash table of the segments that have no twin yet. Neighbours mostly come close together, so it stays small enough
 * for the processor's cache. A side is twice a segment, plus 1 if it is taken backwards to have the inside on its left.
 */
class WaitingSegments {
  private readonly xy: Float64Array;
  /** Linked lists of sides, each plus one: the first of each bucket, and the next after each segment. */
  private heads = ints(256);
  private readonly next: Int32Array;
  private size = 0;

  constructor(xy: Float64Array, count: number) {
    this.xy = xy;
    this.next = ints(count);
  }

  /** The side that goes the other way between the same ends, or -1 if this one has to wait for it. */
  takeTwinOrAdd(side: number): number {
    const { xy, heads, next } = this;
    const from = startOf(side);
    const to = startOf(side ^ 1);
    const fromHash = this.hash(from);
    const toHash = this.hash(to);
    const bucket = this.bucket(toHash, fromHash);
    for (let other = heads[bucket] - 1, before = -1; other >= 0; before = other, other = next[other >> 1] - 1) {
      if (!sameVertex(xy, startOf(other), to) || !sameVertex(xy, startOf(other ^ 1), from)) continue;
      if (before < 0) heads[bucket] = next[other >> 1];
      else next[before >> 1] = next[other >> 1];
      this.size--;
      return other;
    }
    this.link(side, this.bucket(fromHash, toHash));
    if (++this.size * 2 > heads.length) this.grow();
    return -1;
  }

  private hash(vertex: number): number {
    return hashPoint(this.xy[2 * vertex], this.xy[2 * vertex + 1]);
  }

  private bucket(fromHash: number, toHash: number): number {
    return (fromHash ^ (toHash >>> 3)) & (this.heads.length - 1);
  }

  private link(side: number, bucket: number): void {
    this.next[side >> 1] = this.heads[bucket];
    this.heads[bucket] = side + 1;
  }

  private grow(): void {
    const old = this.heads;
    this.heads = ints(4 * old.length);
    for (const head of old) {
      for (let side = head - 1; side >= 0; ) {
        const following = this.next[side >> 1] - 1;
        this.link(side, this.bucket(this.hash(startOf(side)), this.hash(startOf(side ^ 1))));
        side = following;
      }
    }
  }
}

function startOf(side: number): number {
  return (side + 1) >> 1;
}
