/** Which ordinates each vertex has. */
export type Layout = 'XY' | 'XYZ' | 'XYM' | 'XYZM';

/** A place in the plane. */
export type Position = readonly [x: number, y: number];

/** Packed vertices: vertex `i` starts at `values[i * dimension]`, with X, Y, then Z and M where the layout has them. */
export interface Sequence {
  readonly values: Float64Array;
  readonly layout: Layout;
  /** Ordinates per vertex, the measure included. */
  readonly dimension: 2 | 3 | 4;
  /** How many of those ordinates are measures. */
  readonly measures: 0 | 1;
}

interface Described {
  /** The layout of every sequence inside. Only the members of a GeometryCollection may each have their own. */
  readonly layout: Layout;
  /** The coordinate system's code, undefined when unknown. That of the outermost geometry counts. */
  readonly srid?: number;
}

/** One vertex, or none when empty. */
export interface Point extends Described {
  readonly type: 'Point';
  readonly coordinates: Sequence;
}

export interface LineString extends Described {
  readonly type: 'LineString';
  readonly coordinates: Sequence;
}

/** A line that is meant to be closed and simple. It loads as typed; `validate` says whether it is. */
export interface LinearRing extends Described {
  readonly type: 'LinearRing';
  readonly coordinates: Sequence;
}

/** The shell, then the holes; no rings when empty. Rings may be open or collapsed, and run in either direction. */
export interface Polygon extends Described {
  readonly type: 'Polygon';
  readonly rings: readonly Sequence[];
}

export interface MultiPoint extends Described {
  readonly type: 'MultiPoint';
  readonly parts: readonly Point[];
}

export interface MultiLineString extends Described {
  readonly type: 'MultiLineString';
  readonly parts: readonly LineString[];
}

export interface MultiPolygon extends Described {
  readonly type: 'MultiPolygon';
  readonly parts: readonly Polygon[];
}

export interface GeometryCollection extends Described {
  readonly type: 'GeometryCollection';
  readonly parts: readonly Geometry[];
}

/** A geometry without parts. */
export type Primitive = Point | LineString | LinearRing | Polygon;

/** A geometry made of parts. */
export type Collection = MultiPoint | MultiLineString | MultiPolygon | GeometryCollection;

/** Immutable plain data: it survives `structuredClone`, and results may share sequences with their inputs. */
export type Geometry = Primitive | Collection;

export type GeometryType = Geometry['type'];

/** The indices that lead from a geometry through nested collections to one part; empty for the geometry itself. */
export type PartPath = readonly number[];
