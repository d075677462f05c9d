import { requireOneOf } from '../../geometry/errors.ts';
import { sequenceLength, strideOf, withLayout } from '../../geometry/sequence.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { toHex } from '../bytes/hex.ts';
import { ByteWriter } from '../bytes/writer.ts';
import { writtenLayout } from '../ordinates.ts';
import { extendedTypeCode, isoTypeCode } from './type-code.ts';

/** How `writeWkb` and `writeWkbHex` write. */
export interface WkbOptions {
  /** `little` by default. */
  readonly byteOrder?: 'little' | 'big';
  /** Only `extended`, PostGIS's EWKB, has the SRID. It is the default when the SRID is known, and `iso` otherwise. */
  readonly flavor?: 'iso' | 'extended';
  /** Writes only these ordinates, where the geometry has them. By default, all. */
  readonly ordinates?: Layout;
}

/** Writes WKB. The SRID stands at the top level only, an empty point is NaNs, and a LinearRing becomes a LineString. */
export function writeWkb(g: Geometry, options: WkbOptions = {}): Uint8Array {
  const { byteOrder = 'little', flavor = g.srid === undefined ? 'iso' : 'extended' } = options;
  requireOneOf('byteOrder', byteOrder, ['little', 'big']);
  requireOneOf('flavor', flavor, ['iso', 'extended']);
  const out = new ByteWriter();
  out.littleEndian = byteOrder === 'little';
  writeGeometry(out, g, { ...options, flavor }, flavor === 'extended' ? g.srid : undefined);
  return out.finish();
}

/** The bytes of `writeWkb` as upper-case hex. */
export function writeWkbHex(g: Geometry, options?: WkbOptions): string {
  return toHex(writeWkb(g, options));
}

function writeGeometry(out: ByteWriter, g: Geometry, options: WkbOptions, srid?: number): void {
  const layout = writtenLayout(g.layout, options.ordinates);
  out.uint8(out.littleEndian ? 1 : 0);
  out.int32(
    options.flavor === 'iso' ? isoTypeCode(g.type, layout) : extendedTypeCode(g.type, layout, srid !== undefined),
  );
  if (srid !== undefined) out.int32(srid);
  if (isCollection(g)) {
    out.int32(g.parts.length);
    for (const part of g.parts) writeGeometry(out, part, options);
  } else if (g.type === 'Polygon') {
    out.int32(g.rings.length);
    for (const ring of g.rings) writeSequence(out, ring, layout);
  } else if (g.type !== 'Point') writeSequence(out, g.coordinates, layout);
  else if (g.coordinates.values.length > 0) out.ordinates(withLayout(g.coordinates, layout), 0, strideOf(layout));
  else for (let k = 0; k < strideOf(layout); k++) out.float64(Number.NaN);
}

function writeSequence(out: ByteWriter, coordinates: Sequence, layout: Layout): void {
  out.int32(sequenceLength(coordinates));
  out.ordinates(withLayout(coordinates, layout), 0, strideOf(layout));
}
