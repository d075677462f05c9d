import { DisjointSets } from '../disjoint-sets.ts';
import { vertexTotal } from '../linework.ts';
import { ints } from '../memory.ts';
import { orient } from '../orientation.ts';
import { SegmentTree } from '../segment-tree.ts';
import { SWEEP_STEPS_PER_VERTEX, sweepFloors } from '../sweep-queries.ts';
import type { Graph } from './graph.ts';
import { WestwardRays } from './westward.ts';

/** The face that reaches to infinity. */
export const UNBOUNDED = 0;

/**
 * The faces of a planar graph. Half-edges are linked into cycles that keep a face on their left; the outer cycle of
 * each connected piece then joins the face that a ray from its westernmost vertex finds it in.
 */
export class Faces {
  /** Faces are numbered below this, with gaps. */
  readonly bound: number;
  /** The face on the left of each half-edge. */
  readonly left: Int32Array;
  /** Half-edges that lead into each face in turn, from one on their left that came before. */
  private readonly doors: number[] = [];

  /** `tree` is an index of the graph's linework, if one is at hand. */
  constructor(graph: Graph, tree?: SegmentTree) {
    const { halfCount, clockwise } = graph;
    const left = ints(halfCount);
    let cycles = 1;
    for (let start = 0; start < halfCount; start++) {
      if (left[start] !== 0) continue;
      for (let h = start; left[h] === 0; h = clockwise[h ^ 1]) left[h] = cycles;
      cycles++;
    }
    const sameFace = new DisjointSets(cycles);
    if (!joinByRays(graph, left, sameFace, tree)) joinBySweep(graph, left, sameFace);
    for (let h = 0; h < halfCount; h++) left[h] = sameFace.find(left[h]);
    this.bound = cycles;
    this.left = left;
    this.findDoors(halfCount);
  }

  /** The winding number of each face, given for each edge how much it rises from the right of its even half-edge. */
  windings(rises: Int32Array): Int32Array {
    const { left } = this;
    const winding = ints(this.bound);
    for (const h of this.doors) winding[left[h ^ 1]] = winding[left[h]] + (h & 1 ? rises[h >> 1] : -rises[h >> 1]);
    return winding;
  }

  private findDoors(halfCount: number): void {
    const { left, doors } = this;
    // The half-edges of each face as a linked list, counted from 1. A face's list is taken when it is first entered.
    const head = ints(this.bound);
    const following = ints(halfCount);
    for (let h = 0; h < halfCount; h++) {
      following[h] = head[left[h]];
      head[left[h]] = h + 1;
    }
    const lists = [head[UNBOUNDED]];
    head[UNBOUNDED] = 0;
    for (let list = lists.pop(); list !== undefined; list = lists.pop()) {
      for (let h = list - 1; h >= 0; h = following[h] - 1) {
        const beyond = left[h ^ 1];
        if (head[beyond] === 0) continue;
        doors.push(h);
        lists.push(head[beyond]);
        head[beyond] = 0;
      }
    }
  }
}

/** Gives up, and returns false, once the rays have cost as much as a sweep: among nested rings each is a long search. */
function joinByRays(graph: Graph, cycleOf: Int32Array, sameFace: DisjointSets, tree: SegmentTree | undefined): boolean {
  const { linework } = graph;
  const { xy } = linework;
  const corners = westCorners(graph);
  const rays = corners.length > 2 ? new WestwardRays((tree ?? new SegmentTree(linework)).byPlace) : undefined;
  for (let i = 0; i < corners.length; i += 2) {
    if (rays && rays.steps > SWEEP_STEPS_PER_VERTEX * vertexTotal(linework)) return false;
    const vertex = corners[i];
    const hit = rays ? rays.firstSegment(xy[2 * vertex], xy[2 * vertex + 1]) : -1;
    const around = hit < 0 ? UNBOUNDED : cycleOf[graph.halfOf(hit) ^ (xy[2 * hit + 1] > xy[2 * hit + 3] ? 0 : 1)];
    sameFace.join(cycleOf[outerHalf(graph, vertex, corners[i + 1])], around);
  }
  return true;
}

function joinBySweep(graph: Graph, cycleOf: Int32Array, sameFace: DisjointSets): void {
  const { tail } = graph;
  /** For each segment, the half-edge that has what is above it on its left. */
  const upper = ints(vertexTotal(graph.linework));
  sweepFloors(graph.linework, (s, floor, isForward) => {
    upper[s] = graph.halfOf(s) ^ (isForward ? 0 : 1);
    // Segments that lie on each other are one edge, of one segment, with no face between them.
    const liesOnFloor = floor >= 0 && upper[floor] === upper[s] && Math.abs(tail[upper[s]] - tail[upper[s] ^ 1]) === 1;
    if (!liesOnFloor) sameFace.join(cycleOf[upper[s] ^ 1], floor < 0 ? UNBOUNDED : cycleOf[upper[floor]]);
  });
}

/** For each connected piece: its lowest vertex by X and then Y, and the even half-edge that the vertex is on. */
function westCorners({ linework: { xy }, halfCount, nodeCount, origin, tail }: Graph): number[] {
  const pieces = new DisjointSets(nodeCount);
  for (let h = 0; h < halfCount; h += 2) pieces.join(origin[h], origin[h + 1]);
  const slotOf = ints(nodeCount);
  const corners: number[] = [];
  for (let h = 0; h < halfCount; h += 2) {
    const piece = pieces.find(origin[h]);
    slotOf[piece] ||= corners.push(tail[h], h);
    const slot = slotOf[piece] - 2;
    let x = xy[2 * corners[slot]];
    for (let v = tail[h], end = tail[h + 1]; v <= end; v++) {
      if (xy[2 * v] > x || (xy[2 * v] === x && xy[2 * v + 1] >= xy[2 * corners[slot] + 1])) continue;
      x = xy[2 * v];
      corners[slot] = v;
      corners[slot + 1] = h;
    }
  }
  return corners;
}

/** The half-edge through a west corner that has the outside on its left. */
function outerHalf({ linework: { xy }, tail, origin, westmost }: Graph, vertex: number, h: number): number {
  if (vertex === tail[h]) return westmost[origin[h]];
  if (vertex === tail[h + 1]) return westmost[origin[h + 1]];
  const i = 2 * vertex;
  return orient(xy[i - 2], xy[i - 1], xy[i], xy[i + 1], xy[i + 2], xy[i + 3]) < 0 ? h : h + 1;
}
