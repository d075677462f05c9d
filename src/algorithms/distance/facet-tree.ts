import { partition } from '../../kernel/partition.ts';
import { type Facets, facetDistance } from './facets.ts';
import { partSheaf } from './sheaves.ts';
import { TurnedBoxes } from './turned-boxes.ts';

const LEAF_SIZE = 8;
/** Past this depth the facets are too unevenly spread to split by place, and halving keeps the tree shallow. */
const DEEPEST_SPLIT = 60;
/** In place of a node's first child. */
const UNSPLIT = 0;

type Visit = (facet: number) => void;

/** A branch-and-bound search. The visitor may lower `limit`, and a negative one ends the search. */
export interface Search {
  /** What is farther off than this need not be visited. */
  limit: number;
}

/**
 * A tree of turned boxes for questions of distance. It grows only where searches go, so one search costs about O(n).
 * Node 0 is the root. A node holds the facets from its start up to its end in `order`, and its children are neighbours.
 */
export class FacetTree {
  readonly facets: Facets;
  private readonly reach: Float64Array | undefined;
  private readonly order: number[] = [];
  private readonly boxes = new TurnedBoxes();
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly depths: number[] = [];
  private readonly firstChild: number[] = [];
  private skipsCopies = false;

  /** A tree whose searches may visit only the first of several facets that are the same, whichever way they run. */
  static withoutCopies(facets: Facets): FacetTree {
    const tree = new FacetTree(facets);
    tree.skipsCopies = true;
    return tree;
  }

  /** With `reach`, each facet stands for all that is within that distance of it. */
  constructor(facets: Facets, reach?: Float64Array) {
    this.facets = facets;
    this.reach = reach;
    for (let i = 0; i < facets.length / 4; i++) this.order.push(i);
    if (facets.length > 0) this.addNode(0, this.order.length, 0);
  }

  /** Visits at least the facets within the limit of (x, y), the nearer ones tending to come first. */
  searchPoint(x: number, y: number, search: Search, visit: Visit): void {
    if (this.facets.length > 0 && this.boxes.gapToPoint(0, x, y) <= search.limit) this.descend(0, x, y, search, visit);
  }

