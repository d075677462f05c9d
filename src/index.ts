export { BytesError, TextError } from './formats/errors.ts';
export type { ExportFormat } from './formats/export/formats.ts';
export type { WriteOptions } from './formats/export/job.ts';
export { writeLayer } from './formats/export/write-layer.ts';
export type { BadShapes, ReadOptions } from './formats/files/options.ts';
export { readFiles } from './formats/files/read-files.ts';
export type { InputFile } from './formats/files/source.ts';
export type { TextReading } from './formats/find/read-text.ts';
export { findGeometries, readText } from './formats/find/read-text.ts';
export type { FindOptions } from './formats/find/search.ts';
export { readGeoJson } from './formats/geojson/read.ts';
export type { GeoJsonOptions } from './formats/geojson/write.ts';
export { writeGeoJson } from './formats/geojson/write.ts';
export type { Feature, Field, Layer } from './formats/layer.ts';
export { readSqlServer } from './formats/sqlserver/read.ts';
export type { SqlServerType } from './formats/sqlserver/structure.ts';
export { writeSqlServer } from './formats/sqlserver/write.ts';
export { readWkb } from './formats/wkb/read.ts';
export type { WkbOptions } from './formats/wkb/write.ts';
export { writeWkb, writeWkbHex } from './formats/wkb/write.ts';
export { readWkt } from './formats/wkt/read.ts';
export type { WktOptions } from './formats/wkt/write.ts';
export { writeWkt } from './formats/wkt/write.ts';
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
export { reproject, reprojectLayer } from './layers/crs/reproject.ts';
