import TinyQueue from 'tinyqueue';
import type { Sequence } from '../../geometry/types.ts';
import { segmentDistance } from '../distance/facets.ts';
import { hullOfSorted } from '../hull/convex-hull.ts';

const SMALLEST_BLOCK = 16;
const MOST_CORNERS = 10;
/** A block must promise this much more than the best so far, so that rounding does not make ties worth a search. */
const WORTH_A_LOOK = 1 + 1e-12;

/** A few corners of a block's convex hull. No vertex of the block is more than `error` outside their own hull. */
interface Outline {
  readonly corners: readonly number[];
  readonly error: number;
}

interface Block {
  readonly start: number;
  readonly size: number;
  readonly bound: number;
}

/**
 * Finds the vertex farthest from a chord by branch and bound over aligned blocks of a path, whose sizes are powers of
 * two. The distance to a segment is convex, so over a block it is at most that of its outline's corners, plus the error.
 */
export class BlockSearch {
  private readonly path: Sequence;
  /** By the middle of the block, which tells it from every other. */
  private readonly outlines = new Map<number, Outline>();

  constructor(path: Sequence) {
    this.path = path;
  }

  /** A farthest vertex strictly between the two, or the middle one if all are on the chord. */
  farthest(from: number, to: number): number {
    let farthest = (from + to) >> 1;
    let most = 0;
    const queue = new TinyQueue<Block>([], (p, q) => q.bound - p.bound);
    const look = (start: number, size: number): void => {
      const { corners, error } = this.outline(start, size);
      let greatest = 0;
      for (const vertex of corners) {
        const distance = this.distance(from, to, vertex);
        greatest = Math.max(greatest, distance);
        if (distance < most || (distance === most && (most === 0 || vertex > farthest))) continue;
        most = distance;
        farthest = vertex;
      }
      if (error > 0) queue.push({ start, size, bound: greatest + error });
    };
    for (let start = from + 1; start < to; ) {
      let size = start & -start;
      while (start + size > to) size >>= 1;
      look(start, size);
      start += size;
    }
    for (let block = queue.pop(); block && block.bound > most * WORTH_A_LOOK; block = queue.pop()) {
      look(block.start, block.size / 2);
      look(block.start + block.size / 2, block.size / 2);
    }
    return farthest;
  }

  private distance(from: number, to: number, vertex: number): number {
    const { values, dimension } = this.path;
    const i = from * dimension;
    const j = to * dimension;
    return segmentDistance(
      values[i],
      values[i + 1],
      values[j],
      values[j + 1],
      values[vertex * dimension],
      values[vertex * dimension + 1],
    );
  }

  private outline(start: number, size: number): Outline {
    if (size < SMALLEST_BLOCK) return { corners: Array.from({ length: size }, (_, i) => start + i), error: 0 };
    const middle = start + size / 2;
    const outline =
      this.outlines.get(middle) ?? this.merge(this.outline(start, size / 2), this.outline(middle, size / 2));
    this.outlines.set(middle, outline);
    return outline;
  }

  private merge(first: Outline, second: Outline): Outline {
    const { values, dimension } = this.path;
    const byPlace = (i: number, j: number): number =>
      values[i * dimension] - values[j * dimension] || values[i * dimension + 1] - values[j * dimension + 1];
    const sorted = first.corners.concat(second.corners).sort(byPlace);
    const distinct = sorted.filter((vertex, i) => i === 0 || byPlace(vertex, sorted[i - 1]) !== 0);
    const hull = hullOfSorted(this.path, distinct);
    const corners = [...hull];
    while (corners.length > MOST_CORNERS) {
      const bulges = corners.map((vertex, i) =>
        this.distance(corners[(i || corners.length) - 1], corners[(i + 1) % corners.length], vertex),
      );
      corners.splice(bulges.indexOf(Math.min(...bulges)), 1);
    }
    const outside = (vertex: number): number =>
      Math.min(...corners.map((corner, i) => this.distance(corner, corners[(i + 1) % corners.length], vertex)));
    const added = Math.max(0, ...hull.filter((vertex) => !corners.includes(vertex)).map(outside));
    return { corners, error: Math.max(first.error, second.error) + added };
  }
}
