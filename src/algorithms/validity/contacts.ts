import type { Position } from '../../geometry/types.ts';
import { Crossing } from '../../kernel/crossing.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { CROSS, OVERLAP, S_END_ON_T, S_START_ON_T, T_END_ON_S, T_START_ON_S } from '../../kernel/segments.ts';
import type { RingSet } from './ring-set.ts';

/** One visit of a ring to a place: the segments by which it arrives and leaves, which are the same in mid-segment. */
export interface Pass {
  readonly ring: number;
  readonly arrives: number;
  readonly leaves: number;
}

/** A point where rings meet. */
export interface Place {
  readonly at: Position;
  /** The visits to it, if it is a vertex. */
  readonly passes: Pass[];
  /** The pairs of segments (s, t, …) that cross there, to the nearest double. */
  readonly crossings: number[];
}

/** Two segments that share the piece between two of their vertices. `from` is the lower by X, then Y. */
export interface Overlap {
  readonly s: number;
  readonly t: number;
  readonly from: Position;
  readonly to: Position;
}

export interface Contacts {
  readonly places: Place[];
  readonly overlaps: Overlap[];
  /** False if the search gave up after `crossingLimit` crossings. */
  readonly complete: boolean;
}

const crossing = new Crossing();

export function comparePositions(a: Position, b: Position): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** Everywhere that the rings meet themselves or each other, in the order of their segments; undefined if nowhere. */
export function findContacts(rings: RingSet, crossingLimit: number): Contacts | undefined {
  const { xy, starts } = rings.linework;
  const { entries, full } = pairsWithin(rings.tree, { crossings: crossingLimit });
  // Every ring's last segment meets its first. If that is all, there is nothing to report.
  const pairs: number[] = [];
  for (let i = 0; i < entries.length; i += 3) {
    const ring = rings.ringOf(entries[i]);
    const closes = entries[i] === starts[ring] && entries[i + 1] === starts[ring + 1] - 2;
    if (!closes || entries[i + 2] & OVERLAP) pairs.push(i);
  }
  if (pairs.length === 0) return undefined;
  pairs.sort((i, j) => entries[i] - entries[j] || entries[i + 1] - entries[j + 1]);

  const table = new PointTable(2 * pairs.length);
  const places: Place[] = [];
  const overlaps: Overlap[] = [];
  const placeAt = (x: number, y: number): Place =>
    (places[table.add(x, y)] ??= { at: [x, y], passes: [], crossings: [] });
  const visited = new Set<number>();
  const visit = ({ at, passes }: Place, segment: number): void => {
    const pass = passThrough(rings, segment, at);
    const key = table.find(at[0], at[1]) * starts[starts.length - 1] + pass.leaves;
    if (!visited.has(key)) passes.push(pass);
    visited.add(key);
  };
  for (const i of pairs) {
    const s = entries[i];
    const t = entries[i + 1];
    const how = entries[i + 2];
    if (how === CROSS) {
      crossing.set(xy, s, xy, t);
      placeAt(crossing.x, crossing.y).crossings.push(s, t);
      continue;
    }
    const ends = sharedVertices(s, t, how).map((vertex) => rings.position(vertex));
    for (const [x, y] of ends) {
      visit(placeAt(x, y), s);
      visit(placeAt(x, y), t);
    }
    if (how & OVERLAP) overlaps.push({ s, t, from: ends.sort(comparePositions)[0], to: ends[ends.length - 1] });
  }
  return { places, overlaps, complete: !full };
}

/** The ends of either segment that lie on the other. */
export function sharedVertices(s: number, t: number, how: number): number[] {
  const vertices: number[] = [];
  if (how & S_START_ON_T) vertices.push(s);
  if (how & S_END_ON_T) vertices.push(s + 1);
  if (how & T_START_ON_S) vertices.push(t);
  if (how & T_END_ON_S) vertices.push(t + 1);
  return vertices;
}

function passThrough(rings: RingSet, segment: number, [x, y]: Position): Pass {
  const { xy, starts } = rings.linework;
  const ring = rings.ringOf(segment);
  const first = starts[ring];
  const last = starts[ring + 1] - 2;
  if (xy[2 * segment] === x && xy[2 * segment + 1] === y) {
    return { ring, arrives: segment === first ? last : segment - 1, leaves: segment };
  }
  if (xy[2 * segment + 2] === x && xy[2 * segment + 3] === y) {
    return { ring, arrives: segment, leaves: segment === last ? first : segment + 1 };
  }
  return { ring, arrives: segment, leaves: segment };
}
