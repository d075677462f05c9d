import { hasM, hasZ, layoutWith } from '../../geometry/sequence.ts';
import type { GeometryType, Layout } from '../../geometry/types.ts';

const Z_FLAG = 0x80000000;
const M_FLAG = 0x40000000;
const SRID_FLAG = 0x20000000;

/** The types by their OGC number, which WKB, GeoPackage and FlatGeobuf share. */
const TYPE_NAMES = [
  'Geometry',
  'Point',
  'LineString',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
  'GeometryCollection',
  'CircularString',
  'CompoundCurve',
  'CurvePolygon',
  'MultiCurve',
  'MultiSurface',
  'Curve',
  'Surface',
  'PolyhedralSurface',
  'TIN',
  'Triangle',
] as const;

export type TypeName = (typeof TYPE_NAMES)[number];

export function typeName(number: number): TypeName | undefined {
  return TYPE_NAMES[number];
}

/** A ring has no number of its own, and is written as a line. */
export function typeNumber(type: GeometryType): number {
  return TYPE_NAMES.indexOf(type === 'LinearRing' ? 'LineString' : type);
}

/** Decodes ISO thousands, extended flags, or both at once as NetTopologySuite sets them. Undefined if it is neither. */
export function decodeTypeCode(code: number): { name: TypeName; layout: Layout; hasSrid: boolean } | undefined {
  const plain = code & 0x1fffffff;
  const thousands = Math.floor(plain / 1000);
  const name = typeName(plain % 1000);
  if (thousands > 3 || name === undefined || name === 'Geometry') return undefined;
  const layout = layoutWith((code & Z_FLAG) !== 0 || (thousands & 1) !== 0, (code & M_FLAG) !== 0 || thousands >= 2);
  return { name, layout, hasSrid: (code & SRID_FLAG) !== 0 };
}

export function isoTypeCode(type: GeometryType, layout: Layout): number {
  return typeNumber(type) + (hasZ(layout) ? 1000 : 0) + (hasM(layout) ? 2000 : 0);
}

export function extendedTypeCode(type: GeometryType, layout: Layout, hasSrid: boolean): number {
  return typeNumber(type) + (hasZ(layout) ? Z_FLAG : 0) + (hasM(layout) ? M_FLAG : 0) + (hasSrid ? SRID_FLAG : 0);
}
