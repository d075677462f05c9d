import { lineString } from '../../geometry/constructors.ts';
import type { Layout, Polygon, Primitive } from '../../geometry/types.ts';
import { moves } from '../../kernel/components.ts';
import { DisjointSets } from '../../kernel/disjoint-sets.ts';
import { Arrangement } from '../../kernel/graph/arrangement.ts';
import { edgeChains } from '../../kernel/graph/chains.ts';
import type { Graph } from '../../kernel/graph/graph.ts';
import { LineworkBuilder } from '../../kernel/linework.ts';
import { nodeLinework } from '../../kernel/noding/noder.ts';

/**
 * The even-odd rule over all rings, whatever their roles. The rings are closed and finite. Edges that end up with no
 * area on either side are given as lines, and rings that never move as lines of one place.
 */
export function repairByLinework(polygons: readonly Polygon[], layout: Layout): Primitive[] {
  const rings = polygons.flatMap((part) => part.rings);
  const paths = new LineworkBuilder(0, layout !== 'XY');
  for (const ring of rings) paths.addPath(ring, true);
  const arrangement = new Arrangement(nodeLinework(paths), layout);
  const { graph, faces, tracer } = arrangement;
  const kept = Uint8Array.from(faces.windings(timesTraced(graph)), (winding) => winding & 1);
  const isBare = Uint8Array.from(
    { length: graph.halfCount >> 1 },
    (_, edge) => 1 - (kept[faces.left[2 * edge]] | kept[faces.left[2 * edge + 1]]),
  );
  return [
    ...arrangement.polygons(kept),
    ...edgeChains(graph, isBare, new Uint8Array(graph.nodeCount), tracer),
    ...rings.filter((ring) => !moves(ring)).map((ring) => lineString(ring)),
  ];
}

/**
 * How often each edge is traced. A connected figure that is traced twice over, as when a ring was pasted twice, would
 * cancel itself, so it is counted once.
 */
function timesTraced({ runHalf, origin, halfCount, nodeCount }: Graph): Int32Array {
  const times = new Int32Array(halfCount >> 1);
  for (const half of runHalf) times[half >> 1]++;
  const figures = new DisjointSets(nodeCount);
  for (let h = 0; h < halfCount; h += 2) figures.join(origin[h], origin[h + 1]);
  const allBits = new Int32Array(nodeCount);
  times.forEach((count, edge) => {
    allBits[figures.find(origin[2 * edge])] |= count;
  });
  return times.map((count, edge) => {
    const bits = allBits[figures.find(origin[2 * edge])];
    return count / (bits & -bits);
  });
}
