import { lineString, point, polygon, withSrid } from '../../geometry/constructors.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { strideOf } from '../../geometry/sequence.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { collectionOf, knownSrid } from '../assemble.ts';
import { fromHex } from '../bytes/hex.ts';
import { ByteReader } from '../bytes/reader.ts';
import { BytesError, checkFileLimit, checkNesting, checkTextLimit } from '../errors.ts';
import { unsupportedTypeReason } from '../unsupported.ts';
import { decodeTypeCode, type TypeName } from './type-code.ts';

/**
 * Reads one geometry from ISO or extended WKB, as bytes or hex, in either byte order. Broken rings load as they are,
 * and a point of NaNs is the empty point. Throws a `BytesError` with the offset, also for bytes left over.
 */
export function readWkb(bytesOrHex: Uint8Array | ArrayBuffer | string): Geometry {
  const reader = new ByteReader(toBytes(bytesOrHex));
  const geometry = scanWkb(reader);
  if (reader.remaining > 0) throw leftoverError(reader);
  return geometry;
}

function toBytes(input: Uint8Array | ArrayBuffer | string): Uint8Array {
  if (typeof input === 'string') {
    checkTextLimit(input.length);
    return fromHex(input);
  }
  if (typeof input?.byteLength !== 'number') throw new TopobenchError('WKB must be a Uint8Array or a string of hex.');
  checkFileLimit('The WKB', input.byteLength);
  return ArrayBuffer.isView(input) ? input : new Uint8Array(input);
}

export function leftoverError({ remaining, at }: ByteReader): BytesError {
  const left = remaining === 1 ? '1 byte follows' : `${remaining} bytes follow`;
  return new BytesError(`the geometry is complete here, but ${left} it.`, at);
}

/** Reads the geometry at the reader's place. `spans` gets the first and the after-last offset of each vertex. */
export function scanWkb(reader: ByteReader, spans?: number[], depth = 0): Geometry {
  const start = reader.at;
  const order = reader.uint8();
  if (order > 1) throw new BytesError(`WKB starts with a byte order of 0 or 1, but this is ${order}.`, start);
  reader.littleEndian = order === 1;
  const code = reader.uint32();
  const type = decodeTypeCode(code);
  if (!type) throw new BytesError(`unknown WKB geometry type ${code}.`, start + 1);
  const srid = type.hasSrid ? knownSrid(reader.int32()) : undefined;
  const geometry = readBody(reader, type.name, type.layout, spans, depth);
  if (!geometry) {
    const reason = unsupportedTypeReason(type.name) ?? `this ${type.name} holds a part of another type.`;
    throw new BytesError(reason, start + 1);
  }
  return depth === 0 ? withSrid(geometry, srid) : geometry;
}

function readBody(
  reader: ByteReader,
  name: TypeName,
  layout: Layout,
  spans: number[] | undefined,
  depth: number,
): Geometry | undefined {
  switch (name) {
    case 'Point': {
      const vertex = reader.vertices(1, layout);
      if (Number.isNaN(vertex.values[0]) && Number.isNaN(vertex.values[1])) return point([], { layout });
      spans?.push(reader.at - 8 * vertex.dimension, reader.at);
      return point(vertex);
    }
    case 'LineString':
      return lineString(readSequence(reader, layout, spans));
    case 'Polygon': {
      const rings = Array.from({ length: reader.count('rings', 4) }, () => readSequence(reader, layout, spans));
      return polygon(rings, { layout });
    }
    case 'MultiPoint':
    case 'MultiLineString':
    case 'MultiPolygon':
    case 'GeometryCollection': {
      checkNesting('collections', name === 'GeometryCollection' ? depth + 1 : depth);
      const parts = Array.from({ length: reader.count('parts', 9) }, () => scanWkb(reader, spans, depth + 1));
      return collectionOf(name, parts, layout);
    }
    default:
      return undefined;
  }
}

function readSequence(reader: ByteReader, layout: Layout, spans: number[] | undefined): Sequence {
  const size = 8 * strideOf(layout);
  const count = reader.count('vertices', size);
  for (let i = 0; spans && i < count; i++) spans.push(reader.at + i * size, reader.at + (i + 1) * size);
  return reader.vertices(count, layout);
}
