// Text that people take for a geometry, and that is not one.
import { CRS_KEYWORDS, CRS_NOT_GEOMETRY } from '../../wkt/keywords.ts';
import { NUMBER, SPACE } from '../patterns.ts';
import type { Spotter } from '../search.ts';

/** The index after the bracket that closes the first one from `start`, or the end of the text. */
function closingBracket(text: string, start: number): number {
  for (let i = start, depth = 0; i < text.length; i++) {
    if (text[i] === '[' || text[i] === '(') depth++;
    else if ((text[i] === ']' || text[i] === ')') && --depth <= 0) return i + 1;
  }
  return text.length;
}

export const crsSpotter: Spotter = {
  word: String.raw`(?:${CRS_KEYWORDS})${SPACE}[[(]${SPACE}(?:\\?["']|SOURCECRS)`,
  start: String.raw`\+proj=|^${SPACE}EPSG:\d{1,9}${SPACE}$`,
  read(search, start) {
    const isWkt = !/^(?:\+|\s*EPSG)/i.test(search.text.slice(start, start + 204));
    const reason = isWkt ? CRS_NOT_GEOMETRY : 'this names a coordinate system, and holds no geometry.';
    search.hint ??= { reason, index: start };
    return isWkt ? closingBracket(search.text, start) : start + 1;
  },
};

/** What Shapely 1, GeoDjango and Java print for an object when they are not asked for its text. */
export const addressSpotter: Spotter = {
  start: String.raw`(?:point|linestring|linearring|polygon|collection|geometry)(?: object)? at 0x[\da-f]{6,16}>|<memory at 0x|\[B@[\da-f]{6}`,
  read(search, start) {
    const reason = "this is an object's address in memory, not its geometry. Print its WKT or its bytes instead.";
    search.doubt ??= { reason, index: start };
    return start + 1;
  },
};

export const xmlSpotter: Spotter = {
  start: String.raw`<(?:\w{1,20}:)?(?:coordinates|pos|posList)[\s>]`,
  read(search, start) {
    const reason = 'this is KML or GML, which is read as a file is: open it, or paste it on the canvas.';
    search.doubt ??= { reason, index: start };
    return start + 1;
  },
};

/** The brackets and vertices of WKT, without a type before them. */
export const typelessSpotter: Spotter = {
  start: String.raw`\((?:${SPACE}\(){0,2}${SPACE}${NUMBER}(?: {1,9}${NUMBER}){1,3} ?,${SPACE}${NUMBER} `,
  read(search, start) {
    const reason = 'these coordinates have no type before them, such as POLYGON. Was the start of the text cut off?';
    search.doubt ??= { reason, index: start };
    return start + 1;
  },
};
