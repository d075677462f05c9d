import { forEachSequence } from '../../../../geometry/traversal.ts';
import type { Geometry, Position } from '../../../../geometry/types.ts';
import { meeting, OVERLAP, onSegment } from '../../../../kernel/segments.ts';
import { crossingOf, type Segment } from '../snapping/places.ts';

export function samePlace(p: Position, q: Position): boolean {
  return p[0] === q[0] && p[1] === q[1];
}

/** Where an edge crosses another or lies on it; with `touching`, also where it only touches it. */
function clash(edge: Segment, other: Segment, touching: boolean): Position | undefined {
  if (samePlace(...other)) return undefined;
  const bits = meeting(...edge[0], ...edge[1], ...other[0], ...other[1]);
  if (bits === 0) return undefined;
  const shared = [edge[1], ...other, edge[0]].find(
    (at) => onSegment(...edge[0], ...edge[1], ...at) && onSegment(...other[0], ...other[1], ...at),
  );
  return touching || bits & OVERLAP ? (shared ?? crossingOf(edge, other)) : crossingOf(edge, other);
}

/**
 * Where edge `index` of a path runs into the path's other edges, or crosses those of the geometry that it is to join.
 * A ring, which is given closed, may not even touch itself.
 */
export function clashesOf(path: readonly Position[], index: number, isRing: boolean, joined?: Geometry): Position[] {
  const edge: Segment = [path[index], path[index + 1]];
  if (samePlace(...edge)) return [];
  const edges = path.length - 1;
  const found: (Position | undefined)[] = [];
  for (let i = 0; i < edges; i++) {
    const apart = Math.abs(i - index);
    if (apart > 0) found.push(clash(edge, [path[i], path[i + 1]], isRing && apart > 1 && apart < edges - 1));
  }
  if (joined) {
    const [least, most] = [Math.min(edge[0][0], edge[1][0]), Math.max(edge[0][0], edge[1][0])];
    forEachSequence(joined, ({ values, dimension }) => {
      for (let i = 0, j = dimension; j < values.length; i = j, j += dimension) {
        if (!(Math.min(values[i], values[j]) <= most && Math.max(values[i], values[j]) >= least)) continue;
        const other: Segment = [
          [values[i], values[i + 1]],
          [values[j], values[j + 1]],
        ];
        if (Number.isFinite(values[i + 1] + values[j + 1])) found.push(clash(edge, other, false));
      }
    });
  }
  return found.filter((at) => at !== undefined);
}
