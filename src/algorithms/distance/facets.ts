import { orient2d } from 'robust-predicates';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { closeSequence, sequenceLength } from '../../geometry/sequence.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Position, Sequence } from '../../geometry/types.ts';
import { unitFactor } from '../affine/unit-scale.ts';
import { norm } from '../measure/length.ts';

/** Segments, as four numbers each: X and Y of the start, then of the end. A lone point has both ends the same. */
export type Facets = Float64Array;

/** The points and the segments of lines and rings, in order. Open rings are closed, and a NaN vertex is refused. */
export function facetsOf(g: Geometry): Facets {
  requireFiniteVertices(g);
  const paths: Sequence[] = [];
  forEachSequence(g, (coordinates, part) => {
    if (coordinates.values.length > 0) paths.push(part.type === 'Polygon' ? closeSequence(coordinates) : coordinates);
  });
  return facetsOfPaths(paths);
}

/** Each vertex as a lone point. */
export function facetsOfPlaces({ values, dimension }: Sequence): Facets {
  const facets = new Float64Array((4 * values.length) / dimension);
  for (let i = 0; i < facets.length; i++) facets[i] = values[(i >> 2) * dimension + (i & 1)];
  return facets;
}

/** The segments of paths that are not empty. A path of one vertex gives a lone point. */
export function facetsOfPaths(paths: readonly Sequence[]): Facets {
  const facets = new Float64Array(4 * paths.reduce((sum, path) => sum + Math.max(1, sequenceLength(path) - 1), 0));
  let used = 0;
  for (const { values, dimension } of paths) {
    const step = values.length > dimension ? dimension : 0;
    for (let i = 0; i + step < values.length; i += dimension) {
      facets[used++] = values[i];
      facets[used++] = values[i + 1];
      facets[used++] = values[i + step];
      facets[used++] = values[i + step + 1];
    }
  }
  return facets;
}

/** How far along the segment from a to b its nearest point to (x, y) lies, from 0 to 1. */
export function nearestFraction(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  const factor = unitFactor(Math.abs(bx - ax) + Math.abs(by - ay));
  const dx = (bx - ax) * factor;
  const dy = (by - ay) * factor;
  const fraction = (((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)) * factor;
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}

/** The distance from (x, y) to the segment from a to b. It keeps its digits however near the segment the point is. */
export function segmentDistance(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  const factor = unitFactor(Math.abs(bx - ax) + Math.abs(by - ay));
  const dx = (bx - ax) * factor;
  const dy = (by - ay) * factor;
  if ((x - ax) * dx + (y - ay) * dy <= 0) return norm(x - ax, y - ay);
  if ((x - bx) * dx + (y - by) * dy >= 0) return norm(x - bx, y - by);
  const left = (y - ay) * dx;
  const cross = Math.abs(left - (x - ax) * dy);
  const length = Math.sqrt(dx * dx + dy * dy);
  if (cross > 1e-4 * Math.abs(left)) return cross / length;
  const exact = orient2d(ax * factor, ay * factor, bx * factor, by * factor, x * factor, y * factor);
  return Math.abs(exact) / length / factor;
}

export function facetDistance(facets: Facets, facet: number, x: number, y: number): number {
  const i = 4 * facet;
  return segmentDistance(facets[i], facets[i + 1], facets[i + 2], facets[i + 3], x, y);
}

/** The point of a facet that is nearest to (x, y). */
export function nearestOnFacet(facets: Facets, facet: number, x: number, y: number): Position {
  if (facetDistance(facets, facet, x, y) === 0) return [x, y];
  const [ax, ay, bx, by] = facets.subarray(4 * facet, 4 * facet + 4);
  const fraction = nearestFraction(ax, ay, bx, by, x, y);
  if (fraction === 1) return [bx, by];
  if (fraction > 0 && (ax === bx || ay === by)) return ax === bx ? [ax, y] : [x, ay];
  return [ax + fraction * (bx - ax), ay + fraction * (by - ay)];
}
