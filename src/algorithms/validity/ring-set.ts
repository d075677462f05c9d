import { sequenceLength } from '../../geometry/sequence.ts';
import type { Position } from '../../geometry/types.ts';
import { type Linework, LineworkBuilder, pathOf } from '../../kernel/linework.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import type { ProblemSite } from './problem.ts';
import { nameOf, type Source } from './vertex-checks.ts';

export interface RingSource extends Source {
  /** Which polygon of the geometry being checked the ring belongs to. */
  readonly polygon: number;
}

/**
 * The rings of one polygon or MultiPolygon that are fit to be checked, in order, as closed paths without repeated
 * vertices; and the way back from those paths to the vertices that the user gave.
 */
export class RingSet {
  readonly sources: readonly RingSource[];
  readonly linework: Linework;
  readonly tree: SegmentTree;
  private originals: Map<number, number[]> | undefined;
  /** For each ring that is entangled, those that it is entangled with. */
  private entangled: Map<number, Set<number>> | undefined;

  constructor(sources: readonly RingSource[]) {
    let capacity = 0;
    for (const { coordinates } of sources) capacity += sequenceLength(coordinates) + 1;
    const builder = new LineworkBuilder(capacity);
    for (const { coordinates } of sources) builder.addPath(coordinates, true);
    this.sources = sources;
    this.linework = builder;
    this.tree = new SegmentTree(builder);
  }

  ringOf(vertex: number): number {
    return pathOf(this.linework, vertex);
  }

  name(ring: number): string {
    return nameOf(this.sources[ring]);
  }

  position(vertex: number): Position {
    return [this.linework.xy[2 * vertex], this.linework.xy[2 * vertex + 1]];
  }

  /** Notes that two rings cross or lie on each other, so that neither is inside or outside the other. */
  entangle(a: number, b: number): void {
    this.entangled ??= new Map();
    this.entangled.set(a, (this.entangled.get(a) ?? new Set<number>()).add(b));
    this.entangled.set(b, (this.entangled.get(b) ?? new Set<number>()).add(a));
  }

  areEntangled(a: number, b: number): boolean {
    return this.entangledWith(a)?.has(b) === true;
  }

  entangledWith(ring: number): ReadonlySet<number> | undefined {
    return this.entangled?.get(ring);
  }

  get hasEntangled(): boolean {
    return this.entangled !== undefined;
  }

  wholeRing(ring: number): ProblemSite {
    return { part: this.sources[ring].part, ring: this.sources[ring].ring, vertices: [] };
  }

  /** A site for each ring that the segments belong to, with the ends of those segments. */
  sitesOf(segments: Iterable<number>): ProblemSite[] {
    const byRing = new Map<number, Set<number>>();
    for (const segment of [...segments].sort((s, t) => s - t)) {
      const ring = this.ringOf(segment);
      const end = this.originalIndices(ring)[segment + 1 - this.linework.starts[ring]];
      const count = sequenceLength(this.sources[ring].coordinates);
      byRing.set(ring, (byRing.get(ring) ?? new Set<number>()).add(end - 1).add(end % count));
    }
    return [...byRing].map(([ring, ends]) => ({ ...this.wholeRing(ring), vertices: [...ends].sort((v, w) => v - w) }));
  }

  /** For each vertex of a path, the first given vertex of its run of repeats; then one past the last. */
  private originalIndices(ring: number): number[] {
    this.originals ??= new Map();
    let indices = this.originals.get(ring);
    if (indices) return indices;
    const { values, dimension } = this.sources[ring].coordinates;
    indices = [0];
    for (let i: number = dimension; i < values.length; i += dimension) {
      if (values[i] !== values[i - dimension] || values[i + 1] !== values[i + 1 - dimension])
        indices.push(i / dimension);
    }
    indices.push(values.length / dimension);
    this.originals.set(ring, indices);
    return indices;
  }
}
