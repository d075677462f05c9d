import type { Envelope } from '../geometry/envelope.ts';
import { type Linework, LineworkBuilder, vertexTotal } from './linework.ts';
import { bytes } from './memory.ts';
import { PairList, type PairOptions } from './pair-list.ts';
import { type BoxTree, CHAIN_LENGTH, type SegmentTree } from './segment-tree.ts';
import { sweep } from './sweep.ts';

// Comparing boxes is the fastest way to find the segments that meet in ordinary data, but it is quadratic where many
// long segments lie close and askew, as in a star. So it gets a budget of steps for each vertex and for each pair that
// it finds, about what a sweep would cost, and when that runs out the sweep does the job instead. Pairs that only share
// an end earn nothing, as the sweep need not list them all.
const STEPS_PER_ITEM = 60;
const STEPS_PER_CHAIN_PAIR = 4;
const STEPS_PER_TEST = 2;

const near = new Int32Array(CHAIN_LENGTH);

class TreeJoin {
  readonly pairs: PairList;
  steps: number;
  private readonly a: BoxTree;
  private readonly b: BoxTree;
  private readonly within: boolean;
  private readonly changed: Uint8Array | undefined;

  constructor(a: BoxTree, b: BoxTree | undefined, options?: PairOptions, changed?: Uint8Array) {
    this.a = a;
    this.b = b ?? a;
    this.within = b === undefined;
    this.changed = changed;
    this.pairs = new PairList(options);
    this.steps = Math.min(STEPS_PER_ITEM * (vertexTotal(a.linework) + (b ? vertexTotal(b.linework) : 0)), 2 ** 30);
  }

  /** Finds the pairs between node p of the first tree and node q of the second, if their boxes meet. */
  visit(p: number, q: number): void {
    const u = this.a.boxes;
    const v = this.b.boxes;
    const i = 4 * p;
    const j = 4 * q;
    if (+(u[i] > v[j + 2]) | +(v[j] > u[i + 2]) | +(u[i + 1] > v[j + 3]) | +(v[j + 1] > u[i + 3])) return;
    this.descend(p, q);
  }

  private descend(p: number, q: number): void {
    const { a, b, changed } = this;
    if (changed !== undefined && (changed[p] | changed[q]) === 0) return;
    if (--this.steps < 0 || this.pairs.full) return;
    if (q < b.leafCount ? p >= a.leafCount : p >= a.leafCount && girth(a.boxes, p) > girth(b.boxes, q)) {
      this.visit(a.first[p], q);
      this.visit(a.last[p], q);
    } else if (q >= b.leafCount) {
      this.visit(p, b.first[q]);
      this.visit(p, b.last[q]);
    } else if (!this.within || a.last[p] !== a.first[q] || (a.orders[p] & a.orders[q]) === 0) {
      this.compareChains(p, q);
    }
  }

  private compareChains(p: number, q: number): void {
    const { a, b, pairs } = this;
    const u = a.linework.xy;
    const v = b.linework.xy;
    let count = 0;
    for (let t = b.first[q], end = b.last[q]; t < end; t++) {
      near[count] = t;
      count += 1 - misses(v, t, a.boxes[4 * p], a.boxes[4 * p + 1], a.boxes[4 * p + 2], a.boxes[4 * p + 3]);
    }
    if (count === 0) return;
    const { met } = pairs;
    for (let s = a.first[p], end = a.last[p]; s < end; s++) {
      if (misses(u, s, b.boxes[4 * q], b.boxes[4 * q + 1], b.boxes[4 * q + 2], b.boxes[4 * q + 3])) continue;
      const minX = Math.min(u[2 * s], u[2 * s + 2]);
      const maxX = Math.max(u[2 * s], u[2 * s + 2]);
      const minY = Math.min(u[2 * s + 1], u[2 * s + 3]);
      const maxY = Math.max(u[2 * s + 1], u[2 * s + 3]);
      for (let k = 0; k < count; k++) {
        if (misses(v, near[k], minX, minY, maxX, maxY)) continue;
        this.steps -= STEPS_PER_TEST;
        if (this.within) pairs.testWithin(u, s, near[k]);
        else pairs.test(u, s, v, near[k]);
      }
    }
    const earned = (pairs.met - met) * STEPS_PER_ITEM - STEPS_PER_CHAIN_PAIR;
    this.steps = Math.min(this.steps + earned, 2 ** 30);
  }
}

function girth(boxes: Float64Array, node: number): number {
  return boxes[4 * node + 2] - boxes[4 * node] + (boxes[4 * node + 3] - boxes[4 * node + 1]);
}

