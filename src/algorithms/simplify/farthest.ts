import { sequenceLength } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { unitFactor } from '../affine/unit-scale.ts';
import { segmentDistance } from '../distance/facets.ts';
import { BlockSearch } from './block-search.ts';

/** Even splits look at each vertex about log n times. Many more looks than this mean that the splits are lopsided. */
const LOOKS_PER_VERTEX = 48;
const LONGEST_SCAN = 512;

/**
 * Finds the vertex of a stretch that is farthest from its chord. Scanning is fastest, but on a zigzag, a spiral or a
 * star it makes Douglas-Peucker quadratic. So once scans have cost too much, long stretches are searched by blocks.
 */
export class FarthestFinder {
  /** The distance of the vertex that was found last. */
  distance = 0;
  readonly path: Sequence;
  private looksLeft: number;
  private blocks: BlockSearch | undefined;

  constructor(path: Sequence) {
    this.path = path;
    this.looksLeft = LOOKS_PER_VERTEX * sequenceLength(path);
  }

  /** The first of the farthest vertices strictly between the two, or the middle one if all are on the chord. */
  between(from: number, to: number): number {
    this.looksLeft -= to - from;
    if (this.looksLeft < 0) this.blocks ??= new BlockSearch(this.path);
    const farthest = this.blocks && to - from > LONGEST_SCAN ? this.blocks.farthest(from, to) : this.scan(from, to);
    const { values, dimension } = this.path;
    const i = from * dimension;
    const j = to * dimension;
    const k = farthest * dimension;
    this.distance = segmentDistance(values[i], values[i + 1], values[j], values[j + 1], values[k], values[k + 1]);
    return farthest;
  }

  private scan(from: number, to: number): number {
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
    for (let vertex = from + 1; vertex < to; vertex++) {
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
    return farthest;
  }
}
