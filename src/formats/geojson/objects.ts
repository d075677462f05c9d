import {
  geometryCollection,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from '../../geometry/constructors.ts';
import type { Geometry, Point, Polygon } from '../../geometry/types.ts';
import { checkNesting } from '../errors.ts';
import { strictJson } from '../json/interpret.ts';
import { arrayDepth, nestedLists, packPositions } from '../json/positions.ts';
import { checkValueNesting, describeValue, isList, isRecord, JsonShapeError } from '../json/value.ts';
import { type Feature, featureOf, type Properties, type Value } from '../layer.ts';
import { parseCrsName } from '../prj/names.ts';
import { unsupportedTypeReason } from '../unsupported.ts';

type Coordinates = readonly Value[];

const toPoint = (c: Coordinates): Point => (c.length === 0 ? point() : point(packPositions([c])));
const toPolygon = (c: Coordinates): Polygon => polygon(nestedLists(c).map((ring) => packPositions(ring)));

/** By lower-case name: how deep the coordinates are nested, and how to read them. */
const TYPES = new Map<string, { depth: number; read(coordinates: Coordinates): Geometry }>([
  ['point', { depth: 1, read: toPoint }],
  ['linestring', { depth: 2, read: (c) => lineString(packPositions(c)) }],
  ['polygon', { depth: 3, read: toPolygon }],
  ['multipoint', { depth: 2, read: (c) => multiPoint(nestedLists(c).map(toPoint)) }],
  [
    'multilinestring',
    { depth: 3, read: (c) => multiLineString(nestedLists(c).map((l) => lineString(packPositions(l)))) },
  ],
  ['multipolygon', { depth: 4, read: (c) => multiPolygon(nestedLists(c).map(toPolygon)) }],
]);

/** A member by its name, or by that name with a capital, as .NET serialisers write it. */
function member(object: Properties, name: string): Value | undefined {
  return name in object ? object[name] : object[name[0].toUpperCase() + name.slice(1)];
}

/** A member that should be an object or array, but may have been encoded once more as a string. */
function decodedMember(object: Properties, name: string): Value | undefined {
  const value = member(object, name);
  return typeof value === 'string' ? (strictJson(value) ?? value) : value;
}

function listMember(object: Properties, name: string): readonly Value[] {
  const value = decodedMember(object, name);
  if (isList(value)) return value;
  throw new JsonShapeError(`expected an array as "${name}" but found ${describeValue(value)}.`, object);
}

/** The object's `type` in lower case, or the empty string. */
export function geoJsonType(object: Properties): string {
  const type = member(object, 'type');
  return typeof type === 'string' ? type.toLowerCase() : '';
}

/** Whether the object is meant as GeoJSON, be it right or wrong. */
export function isGeoJson(object: Properties): boolean {
  const type = geoJsonType(object);
  if (type === 'feature') return member(object, 'geometry') !== undefined || member(object, 'properties') !== undefined;
  if (type === 'featurecollection' || type === 'geometrycollection') return true;
  return TYPES.has(type)
    ? member(object, 'coordinates') !== undefined
    : type !== '' && isList(member(object, 'coordinates'));
}

/** The SRID that a `crs` or `srid` member gives: a code, a name, or an object that holds one. */
export function declaredSrid(object: Properties): number | undefined {
  let crs = member(object, 'crs') ?? member(object, 'srid') ?? object.SRID;
  if (isRecord(crs)) {
    const holder = isRecord(crs.properties) ? crs.properties : crs;
    crs = holder.name ?? holder.code ?? holder.href ?? holder.wkid;
  }
  return typeof crs === 'string' || typeof crs === 'number' ? parseCrsName(String(crs))?.srid : undefined;
}

/** What to tell the user if the object names a coordinate system that gives no SRID. */
export function crsNotes(object: Properties): string[] {
  const unknown = member(object, 'crs') && declaredSrid(object) === undefined;
  return unknown ? ['The "crs" member names no EPSG code, so the coordinate system is unknown.'] : [];
}

function readGeometry(value: Value | undefined, parent: object, depth: number): Geometry {
  if (!isRecord(value))
    throw new JsonShapeError(`expected a geometry object but found ${describeValue(value)}.`, parent);
  const type = geoJsonType(value);
  if (type === 'geometrycollection') {
    checkNesting('collections', depth + 1);
    return geometryCollection(listMember(value, 'geometries').map((part) => readGeometry(part, value, depth + 1)));
  }
  const reader = TYPES.get(type);
  const name = member(value, 'type');
  if (!reader) {
    const reason = type ? `unknown GeoJSON geometry type ${describeValue(name)}.` : 'this object has no "type".';
    throw new JsonShapeError(unsupportedTypeReason(String(type && name)) ?? reason, value);
  }
  const coordinates = listMember(value, 'coordinates');
  const found = arrayDepth(coordinates);
  if (found !== reader.depth && typeof firstLeaf(coordinates) === 'number') {
    const depths = `the coordinates of a ${name} are nested ${reader.depth} deep, but these are nested ${found} deep`;
    throw new JsonShapeError(`the nesting is wrong: ${depths}. Correct the brackets or the type.`, coordinates);
  }
  return reader.read(coordinates);
}

function firstLeaf(value: Value): Value | undefined {
  let leaf: Value | undefined = value;
  while (isList(leaf)) leaf = leaf[0];
  return leaf;
}

function readPlacedGeometry(value: Value, parent: object, srid: number | undefined): Geometry {
  return withSrid(readGeometry(value, parent, 0), (isRecord(value) ? declaredSrid(value) : undefined) ?? srid);
}

/** Reads a Feature, or a geometry that stands in the place of one. `srid` is that of the collection. */
export function readFeature(value: Value, parent: object, srid?: number): Feature {
  if (!isRecord(value)) throw new JsonShapeError(`expected a Feature but found ${describeValue(value)}.`, parent);
  const shape = decodedMember(value, 'geometry');
  if (geoJsonType(value) !== 'feature' && shape === undefined)
    return featureOf(readPlacedGeometry(value, parent, srid));
  const geometry =
    shape === null || shape === undefined ? null : readPlacedGeometry(shape, value, declaredSrid(value) ?? srid);
  const properties = member(value, 'properties');
  checkValueNesting(properties);
  const id = member(value, 'id');
  const feature = { geometry, properties: isRecord(properties) ? properties : {} };
  return typeof id === 'string' || typeof id === 'number' ? { ...feature, id } : feature;
}

/** The features of a FeatureCollection, or the one feature that any other GeoJSON object makes. */
export function readFeatures(object: Properties): Feature[] {
  if (geoJsonType(object) !== 'featurecollection') return [readFeature(object, object)];
  const srid = declaredSrid(object);
  const features = listMember(object, 'features');
  return features.map((feature) => readFeature(feature, features, srid));
}
