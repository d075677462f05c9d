import { orient } from '../orientation.ts';
import type { BoxTree } from '../segment-tree.ts';

/** Rays that go west through linework in which no two segments cross. */
export class WestwardRays {
  /** How many nodes of the tree have been opened. */
  steps = 0;
  private readonly tree: BoxTree;

  constructor(tree: BoxTree) {
    this.tree = tree;
  }

  /** The first segment met from (x, y), a hair above it, or -1. Segments through the point do not count. */
  firstSegment(x: number, y: number): number {
    const { boxes, first, last, leafCount } = this.tree;
    const { xy } = this.tree.linework;
    let best = -1;
    /** The ray meets the best segment no further west than this. */
    let bound = -Infinity;
    const pending = [this.tree.root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const b = 4 * node;
      if (boxes[b + 1] > y || boxes[b + 3] <= y || boxes[b] >= x || boxes[b + 2] < bound) continue;
      this.steps++;
      if (node >= leafCount) {
        if (boxes[4 * first[node]] < boxes[4 * last[node]]) pending.push(first[node], last[node]);
        else pending.push(last[node], first[node]);
        continue;
      }
      for (let s = first[node]; s < last[node]; s++) {
        if (xy[2 * s + 1] > y === xy[2 * s + 3] > y || side(xy, s, x, y) >= 0) continue;
        if (best >= 0 && !isEastOf(xy, s, best)) continue;
        best = s;
        bound = westBound(xy, s, y);
      }
    }
    return best;
  }
}

function lowerEnd(xy: Float64Array, s: number): number {
  return xy[2 * s + 1] < xy[2 * s + 3] ? s : s + 1;
}

/** Positive if the point is west of the line of a segment that is not level, negative if east. */
function side(xy: Float64Array, s: number, x: number, y: number): number {
  const turn = orient(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3], x, y);
  return xy[2 * s + 1] < xy[2 * s + 3] ? turn : -turn;
}

/** For two segments that share some range of Y, whether the first lies east of the second there. */
function isEastOf(xy: Float64Array, s: number, t: number): boolean {
  const startsHigher = xy[2 * lowerEnd(xy, s) + 1] >= xy[2 * lowerEnd(xy, t) + 1];
  const probe = startsHigher ? s : t;
  const line = startsHigher ? t : s;
  const low = lowerEnd(xy, probe);
  const high = 2 * probe + 1 - low;
  const west = side(xy, line, xy[2 * low], xy[2 * low + 1]) || side(xy, line, xy[2 * high], xy[2 * high + 1]);
  return startsHigher ? west < 0 : west > 0;
}

function westBound(xy: Float64Array, s: number, y: number): number {
  const ax = xy[2 * s];
  const bx = xy[2 * s + 2];
  const height = xy[2 * s + 3] - xy[2 * s + 1];
  const estimate = ax + ((y - xy[2 * s + 1]) / height) * (bx - ax);
  const safe = estimate - 8 * Number.EPSILON * (Math.abs(ax) + Math.abs(bx)) - 1e-300;
  return Number.isFinite(safe + height) ? safe : Math.min(ax, bx);
}
