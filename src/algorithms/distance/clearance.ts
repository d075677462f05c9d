import type { Geometry, LineString, Position } from '../../geometry/types.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { norm } from '../measure/length.ts';
import { FacetTree } from './facet-tree.ts';
import { facetDistance, facetsOf, nearestOnFacet } from './facets.ts';
import { type Gap, gapLine } from './gap.ts';

/**
 * The least distance that a vertex would have to move to land on another vertex, or on an edge, that it does not touch
 * already. Infinity if there are not two different vertices. Invalid input is measured as it stands.
 */
export function minimumClearance(g: Geometry): number {
  return clearanceGap(g).distance;
}

/** The line that gives `minimumClearance`; empty if there is none. */
export function minimumClearanceLine(g: Geometry): LineString {
  return gapLine(clearanceGap(g), g.srid);
}

export function clearanceGap(g: Geometry): Gap {
  const facets = facetsOf(g);
  const tree = FacetTree.withoutCopies(facets);
  const seen = new PointTable(facets.length / 2);
  const search = { limit: Infinity };
  let ends: readonly [Position, Position] | undefined;
  let [x, y] = [0, 0];
  const visit = (facet: number): void => {
    const distance = facetDistance(facets, facet, x, y);
    if (distance >= search.limit) return;
    if (distance > 0) {
      search.limit = distance;
      ends = [[x, y], nearestOnFacet(facets, facet, x, y)];
      return;
    }
    for (let i = 4 * facet; i < 4 * facet + 4; i += 2) {
      const toEnd = norm(facets[i] - x, facets[i + 1] - y);
      if (toEnd === 0 || toEnd >= search.limit) continue;
      search.limit = toEnd;
      ends = [
        [x, y],
        [facets[i], facets[i + 1]],
      ];
    }
  };
  for (let i = 0; i < facets.length; i += 2) {
    x = facets[i];
    y = facets[i + 1];
    const known = seen.count;
    if (seen.add(x, y) === known) tree.searchPoint(x, y, search, visit);
  }
  return { distance: search.limit, ends };
}
