export type { GeometryOptions, Vertices } from './geometry/constructors.ts';
export {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from './geometry/constructors.ts';
export type { Envelope } from './geometry/envelope.ts';
export { envelope } from './geometry/envelope.ts';
export { LimitError, TopobenchError } from './geometry/errors.ts';
export { sequence, sequenceLength, toFloat32Array, toFloat64Array, vertexAt } from './geometry/sequence.ts';
export { dimension, isEmpty, vertexCount } from './geometry/traversal.ts';
export type {
  Geometry,
  GeometryCollection,
  GeometryType,
  Layout,
  LinearRing,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  PartPath,
  Point,
  Polygon,
  Position,
  Sequence,
} from './geometry/types.ts';
