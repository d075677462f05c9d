import { type Linework, vertexTotal } from './linework.ts';
import { floats, ints } from './memory.ts';
import { partition } from './partition.ts';

/** The most segments in a leaf. */
export const CHAIN_LENGTH = 8;
const SHORT_CHAIN_LENGTH = 3;
/** Smaller trees are fast enough however their boxes nest. */
const FEWEST_REGROUPED_LEAVES = 256;

/** A `SegmentTree` whose nodes need not follow the paths. */
export type BoxTree = Pick<
  SegmentTree,
  'linework' | 'boxes' | 'first' | 'last' | 'leafCount' | 'orders' | 'root' | 'search'
>;

/**
 * A binary tree of boxes over the segments of linework. Its leaves are short chains that are monotone in X or in Y,
 * and so cannot meet themselves. Neighbours in a path are neighbours in the plane, so a path's chains are paired in
 * their own order and only whole paths have to be sorted.
 *
 * Nodes below `leafCount` are leaves, whose `first` and `last` are vertices; for the others they are the two children,
 * which always have lower numbers than their parent.
 */
export class SegmentTree {
  readonly linework: Linework;
  /** minX, minY, maxX and maxY of each node. */
  readonly boxes: Float64Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly leafCount: number;
  /** For each leaf, a bit for each order that its vertices keep. Leaves in a row that share one cannot meet. */
  readonly orders: Int32Array;
  /** Nodes from this one on hold several paths; each node before it holds a stretch of one. */
  readonly firstGroup: number;
  /** The node that holds each path, or -1 if the path has no segment. */
  readonly pathRoots: number[] = [];
  /** The last node, or -1 when there is no segment. */
  readonly root: number;
  private nodeCount = 0;
  private regrouped: BoxTree | undefined;

  constructor(linework: Linework, followsPaths = true) {
    const { xy, starts } = linework;
    this.linework = linework;
    const chainEnds = ints(vertexTotal(linework));
    const longest = followsPaths ? CHAIN_LENGTH : SHORT_CHAIN_LENGTH;
    let chains = 0;
    for (let path = 0; path + 1 < starts.length; path++) {
      chains = cutChains(xy, starts[path], starts[path + 1] - 1, longest, chainEnds, chains);
    }
    this.leafCount = this.nodeCount = chains;
    this.boxes = floats(8 * chains);
    this.first = ints(2 * chains);
    this.last = ints(2 * chains);
    this.orders = chainEnds;
    for (let path = 0, leaf = 0; path + 1 < starts.length; path++) {
      const firstLeaf = leaf;
      for (let vertex = starts[path]; vertex < starts[path + 1] - 1; vertex = this.last[leaf++]) {
        this.setLeaf(leaf, vertex, chainEnds[leaf] >> 4);
        chainEnds[leaf] &= 15;
      }
      if (followsPaths) this.pathRoots.push(leaf > firstLeaf ? this.pairInOrder(firstLeaf, leaf) : -1);
    }
    this.firstGroup = this.nodeCount;
    let roots = this.pathRoots.length === 1 ? this.pathRoots : this.pathRoots.filter((root) => root >= 0);
    if (!followsPaths) roots = Array.from({ length: chains }, (_, leaf) => leaf);
    this.regrouped = followsPaths && chains >= FEWEST_REGROUPED_LEAVES ? undefined : this;
    this.root = chains === 0 ? -1 : this.pairByPlace(roots, 0, roots.length, 0);
  }

  /**
   * The tree to search. Where paths wind round each other, as in a spiral or in contours, the boxes of their stretches
   * nest and tell little. Then this is a second tree, of shorter chains paired by place alone.
   */
  get byPlace(): BoxTree {
    this.regrouped ??= this.isWound() ? new SegmentTree(this.linework, false) : this;
    return this.regrouped;
  }

