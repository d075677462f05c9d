import { geometryCollection, lineString, multiLineString } from '../../geometry/constructors.ts';
import { commonSrid } from '../../geometry/operands.ts';
import type { Geometry, GeometryCollection, Position } from '../../geometry/types.ts';
import { linework } from '../../geometry/vertices.ts';
import { LineworkBuilder } from '../../kernel/linework.ts';
import { pairsBetween } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { OVERLAP } from '../../kernel/segments.ts';

/** A stretch of one segment of `a`, in that segment's direction. `start` and `end` order its ends along the segment. */
interface Stretch {
  readonly segment: number;
  readonly start: number;
  readonly end: number;
  readonly from: Position;
  readonly to: Position;
}

/**
 * Where the lines and rings of the two lie on each other, in X and Y, as a collection of two MultiLineStrings: where they
 * run the same way, then where they run against each other. Both follow the direction of `a`, and either may be empty.
 */
export function sharedPaths(a: Geometry, b: Geometry): GeometryCollection {
  const srid = commonSrid(a, b);
  const [ours, theirs] = [a, b].map((g) => {
    const builder = new LineworkBuilder(0);
    for (const path of linework(g)) builder.addPath(path, false);
    return builder;
  });
  const { entries } = pairsBetween(new SegmentTree(ours), new SegmentTree(theirs));
  const along: Stretch[] = [];
  const against: Stretch[] = [];
  for (let i = 0; i < entries.length; i += 3) {
    if (!(entries[i + 2] & OVERLAP)) continue;
    const segment = entries[i];
    const [p, q] = endsOf(ours.xy, segment);
    const [r, s] = endsOf(theirs.xy, entries[i + 1]);
    const axis = p[0] === q[0] ? 1 : 0;
    const rank = (place: Position): number => (q[axis] > p[axis] ? place[axis] : -place[axis]);
    const sameWay = rank(r) < rank(s);
    const [first, last] = sameWay ? [r, s] : [s, r];
    const from = rank(first) > rank(p) ? first : p;
    const to = rank(last) < rank(q) ? last : q;
    (sameWay ? along : against).push({ segment, start: rank(from), end: rank(to), from, to });
  }
  const parts = [along, against].map((stretches) => multiLineString(joined(stretches).map((line) => lineString(line))));
  return geometryCollection(parts, { srid });
}

function endsOf(xy: Float64Array, segment: number): [Position, Position] {
  const [ax, ay, bx, by] = xy.subarray(2 * segment, 2 * segment + 4);
  return [
    [ax, ay],
    [bx, by],
  ];
}

function joined(stretches: Stretch[]): Position[][] {
  const lines: Position[][] = [];
  let previous: Stretch | undefined;
  for (const stretch of stretches.sort((s, t) => s.segment - t.segment || s.start - t.start)) {
    const { segment, start, end, from, to } = stretch;
    const line = lines[lines.length - 1];
    if (previous?.segment === segment && start <= previous.end) {
      if (end <= previous.end) continue;
      line[line.length - 1] = to;
    } else if (previous?.segment === segment - 1 && previous.to[0] === from[0] && previous.to[1] === from[1])
      line.push(to);
    else lines.push([from, to]);
    previous = stretch;
  }
  return lines;
}
