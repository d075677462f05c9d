import { hasM, hasZ, sequence, strideOf } from '../../geometry/sequence.ts';
import type { Layout, Sequence } from '../../geometry/types.ts';
import { INSERTED, NODE } from '../noding/marked-linework.ts';
import type { Graph } from './graph.ts';

/**
 * Writes walks through a graph as sequences. A vertex keeps its own Z and M. At a node, a ring takes the value of an
 * input vertex there, or else the mean of those interpolated along the segments that cross.
 */
export class Tracer {
  private readonly graph: Graph;
  private readonly layout: Layout;
  private readonly fillsGaps: boolean;
  /** Which of Z (0) and M (1) are written. */
  private readonly extras: readonly number[];
  private readonly nodeZm: Float64Array | undefined;

  /** With `fillsGaps`, a Z or M that an operand lacked is interpolated along the walk from those that are known. */
  constructor(graph: Graph, layout: Layout, fillsGaps: boolean) {
    this.graph = graph;
    this.layout = layout;
    this.fillsGaps = fillsGaps;
    this.extras = layout === 'XY' ? [] : [0, 1].filter((k) => (k === 0 ? hasZ(layout) : hasM(layout)));
    this.nodeZm = graph.linework.zm && valuesAtNodes(graph, graph.linework.zm);
  }

  /** The node that a half-edge starts at. */
  node(h: number): Sequence {
    const { linework, tail, origin } = this.graph;
    const extras = this.extras.map((k) => this.nodeZm?.[2 * origin[h] + k] ?? Number.NaN);
    return sequence([linework.xy[2 * tail[h]], linework.xy[2 * tail[h] + 1], ...extras], this.layout);
  }

  /** The vertices along the half-edges of `walk` from `start` on. */
  trace(walk: readonly number[], start: number, isRing: boolean): Sequence {
    const { tail, linework } = this.graph;
    const { xy } = linework;
    const stride = strideOf(this.layout);
    let count = 1;
    for (let i = start; i < walk.length; i++) count += Math.abs(tail[walk[i] ^ 1] - tail[walk[i]]);
    const values = new Float64Array(count * stride);
    let at = 0;
    for (let i = start; i < walk.length; i++) {
      const h = walk[i];
      const step = h & 1 ? -2 : 2;
      for (let v = 2 * tail[h], end = 2 * tail[h ^ 1]; v !== end; v += step, at += stride) {
        values[at] = xy[v];
        values[at + 1] = xy[v + 1];
      }
    }
    const last = isRing ? tail[walk[start]] : tail[walk[walk.length - 1] ^ 1];
    values[at] = xy[2 * last];
    values[at + 1] = xy[2 * last + 1];
    const traced = sequence(values, this.layout);
    for (let i = 0; i < this.extras.length; i++) this.traceExtra(walk, start, isRing, traced, i);
    return traced;
  }

  private traceExtra(walk: readonly number[], start: number, isRing: boolean, out: Sequence, column: number): void {
    const { tail, origin, linework } = this.graph;
    const { zm } = linework;
    const { nodeZm } = this;
    if (!zm || !nodeZm) return;
    const k = this.extras[column];
    const atNode = (h: number): number => {
      const own = zm[2 * tail[h] + k];
      const isShared = Number.isNaN(own) || (isRing && linework.marks[tail[h]] & INSERTED);
      return isShared ? nodeZm[2 * origin[h] + k] : own;
    };
    let at = 2 + column;
    for (let i = start; i < walk.length; i++) {
      const h = walk[i];
      for (let v = tail[h]; v !== tail[h ^ 1]; v += h & 1 ? -1 : 1, at += out.dimension) {
        out.values[at] = v === tail[h] ? atNode(h) : zm[2 * v + k];
      }
    }
    out.values[at] = atNode(isRing ? walk[start] : walk[walk.length - 1] ^ 1);
    if (this.fillsGaps) fillGaps(out, 2 + column, isRing);
  }
}

function valuesAtNodes({ linework, nodeCount, origin, runStart, runHalf }: Graph, zm: Float64Array): Float64Array {
  const values = new Float64Array(2 * nodeCount).fill(Number.NaN);
  /** How many interpolated values each mean holds, or -1 once an input vertex has given its own. */
  const counts = new Int32Array(2 * nodeCount);
  const offer = (node: number, vertex: number): void => {
    for (let k = 0, slot = 2 * node; k < 2; k++, slot++) {
      const value = zm[2 * vertex + k];
      if (Number.isNaN(value) || counts[slot] < 0) continue;
      counts[slot] = linework.marks[vertex] & INSERTED ? counts[slot] + 1 : -1;
      values[slot] = counts[slot] > 1 ? values[slot] + (value - values[slot]) / counts[slot] : value;
    }
  };
  for (let run = 0; run < runStart.length; run++) {
    offer(origin[runHalf[run]], runStart[run]);
    let end = runStart[run] + 1;
    while (!(linework.marks[end] & NODE)) end++;
    if (end !== runStart[run + 1]) offer(origin[runHalf[run] ^ 1], end);
  }
  return values;
}

/** Replaces NaNs in one column by distance between the known values on either side, or by the only one there is. */
function fillGaps({ values, dimension }: Sequence, column: number, isRing: boolean): void {
  const count = values.length / dimension;
  const along = new Float64Array(count);
  const known: number[] = [];
  for (let v = 0, i = 0; v < count; v++, i += dimension) {
    if (v > 0)
      along[v] =
        along[v - 1] + Math.hypot(values[i] - values[i - dimension], values[i + 1] - values[i + 1 - dimension]);
    if (!Number.isNaN(values[i + column])) known.push(v);
  }
  if (known.length === 0 || known.length === count) return;
  const total = along[count - 1];
  for (let v = 0, next = 0; v < count; v++) {
    if (known[next] === v) {
      next++;
      continue;
    }
    const before = next > 0 ? known[next - 1] : known[isRing ? known.length - 1 : 0];
    const after = next < known.length ? known[next] : known[isRing ? 0 : known.length - 1];
    const behind = along[v] - along[before] + (next > 0 ? 0 : total);
    const ahead = along[after] - along[v] + (next < known.length ? 0 : total);
    const from = values[before * dimension + column];
    values[v * dimension + column] =
      from + (values[after * dimension + column] - from) * (behind / (behind + ahead) || 0);
  }
  if (isRing) values[values.length - dimension + column] = values[column];
}