  /** Visits the segments of each chain whose box meets the given one. It stops, and answers true, if a visit does. */
  search(minX: number, minY: number, maxX: number, maxY: number, visit: (segment: number) => unknown): boolean {
    const { boxes, first, last, leafCount, root } = this.byPlace;
    const pending = root < 0 ? [] : [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const b = 4 * node;
      if (boxes[b] > maxX || boxes[b + 1] > maxY || boxes[b + 2] < minX || boxes[b + 3] < minY) continue;
      if (node >= leafCount) pending.push(last[node], first[node]);
      else for (let segment = first[node]; segment < last[node]; segment++) if (visit(segment) === true) return true;
    }
    return false;
  }

  /** Whether the inner boxes cover the whole many times over, and not just because the leaves do. */
  private isWound(): boolean {
    const { leafCount, root } = this;
    const inner = this.areaOf(leafCount, root);
    return inner > 24 * this.areaOf(root, root + 1) && inner > 6 * this.areaOf(0, leafCount);
  }

  private areaOf(start: number, end: number): number {
    const { boxes } = this;
    let area = 0;
    for (let b = 4 * start; b < 4 * end; b += 4) area += (boxes[b + 2] - boxes[b]) * (boxes[b + 3] - boxes[b + 1]);
    return area;
  }

  private setLeaf(leaf: number, from: number, to: number): void {
    const { xy } = this.linework;
    let minX = xy[2 * from];
    let minY = xy[2 * from + 1];
    let maxX = minX;
    let maxY = minY;
    for (let i = 2 * from + 2; i <= 2 * to; i += 2) {
      const x = xy[i];
      const y = xy[i + 1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    const { boxes } = this;
    boxes[4 * leaf] = minX;
    boxes[4 * leaf + 1] = minY;
    boxes[4 * leaf + 2] = maxX;
    boxes[4 * leaf + 3] = maxY;
    this.first[leaf] = from;
    this.last[leaf] = to;
  }

  private pair(left: number, right: number): number {
    const { boxes } = this;
    const node = this.nodeCount++;
    boxes[4 * node] = Math.min(boxes[4 * left], boxes[4 * right]);
    boxes[4 * node + 1] = Math.min(boxes[4 * left + 1], boxes[4 * right + 1]);
    boxes[4 * node + 2] = Math.max(boxes[4 * left + 2], boxes[4 * right + 2]);
    boxes[4 * node + 3] = Math.max(boxes[4 * left + 3], boxes[4 * right + 3]);
    this.first[node] = left;
    this.last[node] = right;
    return node;
  }

  private pairInOrder(start: number, end: number): number {
    if (end - start === 1) return start;
    const middle = (start + end) >> 1;
    return this.pair(this.pairInOrder(start, middle), this.pairInOrder(middle, end));
  }

  private pairByPlace(nodes: number[], start: number, end: number, depth: number): number {
    if (end - start === 1) return nodes[start];
    // Past this depth the places are too unevenly spread to help, and halving keeps the recursion shallow.
    let middle = end - start > 2 && depth < 48 ? partition(this.boxes, nodes, start, end) : start;
    if (middle === start || middle === end) middle = (start + end) >> 1;
    const left = this.pairByPlace(nodes, start, middle, depth + 1);
    return this.pair(left, this.pairByPlace(nodes, middle, end, depth + 1));
  }
}

/**
 * Appends each chain of a path to `ends`, which holds `count` so far, as 16 times its last vertex plus its orders.
 * Returns the new count.
 */
function cutChains(
  xy: Float64Array,
  from: number,
  to: number,
  longest: number,
  ends: Int32Array,
  count: number,
): number {
  if (to <= from) return count;
  let chains = count;
  let chainStart = from;
  // A bit for each order that the chain has kept so far: rising or falling by X then Y, and by Y then X.
  let orders = 15;
  for (let v = from; v < to; v++) {
    const dx = xy[2 * v + 2] - xy[2 * v];
    const dy = xy[2 * v + 3] - xy[2 * v + 1];
    const kept = (1 << +((dx === 0 ? dy : dx) > 0)) | (4 << +((dy === 0 ? dx : dy) > 0));
    if ((orders & kept) !== 0 && v - chainStart < longest) {
      orders &= kept;
      continue;
    }
    ends[chains++] = (v << 4) | orders;
    chainStart = v;
    orders = kept;
  }
  ends[chains++] = (to << 4) | orders;
  return chains;
}
