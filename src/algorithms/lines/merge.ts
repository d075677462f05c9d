import { collect, lineString, multiLineString } from '../../geometry/constructors.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder, withoutRepeats } from '../../geometry/sequence-builder.ts';
import type { Geometry, LineString } from '../../geometry/types.ts';
import { linework, positionAt } from '../../geometry/vertices.ts';
import { PointTable } from '../../kernel/point-table.ts';

export interface LineMergeOptions {
  /** Join lines only where one ends and the next starts, so that none is reversed. */
  readonly directed?: boolean;
}

/**
 * Joins lines and rings end to end wherever exactly two ends meet. A joined line runs the way most of its pieces did.
 * Points and lines of no length are left out; if nothing is left, the result is an empty MultiLineString.
 */
export function lineMerge(g: Geometry, { directed = false }: LineMergeOptions = {}): Geometry {
  const paths = linework(g)
    .map(withoutRepeats)
    .filter((path) => sequenceLength(path) > 1);
  // End 2p is the start of path p, and end 2p + 1 its finish.
  const nodes = new PointTable(2 * paths.length);
  const endsAt: number[][] = [];
  for (let end = 0; end < 2 * paths.length; end++) {
    const path = paths[end >> 1];
    const node = nodes.add(...positionAt(path, end & 1 ? sequenceLength(path) - 1 : 0));
    endsAt[node] ??= [];
    endsAt[node].push(end);
  }
  const partner = new Int32Array(2 * paths.length).fill(-1);
  for (const [p, q, third] of endsAt) {
    if (q === undefined || third !== undefined || (directed && (p & 1) === (q & 1))) continue;
    partner[p] = q;
    partner[q] = p;
  }

  const used = new Uint8Array(paths.length);
  const lines: LineString[] = [];
  const follow = (first: number): void => {
    let entries: number[] = [];
    for (let end = first; end >= 0 && !used[end >> 1]; end = partner[end ^ 1]) {
      used[end >> 1] = 1;
      entries.push(end);
    }
    if (entries.length === 0) return;
    if (2 * entries.filter((end) => end & 1).length > entries.length) entries = entries.map((end) => end ^ 1).reverse();
    const builder = new SequenceBuilder(g.layout);
    for (const end of entries) {
      const last = sequenceLength(paths[end >> 1]) - 1;
      for (let i = builder.length === 0 ? 0 : 1; i <= last; i++) builder.copy(paths[end >> 1], end & 1 ? last - i : i);
    }
    lines.push(lineString(builder.finish()));
  };
  for (let end = 0; end < partner.length; end++) if (partner[end] < 0) follow(end);
  for (let end = 0; end < partner.length; end += 2) follow(end);
  const options = { srid: g.srid, layout: g.layout };
  return lines.length === 0 ? multiLineString([], options) : collect(lines, options);
}
