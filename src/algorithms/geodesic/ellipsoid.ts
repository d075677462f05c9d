import geographiclib from 'geographiclib-geodesic';
import { TopobenchError } from '../../geometry/errors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';

// Geodesics on WGS 84, by Karney's algorithms (2013). Places are [longitude, latitude] in degrees, lengths are in
// metres, and an azimuth is in degrees clockwise from north.

const { Geodesic } = geographiclib;
const { WGS84 } = Geodesic;

export const RADIANS = Math.PI / 180;
const EQUATORIAL_RADIUS = 6378137;
const SQUARED_ECCENTRICITY = 0.0066943799901413165;
/** The ellipsoid is nowhere more curved than a sphere of this radius. */
export const LEAST_RADIUS = EQUATORIAL_RADIUS * (1 - SQUARED_ECCENTRICITY);
/** It is nowhere less curved than a sphere of this radius. */
export const GREATEST_RADIUS = EQUATORIAL_RADIUS / Math.sqrt(1 - SQUARED_ECCENTRICITY);
export const HEMISPHERE_AREA = 255032810862044.2;

/** The shortest way from one place to another: its length, and the azimuth on setting out. */
export function course(from: Position, to: Position): { distance: number; azimuth: number } {
  const { s12 = Number.NaN, azi1 = Number.NaN } = WGS84.Inverse(from[1], from[0], to[1], to[0]);
  return { distance: s12, azimuth: azi1 };
}

/** Where one arrives, and the azimuth there. */
export function travel(from: Position, azimuth: number, distance: number): { place: Position; azimuth: number } {
  const { lon2 = Number.NaN, lat2 = Number.NaN, azi2 = Number.NaN } = WGS84.Direct(from[1], from[0], azimuth, distance);
  return { place: [lon2, lat2], azimuth: azi2 };
}

/** The area between an edge and the equator: positive if it runs east on the north side, or west on the south side. */
export function areaToEquator(from: Position, to: Position): number {
  return WGS84.Inverse(from[1], from[0], to[1], to[0], Geodesic.AREA).S12 ?? Number.NaN;
}

/** The area of the smaller side of a ring. */
export function enclosedArea(ring: readonly Position[]): number {
  const sum = WGS84.Polygon(false);
  for (const [longitude, latitude] of ring) sum.AddPoint(latitude, longitude);
  return Math.abs(sum.Compute(false, true).area ?? 0);
}

/** How far east the second longitude is from the first, the short way round: from -180 to 180. */
export function eastward(from: number, to: number): number {
  return geographiclib.Math.AngDiff(from, to).d;
}

/** The same meridian, from -180 up to 180. */
export function wrapLongitude(longitude: number): number {
  const wrapped = geographiclib.Math.AngNormalize(longitude);
  return wrapped === 180 ? -180 : wrapped;
}

/** A place in space, in metres from the centre of the earth. */
export function inSpace([longitude, latitude]: Position): [x: number, y: number, z: number] {
  const sin = Math.sin(latitude * RADIANS);
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - SQUARED_ECCENTRICITY * sin * sin);
  const fromAxis = normal * Math.cos(latitude * RADIANS);
  const z = normal * (1 - SQUARED_ECCENTRICITY) * sin;
  return [fromAxis * Math.cos(longitude * RADIANS), fromAxis * Math.sin(longitude * RADIANS), z];
}

/** Refuses a geometry whose X and Y cannot be longitude and latitude. */
export function requireLonLat(g: Geometry): void {
  requireFiniteVertices(g);
  forEachSequence(g, ({ values, dimension }) => {
    for (let i = 0; i < values.length; i += dimension) {
      if (Math.abs(values[i]) <= 360 && Math.abs(values[i + 1]) <= 90) continue;
      const advice =
        Math.abs(values[i]) <= 90 && Math.abs(values[i + 1]) <= 180 ? 'Swap X and Y' : 'Reproject it to EPSG:4326';
      throw new TopobenchError(
        `The vertex (${values[i]} ${values[i + 1]}) is not a longitude and a latitude in degrees. ${advice}, or use the planar operation.`,
      );
    }
  });
}
