import type { Geometry, Position } from '../../geometry/types.ts';
import { norm } from '../measure/length.ts';
import { FacetTree } from './facet-tree.ts';
import { type Facets, facetDistance, facetsOf } from './facets.ts';

/** A stretch of a facet, in fractions of its length. */
type Stretch = readonly [from: number, to: number];

/**
 * A place on the points, lines and rings of `g` that is farther than `reach` from all those of `other`, if there is one.
 * Whole segments are checked, not only their vertices, and nothing is noded or overlaid.
 */
export function strayPoint(g: Geometry, other: Geometry, reach: number): Position | undefined {
  const ours = facetsOf(g);
  const theirs = facetsOf(other);
  const covered = Array.from({ length: ours.length / 4 }, (): Stretch[] => []);
  new FacetTree(ours).searchPairs(FacetTree.withoutCopies(theirs), { limit: reach }, (s, t) => {
    const stretch = stretchNear(ours, s, theirs, t, reach);
    if (stretch[0] <= stretch[1]) covered[s].push(stretch);
  });
  for (const [s, stretches] of covered.entries()) {
    let done = 0;
    let next = 1;
    for (const [from, to] of stretches.sort((p, q) => p[0] - q[0])) {
      if (from > done) next = Math.min(next, from);
      else done = Math.max(done, to);
    }
    if (done >= 1) continue;
    const [ax, ay, bx, by] = ours.subarray(4 * s, 4 * s + 4);
    const fraction = done === 0 ? 0 : (done + next) / 2;
    return [ax + fraction * (bx - ax), ay + fraction * (by - ay)];
  }
  return undefined;
}

/** The part of facet s within reach of facet t. That region is convex: a rectangle with a disc at each end. */
function stretchNear(ours: Facets, s: number, theirs: Facets, t: number, reach: number): Stretch {
  const [ax, ay, bx, by] = ours.subarray(4 * s, 4 * s + 4);
  const [cx, cy, dx, dy] = theirs.subarray(4 * t, 4 * t + 4);
  let from = facetDistance(theirs, t, ax, ay) <= reach ? 0 : Infinity;
  let to = facetDistance(theirs, t, bx, by) <= reach ? 1 : -Infinity;
  const length = norm(bx - ax, by - ay);
  if (length === 0 || (from === 0 && to === 1)) return [from, to];
  const include = (low: number, high: number): void => {
    if (!(Math.max(low, 0) <= Math.min(high, 1))) return;
    from = Math.min(from, Math.max(low, 0));
    to = Math.max(to, Math.min(high, 1));
  };
  for (const [x, y] of [
    [cx, cy],
    [dx, dy],
  ]) {
    const [along, across] = inAxesOf(ax, ay, bx, by, x, y);
    const half = Math.sqrt(reach - Math.abs(across)) * Math.sqrt(reach + Math.abs(across));
    include((along - half) / length, (along + half) / length);
  }
  const start = inAxesOf(cx, cy, dx, dy, ax, ay);
  const end = inAxesOf(cx, cy, dx, dy, bx, by);
  const lengthwise = whileBetween(start[0], end[0], 0, norm(dx - cx, dy - cy));
  const sideways = whileBetween(start[1], end[1], -reach, reach);
  include(Math.max(lengthwise[0], sideways[0]), Math.min(lengthwise[1], sideways[1]));
  return [from, to];
}

/** How far (x, y) lies along the line from a to b, and how far to its left. NaN if a and b are the same. */
function inAxesOf(ax: number, ay: number, bx: number, by: number, x: number, y: number): Position {
  const length = norm(bx - ax, by - ay);
  const [ux, uy] = [(bx - ax) / length, (by - ay) / length];
  return [(x - ax) * ux + (y - ay) * uy, (y - ay) * ux - (x - ax) * uy];
}

/** The fractions for which a value that runs evenly from `start` to `end` is between `low` and `high`. */
function whileBetween(start: number, end: number, low: number, high: number): Stretch {
  if (start === end) return low <= start && start <= high ? [0, 1] : [1, 0];
  const [p, q] = [(low - start) / (end - start), (high - start) / (end - start)];
  return [Math.min(p, q), Math.max(p, q)];
}
