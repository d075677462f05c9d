import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { Crossing } from '../../kernel/crossing.ts';
import { EXTERIOR } from '../../kernel/ring-location.ts';
import { CROSS, meeting } from '../../kernel/segments.ts';
import { AreaLocator } from '../locate/area-locator.ts';
import { FacetTree } from './facet-tree.ts';
import { type Facets, facetDistance, facetsOf, nearestOnFacet } from './facets.ts';
import type { Gap } from './gap.ts';

/** A geometry indexed for measuring distances to it. Both indices grow as they are used. */
export class DistanceTarget {
  readonly tree: FacetTree;
  private readonly geometry: Geometry;
  private locator: AreaLocator | undefined;

  constructor(g: Geometry) {
    this.geometry = g;
    this.tree = FacetTree.withoutCopies(facetsOf(g));
  }

  /** Whether (x, y) is in one of the polygons, or on its boundary. */
  holds(x: number, y: number): boolean {
    this.locator ??= new AreaLocator(this.geometry);
    return this.locator.locate(x, y) !== EXTERIOR;
  }

  /**
   * The least gap from `other` to this geometry, or any that is at most `enough`. It has no ends if either is empty,
   * or if the gap is over `limit`.
   */
  gapFrom(other: DistanceTarget, limit = Infinity, enough = 0): Gap {
    const inside = this.heldVertexOf(other.geometry) ?? other.heldVertexOf(this.geometry);
    if (inside) return { distance: 0, ends: [inside, inside] };
    const search = { limit };
    const [from, to] = [other.tree.facets, this.tree.facets];
    let best: Gap = { distance: Infinity };
    other.tree.searchPairs(this.tree, search, (s, t) => {
      if (search.limit < 0) return;
      const gap = facetGap(from, s, to, t, search.limit);
      if (!gap || (best.ends && gap.distance >= best.distance)) return;
      best = gap;
      search.limit = gap.distance <= enough ? -1 : gap.distance;
    });
    return best;
  }

  /** Unless their facets meet, a part is inside an area if and only if its first vertex is. */
  private heldVertexOf(other: Geometry): Position | undefined {
    for (const part of primitives(other)) {
      const [x, y] = (part.type === 'Polygon' ? part.rings[0] : part.coordinates).values;
      if (x !== undefined && this.holds(x, y)) return [x, y];
    }
    return undefined;
  }
}

/** The gap between two facets, if it is at most `limit`. */
function facetGap(from: Facets, s: number, to: Facets, t: number, limit: number): Gap | undefined {
  const i = 4 * s;
  const j = 4 * t;
  if (meeting(from[i], from[i + 1], from[i + 2], from[i + 3], to[j], to[j + 1], to[j + 2], to[j + 3]) === CROSS) {
    const { x, y } = new Crossing().set(from, 2 * s, to, 2 * t);
    const place: Position = [x, y];
    return { distance: 0, ends: [place, place] };
  }
  let gap: Gap | undefined;
  for (let k = 0; k < 4; k++) {
    const x = k < 2 ? from[i + 2 * k] : to[j + 2 * k - 4];
    const y = k < 2 ? from[i + 2 * k + 1] : to[j + 2 * k - 3];
    const distance = k < 2 ? facetDistance(to, t, x, y) : facetDistance(from, s, x, y);
    if (gap ? distance >= gap.distance : distance > limit) continue;
    gap = { distance, ends: k < 2 ? [[x, y], nearestOnFacet(to, t, x, y)] : [nearestOnFacet(from, s, x, y), [x, y]] };
  }
  return gap;
}
