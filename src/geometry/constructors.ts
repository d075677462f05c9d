import { TopobenchError } from './errors.ts';
import { mergeLayouts, sequence, sequenceFromVertices, sequenceLength, withLayout } from './sequence.ts';
import type {
  Geometry,
  GeometryCollection,
  Layout,
  LinearRing,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Sequence,
} from './types.ts';

/** A packed sequence, or one array of numbers per vertex. */
export type Vertices = Sequence | readonly (readonly number[])[];

export interface GeometryOptions {
  /** How to read vertices given as arrays, and the layout of an empty geometry. A sequence keeps its own. */
  readonly layout?: Layout;
  readonly srid?: number;
}

function pack(vertices: Vertices, options?: GeometryOptions): Sequence {
  return 'layout' in vertices ? vertices : sequenceFromVertices(vertices, options?.layout);
}

function commonLayout(items: readonly { layout: Layout }[], options?: GeometryOptions): Layout {
  let layout = items.length > 0 ? items[0].layout : (options?.layout ?? 'XY');
  for (const item of items) layout = mergeLayouts(layout, item.layout);
  return layout;
}

/** The same geometry with another SRID, or with none. Its coordinates do not change. */
export function withSrid<G extends Geometry>(g: G, srid: number | undefined): G {
  if (g.srid === srid) return g;
  // In V8, adding a member to a spread copy takes several times as long.
  const copy: G & { srid?: number } = Object.assign({}, g);
  if (srid === undefined) delete copy.srid;
  else copy.srid = srid;
  return copy;
}

/** A point from `[x, y, …]`; empty without arguments. */
export function point(vertex: Sequence | readonly number[] = [], options?: GeometryOptions): Point {
  const coordinates = 'layout' in vertex ? vertex : pack(vertex.length === 0 ? [] : [vertex], options);
  if (sequenceLength(coordinates) > 1) {
    throw new TopobenchError(`A point has one vertex, but ${sequenceLength(coordinates)} were given.`);
  }
  return withSrid<Point>({ type: 'Point', layout: coordinates.layout, coordinates }, options?.srid);
}

/** A line through the vertices as given, however few; empty without arguments. */
export function lineString(vertices: Vertices = [], options?: GeometryOptions): LineString {
  const coordinates = pack(vertices, options);
  return withSrid<LineString>({ type: 'LineString', layout: coordinates.layout, coordinates }, options?.srid);
}

/** A ring through the vertices as given: it is not closed for you. */
export function linearRing(vertices: Vertices = [], options?: GeometryOptions): LinearRing {
  const coordinates = pack(vertices, options);
  return withSrid<LinearRing>({ type: 'LinearRing', layout: coordinates.layout, coordinates }, options?.srid);
}

/** A polygon from its shell and holes as given. Rings that lack an ordinate which another has get NaN for it. */
export function polygon(rings: readonly Vertices[] = [], options?: GeometryOptions): Polygon {
  const packed = rings.map((ring) => pack(ring, options));
  const layout = commonLayout(packed, options);
  for (let i = 0; i < packed.length; i++) packed[i] = withLayout(packed[i], layout);
  return withSrid<Polygon>({ type: 'Polygon', layout, rings: packed }, options?.srid);
}

/** Parts that lack an ordinate which another has get NaN for it, here and in the other Multi types. */
export function multiPoint(points: readonly Point[] = [], options?: GeometryOptions): MultiPoint {
  const layout = commonLayout(points, options);
  const parts = points.map((p) => (p.layout === layout ? p : point(withLayout(p.coordinates, layout))));
  return withSrid<MultiPoint>({ type: 'MultiPoint', layout, parts }, options?.srid);
}

/** Rings among the parts become plain lines. */
export function multiLineString(
  lines: readonly (LineString | LinearRing)[] = [],
  options?: GeometryOptions,
): MultiLineString {
  const layout = commonLayout(lines, options);
  const parts = lines.map((line) =>
    line.type === 'LineString' && line.layout === layout ? line : lineString(withLayout(line.coordinates, layout)),
  );
  return withSrid<MultiLineString>({ type: 'MultiLineString', layout, parts }, options?.srid);
}

/** A MultiPolygon of the parts as given, whether or not they overlap. */
export function multiPolygon(polygons: readonly Polygon[] = [], options?: GeometryOptions): MultiPolygon {
  const layout = commonLayout(polygons, options);
  const widen = ({ rings }: Polygon): Polygon =>
    polygon(
      rings.map((ring) => withLayout(ring, layout)),
      { layout },
    );
  const parts = polygons.map((p) => (p.layout === layout ? p : widen(p)));
  return withSrid<MultiPolygon>({ type: 'MultiPolygon', layout, parts }, options?.srid);
}

/** Members keep their own layouts; the collection's has every ordinate that any of them has. */
export function geometryCollection(parts: readonly Geometry[] = [], options?: GeometryOptions): GeometryCollection {
  const layout = commonLayout(parts, options);
  return withSrid<GeometryCollection>({ type: 'GeometryCollection', layout, parts }, options?.srid);
}

/** The empty point, line or polygon for a dimension of 0, 1 or 2, and the empty collection for any other. */
export function emptyOfDimension(dimension: number, options?: GeometryOptions): Geometry {
  if (dimension === 0) return point(sequence([], options?.layout), options);
  if (dimension === 1) return lineString([], options);
  return dimension === 2 ? polygon([], options) : geometryCollection([], options);
}

/** The simplest geometry that holds the parts: the only one, a Multi type, or else a collection. */
export function collect(parts: readonly Geometry[], options?: GeometryOptions): Geometry {
  return parts.length === 1 ? withSrid(parts[0], options?.srid) : collectAsMulti(parts, options);
}

/** The Multi type that holds the parts if they are all of one kind, or else a collection. */
export function collectAsMulti(parts: readonly Geometry[], options?: GeometryOptions): Geometry {
  if (parts.length === 0) return geometryCollection(parts, options);
  if (parts.every((part) => part.type === 'Polygon')) return multiPolygon(parts, options);
  if (parts.every((part) => part.type === 'Point')) return multiPoint(parts, options);
  if (parts.every((part) => part.type === 'LineString' || part.type === 'LinearRing')) {
    return multiLineString(parts, options);
  }
  return geometryCollection(parts, options);
}
