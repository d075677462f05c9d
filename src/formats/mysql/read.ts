import { withSrid } from '../../geometry/constructors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { knownSrid } from '../assemble.ts';
import type { ByteReader } from '../bytes/reader.ts';
import { scanWkb } from '../wkb/read.ts';

/** Whether four bytes are followed by the start of plain little-endian WKB, the only kind that MySQL stores. */
export function startsMySql(bytes: Uint8Array): boolean {
  return bytes[3] === 0 && bytes[4] === 1 && bytes[5] >= 1 && bytes[5] <= 7 && bytes[6] + bytes[7] + bytes[8] === 0;
}

/** Reads what MySQL and MariaDB store: the SRID, then WKB. Longitude comes first in it, whatever the SRID. */
export function scanMySql(reader: ByteReader): Geometry {
  const srid = knownSrid(reader.int32());
  return withSrid(scanWkb(reader), srid);
}
