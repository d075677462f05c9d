import { vertexTotal } from '../../kernel/linework.ts';
import { bytes, ints } from '../../kernel/memory.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';

/**
 * The same windings from fewer segments: two that have the same ends, and the inside on opposite sides, cancel. Of
 * polygons that fit together only the outline is left, as open paths. Gives the rings themselves if nothing cancels.
 */
export function cancelSharedEdges(rings: WeightedPaths): WeightedPaths {
  const { xy, starts, weights } = rings;
  const count = vertexTotal(rings);
  const places = new PointTable(count);
  const placeOf = ints(count);
  for (let v = 0; v < count; v++) placeOf[v] = places.add(xy[2 * v], xy[2 * v + 1]);
  // For each place, a linked list, counted from 1, of the segments that leave it with the inside on their left.
  const latest = ints(places.count);
  const earlier = ints(count);
  const target = ints(count);
  const cancelled = bytes(count);
  let left = count;
  for (let path = 0; path < weights.length; path++) {
    const flip = weights[path] < 0 ? 1 : 0;
    for (let s = starts[path]; s + 1 < starts[path + 1]; s++) {
      const from = placeOf[s + flip];
      const to = placeOf[s + 1 - flip];
      let twin = latest[to] - 1;
      // Giving up at a busy place only leaves a pair for the arrangement to cancel.
      for (let tries = 16; twin >= 0 && (target[twin] !== from || cancelled[twin]); tries--) {
        twin = tries === 0 ? -1 : earlier[twin] - 1;
      }
      if (twin >= 0) {
        cancelled[s] = cancelled[twin] = 1;
        left -= 2;
      } else {
        target[s] = to;
        earlier[s] = latest[from];
        latest[from] = s + 1;
      }
    }
  }
  if (left === count) return rings;
  const rest = new WeightedPaths(left, rings.zm !== undefined);
  for (let path = 0; path < weights.length; path++) {
    for (let s = starts[path], last = starts[path + 1] - 1; s < last; s++) {
      const start = s;
      while (s < last && !cancelled[s]) s++;
      if (s === start) continue;
      rest.addRange(rings, start, s + 1);
      rest.endPath(false);
      rest.weights.push(weights[path]);
    }
  }
  return rest;
}
