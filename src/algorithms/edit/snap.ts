import { requireAtLeast } from '../../geometry/bounds.ts';
import { withSrid } from '../../geometry/constructors.ts';
import { editGeometry, mapVertices } from '../../geometry/editor.ts';
import { commonSrid, requireFiniteVertices } from '../../geometry/operands.ts';
import { sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder } from '../../geometry/sequence-builder.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { allVertices, distinctVertices, positionAt } from '../../geometry/vertices.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { facetsOfPaths, facetsOfPlaces, nearestFraction } from '../distance/facets.ts';
import { keepValid } from './valid-area.ts';

/**
 * Moves each vertex to the nearest vertex of `target` within `tolerance`, then bends each line and ring through the
 * other vertices of `target` that are that near. Lines that collapse go, and valid input gives a valid result. An empty
 * target changes nothing.
 */
export function snap(g: Geometry, target: Geometry, tolerance: number): Geometry {
  const srid = commonSrid(g, target);
  requireAtLeast('tolerance', tolerance, 0);
  requireFiniteVertices(g);
  const places = distinctVertices(allVertices(target, 'XY'));
  const tree = new FacetTree(facetsOfPlaces(places));
  const moved = mapVertices(g, (x, y) => {
    const { facet } = tree.nearest(x, y, tolerance);
    return facet < 0 ? [x, y] : positionAt(places, facet);
  });
  const bent = editGeometry(moved, (path, { part }) => {
    if (part.type === 'Point') return path;
    const result = bendThrough(path, tree, tolerance);
    return sequenceLength(result) < (part.type === 'LineString' ? 2 : 4) ? null : result;
  });
  return withSrid(keepValid(g, bent), srid);
}

/** Each place that is near the path, and is not one of its vertices, goes into the nearest segment. */
function bendThrough(path: Sequence, places: FacetTree, tolerance: number): Sequence {
  const count = sequenceLength(path);
  const segments = FacetTree.withoutCopies(facetsOfPaths([path]));
  const own = new PointTable(count);
  for (let i = 0; i < count; i++) own.add(...positionAt(path, i));
  const near = new Set<number>();
  segments.searchPairs(places, { limit: tolerance }, (_, place) => near.add(place));
  const bends = [...near].flatMap((place) => {
    const [x, y] = places.facets.subarray(4 * place, 4 * place + 2);
    const segment = own.find(x, y) < 0 ? segments.nearest(x, y, tolerance).facet : -1;
    if (segment < 0 || count === 1) return [];
    const fraction = nearestFraction(...positionAt(path, segment), ...positionAt(path, segment + 1), x, y);
    // A place beyond the end of its nearest segment would make a spike.
    return fraction > 0 && fraction < 1 ? [{ segment, fraction, x, y }] : [];
  });
  bends.sort((p, q) => p.segment - q.segment || p.fraction - q.fraction);
  const builder = new SequenceBuilder(path.layout, count + bends.length);
  for (let vertex = 0, next = 0; vertex < count; vertex++) {
    builder.copy(path, vertex);
    builder.dropRepeat();
    for (; bends.at(next)?.segment === vertex; next++) {
      builder.interpolate(path, vertex, bends[next].fraction);
      builder.moveLast(bends[next].x, bends[next].y);
    }
  }
  return builder.finish();
}
