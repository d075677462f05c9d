import { geometryCollection, withSrid } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { checkTextLimit } from '../errors.ts';
import { interpretJson, refuseDecimalCommas, strictJson } from '../json/interpret.ts';
import { scanJson } from '../json/parse.ts';
import { isRecord, JsonShapeError } from '../json/value.ts';
import { sharedSrid, type Value } from '../layer.ts';
import { Cursor } from '../text/cursor.ts';
import { geoJsonType, readFeatures } from './objects.ts';

/**
 * Reads GeoJSON, as text or as a parsed object, without closing or reordering anything. A Feature gives its geometry,
 * or the empty collection if it has none, and a FeatureCollection gives a GeometryCollection. The SRID is that of a
 * `crs` member. For attributes, use `readText`.
 */
export function readGeoJson(input: string | object): Geometry {
  if (typeof input !== 'string') {
    if (isRecord(input)) return toGeometry(input);
    throw new TopobenchError('GeoJSON must be a string, or an object with a "type".');
  }
  checkTextLimit(input.length);
  const geometry = interpretJson(input, strictJson(input) ?? parseWhole(input), toGeometry);
  if (geometry.layout === 'XYZM') refuseDecimalCommas(input);
  return geometry;
}

function parseWhole(text: string): Value {
  const { value, end } = scanJson(text, 0);
  const rest = new Cursor(text, end);
  if (rest.peek() >= 0) throw rest.expected('nothing after the GeoJSON', 'To read several, use findGeometries.');
  return value;
}

function toGeometry(value: Value): Geometry {
  if (!isRecord(value)) throw new JsonShapeError('GeoJSON is an object with a "type".', {});
  const features = readFeatures(value);
  if (geoJsonType(value) !== 'featurecollection') return features[0].geometry ?? geometryCollection();
  const parts = features.flatMap(({ geometry }) => (geometry ? [withSrid(geometry, undefined)] : []));
  return geometryCollection(parts, { srid: sharedSrid(features) });
}
