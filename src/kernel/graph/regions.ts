import { polygon } from '../../geometry/constructors.ts';
import type { Polygon, Sequence } from '../../geometry/types.ts';
import { DisjointSets } from '../disjoint-sets.ts';
import { bytes, ints } from '../memory.ts';
import { ringOrientation } from '../orientation.ts';
import type { Faces } from './faces.ts';
import type { Graph } from './graph.ts';
import type { Tracer } from './tracer.ts';

/** For each face, the region that it makes with the kept faces that share an edge with it; 0 if it is not kept. */
export function mergeFaces({ halfCount }: Graph, { left, bound }: Faces, kept: Uint8Array): Int32Array {
  const regions = new DisjointSets(bound);
  for (let h = 0; h < halfCount; h += 2) if (kept[left[h]] & kept[left[h + 1]]) regions.join(left[h], left[h + 1]);
  const regionOf = ints(bound);
  for (let face = 1; face < bound; face++) if (kept[face]) regionOf[face] = regions.find(face);
  return regionOf;
}

/**
 * A valid polygon for each region, with its shell anticlockwise. A region is connected across edges, so its interior
 * is connected; and a walk round it is cut wherever it comes back to a node, so that each ring is simple.
 */
export function regionPolygons(graph: Graph, faces: Faces, regionOf: Int32Array, tracer: Tracer): Polygon[] {
  const { halfCount, origin, clockwise } = graph;
  const { left } = faces;
  const walked = bytes(halfCount);
  /** For each node on the open walk, how many half-edges come before it, plus one. */
  const place = ints(graph.nodeCount);
  const slotOf = ints(faces.bound);
  const ringsOf: Sequence[][] = [];
  const walk: number[] = [];
  for (let first = 0; first < halfCount; first++) {
    const region = regionOf[left[first]];
    if (region === 0 || walked[first] || regionOf[left[first ^ 1]] === region) continue;
    slotOf[region] ||= ringsOf.push([]);
    for (let h = first; !walked[h]; ) {
      walked[h] = 1;
      place[origin[h]] = walk.push(h);
      const start = place[origin[h ^ 1]] - 1;
      if (start >= 0) {
        ringsOf[slotOf[region] - 1].push(tracer.trace(walk, start, true));
        for (let i = start; i < walk.length; i++) place[origin[walk[i]]] = 0;
        walk.length = start;
      }
      h = clockwise[h ^ 1];
      while (regionOf[left[h ^ 1]] === region) h = clockwise[h];
    }
  }
  return ringsOf.map((rings) => {
    const shell = rings.length === 1 ? 0 : rings.findIndex((ring) => ringOrientation(ring) > 0);
    if (shell > 0) rings.unshift(...rings.splice(shell, 1));
    return polygon(rings);
  });
}
