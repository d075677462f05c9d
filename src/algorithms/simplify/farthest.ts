import { sequenceLength } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { segmentDistance } from '../distance/facets.ts';
import { BlockSearch } from './block-search.ts';
import { ChordScan } from './chord-scan.ts';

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
  private readonly scan: ChordScan;
  private blocks: BlockSearch | undefined;

  constructor(path: Sequence) {
    this.path = path;
    this.scan = new ChordScan(path);
  }

  /** The first of the farthest vertices strictly between the two, or the middle one if all are on the chord. */
  between(from: number, to: number): number {
    if (to - from > LONGEST_SCAN && this.scan.looks > LOOKS_PER_VERTEX * sequenceLength(this.path)) {
      this.blocks ??= new BlockSearch(this.path);
    }
    const farthest = (this.blocks && to - from > LONGEST_SCAN ? this.blocks : this.scan).farthest(from, to);
    const { values, dimension } = this.path;
    const i = from * dimension;
    const j = to * dimension;
    const k = farthest * dimension;
    this.distance = segmentDistance(values[i], values[i + 1], values[j], values[j + 1], values[k], values[k + 1]);
    return farthest;
  }
}
