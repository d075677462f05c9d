// The geometry encoding of OGC GeoPackage, clause 2.1.3: a header, an optional envelope, then WKB.
import { withSrid } from '../../geometry/constructors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { knownSrid } from '../assemble.ts';
import { ByteReader } from '../bytes/reader.ts';
import { BytesError } from '../errors.ts';
import { leftoverError, scanWkb } from '../wkb/read.ts';

const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const LITTLE_ENDIAN = 1;
const EXTENDED = 32;

/** Whether the bytes start with "GP" and version 0. */
export function startsGeoPackageBlob(bytes: Uint8Array): boolean {
  return bytes[0] === 0x47 && bytes[1] === 0x50 && bytes[2] === 0;
}

/** Reads a blob from the reader's start. Its SRID is the blob's `srs_id`, which by custom is the EPSG code. */
export function scanGeoPackageBlob(reader: ByteReader): Geometry {
  if (!startsGeoPackageBlob(Uint8Array.of(reader.uint8(), reader.uint8(), reader.uint8()))) {
    throw new BytesError('a GeoPackage geometry starts with "GP" and version 0, and this does not.', 0);
  }
  const flags = reader.uint8();
  if (flags & EXTENDED) throw new BytesError('this GeoPackage geometry is of a private extension type.', 3);
  const envelope = (flags >> 1) & 7;
  if (envelope >= ENVELOPE_BYTES.length) throw new BytesError(`unknown GeoPackage envelope kind ${envelope}.`, 3);
  reader.littleEndian = (flags & LITTLE_ENDIAN) !== 0;
  const srid = knownSrid(reader.int32());
  reader.skip(ENVELOPE_BYTES[envelope]);
  return withSrid(scanWkb(reader), srid);
}

/** Reads the value of a GeoPackage's geometry column. */
export function readGeoPackageBlob(bytes: Uint8Array): Geometry {
  const reader = new ByteReader(bytes);
  const geometry = scanGeoPackageBlob(reader);
  if (reader.remaining > 0) throw leftoverError(reader);
  return geometry;
}
