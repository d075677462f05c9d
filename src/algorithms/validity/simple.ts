import { multiPoint, point } from '../../geometry/constructors.ts';
import { checkVertexLimit } from '../../geometry/limits.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { primitives, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, MultiPoint, Sequence } from '../../geometry/types.ts';
import { Crossing } from '../../kernel/crossing.ts';
import { LineworkBuilder, pathOf, sameVertex } from '../../kernel/linework.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import { SegmentTree } from '../../kernel/segment-tree.ts';
import { CROSS, OVERLAP } from '../../kernel/segments.ts';
import { type BoundaryOptions, boundaryRuleOf, isBoundary } from './boundary-rule.ts';
import { sharedVertices } from './contacts.ts';

/**
 * Whether the geometry never meets itself: points are distinct, lines meet only at ends that are on their boundaries,
 * and no ring meets itself. Members of a GeometryCollection are judged one by one. Empty geometries are simple; a NaN
 * is refused.
 */
export function isSimple(g: Geometry, options?: BoundaryOptions): boolean {
  return search(g, options, true).length === 0;
}

/** Every place that keeps the geometry from being simple. A shared stretch gives its vertices. */
export function nonSimplePoints(g: Geometry, options?: BoundaryOptions): MultiPoint {
  const found = search(g, options, false);
  const table = new PointTable(found.length / 2);
  for (let i = 0; i < found.length; i += 2) table.add(found[i], found[i + 1]);
  const places = Array.from({ length: table.count }, (_, i) => [table.xy[2 * i], table.xy[2 * i + 1]]);
  places.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return multiPoint(
    places.map((place) => point(place)),
    { srid: g.srid },
  );
}

function search(whole: Geometry, options: BoundaryOptions | undefined, firstOnly: boolean): number[] {
  requireFiniteVertices(whole);
  const closedEndsAreBoundary = isBoundary(boundaryRuleOf(options), 2);
  const found: number[] = [];
  const visit = (g: Geometry): void => {
    if (firstOnly && found.length > 0) return;
    if (g.type === 'GeometryCollection' || g.type === 'MultiPolygon') {
      g.parts.forEach(visit);
    } else if (g.type === 'Polygon') {
      for (const ring of g.rings) searchLines([ring], true, firstOnly, found);
    } else if (g.type === 'MultiPoint') {
      searchPoints(g, found);
    } else {
      const lines = primitives(g).flatMap((part) => ('coordinates' in part ? [part.coordinates] : []));
      searchLines(lines, closedEndsAreBoundary, firstOnly, found);
    }
  };
  visit(whole);
  return found;
}

function searchPoints(g: MultiPoint, found: number[]): void {
  const table = new PointTable(vertexCount(g));
  for (const { coordinates } of g.parts) {
    const [x, y] = coordinates.values;
    const known = table.count;
    if (coordinates.values.length > 0 && table.add(x, y) < known) found.push(x, y);
  }
}

function searchLines(lines: Sequence[], closedEndsAreBoundary: boolean, firstOnly: boolean, found: number[]): void {
  const linework = new LineworkBuilder(0);
  for (const line of lines) linework.addPath(line, false);
  const { xy, starts } = linework;
  /** Whether a vertex is an end of segment s that is also an end of its line, and may meet an end of line `other`. */
  const isFreeEnd = (vertex: number, s: number, other: number): boolean => {
    const path = pathOf(linework, s);
    const first = starts[path];
    const last = starts[path + 1] - 1;
    if (!(s === first && sameVertex(xy, vertex, first)) && !(s + 1 === last && sameVertex(xy, vertex, last)))
      return false;
    return closedEndsAreBoundary || path === pathOf(linework, other) || !sameVertex(xy, first, last);
  };
  const { entries } = pairsWithin(new SegmentTree(linework), firstOnly ? { crossings: 1 } : undefined);
  checkVertexLimit(entries.length / 3);
  const crossing = new Crossing();
  for (let i = 0; i < entries.length; i += 3) {
    const [s, t, how] = [entries[i], entries[i + 1], entries[i + 2]];
    if (how === CROSS) found.push(crossing.set(xy, s, xy, t).x, crossing.y);
    for (const vertex of sharedVertices(s, t, how)) {
      if (how & OVERLAP || !isFreeEnd(vertex, s, t) || !isFreeEnd(vertex, t, s)) {
        found.push(xy[2 * vertex], xy[2 * vertex + 1]);
      }
    }
  }
}