/** 1 if the segment lies wholly beyond one side of the box, else 0. Without branches, which would be mispredicted. */
function misses(xy: Float64Array, s: number, minX: number, minY: number, maxX: number, maxY: number): number {
  const ax = xy[2 * s];
  const ay = xy[2 * s + 1];
  const bx = xy[2 * s + 2];
  const by = xy[2 * s + 3];
  return (
    (+(ax < minX) & +(bx < minX)) |
    (+(ax > maxX) & +(bx > maxX)) |
    (+(ay < minY) & +(by < minY)) |
    (+(ay > maxY) & +(by > maxY))
  );
}

/** For each node, whether it holds a segment for which `isChanged` holds. */
function changedNodes(tree: BoxTree, isChanged: (segment: number) => boolean): Uint8Array {
  const { first, last } = tree;
  const changed = bytes(tree.root + 1);
  for (let leaf = 0; leaf < tree.leafCount; leaf++) {
    for (let s = first[leaf]; s < last[leaf]; s++) if (isChanged(s)) changed[leaf] = 1;
  }
  for (let node = tree.leafCount; node <= tree.root; node++) changed[node] = changed[first[node]] | changed[last[node]];
  return changed;
}

/**
 * The pairs of segments that meet within one linework, leaving out the joints between neighbours in a path; the two
 * ends of a closed path do count. With `isChanged`, pairs of unchanged segments may be left out too.
 */
export function pairsWithin(index: SegmentTree, options?: PairOptions, isChanged?: (s: number) => boolean): PairList {
  const tree = index.byPlace;
  const join = new TreeJoin(tree, undefined, options, isChanged && changedNodes(tree, isChanged));
  for (let node = tree.leafCount; node <= tree.root; node++) {
    join.visit(tree.first[node], tree.last[node]);
    if (join.steps < 0) break;
  }
  if (join.steps >= 0 || join.pairs.full) return join.pairs;
  const pairs = new PairList(options);
  sweep(tree.linework, (s, t) => {
    pairs.testWithin(tree.linework.xy, s, t);
    return pairs.full;
  });
  return pairs;
}

/** The pairs of a segment of `a` and a segment of `b` that meet. */
export function pairsBetween(a: SegmentTree, b: SegmentTree, options?: PairOptions): PairList {
  const join = new TreeJoin(a.byPlace, b.byPlace, options);
  if (a.root >= 0 && b.root >= 0) join.visit(a.byPlace.root, b.byPlace.root);
  if (join.steps >= 0 || join.pairs.full) return join.pairs;
  const pairs = new PairList(options);
  const split = vertexTotal(a.linework);
  const both = new LineworkBuilder(split + vertexTotal(b.linework));
  both.addPaths(a.linework);
  both.addPaths(b.linework);
  sweep(
    both,
    (s, t) => {
      if (s < split !== t < split) pairs.test(a.linework.xy, Math.min(s, t), b.linework.xy, Math.max(s, t) - split);
      return pairs.full;
    },
    split,
  );
  return pairs;
}

/** Scanning pays while neither linework has more segments than this near the other. */
const FEW_SEGMENTS = 48;
const [nearA, nearB] = [new Int32Array(FEW_SEGMENTS + 1), new Int32Array(FEW_SEGMENTS + 1)];

/** Puts the segments whose boxes meet this one into `found`, and counts them, up to one too many. */
function gather({ xy, starts }: Linework, { minX, minY, maxX, maxY }: Envelope, found: Int32Array): number {
  let count = 0;
  for (let path = 1; path < starts.length; path++) {
    for (let s = starts[path - 1], last = starts[path] - 1; s < last && count <= FEW_SEGMENTS; s++) {
      found[count] = s;
      count += 1 - misses(xy, s, minX, minY, maxX, maxY);
    }
  }
  return count;
}

/** `pairsBetween` without trees, for lineworks with their boxes. Undefined if many segments lie in the other's box. */
export function pairsByScan(a: Linework, boxA: Envelope, b: Linework, boxB: Envelope): PairList | undefined {
  const countA = gather(a, boxB, nearA);
  const countB = countA > FEW_SEGMENTS ? countA : gather(b, boxA, nearB);
  if (countB > FEW_SEGMENTS) return undefined;
  const pairs = new PairList();
  const u = a.xy;
  const v = b.xy;
  for (let i = 0; i < countA; i++) {
    const s = nearA[i];
    const minX = Math.min(u[2 * s], u[2 * s + 2]);
    const maxX = Math.max(u[2 * s], u[2 * s + 2]);
    const minY = Math.min(u[2 * s + 1], u[2 * s + 3]);
    const maxY = Math.max(u[2 * s + 1], u[2 * s + 3]);
    for (let k = 0; k < countB; k++) if (!misses(v, nearB[k], minX, minY, maxX, maxY)) pairs.test(u, s, v, nearB[k]);
  }
  return pairs;
}
