// Finds the geometries in a parsed value, at any depth.
import { point, withSrid } from '../../geometry/constructors.ts';
import { checkNesting } from '../errors.ts';
import { esriSrid, isEsriJson, readEsriFeatures } from '../esri-json/read.ts';
import { crsNotes, declaredSrid, geoJsonType, isGeoJson, readFeatures } from '../geojson/objects.ts';
import { arrayDepth, NUMERIC } from '../json/positions.ts';
import { checkValueNesting, isList, isRecord, JsonShapeError } from '../json/value.ts';
import type { Properties, Value } from '../layer.ts';
import { BOX, BOX_OUT_OF_ORDER, boxGeometry, isOrdered, namedSides, type Sides } from './box.ts';
import { findInByteValues } from './bytes/arrays.ts';
import { readCoordinates, typedGeometry } from './coordinates.ts';
import { Fault, type Finding, finding, type Search } from './search.ts';

/** What is known about where a value stands. */
interface Place {
  /** The name of the member or variable that holds it. */
  readonly name: string;
  /** The GeoJSON type that stands beside it. */
  readonly type?: string;
  /** Whether it has its lines to itself. */
  readonly alone?: boolean;
  locate(string: string, index: number): number;
}

const GEOMETRY_NAME = /geo|coord|shape|polygon|ring|point|line|path|vertices|location|position|boundary|footprint|wkt/i;
const BOX_NAME = /bbox|bounds|extent|envelope|bounding/i;
const GEOJSON_TYPE = /^(?:multi)?(?:point|linestring|polygon)$/i;

export function findInValue(value: Value, search: Search, place: Place, depth = 1): Finding[] {
  if (typeof value === 'string') return findInString(value, search, place);
  if (!isList(value) && !isRecord(value)) return [];
  checkNesting('JSON', depth);
  if (isRecord(value)) return readRecord(value, place) ?? findInMembers(value, search, place, depth);
  const inner = { name: place.name, locate: place.locate };
  return readList(value, search, place) ?? value.flatMap((item) => findInValue(item, search, inner, depth + 1));
}

function findInString(string: string, search: Search, { name, locate }: Place): Finding[] {
  if (string.length < 8) return [];
  try {
    const { findings, doubt, hint } = search.within(string);
    if (doubt) search.doubt ??= { ...doubt, index: locate(string, doubt.index) };
    if (hint) search.hint ??= { ...hint, index: locate(string, hint.index) };
    return GEOMETRY_NAME.test(name) || BOX_NAME.test(name) ? findings : findings.filter(({ guess }) => !guess);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const trouble = { reason: error.reason, index: locate(string, error.index) };
    // A postcode or a version number can look like broken numbers, but WKT, JSON and bytes are longer.
    if (/^[-\d\s,.;]*$/.test(string) && string.length < 40) return [];
    throw new Fault(trouble);
  }
}

function readRecord(record: Properties, place: Place): Finding[] | undefined {
  const type = geoJsonType(record);
  if (type === 'topology') throw new JsonShapeError('this is TopoJSON. Save it as a file, and open that.', record);
  if (type === 'envelope' && isList(record.coordinates)) {
    const [minX, maxY, maxX, minY] = record.coordinates.flat().map(Number);
    return [boxFinding([minX, minY, maxX, maxY], record, false)];
  }
  if (isGeoJson(record)) {
    const notes = crsNotes(record);
    return readFeatures(record).map((feature) => ({ feature, format: 'GeoJSON', notes }));
  }
  if (isEsriJson(record)) {
    const { features, notes } = readEsriFeatures(record);
    return features.map((feature) => ({ feature, format: 'Esri JSON', notes }));
  }
  const srid = esriSrid(record) ?? declaredSrid(record);
  const sides = namedSides(Object.keys(record), Object.values(record)) ?? cornerSides(record);
  if (sides) return isOrdered(sides) || place.alone ? [boxFinding(sides, record, !place.alone, srid)] : [];
  const position = Object.keys(record).length <= 4 ? positionOf(record) : undefined;
  return position && [finding(withSrid(point(position), srid), 'JSON', { guess: !place.alone })];
}

function boxFinding(sides: Sides, node: object, guess: boolean, srid?: number): Finding {
  if (!isOrdered(sides)) throw new JsonShapeError(BOX_OUT_OF_ORDER, node);
  return finding(withSrid(boxGeometry(sides), srid), BOX, { guess });
}

function numberNamed(record: Properties, name: RegExp): number | undefined {
  const value = Object.entries(record).find(([key]) => name.test(key))?.[1];
  return typeof value === 'number' || (typeof value === 'string' && NUMERIC.test(value)) ? Number(value) : undefined;
}

