import { lineString, point, withSrid } from '../../geometry/constructors.ts';
import { requireOneOf } from '../../geometry/errors.ts';
import { layoutWith, sequence, strideOf } from '../../geometry/sequence.ts';
import type { Geometry } from '../../geometry/types.ts';
import { knownSrid } from '../assemble.ts';
import { fromHex } from '../bytes/hex.ts';
import { ByteReader } from '../bytes/reader.ts';
import { BytesError } from '../errors.ts';
import { axesOf } from '../prj/names.ts';
import { leftoverError } from '../wkb/read.ts';
import { fitsGlobe, isInsideOut, swapAxes, withShellsFirst } from './geography.ts';
import { readShapes } from './shapes.ts';
import {
  HAS_M,
  HAS_Z,
  IS_VALID,
  LARGER_THAN_HEMISPHERE,
  PROPERTIES_AT,
  SINGLE_POINT,
  SINGLE_SEGMENT,
  SQL_SERVER_TYPES,
  type SqlServerType,
  VERSION_AT,
} from './structure.ts';

/** SQL Server's own code for the unit sphere. */
const UNIT_SPHERE = 104001;

/** A value as it is stored: for geography, X is the latitude. */
export interface StoredValue {
  readonly stored: Geometry;
  readonly properties: number;
}

/**
 * Reads a value of SQL Server's `geometry` or `geography` type, as bytes or hex. Geography comes out with longitude
 * as X. Without `type` it is taken for geography if its SRID, coordinates and ring directions all allow that. Throws a
 * `BytesError` for damaged bytes, for curves and for the null value.
 */
export function readSqlServer(
  bytesOrHex: Uint8Array | string,
  options: { readonly type?: SqlServerType } = {},
): Geometry {
  const reader = new ByteReader(typeof bytesOrHex === 'string' ? fromHex(bytesOrHex) : bytesOrHex);
  const value = scanSqlServer(reader);
  if (reader.remaining > 0) throw leftoverError(reader);
  return interpretStored(value, options.type ?? inferType(value)).geometry;
}

/** Reads a value from the reader's start. */
export function scanSqlServer(reader: ByteReader): StoredValue {
  const srid = reader.int32();
  if (srid === -1 && reader.remaining === 0) throw new BytesError('this is the null value: it has no shape.', 0);
  const version = reader.uint8();
  if (version !== 1 && version !== 2) {
    throw new BytesError(`SQL Server's serialisation has version 1 or 2, but this is ${version}.`, VERSION_AT);
  }
  const properties = reader.uint8();
  const single = properties & (SINGLE_POINT | SINGLE_SEGMENT);
  if (single === (SINGLE_POINT | SINGLE_SEGMENT)) {
    throw new BytesError('the value is marked both as a point and as a line.', PROPERTIES_AT);
  }
  const layout = layoutWith((properties & HAS_Z) !== 0, (properties & HAS_M) !== 0);
  const stride = strideOf(layout);
  const count = single === 0 ? reader.count('points', 8 * stride) : single === SINGLE_POINT ? 1 : 2;
  const points = sequence(new Float64Array(count * stride), layout);
  reader.fill(points, 0, 2);
  for (let ordinate = 2; ordinate < stride; ordinate++) reader.fill(points, ordinate, 1);
  const shape = single === 0 ? readShapes(reader, points) : count === 1 ? point(points) : lineString(points);
  return { stored: withSrid(shape, knownSrid(srid)), properties };
}

/** Geography, unless something in the value rules that out. */
export function inferType({ stored, properties }: StoredValue): SqlServerType {
  if (properties & LARGER_THAN_HEMISPHERE) return 'geography';
  const { srid } = stored;
  if (srid === undefined || (srid !== UNIT_SPHERE && !axesOf(srid).geographic)) return 'geometry';
  const onGlobe = swapAxes(stored);
  // Valid geography that is inside out is always marked as larger than a hemisphere.
  return fitsGlobe(onGlobe) && !(properties & IS_VALID && isInsideOut(onGlobe)) ? 'geography' : 'geometry';
}

/** The geometry that a stored value stands for as the given type, with what the user should know about it. */
export function interpretStored({ stored }: StoredValue, type: SqlServerType): { geometry: Geometry; notes: string[] } {
  requireOneOf('type', type, SQL_SERVER_TYPES);
  if (type === 'geometry') return { geometry: stored, notes: [] };
  const swapped = swapAxes(stored);
  const geometry = withShellsFirst(swapped);
  const notes: string[] = [];
  if (!fitsGlobe(geometry)) notes.push('Some latitudes are beyond 90°, so this cannot really be geography.');
  if (geometry !== swapped) notes.push('A polygon had a hole before its shell. The shell now comes first.');
  if (isInsideOut(geometry)) {
    notes.push(
      'A shell runs clockwise, so to SQL Server this geography is the whole globe outside it. If the inside is meant, use ReorientObject().',
    );
  }
  return { geometry, notes };
}
