import { lineString } from '../../geometry/constructors.ts';
import type { LineString } from '../../geometry/types.ts';
import { bytes } from '../memory.ts';
import type { Graph } from './graph.ts';
import type { Tracer } from './tracer.ts';

/**
 * The kept edges as lines, in the direction of their first run. A line goes on through a node where just one kept
 * edge arrives and one leaves, unless `stops` marks the node.
 */
export function edgeChains(graph: Graph, kept: Uint8Array, stops: Uint8Array, tracer: Tracer): LineString[] {
  const { halfCount, origin, clockwise } = graph;
  /** The only other kept half-edge that leaves the origin of `h`, if a line may pass between them; or -1. */
  const partner = (h: number): number => {
    if (stops[origin[h]]) return -1;
    let found = -1;
    for (let g = clockwise[h]; g !== h; g = clockwise[g]) {
      if (!kept[g >> 1]) continue;
      if (found >= 0) return -1;
      found = g;
    }
    return found >= 0 && (found ^ h) & 1 ? found : -1;
  };
  const taken = bytes(halfCount >> 1);
  const lines: LineString[] = [];
  for (let seed = 0; seed < halfCount; seed += 2) {
    if (!kept[seed >> 1] || taken[seed >> 1]) continue;
    let first = seed;
    for (let back = partner(first); back >= 0; back = partner(first)) {
      first = back ^ 1;
      if (first === seed) break;
    }
    const walk: number[] = [];
    for (let h = first; h >= 0 && !taken[h >> 1]; h = partner(h ^ 1)) {
      taken[h >> 1] = 1;
      walk.push(h);
    }
    lines.push(lineString(tracer.trace(walk, 0, false)));
  }
  return lines;
}
