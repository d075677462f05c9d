import { commonSrid } from '../../geometry/operands.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import type { Geometry, LineString } from '../../geometry/types.ts';
import { allVertices, positionAt } from '../../geometry/vertices.ts';
import { shuffledIndices } from '../generate/random.ts';
import { FacetTree } from './facet-tree.ts';
import { facetsOf, facetsOfPlaces, nearestOnFacet } from './facets.ts';
import { emptyGap, type Gap, gapLine } from './gap.ts';

/**
 * The discrete Hausdorff distance: the farthest that a vertex of either lies from the other's points, lines and rings.
 * Densify both to come closer to the continuous one. 0 if both are empty, and Infinity if only one is.
 */
export function hausdorffDistance(a: Geometry, b: Geometry): number {
  return hausdorffGap(a, b).distance;
}

/** The line from `a` to `b` that gives `hausdorffDistance`; empty if either is. */
export function hausdorffLine(a: Geometry, b: Geometry): LineString {
  return gapLine(hausdorffGap(a, b), commonSrid(a, b));
}

/**
 * In random order few vertices set a record, and the search for any other ends at the first facet that is near enough.
 * A vertex is sought first, as that is quick however tangled the edges are.
 */
export function hausdorffGap(a: Geometry, b: Geometry): Gap {
  const empty = emptyGap(a, b);
  if (empty) return empty;
  let best: Gap = { distance: -1 };
  const places = [allVertices(a, 'XY'), allVertices(b, 'XY')];
  for (const forward of [true, false]) {
    const vertices = places[+!forward];
    const corners = FacetTree.withoutCopies(facetsOfPlaces(places[+forward]));
    const tree = FacetTree.withoutCopies(facetsOf(forward ? b : a));
    for (const i of shuffledIndices(sequenceLength(vertices))) {
      const vertex = positionAt(vertices, i);
      if (corners.nearest(vertex[0], vertex[1], best.distance, best.distance).facet >= 0) continue;
      const { facet, distance } = tree.nearest(vertex[0], vertex[1], Infinity, best.distance);
      if (distance <= best.distance) continue;
      const foot = nearestOnFacet(tree.facets, facet, vertex[0], vertex[1]);
      best = { distance, ends: forward ? [vertex, foot] : [foot, vertex] };
    }
  }
  return best;
}
