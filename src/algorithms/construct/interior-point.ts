import { point } from '../../geometry/constructors.ts';
import { envelope } from '../../geometry/envelope.ts';
import { closeSequence, sequenceLength } from '../../geometry/sequence.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Point, Polygon, Position, Sequence } from '../../geometry/types.ts';
import { centroid } from './centroid.ts';

/**
 * A point that lies on the geometry, in X and Y. In an area it is the middle of the widest stretch of a level line
 * through the middle of a polygon; on lines, the inner vertex nearest the centroid, or else the nearest end; among
 * points, the one nearest the centroid. Empty for an empty geometry.
 */
export function interiorPoint(g: Geometry): Point {
  const centre = centroid(g);
  const parts = primitives(g);
  if (parts.length === 0) return centre;
  const polygons = parts.filter((part) => part.type === 'Polygon');
  if (polygons.length > 0) {
    const widest = polygons.map(widestStretch).reduce((best, next) => (next.width > best.width ? next : best));
    return point(widest.middle, { srid: g.srid });
  }
  const lines = parts.filter((part) => part.type === 'LineString' || part.type === 'LinearRing');
  const paths = (lines.length > 0 ? lines : parts.filter((part) => part.type === 'Point')).map((p) => p.coordinates);
  const hasInnerVertex = paths.some((path) => sequenceLength(path) > 2);
  return point(nearestVertex(paths, centre, hasInnerVertex ? 1 : 0), { srid: g.srid });
}

function nearestVertex(paths: readonly Sequence[], centre: Point, skipAtEnds: 0 | 1): Position {
  const [x, y] = centre.coordinates.values;
  let nearest: Position = [paths[0].values[0], paths[0].values[1]];
  let least = Infinity;
  for (const { values, dimension } of paths) {
    for (let i = skipAtEnds * dimension; i < values.length - skipAtEnds * dimension; i += dimension) {
      const distance = Math.hypot(values[i] - x, values[i + 1] - y);
      if (distance >= least) continue;
      least = distance;
      nearest = [values[i], values[i + 1]];
    }
  }
  return nearest;
}

/** A polygon too thin to hold a point strictly inside gives its first vertex. */
function widestStretch(g: Polygon): { middle: Position; width: number } {
  const y = levelBetweenVertices(g);
  const crossings: number[] = [];
  let largest = 0;
  for (const { values, dimension } of g.rings.map(closeSequence)) {
    for (let i = 0, j = dimension; j < values.length; i = j, j += dimension) {
      if (values[i + 1] > y === values[j + 1] > y) continue;
      crossings.push(values[i] + ((y - values[i + 1]) / (values[j + 1] - values[i + 1])) * (values[j] - values[i]));
      largest = Math.max(largest, Math.abs(values[i]), Math.abs(values[j]));
    }
  }
  crossings.sort((a, b) => a - b);
  const [firstX, firstY] = g.rings.find((ring) => ring.values.length > 0)?.values ?? [];
  let best: { middle: Position; width: number } = { middle: [firstX, firstY], width: 0 };
  const roundingError = 8 * Number.EPSILON * largest;
  for (let i = 0; i + 1 < crossings.length; i += 2) {
    const width = crossings[i + 1] - crossings[i];
    if (width > best.width && width > roundingError)
      best = { middle: [(crossings[i] + crossings[i + 1]) / 2, y], width };
  }
  return best;
}

/** Halfway between the heights of the vertices just below and just above the middle of the envelope. */
function levelBetweenVertices(g: Polygon): number {
  let { minY: below, maxY: above } = envelope(g);
  const middle = (below + above) / 2;
  for (const { values, dimension } of g.rings) {
    for (let i = 1; i < values.length; i += dimension) {
      if (values[i] <= middle) below = Math.max(below, values[i]);
      else above = Math.min(above, values[i]);
    }
  }
  return (below + above) / 2;
}
