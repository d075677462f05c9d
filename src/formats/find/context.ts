// The coordinate system that the text round a geometry gives it.
import { withSrid } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { knownSrid } from '../assemble.ts';
import { axesOf, parseCrsName } from '../prj/names.ts';
import { matchAt, sticky, textBefore } from './patterns.ts';
import type { Finding } from './search.ts';

interface Declared {
  readonly srid: number | undefined;
  readonly northFirst?: boolean;
}

interface Call {
  readonly name: string;
  /** What follows the geometry inside the call's brackets, inner brackets left out. */
  readonly rest: string;
}

const REACH = 300;
const PREFIX = sticky(
  String.raw`(?<=(?:SRID|EPSG) ?(?:[=:]|%3D) ?(-?\d{1,10})(?: ?(?:;|%3B)(?:[\s"'+|&]|\\n){0,80}| ))`,
);
const ADDRESS = sticky(String.raw`(?<=(?:<|&lt;)((?:https?:|urn:)[^\s<>&]{1,120})(?:>|&gt;)\s{0,200})`);
const CALLED = sticky(String.raw`(?<=((?:geography::(?=parse))?\w{0,40})\s{0,40})`);
const WKT_LITERAL = /^\s*\\?["']{1,3}\^\^\S{0,60}wktLiteral/;
const CAST = /^['"]?(?:::\w+)?::(geometry|geography)(?: ?\( ?\w+ ?, ?(\d+) ?\))?/i;
const KEYWORD = /,\s*(?:srid|crs|srs|epsg|wkid)\s*(?:=>?|:=?)\s*['"]?([\w:]{1,40})/i;
const ARGUMENT = /^[^,]*,\s*(-?\d{1,10})\s*(?:,|$)/;
/** Functions whose second argument is the SRID of their first. */
const TAKES_SRID =
  /from_?e?(?:text|txt|wkt|wkb|geojson)$|^(?:st_?)?(?:set_?)?srid$|^(?:sdo_geometry|st_geometry|geosgeometry|wk[tb]element|st_(?:multi)?(?:point|linestring|polygon)|to_geometry)$/i;
const MAKES_GEOGRAPHY = /^(?:st_geog(?:raphy)?from|to_geography$|geography::parse$)/i;

/** The finding with the SRID that an EWKT prefix, a GeoSPARQL address or the calls round it declare. */
export function withContext(found: Finding, text: string, start: number, end: number): Finding {
  const { geometry } = found.feature;
  if (!geometry) return found;
  const before = textBefore(text, start, REACH);
  const after = text.slice(end, end + REACH);
  const own = declaredBefore(text, start) ?? (geometry.srid === undefined ? undefined : { srid: geometry.srid });
  const declared = declaredAfter(before, after, own);
  if (!declared) return found;
  const placed = withSrid(declared.northFirst ? mapVertices(geometry, (x, y) => [y, x]) : geometry, declared.srid);
  const swap = `SRID ${declared.srid} is written here with north first. It was read with east as X and north as Y.`;
  const notes = declared.northFirst ? [...(found.notes ?? []), swap] : found.notes;
  return { ...found, feature: { ...found.feature, geometry: placed }, notes };
}

function declaredBefore(text: string, start: number): Declared | undefined {
  const prefix = matchAt(PREFIX, text, start);
  if (prefix) return { srid: knownSrid(Number(prefix[1])) };
  const address = matchAt(ADDRESS, text, start);
  return address ? parseCrsName(address[1].replaceAll('\\/', '/')) : undefined;
}

function declaredAfter(before: string, after: string, own: Declared | undefined): Declared | undefined {
  if (!/^\s*[\\'"$,):]/.test(after)) return own;
  const cast = CAST.exec(after);
  let declared = cast?.[2] ? { srid: knownSrid(Number(cast[2])) } : own;
  if (WKT_LITERAL.test(after) || cast?.[1].toLowerCase() === 'geography') declared ??= { srid: 4326 };
  for (const { name, rest } of enclosingCalls(before, after)) {
    // What is declared farther out is about other coordinates than these.
    if (/transform|to_crs/i.test(name)) break;
    const keyword = KEYWORD.exec(rest)?.[1];
    const argument = TAKES_SRID.test(name) ? ARGUMENT.exec(rest)?.[1] : undefined;
    const srid = argument ? knownSrid(Number(argument)) : keyword ? parseCrsName(keyword)?.srid : undefined;
    if (srid !== undefined) {
      declared = { srid, northFirst: declared?.northFirst || (/lat-long/i.test(rest) && axesOf(srid).geographic) };
    } else if (MAKES_GEOGRAPHY.test(name)) declared ??= { srid: 4326 };
  }
  return declared;
}

/** The calls whose brackets hold the geometry, from the inside out. */
function enclosingCalls(before: string, after: string): Call[] {
  const names: string[] = [];
  for (let i = before.length - 1, depth = 0; i >= 0; i--) {
    if (before[i] === ')') depth++;
    else if (before[i] === '(' && depth > 0) depth--;
    else if (before[i] === '(') names.push(matchAt(CALLED, before, i)?.[1] ?? '');
  }
  const calls: Call[] = [];
  let rest = '';
  for (let i = 0, depth = 0; i < after.length && calls.length < names.length; i++) {
    if (after[i] === '(') depth++;
    else if (after[i] !== ')') rest += depth === 0 ? after[i] : '';
    else if (depth > 0) depth--;
    else {
      calls.push({ name: names[calls.length], rest });
      rest = '';
    }
  }
  return calls;
}
