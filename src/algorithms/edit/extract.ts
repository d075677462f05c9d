import { geometryCollection, multiLineString, multiPoint, multiPolygon } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, MultiLineString, MultiPoint, MultiPolygon } from '../../geometry/types.ts';
import { isValid } from '../validity/validate.ts';

/**
 * The points (0), lines (1) or polygons (2) that are not empty, at any depth, as one Multi geometry, which may be empty.
 * Members of a GeometryCollection that would not make a valid MultiPolygon stay a collection. Takes any input.
 */
export function extractByDimension(g: Geometry, dimension: number): Geometry {
  const found = partsOfDimension(g, dimension);
  const mustStayApart = g.type === 'GeometryCollection' && found.type === 'MultiPolygon' && !isValid(found);
  return mustStayApart ? geometryCollection(found.parts, found) : found;
}

/** Like `extractByDimension`, but always of the Multi type, valid or not. */
export function partsOfDimension(g: Geometry, dimension: 0): MultiPoint;
export function partsOfDimension(g: Geometry, dimension: 1): MultiLineString;
export function partsOfDimension(g: Geometry, dimension: 2): MultiPolygon;
export function partsOfDimension(g: Geometry, dimension: number): MultiPoint | MultiLineString | MultiPolygon;
export function partsOfDimension(g: Geometry, dimension: number): MultiPoint | MultiLineString | MultiPolygon {
  const parts = primitives(g);
  const options = { srid: g.srid, layout: g.layout };
  const points = parts.filter((part) => part.type === 'Point');
  const lines = parts.filter((part) => part.type === 'LineString' || part.type === 'LinearRing');
  const polygons = parts.filter((part) => part.type === 'Polygon');
  if (dimension === 0) return multiPoint(points, options);
  if (dimension === 1) return multiLineString(lines, options);
  if (dimension === 2) return multiPolygon(polygons, options);
  throw new TopobenchError(`The dimension must be 0, 1 or 2, but it is ${dimension}.`);
}
