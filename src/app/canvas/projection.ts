import type { Position } from '../../geometry/types.ts';

/** From one coordinate system to Web Mercator metres and back. A place that has no image gives NaN. */
export interface Projection {
  toMap(x: number, y: number): Position;
  fromMap(x: number, y: number): Position;
}

export const EARTH_RADIUS = 6378137;
const RADIANS = Math.PI / 180;
const EDGE = Math.PI * EARTH_RADIUS;
const EDGE_LATITUDE = Math.atan(Math.sinh(Math.PI)) / RADIANS;
const EDGE_SLOPE = EARTH_RADIUS * RADIANS * Math.cosh(Math.PI);

/**
 * Mercator puts the poles at infinity. Beyond the edge of the usual square map this one carries on in a straight line
 * instead, so that polar vertices stay distinct and in order.
 */
export const longitudeLatitude: Projection = {
  toMap(longitude, latitude) {
    const beyond = Math.abs(latitude) - EDGE_LATITUDE;
    const y =
      beyond > 0
        ? Math.sign(latitude) * (EDGE + beyond * EDGE_SLOPE)
        : EARTH_RADIUS * Math.atanh(Math.sin(latitude * RADIANS));
    return [longitude * RADIANS * EARTH_RADIUS, y];
  },
  fromMap(x, y) {
    const beyond = Math.abs(y) - EDGE;
    const latitude =
      beyond > 0
        ? Math.sign(y) * (EDGE_LATITUDE + beyond / EDGE_SLOPE)
        : Math.atan(Math.sinh(y / EARTH_RADIUS)) / RADIANS;
    return [x / EARTH_RADIUS / RADIANS, latitude];
  },
};

/** The projection of a system that converts to and from longitude and latitude. */
export function throughLongitudeLatitude(
  toDegrees: (x: number, y: number) => Position,
  fromDegrees: (longitude: number, latitude: number) => Position,
): Projection {
  return {
    toMap: (x, y) => longitudeLatitude.toMap(...toDegrees(x, y)),
    fromMap: (x, y) => fromDegrees(...longitudeLatitude.fromMap(x, y)),
  };
}
