import { type Linework, LineworkBuilder, pathOf, vertexTotal } from './linework.ts';
import { PointTable } from './point-table.ts';
import { SweepLine } from './sweep-line.ts';

// Questions that a tree answers faster in ordinary data, but in linear time each where long segments nest.

/** A sweep costs about as much, for each vertex, as opening this many nodes of a tree. */
export const SWEEP_STEPS_PER_VERTEX = 60;

/**
 * For linework without crossings, tells the segment just below each one (or -1) where it starts, from west to east and
 * from the bottom up. A forward segment has what is above it on its left.
 */
export function sweepFloors(linework: Linework, visit: (s: number, floor: number, isForward: boolean) => void): void {
  const line = new SweepLine(linework);
  line.run({ crossed: () => false, reached: () => false, placed: (s, floor) => visit(s, floor, line.head[s] === s) });
}

/** For each of `places`, what a `WindingLocator` says of it. */
export interface SweptWindings {
  readonly places: PointTable;
  readonly windings: Int32Array;
  readonly touched: Uint8Array;
}

/** The windings of points, given as X and Y; or undefined if the paths cross so often that a sweep is no gain. */
export function sweepWindings(
  paths: Linework,
  weights: ArrayLike<number>,
  points: readonly number[],
): SweptWindings | undefined {
  const places = new PointTable(points.length / 2);
  const all = new LineworkBuilder(vertexTotal(paths) + points.length / 2);
  all.addPaths(paths);
  for (let i = 0; i < points.length; i += 2) {
    places.add(points[i], points[i + 1]);
    all.add(points[i], points[i + 1]);
    all.endPath(false);
  }
  const { xy, count } = all;
  const line = new SweepLine(all);
  const above = new Int32Array(count);
  const windings = new Int32Array(places.count);
  const touched = new Uint8Array(places.count);
  let crossingsLeft = 4 * count;
  const isWhole = line.run({
    crossed: () => --crossingsLeft < 0,
    placed(s, floor) {
      above[s] = (floor < 0 ? 0 : above[floor]) + (line.head[s] === s ? 1 : -1) * weights[pathOf(paths, s)];
    },
    reached(vertex, floor, arriving, starting) {
      const y = xy[2 * vertex + 1];
      const place = places.find(xy[2 * vertex], y);
      if (place < 0) return false;
      const below = arriving.findLast((s) => xy[2 * line.head[s] + 1] <= y) ?? floor;
      windings[place] = below < 0 ? 0 : above[below];
      touched[place] = arriving.length + starting.length > 0 ? 1 : 0;
      return false;
    },
  });
  return isWhole ? { places, windings, touched } : undefined;
}
