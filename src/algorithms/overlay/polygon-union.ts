import { type Envelope, emptyEnvelope, extendEnvelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import type { Layout, Polygon, Sequence } from '../../geometry/types.ts';
import type { Components } from '../../kernel/components.ts';
import { fillPaths, isNonZero, isPositive } from '../../kernel/graph/arrangement.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { cancelSharedEdges } from './shared-edges.ts';
import { shelterOf } from './shelter.ts';

// One arrangement is the fastest union while the pieces overlap little. In a heap nearly all crossings end up inside,
// and there can be quadratically many, so a heap is halved and each half is united first. In a deep heap
// a sample already covers most of the other pieces, which are then left out.

/** So few pieces always go into one arrangement. */
const SMALL_GROUP = 6;
/** Boxes that cover their joint box this many times over are taken for a heap. */
const HEAP_DEPTH = 3;
/** A sample whose boxes lie this deep leaves few gaps. */
const SAMPLE_DEPTH = 9;
/** With more crossings than this for each vertex, paths are worth taking apart. */
const TANGLE_CROSSINGS = 8;

type Rings = readonly Sequence[];

interface Placed {
  readonly rings: Rings;
  readonly box: Envelope;
}

/** The union of polygons, in full precision. */
export function unitePolygons(polygons: readonly Polygon[], layout: Layout): Polygon[] {
  return new Union(layout, false).of(polygons.map(({ rings }) => rings));
}

/** The polygons as they are or, if they lie in a heap whose edges meet far more often than they have vertices, united. */
export function flattenHeap(given: Components, layout: Layout): Components {
  if (given.polygons.length <= 4 * SMALL_GROUP) return given;
  const pieces = given.polygons.map(({ rings }) => rings);
  if (!isHeap(pieces.map(placed))) return given;
  const paths = new WeightedPaths(given.pathVertices);
  paths.addPolygons(given.polygons);
  return untangledPairs(paths) ? given : { ...given, polygons: unitePolygons(given.polygons, layout) };
}

/** The union of the places where each group of closed curves, taken as they run, has a positive winding number. */
export function uniteCurves(groups: readonly Rings[]): Polygon[] {
  return new Union('XY', true).of(groups);
}

/** `uniteCurves`, or undefined if a few groups alone cross far more often than they have vertices. */
export function uniteUntangledCurves(groups: readonly Rings[]): Polygon[] | undefined {
  const union = new Union('XY', true, true);
  const polygons = union.of(groups);
  return union.hasGivenUp ? undefined : polygons;
}

/** The entries of the pairs of segments that meet, or undefined if they are far more than the vertices. */
export function untangledPairs(paths: WeightedPaths): number[] | undefined {
  return fewPairs(paths, TANGLE_CROSSINGS);
}

function placed(rings: Rings): Placed {
  return { rings, box: extendEnvelope(emptyEnvelope(), rings[0]) };
}

function jointBox(group: readonly Placed[]): Envelope {
  return group.reduce((all, { box }) => mergeEnvelopes(all, box), emptyEnvelope());
}

/** How many times over the boxes cover their joint box. */
function depthOf(group: readonly Placed[]): number {
  const area = (box: Envelope): number => (box.maxX - box.minX) * (box.maxY - box.minY);
  return group.reduce((covered, { box }) => covered + area(box), 0) / area(jointBox(group));
}

function isHeap(group: readonly Placed[]): boolean {
  return depthOf(group) > HEAP_DEPTH;
}

/** The entries of the pairs of segments that meet, unless there are more crossings for each vertex than given. */
function fewPairs(paths: WeightedPaths, crossings: number): number[] | undefined {
  const limits = { crossings: crossings * paths.count + 1000, pairs: (2 + 6 * crossings) * paths.count + 1000 };
  const { entries, full } = pairsWithin(new SegmentTree(paths), limits);
  return full ? undefined : entries;
}

class Union {
  hasGivenUp = false;
  private readonly layout: Layout;
  private readonly areCurves: boolean;
  private readonly mayGiveUp: boolean;

  constructor(layout: Layout, areCurves: boolean, mayGiveUp = false) {
    this.layout = layout;
    this.areCurves = areCurves;
    this.mayGiveUp = mayGiveUp;
  }

  of(pieces: readonly Rings[]): Polygon[] {
    if (pieces.length <= SMALL_GROUP) return this.ofFew(pieces);
    const group = pieces.map(placed);
    // The boxes of rings round each other make a heap too, but their edges seldom cross.
    return this.bySample(group) ?? ((isHeap(group) && this.atOnce(group, 1 / 16)) || this.ofGroup(group));
  }

  /** Undefined unless the heap is deep, and a sample of it covers at least half of the rest. */
  private bySample(group: readonly Placed[]): Polygon[] | undefined {
    const stride = Math.floor(depthOf(group) / SAMPLE_DEPTH);
    if (!(stride >= 3) || this.mayGiveUp) return undefined;
    const sample = this.ofGroup(group.filter((_, i) => i % stride === 0));
    const isCovered = shelterOf(sample);
    const others = group.filter((_, i) => i % stride !== 0);
    const exposed = others.filter(({ rings }) => !isCovered(rings));
    if (2 * exposed.length > others.length) return undefined;
    return this.merge(sample, this.ofGroup(exposed));
  }

  private ofFew(pieces: readonly Rings[]): Polygon[] {
    const paths = this.pathsOf(pieces);
    if (!this.mayGiveUp) return this.fill(paths);
    const pairs = untangledPairs(paths);
    if (!pairs) this.hasGivenUp = true;
    return pairs ? this.fill(paths, pairs) : [];
  }

  private atOnce(group: readonly Placed[], crossings: number): Polygon[] | undefined {
    const paths = this.pathsOf(group.map(({ rings }) => rings));
    const pairs = fewPairs(paths, crossings);
    return pairs && this.fill(paths, pairs);
  }

  private ofGroup(group: Placed[]): Polygon[] {
    if (this.hasGivenUp) return [];
    if (group.length <= SMALL_GROUP) return this.ofFew(group.map(({ rings }) => rings));
    const whole = isHeap(group) ? undefined : this.atOnce(group, 1);
    if (whole) return whole;
    const all = jointBox(group);
    if (all.maxX - all.minX > all.maxY - all.minY)
      group.sort((p, q) => p.box.minX + p.box.maxX - (q.box.minX + q.box.maxX));
    else group.sort((p, q) => p.box.minY + p.box.maxY - (q.box.minY + q.box.maxY));
    const middle = group.length >> 1;
    return this.merge(this.ofGroup(group.slice(0, middle)), this.ofGroup(group.slice(middle)));
  }

  private merge(first: Polygon[], second: Polygon[]): Polygon[] {
    return this.fill(this.pathsOf(first.concat(second).map(({ rings }) => rings)));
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
