import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { course, enclosedArea, requireLonLat } from './ellipsoid.ts';

/**
 * The length in metres of all lines and rings on WGS 84, each edge being the shortest way between its ends. X and Y must
 * be longitude and latitude. 0 for points and empty geometries.
 */
export function geodesicLength(g: Geometry): number {
  requireLonLat(g);
  let sum = 0;
  forEachSequence(g, (coordinates) => {
    const places = positionsOf(coordinates);
    for (let i = 1; i < places.length; i++) sum += course(places[i - 1], places[i]).distance;
  });
  return sum;
}

/**
 * The area in square metres on WGS 84 of all shells less that of their holes. A ring encloses its smaller side, whichever
 * way it runs, and may cross the antimeridian or go round a pole. 0 for points, lines and empty geometries.
 */
export function geodesicArea(g: Geometry): number {
  requireLonLat(g);
  let sum = 0;
  forEachSequence(g, (coordinates, part, ring) => {
    if (part.type === 'Polygon') sum += (ring === 0 ? 1 : -1) * enclosedArea(positionsOf(coordinates));
  });
  return sum;
}
