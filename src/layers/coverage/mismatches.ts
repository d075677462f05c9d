import { lineMerge } from '../../algorithms/lines/merge.ts';
import { comparePositions, sharedVertices } from '../../algorithms/validity/contacts.ts';
import { positionText } from '../../algorithms/validity/report.ts';
import type { Layer } from '../../formats/layer.ts';
import { lineString, multiLineString, point, withSrid } from '../../geometry/constructors.ts';
import type { LineString, Position } from '../../geometry/types.ts';
import { pathOf } from '../../kernel/linework.ts';
import { completeEntries, PAIR_LIMITS } from '../../kernel/pair-limits.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { OVERLAP } from '../../kernel/segments.ts';
import type { Finding } from '../finding.ts';
import { ringsOf } from './rings.ts';

interface Mismatch {
  readonly owner: number;
  readonly other: number;
  readonly at: Position;
  readonly stretches: LineString[];
}

/** One finding for each pair of features of which one has a vertex in the middle of an edge of the other. */
export function* mismatchedEdges(
  layer: Layer,
  isExcused: (a: number, b: number) => boolean,
): Generator<Finding<'mismatched-edge'>> {
  const { rings, owners } = ringsOf(layer);
  const { xy } = rings;
  const entries = completeEntries(pairsWithin(new SegmentTree(rings), PAIR_LIMITS));
  const place = (vertex: number): Position => [xy[2 * vertex], xy[2 * vertex + 1]];
  const isEndOf = (s: number, at: Position): boolean =>
    [s, s + 1].some((end) => comparePositions(place(end), at) === 0);
  const byPair = new Map<number, Mismatch>();
  for (let i = 0; i < entries.length; i += 3) {
    const [s, t, how] = [entries[i], entries[i + 1], entries[i + 2]];
    const [ofS, ofT] = [owners[pathOf(rings, s)], owners[pathOf(rings, t)]];
    if (ofS === ofT) continue;
    const shared = sharedVertices(s, t, how).map(place);
    const at = shared.find((vertex) => !isEndOf(s, vertex) || !isEndOf(t, vertex));
    if (!at || isExcused(ofS, ofT)) continue;
    const key = ofS * layer.features.length + ofT;
    const [owner, other] = isEndOf(s, at) ? [ofS, ofT] : [ofT, ofS];
    const mismatch = byPair.get(key) ?? { owner, other, at, stretches: [] };
    byPair.set(key, mismatch);
    if (how & OVERLAP)
      mismatch.stretches.push(lineString([shared.sort(comparePositions)[0], shared[shared.length - 1]]));
  }
  for (const [, { owner, other, at, stretches }] of [...byPair].sort(([p], [q]) => p - q)) {
    yield {
      kind: 'mismatched-edge',
      message: `Feature ${owner} has a vertex at ${positionText(at)} on an edge of feature ${other}, which has none there.`,
      features: [Math.min(owner, other), Math.max(owner, other)],
      at,
      geometry: withSrid(stretches.length > 0 ? lineMerge(multiLineString(stretches)) : point(at), layer.srid),
    };
  }
}
