// The geometries, features and feature sets of the ArcGIS REST API.
import { collect, lineString, multiPoint, point, polygon, withSrid } from '../../geometry/constructors.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { arrayDepth, nestedLists, packPositions } from '../json/positions.ts';
import { checkValueNesting, describeValue, isList, isRecord, JsonShapeError } from '../json/value.ts';
import type { Feature, Properties, Value } from '../layer.ts';
import { currentCode } from '../prj/names.ts';
import { assembleByDirection } from '../shapefile/rings.ts';

/** What a feature set says for all its features. */
interface Shared {
  readonly srid?: number;
  readonly hasZ?: Value;
  readonly hasM?: Value;
  readonly notes: Set<string>;
}

/** The SRID in an object's `spatialReference`. */
export function esriSrid({ spatialReference }: Properties): number | undefined {
  const code = isRecord(spatialReference) ? (spatialReference.latestWkid ?? spatialReference.wkid) : spatialReference;
  return typeof code === 'number' && code > 0 ? currentCode(code) : undefined;
}

function holdsLists(value: Value | undefined): boolean {
  return isList(value) && (value.length === 0 || isList(value[0]));
}

function isGeometry(object: Properties): boolean {
  const { rings, paths, curveRings, curvePaths, points, spatialReference } = object;
  if (holdsLists(rings) || holdsLists(curveRings) || holdsLists(curvePaths) || arrayDepth(paths) > 1) return true;
  return arrayDepth(points) === 2 || (spatialReference !== undefined && ('x' in object || holdsLists(paths ?? points)));
}

function isFeature(value: Value | undefined): boolean {
  if (!isRecord(value) || !isRecord(value.attributes)) return false;
  return isRecord(value.geometry) && (isGeometry(value.geometry) || 'x' in value.geometry);
}

/** Whether the object is meant as a geometry, feature or feature set of Esri's. */
export function isEsriJson(object: Properties): boolean {
  const { features, geometryType } = object;
  const isSet = isList(features) && (typeof geometryType === 'string' || features.some(isFeature));
  return isSet || isFeature(object) || isGeometry(object);
}

/** Reads an object for which `isEsriJson` holds. One shell makes a Polygon and one path a LineString. */
export function readEsriFeatures(object: Properties): { features: Feature[]; notes: string[] } {
  const shared: Shared = { srid: esriSrid(object), hasZ: object.hasZ, hasM: object.hasM, notes: new Set() };
  if (object.exceededTransferLimit === true) shared.notes.add('The server has more features than it sent here.');
  const features = isList(object.features)
    ? object.features.map((feature) => readFeature(feature, object, shared))
    : [readFeature(isFeature(object) ? object : { geometry: object }, object, shared)];
  return { features, notes: [...shared.notes] };
}

function readFeature(value: Value, parent: object, shared: Shared): Feature {
  if (!isRecord(value)) throw new JsonShapeError(`expected a feature but found ${describeValue(value)}.`, parent);
  const { geometry, attributes } = value;
  checkValueNesting(attributes);
  return {
    geometry: isRecord(geometry) ? withSrid(readGeometry(geometry, shared), esriSrid(geometry) ?? shared.srid) : null,
    properties: isRecord(attributes) ? attributes : {},
  };
}

function readGeometry(object: Properties, shared: Shared): Geometry {
  const { rings, paths, points, x, y, z, m, hasZ = shared.hasZ, hasM = shared.hasM } = object;
  const third = hasM === true && hasZ !== true ? 'XYM' : 'XYZ';
  const pack = (list: readonly Value[]): Sequence => packPositions(list, third);
  if (object.curveRings || object.curvePaths) {
    const reason = 'this geometry has curves, and only straight edges are supported. Ask with returnTrueCurves=false.';
    throw new JsonShapeError(reason, object);
  }
  if (isList(rings)) return readRings(nestedLists(rings).map(pack), shared);
  if (isList(paths)) {
    return paths.length === 0 ? lineString() : collect(nestedLists(paths).map((path) => lineString(pack(path))));
  }
  if (isList(points)) return multiPoint(nestedLists(points).map((position) => point(pack([position]))));
  if (x === null || x === 'NaN') return point();
  if (x === undefined || y === undefined) {
    throw new JsonShapeError('expected "rings", "paths", "points", or "x" and "y".', object);
  }
  const extra = [z, m].filter((ordinate) => typeof ordinate === 'number');
  return point(packPositions([[x, y, ...extra]], typeof z === 'number' ? 'XYZ' : 'XYM'));
}

function readRings(rings: readonly Sequence[], { notes }: Shared): Geometry {
  if (rings.length === 0) return polygon();
  const { geometry, strays } = assembleByDirection(rings, rings[0].layout);
  if (strays > 0) notes.add('Some rings run anticlockwise, which to Esri makes them holes, but they lie in no shell.');
  return collect(geometry.parts);
}
