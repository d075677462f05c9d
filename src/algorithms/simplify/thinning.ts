import { isClosed, sequence, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Sequence } from '../../geometry/types.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { ints } from '../../kernel/memory.ts';
import { segmentDistance } from '../distance/facets.ts';
import { FarthestFinder } from './farthest.ts';

/** A chord that stands for the vertices between its ends, of which there is at least one. */
export interface Shortcut {
  readonly from: number;
  readonly to: number;
  readonly farthest: number;
  /** How far that vertex is from the chord. */
  readonly deviation: number;
}

/** One path being thinned by the method of Douglas and Peucker (1973): its shortcuts, in order, and how to refine them. */
export class Thinning {
  shortcuts: Shortcut[] = [];
  private finder: FarthestFinder;
  private readonly tolerance: number;

  constructor(path: Sequence, tolerance: number) {
    this.finder = new FarthestFinder(path);
    this.tolerance = tolerance;
  }

  get path(): Sequence {
    return this.finder.path;
  }

  /** Thins the whole path. A closed one keeps at least its farthest vertex, and with `staysRing` two more. */
  start(staysRing: boolean): this {
    const last = sequenceLength(this.path) - 1;
    if (last < 2 || !isClosed(this.path)) {
      this.cover(0, last, this.shortcuts);
      return this;
    }
    const far = this.finder.between(0, last);
    this.cover(0, far, this.shortcuts, staysRing);
    const keptSoFar = far + 1 - this.droppedCount();
    this.cover(far, last, this.shortcuts, staysRing && keptSoFar < 4);
    return this;
  }

  /** Adds the shortcuts within the tolerance for a stretch. With `mustSplit`, its farthest vertex is kept in any case. */
  cover(start: number, end: number, found: Shortcut[], mustSplit = false): void {
    const ends = [end];
    for (let from = start; ends.length > 0; ) {
      const to = ends[ends.length - 1];
      if (to - from > 1) {
        const farthest = this.finder.between(from, to);
        const deviation = this.finder.distance;
        if (deviation > this.tolerance || (mustSplit && from === start && to === end)) {
          ends.push(farthest);
          continue;
        }
        found.push({ from, to, farthest, deviation });
      }
      from = to;
      ends.pop();
    }
  }

  /** A ring's first vertex is no better than another: if it can go, the ring is turned to start at the next kept one. */
  dropStart(fewestLeft: number): this {
    const { path, shortcuts } = this;
    const last = sequenceLength(path) - 1;
    if (!isClosed(path) || last - this.droppedCount() - 1 < fewestLeft) return this;
    const next = shortcuts.at(0)?.from === 0 ? shortcuts[0].to : 1;
    const previous = shortcuts.at(-1)?.to === last ? shortcuts[shortcuts.length - 1].from : last - 1;
    if (
      segmentDistance(...positionAt(path, previous), ...positionAt(path, next), ...positionAt(path, 0)) > this.tolerance
    )
      return this;
    const turned = new Float64Array(path.values.length);
    turned.set(path.values.subarray(next * path.dimension, last * path.dimension));
    turned.set(path.values.subarray(0, (next + 1) * path.dimension), (last - next) * path.dimension);
    const finder = new FarthestFinder(sequence(turned, path.layout));
    const farthest = finder.between(previous - next, last);
    if (finder.distance > this.tolerance) return this;
    this.finder = finder;
    this.shortcuts = shortcuts
      .filter(({ from, to }) => from > 0 && to < last)
      .map((cut) => ({
        from: cut.from - next,
        to: cut.to - next,
        farthest: cut.farthest - next,
        deviation: cut.deviation,
      }));
    this.shortcuts.push({ from: previous - next, to: last, farthest, deviation: finder.distance });
    return this;
  }

  /** The indices of the vertices that no shortcut passes over. */
  kept(): Int32Array {
    const kept = ints(sequenceLength(this.path) - this.droppedCount());
    let vertex = 0;
    let count = 0;
    for (const { from, to } of this.shortcuts) {
      while (vertex <= from) kept[count++] = vertex++;
      vertex = to;
    }
    while (count < kept.length) kept[count++] = vertex++;
    return kept;
  }

  result(): Sequence {
    return this.shortcuts.length === 0 ? this.path : pickVertices(this.path, this.kept());
  }

  private droppedCount(): number {
    return this.shortcuts.reduce((sum, { from, to }) => sum + to - from - 1, 0);
  }
}
