import { lastAtMost, vertexTotal } from '../linework.ts';
import { ints } from '../memory.ts';
import { NODE, type NodedLinework } from '../noding/marked-linework.ts';
import { compareDirections } from '../orientation.ts';
import { PointTable } from '../point-table.ts';

/**
 * The planar graph of noded linework. A run is the stretch of a path from one node to the next, however many vertices
 * it has; runs that lie on each other make one edge. Edge `e` has half-edges `2 * e`, which goes the way of its first
 * run, and `2 * e + 1`, so the twin of `h` is `h ^ 1`.
 */
export class Graph {
  readonly linework: NodedLinework;
  readonly nodeCount: number;
  readonly halfCount: number;
  /** For each half-edge: the vertex and the node that it starts at, and the next one clockwise round that node. */
  readonly tail: Int32Array;
  readonly origin: Int32Array;
  readonly clockwise: Int32Array;
  /** For each node, the half-edge that has the ray due west on its left, or is the last before that ray. */
  readonly westmost: Int32Array;
  /** For each run, in the order of the linework: its first vertex, its path, and the half-edge that goes its way. */
  readonly runStart: Int32Array;
  readonly runPath: Int32Array;
  readonly runHalf: Int32Array;

  constructor(linework: NodedLinework) {
    const { xy, starts, marks } = linework;
    const runs = countRuns(linework);
    const nodes = new PointTable(runs + starts.length);
    // Only runs of one segment can lie on each other. They are known by the numbers of their two nodes.
    const segments = linework.hasOverlaps ? new PointTable(runs) : undefined;
    const halfOfSegment = ints(segments ? runs : 0);
    const tail = ints(2 * runs);
    const origin = ints(2 * runs);
    this.runStart = ints(runs);
    this.runPath = ints(runs);
    this.runHalf = ints(runs);
    let halves = 0;
    for (let path = 0, run = 0; path + 1 < starts.length; path++) {
      let start = starts[path];
      const last = starts[path + 1] - 1;
      if (last <= start) continue;
      for (let from = nodes.add(xy[2 * start], xy[2 * start + 1]); start < last; run++) {
        let end = start + 1;
        while (!(marks[end] & NODE)) end++;
        const to = nodes.add(xy[2 * end], xy[2 * end + 1]);
        let half = halves;
        if (segments && end === start + 1) {
          const known = segments.count;
          const segment = segments.add(Math.min(from, to), Math.max(from, to));
          if (segment === known) halfOfSegment[segment] = half;
          else half = halfOfSegment[segment] + (origin[halfOfSegment[segment]] === from ? 0 : 1);
        }
        if (half === halves) {
          tail[half] = start;
          origin[half] = from;
          tail[half + 1] = end;
          origin[half + 1] = to;
          halves += 2;
        }
        this.runStart[run] = start;
        this.runPath[run] = path;
        this.runHalf[run] = half;
        start = end;
        from = to;
      }
    }
    this.linework = linework;
    this.nodeCount = nodes.count;
    this.halfCount = halves;
    this.tail = tail;
    this.origin = origin;
    this.clockwise = ints(halves);
    this.westmost = ints(nodes.count);
    this.orderSpokes();
  }

  /** The half-edge that goes the way of a segment. */
  halfOf(segment: number): number {
    return this.runHalf[lastAtMost(this.runStart, segment)];
  }

  private orderSpokes(): void {
    const { origin, clockwise, halfCount, nodeCount } = this;
    const ends = ints(nodeCount + 1);
    for (let h = 0; h < halfCount; h++) ends[origin[h] + 1]++;
    for (let node = 1; node < nodeCount; node++) ends[node] += ends[node - 1];
    const spokes = ints(halfCount);
    for (let h = 0; h < halfCount; h++) spokes[ends[origin[h]]++] = h;
    for (let node = 0, start = 0; node < nodeCount; start = ends[node++]) {
      const end = ends[node];
      if (end - start > 12) spokes.subarray(start, end).sort((g, h) => this.compare(g, h));
      else this.sortFew(spokes, start, end);
      this.westmost[node] = clockwise[spokes[start]] = spokes[end - 1];
      for (let i = start + 1; i < end; i++) clockwise[spokes[i]] = spokes[i - 1];
    }
  }

  private sortFew(spokes: Int32Array, start: number, end: number): void {
    for (let i = start + 1; i < end; i++) {
      const h = spokes[i];
      let j = i;
      for (; j > start && this.compare(spokes[j - 1], h) > 0; j--) spokes[j] = spokes[j - 1];
      spokes[j] = h;
    }
  }

  private compare(g: number, h: number): number {
    const { xy } = this.linework;
    const centre = 2 * this.tail[g];
    const a = centre + 2 - 4 * (g & 1);
    const b = 2 * this.tail[h] + 2 - 4 * (h & 1);
    return compareDirections(xy[centre], xy[centre + 1], xy[a], xy[a + 1], xy[b], xy[b + 1]);
  }
}

/** Marks the ends of every path as nodes, and counts the runs. */
function countRuns(linework: NodedLinework): number {
  const { starts, marks } = linework;
  let runs = 0;
  for (let path = 0; path + 1 < starts.length; path++) {
    if (starts[path + 1] === starts[path]) continue;
    marks[starts[path]] |= NODE;
    marks[starts[path + 1] - 1] |= NODE;
    runs--;
  }
  for (let v = 0, count = vertexTotal(linework); v < count; v++) runs += marks[v] & NODE;
  return runs;
}
