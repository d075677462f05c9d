import { type Linework, LineworkBuilder, rangeEnvelope, vertexTotal } from '../linework.ts';
import { PointTable } from '../point-table.ts';
import { SegmentTree } from '../segment-tree.ts';
import { unmarked } from './marked-linework.ts';
import { Splits } from './splits.ts';

/** A hair is this share of the largest ordinate, about a millimetre on the Earth, and at most this share of the size. */
const SHARE_OF_ORDINATE = 1e-10;
const SHARE_OF_SIZE = 1e-7;

/** The linework with lines that are a hair apart laid on each other. Every vertex is still one of the source's. */
export function closeHairlines(source: Linework): Linework {
  const { minX, minY, maxX, maxY } = rangeEnvelope(source.xy, 0, vertexTotal(source));
  const hair = Math.min(
    SHARE_OF_ORDINATE * Math.max(-minX, -minY, maxX, maxY),
    SHARE_OF_SIZE * Math.max(maxX - minX, maxY - minY),
  );
  return leadThroughVertices(mergeVertices(source, hair), hair);
}

/** Moves each vertex onto an earlier one that is within a hair. Those that stay are kept by cells a hair wide. */
function mergeVertices(source: Linework, hair: number): Linework {
  const { xy, zm, starts } = source;
  const cells = new PointTable(vertexTotal(source));
  const occupants: number[] = [];
  const settle = (v: number): number => {
    const column = Math.floor(xy[2 * v] / hair);
    const row = Math.floor(xy[2 * v + 1] / hair);
    for (const k of [4, 0, 1, 2, 3, 5, 6, 7, 8]) {
      const w = occupants[cells.find(column + (k % 3) - 1, row + Math.floor(k / 3) - 1)];
      if (Math.abs(xy[2 * w] - xy[2 * v]) <= hair && Math.abs(xy[2 * w + 1] - xy[2 * v + 1]) <= hair) return w;
    }
    occupants[cells.add(column, row)] ??= v;
    return v;
  };
  const out = new LineworkBuilder(vertexTotal(source), zm !== undefined);
  for (let path = 1, v = 0; path < starts.length; path++) {
    for (; v < starts[path]; v++) {
      const w = hair > 0 ? settle(v) : v;
      if (out.add(xy[2 * w], xy[2 * w + 1]) && zm) out.setZm(zm[2 * v], zm[2 * v + 1]);
    }
    out.endPath(false);
  }
  return out;
}

/** Leads each segment through the vertices that are within a hair of it. No vertex moves. */
export function leadThroughVertices(source: Linework, hair: number): Linework {
  const { xy } = source;
  const tree = new SegmentTree(source);
  const splits = new Splits(unmarked(source));
  for (let v = 0; v < vertexTotal(source); v++) {
    const x = xy[2 * v];
    const y = xy[2 * v + 1];
    tree.search(x - hair, y - hair, x + hair, y + hair, (s) => {
      const dx = xy[2 * s + 2] - xy[2 * s];
      const dy = xy[2 * s + 3] - xy[2 * s + 1];
      const axis = Math.abs(dx) >= Math.abs(dy) ? 0 : 1;
      const along = (xy[2 * v + axis] - xy[2 * s + axis]) / (axis === 0 ? dx : dy);
      const gap = Math.abs(axis === 0 ? xy[2 * s + 1] + along * dy - y : xy[2 * s] + along * dx - x);
      if (along > 0 && along < 1 && gap <= hair) splits.add(s, x, y, true);
    });
  }
  return splits.apply();
}
