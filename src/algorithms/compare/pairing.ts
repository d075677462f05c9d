import { PointTable } from '../../kernel/point-table.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import type { Path, VertexList } from './vertex-list.ts';

/** A vertex is surely the one near it if it is within this fraction of its edges. */
const NEAR = 0.05;
const DIRECTIONS = [1, -1];

function pair(a: VertexList, v: number, b: VertexList, w: number): void {
  a.partners[v] = w;
  b.partners[w] = v;
}

/** Pairs paths of the same rank and length vertex by vertex, where `accepts` says so. */
function pairInOrder(a: VertexList, b: VertexList, accepts: (ours: Path, theirs: Path) => boolean): void {
  for (const [rank, ours] of a.paths.entries()) {
    const theirs = b.paths.at(rank);
    if (!theirs || theirs.end - theirs.start !== ours.end - ours.start || !accepts(ours, theirs)) continue;
    for (let i = 0; i < ours.end - ours.start; i++) pair(a, ours.start + i, b, theirs.start + i);
  }
}

/** Whether every vertex of a path has made the same step, but for rounding. Some may have landed on others. */
function isShifted(a: VertexList, ours: Path, b: VertexList, theirs: Path): boolean {
  const [dx, dy] = [b.x(theirs.start) - a.x(ours.start), b.y(theirs.start) - a.y(ours.start)];
  const slack = 1e-6 * (Math.abs(dx) + Math.abs(dy));
  for (let v = ours.start, w = theirs.start; v < ours.end; v++, w++) {
    if (Math.abs(b.x(w) - a.x(v) - dx) + Math.abs(b.y(w) - a.y(v) - dy) > slack) return false;
  }
  return true;
}

/**
 * A path that moved as a whole takes back its vertices that landed on others. One whose vertices all have partners
 * already has only changed its rank.
 */
function freeIfShifted(a: VertexList, ours: Path, b: VertexList, theirs: Path): boolean {
  const partners = [a.partners.subarray(ours.start, ours.end), b.partners.subarray(theirs.start, theirs.end)];
  if (ours.end - ours.start === 1 || !partners.every((list) => list.includes(-1))) return false;
  if (!isShifted(a, ours, b, theirs)) return false;
  for (const w of partners[0]) if (w >= 0) b.partners[w] = -1;
  for (const v of partners[1]) if (v >= 0) a.partners[v] = -1;
  return true;
}

function isUntouched({ partners }: VertexList, { start, end }: Path): boolean {
  return partners.subarray(start, end).every((partner) => partner < 0);
}

/** Where several vertices share a place, those beside a pair go together first. */
function pairAtSamePlace(a: VertexList, b: VertexList): void {
  const places = new PointTable(a.count + b.count);
  const [ours, theirs] = [a, b].map((list) =>
    Int32Array.from(list.partners, (_, v) => places.add(list.x(v), list.y(v))),
  );
  const uses = new Int32Array(places.count);
  // For each place, a chain of the free vertices of B there.
  const first = new Int32Array(places.count).fill(-1);
  const following = new Int32Array(b.count);
  for (const w of b.free().reverse()) {
    following[w] = first[theirs[w]];
    first[theirs[w]] = w;
    uses[theirs[w]]++;
  }
  const free = a.free();
  for (const v of free) uses[ours[v]]++;

  const spread = (start: number, partner: number): void => {
    pair(a, start, b, partner);
    for (const direction of DIRECTIONS) {
      for (let v = a.next(start, direction), last = partner; a.isFree(v); v = a.next(v, direction)) {
        const w = [b.next(last, direction), b.next(last, -direction)].find((u) => b.isFree(u) && theirs[u] === ours[v]);
        if (w === undefined) break;
        pair(a, v, b, w);
        last = w;
      }
    }
  };
  for (const most of [2, Infinity]) {
    for (const v of free) {
      const place = ours[v];
      while (first[place] >= 0 && !b.isFree(first[place])) first[place] = following[first[place]];
      if (a.isFree(v) && first[place] >= 0 && uses[place] <= most) spread(v, first[place]);
    }
  }
}

/** The free vertices with a way to find the nearest of them. Of those at one place only the first is sought. */
function searchable(list: VertexList): { vertices: number[]; nearest(x: number, y: number, limit: number): number } {
  const places = new PointTable(list.count);
  const vertices = list.free().filter((v) => places.count === places.add(list.x(v), list.y(v)));
  const tree = new FacetTree(new Float64Array(4 * vertices.length).map((_, i) => places.xy[2 * (i >> 2) + (i & 1)]));
  return { vertices, nearest: (x, y, limit) => vertices[tree.nearest(x, y, limit).facet] ?? -1 };
}

/** Pairs free vertices that are each other's nearest, and within a fraction of the edges at both. */
function pairNearest(a: VertexList, b: VertexList, fraction: number): void {
  const [ours, theirs] = [searchable(a), searchable(b)];
  if (theirs.vertices.length === 0) return;
  for (const v of ours.vertices) {
    const w = theirs.nearest(a.x(v), a.y(v), fraction * a.reach(v));
    if (w >= 0 && ours.nearest(b.x(w), b.y(w), fraction * b.reach(w)) === v) pair(a, v, b, w);
  }
}

/** The free vertices that follow one, and the paired vertex after them, or -1 where the path ends. */
function runAfter(list: VertexList, vertex: number, direction: number): { run: number[]; end: number } {
  const run: number[] = [];
  let end = list.next(vertex, direction);
  for (; list.isFree(end); end = list.next(end, direction)) run.push(end);
  return { run, end };
}

/** Pairs runs of free vertices that are equally long and lie between the same two pairs. */
function pairBetweenPairs(a: VertexList, b: VertexList): void {
  for (const direction of DIRECTIONS) {
    for (let v = 0; v < a.count; v++) {
      if (a.isFree(v) || !a.isFree(a.next(v, direction))) continue;
      const ours = runAfter(a, v, direction);
      const apart = ({ run }: typeof ours): number => a.distance(ours.run[0], b, run[0]);
      const [theirs] = DIRECTIONS.map((way) => runAfter(b, a.partners[v], way))
        .filter(({ run, end }) => run.length === ours.run.length && end === (a.partners[ours.end] ?? -1))
        .sort((p, q) => apart(p) - apart(q));
      for (const [i, w] of theirs?.run.entries() ?? []) pair(a, ours.run[i], b, w);
    }
  }
}

/** Decides which vertex of B each vertex of A has become, from the surest evidence to the least sure. */
export function pairVertices(a: VertexList, b: VertexList): void {
  pairInOrder(a, b, (ours, theirs) => a.distance(ours.start, b, theirs.start) === 0 && isShifted(a, ours, b, theirs));
  pairAtSamePlace(a, b);
  pairInOrder(a, b, (ours, theirs) => freeIfShifted(a, ours, b, theirs));
  pairNearest(a, b, NEAR);
  pairBetweenPairs(a, b);
  pairInOrder(a, b, (ours, theirs) => isUntouched(a, ours) && isUntouched(b, theirs));
  pairNearest(a, b, 0.5);
}
