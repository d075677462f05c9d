import { ByteReader, viewOf } from '../../bytes/reader.ts';
import { BytesError } from '../../errors.ts';
import { scanGeoPackageBlob, startsGeoPackageBlob } from '../../geopackage/blob.ts';
import { scanMySql, startsMySql } from '../../mysql/read.ts';
import { inferType, interpretStored, scanSqlServer } from '../../sqlserver/read.ts';
import { PROPERTIES_AT, startsSqlServer, VERSION_AT } from '../../sqlserver/structure.ts';
import { leftoverError, scanWkb } from '../../wkb/read.ts';
import { decodeTypeCode } from '../../wkb/type-code.ts';
import { type Finding, type FindOptions, finding } from '../search.ts';

/** Reads one value, and leaves the reader after it. */
export type BinaryFormat = (reader: ByteReader, options: FindOptions) => Finding;

/** The fewest bytes that hold a geometry, and the most that `formatOf` looks at. */
export const LEAST_BYTES = 9;
export const HEADER_BYTES = 40;
/** The length of a point in WKB. */
export const POINT_BYTES = 21;

const wkb: BinaryFormat = (reader) => finding(scanWkb(reader), 'WKB');
const mySql: BinaryFormat = (reader) => finding(scanMySql(reader), 'MySQL binary');
const geoPackage: BinaryFormat = (reader) => finding(scanGeoPackageBlob(reader), 'GeoPackage binary');

const sqlServer: BinaryFormat = (reader, options) => {
  const value = scanSqlServer(reader);
  const type = options.sqlServer ?? inferType(value);
  const { geometry, notes } = interpretStored(value, type);
  if (!options.sqlServer && type === 'geography') {
    notes.unshift(
      'The bytes do not say whether they are geometry or geography. They were read as geography, latitude first.',
    );
  }
  return finding(geometry, 'SQL Server binary', { sqlServer: type, notes });
};

const spatiaLite: BinaryFormat = () => {
  throw new BytesError("this is SpatiaLite's own form. Select the column with AsEWKB() or AsText() instead.", 0);
};

function startsWkb(bytes: Uint8Array): boolean {
  return bytes[0] <= 1 && decodeTypeCode(viewOf(bytes).getUint32(1, bytes[0] === 1)) !== undefined;
}

/**
 * Big-endian WKB of a point or line starts as the databases' values with SRID 0 do. What follows there is an X of
 * less than 1e-150, or a count of many millions, if it is taken for WKB.
 */
function isBigEndianWkb(bytes: Uint8Array): boolean {
  if (bytes[1] !== 0 || bytes[VERSION_AT] > 2) return true;
  if (bytes[PROPERTIES_AT] !== 0) return bytes[VERSION_AT] === 1 && bytes[PROPERTIES_AT] >= 32;
  return bytes[VERSION_AT] === 2 || bytes.subarray(6, 10).every((byte) => byte === 0);
}

/** An empty value of SQL Server starts as an empty one of MySQL does, and goes on with the table of its shapes. */
function isEmptySqlServer(bytes: Uint8Array): boolean {
  return bytes.subarray(6, 14).every((byte) => byte === 0) && bytes.length > 22 && viewOf(bytes).getInt32(18) === -1;
}

/** The form that starts with these bytes, if any does. */
export function formatOf(bytes: Uint8Array): BinaryFormat | undefined {
  if (bytes.length < LEAST_BYTES) return undefined;
  if (startsWkb(bytes) && (bytes[0] === 1 || isBigEndianWkb(bytes))) return wkb;
  if (startsMySql(bytes) && !isEmptySqlServer(bytes)) return mySql;
  if (startsSqlServer(bytes)) return sqlServer;
  if (startsGeoPackageBlob(bytes)) return geoPackage;
  if (bytes[0] === 0 && bytes[1] === 1 && bytes[38] === 0x7c) return spatiaLite;
  return startsWkb(bytes) ? wkb : undefined;
}

/** Reads bytes that are one whole value, or gives undefined if they start like none. */
export function findInBytes(bytes: Uint8Array, options: FindOptions): Finding | undefined {
  const reader = new ByteReader(bytes);
  const found = formatOf(bytes)?.(reader, options);
  if (found && reader.remaining > 0) throw leftoverError(reader);
  return found;
}

/** How an error in decoded bytes is told about the text that they came from. */
export function describeBytesError({ reason, offset }: BytesError): string {
  return `at byte ${offset} of this value, ${reason}`;
}
