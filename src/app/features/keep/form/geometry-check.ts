import { LIMITS } from '../../../../geometry/limits.ts';
import { isRecord } from '../../../workers/wire.ts';

const LAYOUTS: readonly unknown[] = ['XY', 'XYZ', 'XYM', 'XYZM'];

/** Only the decoder makes typed arrays, and it makes whole sequences of them. */
function isSequenceOf(value: unknown, layout: unknown, most = Infinity): boolean {
  if (!isRecord(value) || !(value.values instanceof Float64Array) || value.layout !== layout) return false;
  return value.values.length <= most * Number(value.dimension);
}

/** Whether a decoded value keeps the promises of the type `Geometry`. It need not be valid. */
export function isWellFormed(g: unknown, depth = 0): boolean {
  if (!isRecord(g) || depth > LIMITS.nesting || !LAYOUTS.includes(g.layout)) return false;
  const { type, layout, srid, coordinates, rings, parts } = g;
  if (srid !== undefined && !Number.isFinite(srid)) return false;
  if (['coordinates', 'rings', 'parts'].filter((key) => key in g).length !== 1) return false;
  switch (type) {
    case 'Point':
      return isSequenceOf(coordinates, layout, 1);
    case 'LineString':
    case 'LinearRing':
      return isSequenceOf(coordinates, layout);
    case 'Polygon':
      return Array.isArray(rings) && rings.every((ring) => isSequenceOf(ring, layout));
    case 'MultiPoint':
    case 'MultiLineString':
    case 'MultiPolygon':
      return (
        Array.isArray(parts) &&
        parts.every((part) => isWellFormed(part, depth) && `Multi${part.type}` === type && part.layout === layout)
      );
    case 'GeometryCollection':
      return Array.isArray(parts) && parts.every((part) => isWellFormed(part, depth + 1));
    default:
      return false;
  }
}
