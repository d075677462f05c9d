import { geometryCollection, multiLineString, multiPoint, multiPolygon } from '../geometry/constructors.ts';
import type { Collection, Geometry, Layout } from '../geometry/types.ts';

/** The collection of the given type, or undefined if a part is of a type that it cannot hold. */
export function collectionOf(
  type: Collection['type'],
  parts: readonly Geometry[],
  layout?: Layout,
): Collection | undefined {
  switch (type) {
    case 'MultiPoint':
      return parts.every((part) => part.type === 'Point') ? multiPoint(parts, { layout }) : undefined;
    case 'MultiLineString':
      return parts.every((part) => part.type === 'LineString') ? multiLineString(parts, { layout }) : undefined;
    case 'MultiPolygon':
      return parts.every((part) => part.type === 'Polygon') ? multiPolygon(parts, { layout }) : undefined;
    case 'GeometryCollection':
      return geometryCollection(parts, { layout });
  }
}

/** Databases write 0 or -1 for an unknown coordinate system. */
export function knownSrid(code: number | undefined): number | undefined {
  return code !== undefined && code > 0 ? code : undefined;
}
