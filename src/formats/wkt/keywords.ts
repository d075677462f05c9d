import type { GeometryType, Layout } from '../../geometry/types.ts';
import type { Cursor } from '../text/cursor.ts';
import { unsupportedTypeReason } from '../unsupported.ts';

const TYPES: Readonly<Record<string, GeometryType>> = {
  POINT: 'Point',
  LINESTRING: 'LineString',
  LINEARRING: 'LinearRing',
  POLYGON: 'Polygon',
  MULTIPOINT: 'MultiPoint',
  MULTILINESTRING: 'MultiLineString',
  MULTIPOLYGON: 'MultiPolygon',
  GEOMETRYCOLLECTION: 'GeometryCollection',
  GEOMCOLLECTION: 'GeometryCollection',
};
const TAGS: Readonly<Record<string, Layout>> = { Z: 'XYZ', M: 'XYM', ZM: 'XYZM' };

const TYPE = /((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOM(?:ETRY)?COLLECTION)(ZM|Z|M)?(?![a-z\d_])/iy;
const TAG = /(?:ZM|Z|M)(?![a-z\d_])/iy;
const EMPTY = /EMPTY(?![a-z\d_])/iy;
const WORD = /[a-z_][a-z\d_]{0,39}/iy;
const SRID = /SRID\s*=\s*(-?\d{1,10})\s*;/iy;

/** The first word of a coordinate system in WKT 1 or 2. */
export const CRS_KEYWORDS =
  '(?:GEOG|PROJ|GEOC|VERT_?|COMPD_|LOCAL_)CS|(?:GEOG|GEOD|PROJ|VERT|COMPOUND|BOUND|ENG|GEODETIC|GEOGRAPHIC|PROJECTED)CRS';

export const CRS_NOT_GEOMETRY =
  'this is the WKT of a coordinate system, as in a .prj file, and holds no geometry. Open it together with its .shp file.';

/** Reads a type's name and the dimension tag after it, if any. */
export function readType(cursor: Cursor): { type: GeometryType; tag: Layout | undefined } {
  cursor.peek();
  const found = cursor.match(TYPE);
  if (!found) throw unknownType(cursor);
  cursor.at += found[0].length;
  let tag: string | undefined = found[2];
  if (!tag && cursor.peek() !== 40) {
    tag = cursor.match(TAG)?.[0];
    cursor.at += tag?.length ?? 0;
  }
  return { type: TYPES[found[1].toUpperCase()], tag: tag ? TAGS[tag.toUpperCase()] : undefined };
}

function unknownType(cursor: Cursor): Error {
  const word = cursor.match(WORD)?.[0];
  if (!word) return cursor.expected('a geometry type such as POLYGON');
  if (new RegExp(`^(?:${CRS_KEYWORDS})$`, 'i').test(word)) return cursor.error(CRS_NOT_GEOMETRY);
  if (word.toUpperCase() === 'SRID') return cursor.error('an SRID is written SRID=4326; with the semicolon.');
  const similar = similarType(word);
  const hint = similar
    ? `Did you mean ${similar}?`
    : 'Expected POINT, LINESTRING, POLYGON, a MULTI type or a collection.';
  return cursor.error(unsupportedTypeReason(word) ?? `unknown geometry type "${word}". ${hint}`);
}

/** The type's name that a word is one slip of the finger away from. */
export function similarType(word: string): string | undefined {
  const typed = word.toUpperCase();
  return Object.keys(TYPES).find((name) => {
    let same = 0;
    while (same < name.length && name[same] === typed[same]) same++;
    const [a, b] = [name.slice(same), typed.slice(same)];
    const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
    return swapped || a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
  });
}

/** Moves past the word EMPTY if it comes next. */
export function takeEmpty(cursor: Cursor): boolean {
  if ((cursor.peek() | 32) !== 101 || !cursor.match(EMPTY)) return false;
  cursor.at += 5;
  return true;
}

/** Moves past an EWKT prefix if one comes next. The SRIDs 0 and -1 mean unknown. */
export function takeSrid(cursor: Cursor): number | undefined {
  const found = (cursor.peek() | 32) === 115 && cursor.match(SRID);
  if (!found) return undefined;
  cursor.at += found[0].length;
  return Number(found[1]) > 0 ? Number(found[1]) : undefined;
}
