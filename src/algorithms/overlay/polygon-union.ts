import { type Envelope, emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import type { Layout, Polygon, Sequence } from '../../geometry/types.ts';
import { fillPaths, isNonZero, isPositive } from '../../kernel/graph/arrangement.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { cancelSharedEdges } from './shared-edges.ts';

// One arrangement is the fastest union while the pieces overlap little. In a heap nearly all crossings end up inside,
// and there can be quadratically many, so a heap is halved and each half is united first.

/** So few pieces always go into one arrangement. */
const SMALL_GROUP = 6;
/** Boxes that cover their joint box this many times over are taken for a heap. */
const HEAP_DEPTH = 3;

type Rings = readonly Sequence[];

interface Placed {
  readonly rings: Rings;
  readonly box: Envelope;
}

/** The union of polygons, in full precision. */
export function unitePolygons(polygons: readonly Polygon[], layout: Layout): Polygon[] {
  return new Union(layout, false).of(polygons.map(({ rings }) => rings));
}

/** The union of the places where each group of closed curves, taken as they run, has a positive winding number. */
export function uniteCurves(groups: readonly Rings[]): Polygon[] {
  return new Union('XY', true).of(groups);
}

class Union {
  private readonly layout: Layout;
  private readonly areCurves: boolean;

  constructor(layout: Layout, areCurves: boolean) {
    this.layout = layout;
    this.areCurves = areCurves;
  }

  of(pieces: readonly Rings[]): Polygon[] {
    if (pieces.length <= SMALL_GROUP) return this.fill(this.pathsOf(pieces));
    return this.ofGroup(pieces.map((rings) => ({ rings, box: extendEnvelope(emptyEnvelope(), rings[0]) })));
  }

  private ofGroup(group: Placed[]): Polygon[] {
    if (group.length <= SMALL_GROUP) return this.fill(this.pathsOf(group.map(({ rings }) => rings)));
    const all = emptyEnvelope();
    let covered = 0;
    for (const { box } of group) {
      covered += (box.maxX - box.minX) * (box.maxY - box.minY);
      all.minX = Math.min(all.minX, box.minX);
      all.minY = Math.min(all.minY, box.minY);
      all.maxX = Math.max(all.maxX, box.maxX);
      all.maxY = Math.max(all.maxY, box.maxY);
    }
    const width = all.maxX - all.minX;
    const height = all.maxY - all.minY;
    if (!(covered > HEAP_DEPTH * width * height)) {
      const paths = this.pathsOf(group.map(({ rings }) => rings));
      const pairs = pairsWithin(new SegmentTree(paths), { crossings: paths.count, pairs: 8 * paths.count });
      if (!pairs.full) return this.fill(paths, pairs.entries);
    }
    if (width > height) group.sort((p, q) => p.box.minX + p.box.maxX - (q.box.minX + q.box.maxX));
    else group.sort((p, q) => p.box.minY + p.box.maxY - (q.box.minY + q.box.maxY));
    const middle = group.length >> 1;
    const halves = this.ofGroup(group.slice(0, middle)).concat(this.ofGroup(group.slice(middle)));
    return this.fill(this.pathsOf(halves.map(({ rings }) => rings)));
  }

  private pathsOf(pieces: readonly Rings[]): WeightedPaths {
    let capacity = 0;
    for (const rings of pieces) for (const ring of rings) capacity += ring.values.length / ring.dimension + 1;
    const paths = new WeightedPaths(capacity, this.layout !== 'XY');
    for (const rings of pieces) {
      if (this.areCurves) paths.addCurves(rings, 1);
      else paths.addRings(rings);
    }
    return pieces.length > SMALL_GROUP && !this.areCurves ? cancelSharedEdges(paths) : paths;
  }

  private fill(paths: WeightedPaths, pairs?: number[]): Polygon[] {
    return fillPaths(paths, this.areCurves ? isPositive : isNonZero, this.layout, pairs);
  }
}
