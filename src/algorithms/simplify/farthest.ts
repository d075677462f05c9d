import { sequenceLength } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { unitFactor } from '../affine/unit-scale.ts';
import { segmentDistance } from '../distance/facets.ts';
import { hullOfSorted } from '../hull/convex-hull.ts';

/** Even splits look at each vertex about log n times. Many more looks than this mean that the splits are lopsided. */
const LOOKS_PER_VERTEX = 48;
const SMALLEST_BLOCK = 32;

/**
 * Finds the vertex of a stretch that is farthest from its chord. Scanning is fastest, but on a zigzag or a spiral it
 * makes Douglas-Peucker quadratic. So once scans have cost too much, it looks only at the convex hulls of aligned blocks
 * of vertices: the distance to a segment is convex, so it is greatest at a corner.
 */
export class FarthestFinder {
  /** The distance of the vertex that was found last. */
  distance = 0;
  readonly path: Sequence;
  private looksLeft: number;
  private hulls: Map<number, readonly number[]> | undefined;

  constructor(path: Sequence) {
    this.path = path;
    this.looksLeft = LOOKS_PER_VERTEX * sequenceLength(path);
  }

  /** The first of the farthest vertices strictly between the two, or the middle one if all are on the chord. */
  between(from: number, to: number): number {
    this.looksLeft -= to - from;
    const candidates = this.looksLeft < 0 && to - from > 4 * SMALLEST_BLOCK ? this.corners(from + 1, to) : undefined;
    const { values, dimension } = this.path;
    const ax = values[from * dimension];
    const ay = values[from * dimension + 1];
    const bx = values[to * dimension];
    const by = values[to * dimension + 1];
    const middle = ((from + to) >> 1) * dimension;
    const scale = unitFactor(
      Math.abs(bx - ax) + Math.abs(by - ay) + Math.abs(values[middle] - ax) + Math.abs(values[middle + 1] - ay),
    );
    const dx = (bx - ax) * scale;
    const dy = (by - ay) * scale;
    const squared = dx * dx + dy * dy;
    let farthest = (from + to) >> 1;
    let most = 0;
    for (let k = 0, count = candidates ? candidates.length : to - from - 1; k < count; k++) {
      const vertex = candidates ? candidates[k] : from + 1 + k;
      const x = (values[vertex * dimension] - ax) * scale;
      const y = (values[vertex * dimension + 1] - ay) * scale;
      const along = x * dx + y * dy;
      const across = x * dy - y * dx;
      const beyond = along < 0 ? along : along > squared ? along - squared : 0;
      const measure = squared > 0 ? across * across + beyond * beyond : x * x + y * y;
      if (measure <= most) continue;
      most = measure;
      farthest = vertex;
    }
    this.distance = segmentDistance(ax, ay, bx, by, values[farthest * dimension], values[farthest * dimension + 1]);
    return farthest;
  }

  private corners(start: number, end: number): number[] {
    const found: number[] = [];
    for (let at = start; at < end; ) {
      let size = at & -at;
      while (at + size > end) size >>= 1;
      for (const corner of this.hull(at, size)) found.push(corner);
      at += size;
    }
    return found;
  }

  /** The corners of the block's hull in the order of the path, or all of a small block. */
  private hull(start: number, size: number): readonly number[] {
    if (size < SMALLEST_BLOCK) return Array.from({ length: size }, (_, i) => start + i);
    this.hulls ??= new Map();
    // The middle of an aligned block tells it from every other.
    const middle = start + size / 2;
    const known = this.hulls.get(middle);
    if (known) return known;
    const { values, dimension } = this.path;
    const byPlace = (i: number, j: number): number =>
      values[i * dimension] - values[j * dimension] || values[i * dimension + 1] - values[j * dimension + 1];
    const sorted = this.hull(start, size / 2)
      .concat(this.hull(middle, size / 2))
      .sort(byPlace);
    const distinct = sorted.filter((vertex, i) => i === 0 || byPlace(vertex, sorted[i - 1]) !== 0);
    const corners = hullOfSorted(this.path, distinct).sort((i, j) => i - j);
    this.hulls.set(middle, corners);
    return corners;
  }
}
