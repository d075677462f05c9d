// The serialisation of SQL Server's spatial types, from [MS-SSCLRT] section 2.1. After the header come all points,
// all Z values, all M values, the figures (each a run of points) and the shapes (a tree whose leaves own figures).

/** SQL Server's two spatial types. They share one serialisation, which does not say which of them it holds. */
export type SqlServerType = 'geometry' | 'geography';

export const SQL_SERVER_TYPES: readonly SqlServerType[] = ['geometry', 'geography'];

/** The bits of the "serialization properties" byte. The last is in version 2 only. */
export const HAS_Z = 1;
export const HAS_M = 2;
export const IS_VALID = 4;
export const SINGLE_POINT = 8;
export const SINGLE_SEGMENT = 16;
export const LARGER_THAN_HEMISPHERE = 32;

/** As a parent, marks the root; as a first figure, an empty shape. */
export const NONE = -1;

/** Where the serialisation's header has the version and the properties. */
export const VERSION_AT = 4;
export const PROPERTIES_AT = 5;

/** Whether the bytes start with an SRID, a version and properties that can occur together. */
export function startsSqlServer(bytes: Uint8Array): boolean {
  const version = bytes[VERSION_AT];
  const properties = bytes[PROPERTIES_AT];
  const both = SINGLE_POINT | SINGLE_SEGMENT;
  const limit = version === 1 ? LARGER_THAN_HEMISPHERE : version === 2 ? 2 * LARGER_THAN_HEMISPHERE : 0;
  return bytes[3] === 0 && properties < limit && (properties & both) !== both;
}