  /** Adds to `found` at least the facets whose reach holds (x, y). */
  reaching(x: number, y: number, found: number[]): void {
    const { boxes, order } = this;
    const pending = this.facets.length > 0 && boxes.holds(0, x, y) ? [0] : [];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (this.countOf(node) <= LEAF_SIZE) {
        for (let i = this.starts[node]; i < this.ends[node]; i++) found.push(order[i]);
        continue;
      }
      const child = this.childOf(node);
      for (let next = child; next < child + 2; next++) if (boxes.holds(next, x, y)) pending.push(next);
    }
  }

  /** Visits at least the pairs of a facet here and one there that are within the limit of each other. */
  searchPairs(other: FacetTree, search: Search, visit: (ours: number, theirs: number) => void): void {
    const gapOf = (p: number, q: number): number => this.boxes.gapToBox(p, other.boxes, q);
    const descend = (p: number, q: number): void => {
      const ours = this.countOf(p);
      const theirs = other.countOf(q);
      if (ours <= LEAF_SIZE && theirs <= LEAF_SIZE) {
        for (let i = this.starts[p]; i < this.ends[p]; i++) {
          for (let j = other.starts[q]; j < other.ends[q]; j++) visit(this.order[i], other.order[j]);
        }
        return;
      }
      // Even a leaf is split if it is the larger: a ring of a few edges may hold all of the other tree.
      const splitsOurs = ours > 1 && (theirs === 1 || this.boxes.size(p) >= other.boxes.size(q));
      const child = splitsOurs ? this.childOf(p) : other.childOf(q);
      const first = splitsOurs ? gapOf(child, q) : gapOf(p, child);
      const second = splitsOurs ? gapOf(child + 1, q) : gapOf(p, child + 1);
      for (let k = first <= second ? 0 : 1, left = 2; left > 0; left--, k ^= 1) {
        if ((k === 0 ? first : second) <= search.limit) descend(splitsOurs ? child + k : p, splitsOurs ? q : child + k);
      }
    };
    if (this.facets.length > 0 && other.facets.length > 0 && gapOf(0, 0) <= search.limit) descend(0, 0);
  }

  /** Visits at least the facets that reach into an area, given its edges and a test of the places that are off them. */
  searchArea(edges: FacetTree, holds: (x: number, y: number) => boolean, visit: Visit): void {
    const { facets, order } = this;
    const mayMeet = (node: number, edge: number): boolean => {
      if (this.boxes.gapToBox(node, edges.boxes, edge) > 0) return false;
      if (edges.countOf(edge) === 1) return true;
      const child = edges.childOf(edge);
      return mayMeet(node, child) || mayMeet(node, child + 1);
    };
    const pending = facets.length > 0 && edges.facets.length > 0 ? [0] : [];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const isOnEdge = mayMeet(node, 0);
      const first = 4 * order[this.starts[node]];
      if (isOnEdge && this.countOf(node) > LEAF_SIZE) pending.push(this.childOf(node) + 1, this.childOf(node));
      else if (isOnEdge || holds(facets[first], facets[first + 1])) {
        for (let i = this.starts[node]; i < this.ends[node]; i++) visit(order[i]);
      }
    }
  }

  /** The first of the facets nearest to (x, y), or any that is within `enough`; -1 if none is within `limit`. */
  nearest(x: number, y: number, limit = Infinity, enough = -1): { facet: number; distance: number } {
    const found = { facet: -1, distance: limit, limit };
    this.searchPoint(x, y, found, (facet) => {
      const distance = facetDistance(this.facets, facet, x, y);
      if (distance > found.distance || (distance === found.distance && found.facet >= 0 && facet > found.facet)) return;
      found.facet = facet;
      found.distance = distance;
      found.limit = distance <= enough ? -1 : distance;
    });
    return found;
  }

  private descend(node: number, x: number, y: number, search: Search, visit: Visit): void {
    if (this.countOf(node) <= LEAF_SIZE) {
      for (let i = this.starts[node]; i < this.ends[node]; i++) visit(this.order[i]);
      return;
    }
    const child = this.childOf(node);
    const first = this.boxes.gapToPoint(child, x, y);
    const second = this.boxes.gapToPoint(child + 1, x, y);
    const near = first <= second ? 0 : 1;
    if (Math.min(first, second) <= search.limit) this.descend(child + near, x, y, search, visit);
    if (Math.max(first, second) <= search.limit) this.descend(child + 1 - near, x, y, search, visit);
  }

  private addNode(start: number, end: number, depth: number): void {
    this.boxes.add(this.facets, this.order, start, end, this.reach);
    this.starts.push(start);
    this.ends.push(end);
    this.depths.push(depth);
    this.firstChild.push(UNSPLIT);
  }

  private countOf(node: number): number {
    return this.ends[node] - this.starts[node];
  }

  private childOf(node: number): number {
    if (this.firstChild[node] === UNSPLIT) this.split(node);
    return this.firstChild[node];
  }

  private split(node: number): void {
    const { facets, order } = this;
    const start = this.starts[node];
    let end = this.ends[node];
    const depth = this.depths[node];
    const grain = this.boxes.grain(node);
    let middle = grain && depth < DEEPEST_SPLIT ? partSheaf(facets, order, start, end, grain) : start;
    if (middle === start && depth < DEEPEST_SPLIT) middle = partition(facets, order, start, end);
    if (middle === start || middle === end) {
      if (this.skipsCopies && this.sortCopies(start, end)) end = start + 2;
      middle = (start + end) >> 1;
    }
    this.firstChild[node] = this.starts.length;
    this.addNode(start, middle, depth + 1);
    this.addNode(middle, end, depth + 1);
  }

  /** Whether all the facets of a range are the same. If so, the first of them is put at its start. */
  private sortCopies(start: number, end: number): boolean {
    const { facets, order } = this;
    const model = 4 * order[start];
    const isAt = (i: number, j: number): boolean => facets[i] === facets[j] && facets[i + 1] === facets[j + 1];
    let first = start;
    for (let k = start + 1; k < end; k++) {
      const i = 4 * order[k];
      if (!(isAt(i, model) ? isAt(i + 2, model + 2) : isAt(i, model + 2) && isAt(i + 2, model))) return false;
      if (order[k] < order[first]) first = k;
    }
    [order[start], order[first]] = [order[first], order[start]];
    return true;
  }
}