/** The position in `{x, y}` or `{lat, lng}`. */
function positionOf(value: Value | undefined): number[] | undefined {
  if (!isRecord(value)) return undefined;
  const x = numberNamed(value, /^(?:x|lng|lon|long|longitude)$/i);
  const y = numberNamed(value, /^(?:y|lat|latitude)$/i);
  if (x === undefined || y === undefined) return undefined;
  const z = numberNamed(value, /^z$/i);
  return z === undefined ? [x, y] : [x, y, z];
}

/** The bounds of Leaflet, MapLibre and Google Maps. */
function cornerSides(record: Properties): Sides | undefined {
  const low = positionOf(record._southWest ?? record._sw ?? record.southwest);
  const high = positionOf(record._northEast ?? record._ne ?? record.northeast);
  return low && high && [low[0], low[1], high[0], high[1]];
}

/** A record with one geometry among its members is a feature: its other members are the attributes. */
function findInMembers(record: Properties, search: Search, { locate }: Place, depth: number): Finding[] {
  const type = GEOJSON_TYPE.test(geoJsonType(record)) ? geoJsonType(record) : undefined;
  const srid = declaredSrid(record) ?? esriSrid(record);
  const others: [string, Value][] = [];
  const found = Object.entries(record).flatMap(([name, member]) => {
    const inMember = findInValue(member, search, { name, type, locate }, depth + 1);
    if (inMember.length === 0) others.push([name, member]);
    return inMember;
  });
  const position = found.length === 0 ? positionOf(record) : undefined;
  if (position) found.push(finding(point(position), 'JSON', { guess: true }));
  if (type && found.length === 0)
    search.hint ??= { reason: 'this object has a type but no "coordinates".', index: locate('', 0) };
  const isFeature = found.length === 1 && Object.keys(found[0].feature.properties).length === 0;
  if (isFeature) checkValueNesting(record);
  return found.map(({ feature, ...rest }) => {
    const geometry = feature.geometry && withSrid(feature.geometry, feature.geometry.srid ?? srid);
    return {
      ...rest,
      feature: { ...feature, geometry, properties: isFeature ? Object.fromEntries(others) : feature.properties },
    };
  });
}

/** Lists of positions as lists of numbers, or undefined if the value holds anything else. */
function asCoordinates(value: Value, depth = 0): Value | undefined {
  if (isRecord(value))
    return Object.keys(value).length <= 3 && !('id' in value || 'name' in value) ? positionOf(value) : undefined;
  if (!isList(value) || value.length === 0 || depth > 4) return undefined;
  if (typeof value[0] === 'number')
    return value.length >= 2 && value.length <= 4 && value.every((item) => typeof item === 'number')
      ? value
      : undefined;
  const items: Value[] = [];
  for (const item of value) {
    const coordinates = asCoordinates(item, depth + 1);
    if (!coordinates) return undefined;
    items.push(coordinates);
  }
  return items;
}

function startsWithNumber(list: readonly Value[]): boolean {
  let leaf: Value | undefined = list;
  while (isList(leaf)) leaf = leaf[0];
  return typeof leaf === 'number';
}

function readList(list: readonly Value[], search: Search, { name, type, alone }: Place): Finding[] | undefined {
  const bytes = findInByteValues(list, search.options);
  if (bytes) return [bytes];
  if (type && GEOJSON_TYPE.test(type) && /coord/i.test(name)) return [finding(typedGeometry(type, list), 'GeoJSON')];
  const named = GEOMETRY_NAME.test(name);
  // A box with heights has them third and last.
  const coordinates = asCoordinates(BOX_NAME.test(name) && list.length === 6 ? list.filter((_, i) => i % 3 < 2) : list);
  if (!isList(coordinates)) {
    // Reading the sound parts of damaged coordinates would hide the damage, so they are read whole, to fail.
    const isNested = arrayDepth(list) > 1 && startsWithNumber(list);
    const isRows = isNested && list.some((row) => isList(row) && row.some((item) => typeof item === 'string'));
    if (!isNested || isRows) return undefined;
    return alone || named ? [readCoordinates(list, !alone)] : [];
  }
  if (BOX_NAME.test(name)) {
    const [minX, minY, maxX, maxY, ...more] = coordinates.flat().map(Number);
    const sides: Sides = [minX, minY, maxX, maxY];
    if (more.length === 0 && isOrdered(sides)) return [boxFinding(sides, list, true)];
  }
  if (arrayDepth(coordinates) === 1 && !named) return [];
  const found = readCoordinates(coordinates, !alone);
  return [startsWithNumber(list) ? found : { ...found, format: 'JSON', notes: [] }];
}
