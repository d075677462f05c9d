import { FacetBox } from './facet-box.ts';
import { type Facets, facetDistance } from './facets.ts';

const LEAF_SIZE = 6;
/** Past this depth the facets are too unevenly spread to split by place, and halving keeps the tree shallow. */
const DEEPEST_SPLIT = 60;

/** The facets from `start` up to `end` of the tree's order. */
interface Node {
  readonly box: FacetBox;
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  children: readonly [Node, Node] | undefined;
}

/** A branch-and-bound search. The visitor may lower `limit`, and a negative one ends the search. */
export interface Search {
  /** What is farther off than this need not be visited. */
  limit: number;
}

/** A tree of turned boxes for questions of distance. It grows only where searches go, so one search costs about O(n). */
export class FacetTree {
  readonly facets: Facets;
  private readonly reach: Float64Array | undefined;
  private readonly order: Int32Array;
  private readonly root: Node | undefined;

  /** With `reach`, each facet stands for all that is within that distance of it. */
  constructor(facets: Facets, reach?: Float64Array) {
    this.facets = facets;
    this.reach = reach;
    this.order = new Int32Array(facets.length / 4);
    for (let i = 0; i < this.order.length; i++) this.order[i] = i;
    this.root = facets.length > 0 ? this.node(0, this.order.length, 0) : undefined;
  }

  /** Visits at least the facets within the limit of (x, y), the nearer ones tending to come first. */
  searchPoint(x: number, y: number, search: Search, visit: (facet: number) => void): void {
    if (this.root && this.root.box.gapToPoint(x, y) <= search.limit) this.descend(this.root, x, y, search, visit);
  }

  /** Visits at least the pairs of a facet here and one there that are within the limit of each other. */
  searchPairs(other: FacetTree, search: Search, visit: (ours: number, theirs: number) => void): void {
    const descend = (p: Node, q: Node): void => {
      const splitsOurs = !isLeaf(p) && (isLeaf(q) || p.box.halfU + p.box.halfV >= q.box.halfU + q.box.halfV);
      if (!splitsOurs && isLeaf(q)) {
        for (let i = p.start; i < p.end; i++)
          for (let j = q.start; j < q.end; j++) visit(this.order[i], other.order[j]);
        return;
      }
      const children = splitsOurs ? this.split(p) : other.split(q);
      const gaps = children.map((child) => child.box.gapToBox(splitsOurs ? q.box : p.box));
      for (let k = gaps[0] <= gaps[1] ? 0 : 1, left = 2; left > 0; left--, k ^= 1) {
        if (gaps[k] <= search.limit) descend(splitsOurs ? children[k] : p, splitsOurs ? q : children[k]);
      }
    };
    if (this.root && other.root && this.root.box.gapToBox(other.root.box) <= search.limit) {
      descend(this.root, other.root);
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

  private descend(node: Node, x: number, y: number, search: Search, visit: (facet: number) => void): void {
    if (isLeaf(node)) {
      for (let i = node.start; i < node.end; i++) visit(this.order[i]);
      return;
    }
    const children = node.children ?? this.split(node);
    const first = children[0].box.gapToPoint(x, y);
    const second = children[1].box.gapToPoint(x, y);
    const near = first <= second ? 0 : 1;
    if (Math.min(first, second) <= search.limit) this.descend(children[near], x, y, search, visit);
    if (Math.max(first, second) <= search.limit) this.descend(children[near ^ 1], x, y, search, visit);
  }

  private node(start: number, end: number, depth: number): Node {
    return {
      box: new FacetBox(this.facets, this.order, start, end, this.reach),
      start,
      end,
      depth,
      children: undefined,
    };
  }

  private split(node: Node): readonly [Node, Node] {
    if (node.children) return node.children;
    const { start, end, depth } = node;
    let middle = depth < DEEPEST_SPLIT ? this.partition(start, end) : start;
    if (middle === start || middle === end) middle = (start + end) >> 1;
    node.children = [this.node(start, middle, depth + 1), this.node(middle, end, depth + 1)];
    return node.children;
  }

  /** Parts the facets at the middle of their midpoints' longer extent, and returns where the second group starts. */
  private partition(start: number, end: number): number {
    const { facets, order } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let k = start; k < end; k++) {
      const x = facets[4 * order[k]] + facets[4 * order[k] + 2];
      const y = facets[4 * order[k] + 1] + facets[4 * order[k] + 3];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    const axis = maxX - minX >= maxY - minY ? 0 : 1;
    const pivot = axis === 0 ? (minX + maxX) / 2 : (minY + maxY) / 2;
    let middle = start;
    for (let k = start; k < end; k++) {
      const facet = order[k];
      if (facets[4 * facet + axis] + facets[4 * facet + axis + 2] >= pivot) continue;
      order[k] = order[middle];
      order[middle++] = facet;
    }
    return middle;
  }
}

function isLeaf({ start, end }: Node): boolean {
  return end - start <= LEAF_SIZE;
}
