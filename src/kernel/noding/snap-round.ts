import { Crossing } from '../crossing.ts';
import { type Linework, LineworkBuilder, mapLinework, vertexTotal } from '../linework.ts';
import { bytes } from '../memory.ts';
import { completeEntries, PAIR_LIMITS } from '../pair-limits.ts';
import { PointTable } from '../point-table.ts';
import { pairsWithin } from '../segment-pairs.ts';
import { SegmentTree } from '../segment-tree.ts';
import { CROSS } from '../segments.ts';
import type { Grid } from './grid.ts';
import { HotPixels } from './hot-pixels.ts';
import { INSERTED, interpolate, type MarkedLinework, sortAlong } from './marked-linework.ts';

/** Up to this many steps from the origin, the sides of every pixel are doubles. */
export const MOST_STEPS = 2 ** 51;

const crossing = new Crossing();

/**
 * Snap rounding, after Hobby, "Practical segment intersection with finite precision output" (1999): the pixel of each
 * vertex and crossing is hot, and each segment is led through the centres of the hot pixels that it passes. Edges may
 * fall on each other, but none crosses another. Nodes are not yet marked.
 */
export function snapRound(source: Linework, grid: Grid): MarkedLinework {
  const scaled = mapLinework(source, (value) => grid.toSteps(value));
  const { xy, zm, starts } = scaled;
  const centres = hotCentres(scaled);
  const pixels = new HotPixels(centres.xy, centres.count);
  const out = new LineworkBuilder(vertexTotal(scaled), zm !== undefined);
  const inserted: number[] = [];
  for (let path = 1, v = 0; path < starts.length; path++) {
    for (; v < starts[path]; v++) {
      const isNew = out.add(grid.fromSteps(Math.round(xy[2 * v])), grid.fromSteps(Math.round(xy[2 * v + 1])));
      if (isNew && zm) out.setZm(zm[2 * v], zm[2 * v + 1]);
      if (v + 1 === starts[path]) continue;
      const passed = pixels.along(xy[2 * v], xy[2 * v + 1], xy[2 * v + 2], xy[2 * v + 3]);
      if (passed.length <= 2) continue;
      sortAlong(xy, v, centres.xy, passed);
      for (let i = 1; i < passed.length - 1; i++) {
        const x = centres.xy[2 * passed[i]];
        const y = centres.xy[2 * passed[i] + 1];
        if (!out.add(grid.fromSteps(x), grid.fromSteps(y)) || !zm) continue;
        out.setZm(interpolate(xy, zm, v, x, y, 0), interpolate(xy, zm, v, x, y, 1));
        inserted.push(out.count - 1);
      }
    }
    out.endPath(false);
  }
  const marks = bytes(out.count);
  for (const vertex of inserted) marks[vertex] = INSERTED;
  return { xy: out.xy, zm: out.zm, starts: out.starts, marks };
}

function hotCentres(scaled: Linework): PointTable {
  const { xy } = scaled;
  const entries = completeEntries(pairsWithin(new SegmentTree(scaled), PAIR_LIMITS));
  const centres = new PointTable(vertexTotal(scaled) + entries.length / 3);
  for (let v = 0; v < vertexTotal(scaled); v++) centres.add(Math.round(xy[2 * v]), Math.round(xy[2 * v + 1]));
  for (let i = 0; i < entries.length; i += 3) {
    if (entries[i + 2] !== CROSS) continue;
    crossing.set(xy, entries[i], xy, entries[i + 1]);
    centres.add(pixelOf(0, crossing.x), pixelOf(1, crossing.y));
  }
  return centres;
}

/** The pixel of the true crossing, which the nearest double may have carried onto the side of the next one. */
function pixelOf(axis: 0 | 1, rounded: number): number {
  const centre = Math.round(rounded);
  return crossing.compare(axis, centre - 0.5) < 0 ? centre - 1 : centre;
}
