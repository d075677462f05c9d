import type { Position } from '../../geometry/types.ts';
import type { Facets } from './facets.ts';

/**
 * Parts a range of long facets, which run mostly along (ux, uy), into two thinner sheaves, and returns where the second
 * starts. They are told apart by where one of their ends lies across that direction, as those that cross in the middle
 * may be far apart there.
 */
export function partSheaf(facets: Facets, order: number[], start: number, end: number, [ux, uy]: Position): number {
  const across = (facet: number, side: number): number => {
    const i = 4 * facet;
    const runsBack = (facets[i + 2] - facets[i]) * ux + (facets[i + 3] - facets[i + 1]) * uy < 0;
    const at = i + 2 * (side ^ +runsBack);
    return facets[at + 1] * ux - facets[at] * uy;
  };
  let widest = { side: 0, spread: 0, pivot: -Infinity };
  for (let side = 0; side < 2; side++) {
    let low = Infinity;
    let high = -Infinity;
    for (let k = start; k < end; k++) {
      const v = across(order[k], side);
      if (v < low) low = v;
      if (v > high) high = v;
    }
    if (high - low > widest.spread) widest = { side, spread: high - low, pivot: (low + high) / 2 };
  }
  let middle = start;
  for (let k = start; k < end; k++) {
    const facet = order[k];
    if (across(facet, widest.side) >= widest.pivot) continue;
    order[k] = order[middle];
    order[middle++] = facet;
  }
  return middle;
}
