import {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { sequence } from '../../geometry/sequence.ts';
import type { Geometry, Layout, Point, Polygon, Sequence } from '../../geometry/types.ts';
import { checkNesting, checkTextLimit } from '../errors.ts';
import { readType, takeEmpty, takeSrid } from './keywords.ts';
import { CLOSE, COMMA, OPEN, VertexReader } from './vertices.ts';

/**
 * Reads one geometry from WKT or EWKT, as typed: open rings and NaNs load, and `validate` reports them.
 * Throws a `TextError` with line and column for anything else, including text after the geometry.
 */
export function readWkt(text: string): Geometry {
  if (typeof text !== 'string') throw new TopobenchError(`WKT must be a string, but this is of type ${typeof text}.`);
  checkTextLimit(text.length);
  const reader = new VertexReader(text, 0);
  if (reader.peek() < 0) throw reader.error('there is no geometry: the text is empty.');
  const geometry = readExtended(reader);
  if (reader.peek() >= 0) {
    const hint = reader.peek() === CLOSE ? 'This bracket closes nothing.' : 'To read several, use findGeometries.';
    throw reader.expected('nothing after the geometry', hint);
  }
  return geometry;
}

/** Reads the geometry that starts at an index of a longer text. `spans` gets the start and end of each vertex. */
export function scanWkt(text: string, start: number, spans?: number[]): { geometry: Geometry; end: number } {
  const reader = new VertexReader(text, start);
  reader.spans = spans;
  return { geometry: readExtended(reader), end: reader.at };
}

function readExtended(reader: VertexReader): Geometry {
  const srid = takeSrid(reader);
  return withSrid(readGeometry(reader, undefined, 0), srid);
}

function readGeometry(reader: VertexReader, inherited: Layout | undefined, depth: number): Geometry {
  const { type, tag } = readType(reader);
  reader.begin(tag, inherited);
  const options = { layout: tag };
  switch (type) {
    case 'Point':
      return point(readSequence(reader, true));
    case 'LineString':
      return lineString(readSequence(reader, false));
    case 'LinearRing':
      return linearRing(readSequence(reader, false));
    case 'Polygon':
      return readPolygon(reader);
    case 'MultiPoint':
      return multiPoint(readList(reader, readMemberPoint), options);
    case 'MultiLineString':
      return multiLineString(
        readList(reader, () => lineString(readSequence(reader, false))),
        options,
      );
    case 'MultiPolygon':
      return multiPolygon(readList(reader, readPolygon), options);
    case 'GeometryCollection':
      checkNesting('collections', depth + 1);
      return geometryCollection(
        readList(reader, () => readGeometry(reader, tag ?? inherited, depth + 1)),
        options,
      );
  }
}

function open(reader: VertexReader): void {
  if (reader.take(OPEN)) return;
  const startsVertex = /[-+.\d]/.test(reader.text[reader.at] ?? '') && /[(,]\s*$/.test(textBefore(reader));
  const hint = startsVertex ? 'The nesting is wrong: there is one level of brackets too few for this type.' : '';
  throw reader.expected('"(" or EMPTY', hint);
}

function textBefore({ text, at }: VertexReader): string {
  return text.slice(Math.max(0, at - 80), at);
}

function readList<T>(reader: VertexReader, readItem: (reader: VertexReader) => T): T[] {
  const items: T[] = [];
  if (takeEmpty(reader)) return items;
  open(reader);
  do items.push(readItem(reader));
  while (reader.take(COMMA));
  if (!reader.take(CLOSE)) throw reader.expected('"," or ")"', reader.peek() === OPEN ? 'A comma is missing.' : '');
  return items;
}

function readSequence(reader: VertexReader, onlyOne: boolean): Sequence {
  if (takeEmpty(reader)) return sequence([], reader.layout);
  open(reader);
  reader.peek();
  const start = reader.at;
  const coordinates = reader.vertices(onlyOne);
  if (reader.take(CLOSE)) return coordinates;
  if (!onlyOne) throw reader.expected('a number, "," or ")"');
  const hint = reader.hasDecimalCommas(start)
    ? 'WKT needs decimal points, not decimal commas.'
    : 'A point has one vertex.';
  throw reader.expected('")"', reader.peek() === COMMA ? hint : '');
}

function readPolygon(reader: VertexReader): Polygon {
  const rings = readList(reader, () => readSequence(reader, false));
  return polygon(rings, { layout: reader.layout });
}

/** The points of a MULTIPOINT are written with or without their own brackets. */
function readMemberPoint(reader: VertexReader): Point {
  const next = reader.peek();
  return point(next === OPEN || (next | 32) === 101 ? readSequence(reader, true) : reader.vertices(true));
}
