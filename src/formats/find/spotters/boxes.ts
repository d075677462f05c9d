// Bounding boxes as tools print them. They differ in their punctuation and in the order of their four numbers.
import { withSrid } from '../../../geometry/constructors.ts';
import { currentCode } from '../../prj/names.ts';
import { BOX, BOX_OUT_OF_ORDER, boxGeometry, isOrdered, namedSides, SIDE_NAME, type Sides } from '../box.ts';
import { matchAt, NUMBER, sticky } from '../patterns.ts';
import { Fault, finding, type Spotter } from '../search.ts';

interface Notation {
  /** `#` stands for a number, `_` for optional spaces and `@` for the name of a side. */
  readonly pattern: string;
  /** Which of the numbers are minX, minY, maxX and maxY. Without it, the names of the sides say. */
  readonly order?: Sides;
  /** Whether it is often printed beside the geometries that it bounds, or could be something else. */
  readonly guess?: true;
}

const CORNERS: Sides = [0, 1, 2, 3];
const RANGES: Sides = [0, 2, 1, 3];
const NEXT = String.raw`(?:_(?:,|%2C)_|\s{1,40})`;
const FOUR = `#${NEXT}#${NEXT}#${NEXT}#`;
const NO_MORE = String.raw`(?![\d.]|(?:_,_| {1,40})[-.]?\d)`;
const LABELLED = `@["']?_[:=]?_#`;
const BETWEEN = String.raw`[\s,;&"']{1,40}`;
const ENVELOPE = String.raw`(?:envelope|bbox)_\(_#_,_#_,_#_,_#_\)`;
const NOT_LISTED = String.raw`(?<![\])],_|[[(]_)`;

const NOTATIONS: readonly Notation[] = [
  // PostGIS and DuckDB
  { pattern: String.raw`box(?:2d)?_\(_#\s_#_,_#\s_#_\)`, order: CORNERS },
  { pattern: String.raw`box(?:3d)?_\(_#\s_#\s_#_,_#\s_#\s_#_\)`, order: [0, 1, 3, 4] },
  { pattern: String.raw`box3d_\(_#\s_#_,_#\s_#_\)`, order: CORNERS },
  // JTS, GEOS, NetTopologySuite and GeoTools
  { pattern: String.raw`(?:env|(?:referenced)?envelope)_\[_#_:_#_,_#_:_#_\]`, order: RANGES },
  // Solr, Elasticsearch and CQL have west, east, north, south. Numbers that make no box that way are corners.
  { pattern: ENVELOPE, order: [0, 3, 1, 2] },
  { pattern: ENVELOPE, order: CORNERS },
  // JTS's constructor
  { pattern: `new ${ENVELOPE}`, order: RANGES },
  { pattern: String.raw`bbox_\(_[a-z"][\w"]{0,60}_,_${FOUR}`, order: CORNERS },
  // ogrinfo
  { pattern: String.raw`(?:extent:_)?\(#,_#\) - \(#,_#\)`, order: CORNERS, guess: true },
  // QGIS
  { pattern: String.raw`QgsRectangle(?::|\()_${FOUR}`, order: CORNERS },
  { pattern: `(?<![-.,])#,_# : #,_#`, order: CORNERS, guess: true },
  { pattern: String.raw`(?<![-.,])#,#,#,#(?= \[EPSG:)`, order: RANGES },
  // R's raster and terra
  { pattern: String.raw`(?:spat)?extent_:_${FOUR}_\(@, @, @, @\)`, guess: true },
  // R's sf, GeoPandas' bounds, rasterio
  { pattern: String.raw`@\s_@\s_@\s_@\s_(?:\d{1,9} {1,40})??#\s_#\s_#\s_#${NO_MORE}`, guess: true },
  { pattern: [LABELLED, LABELLED, LABELLED, LABELLED].join(BETWEEN), guess: true },
  // URLs, command lines, GeoJSON and Shapely
  {
    pattern: String.raw`(?:total.)?(?:bbox|bounds|extent|envelope|bounding.?box)(?:[\s"':=([]|array){1,40}${FOUR}${NO_MORE}`,
    order: CORNERS,
    guess: true,
  },
  { pattern: String.raw`bbox[\s"':=]{1,40}\[_${FOUR}${NEXT}#${NEXT}#_\]`, order: [0, 1, 3, 4], guess: true },
  // PostgreSQL's own box, which starts at the top right
  { pattern: String.raw`${NOT_LISTED}\(#,#\),\(#,#\)(?!_[,)\]])`, order: [2, 3, 0, 1], guess: true },
  {
    pattern: String.raw`${NOT_LISTED}(?:array\()?[[(]_${FOUR}_[\])]\)?(?= {0,40}(?:[\r\n]|$))`,
    order: CORNERS,
    guess: true,
  },
];

function expand(pattern: string, group: (source: string) => string): string {
  const pieces: Readonly<Record<string, string>> = {
    '#': group(NUMBER),
    '@': group(SIDE_NAME),
    _: String.raw`\s{0,40}`,
  };
  return pattern.replace(/[#@_]/g, (mark) => pieces[mark]);
}

const PATTERNS = NOTATIONS.map(({ pattern }) => sticky(expand(pattern, (source) => `(${source})`)));
const TRAILING_CRS = sticky(String.raw`(?: \[|, ?|%2C)['"]?EPSG(?::|%3A)(\d{1,9})`);

function sidesOf([, ...groups]: RegExpExecArray, order: Sides | undefined): Sides | undefined {
  const isName = (group: string): boolean => /^[a-z]/i.test(group);
  const numbers = groups.filter((group) => !isName(group)).map(Number);
  if (!order) return namedSides(groups.filter(isName), numbers);
  return [numbers[order[0]], numbers[order[1]], numbers[order[2]], numbers[order[3]]];
}

export const boxSpotter: Spotter = {
  word: NOTATIONS.map(({ pattern }) => expand(pattern, (source) => `(?:${source})`)).join('|'),
  read(search, start) {
    let sure: boolean | undefined;
    for (const [i, { order, guess }] of NOTATIONS.entries()) {
      const match = matchAt(PATTERNS[i], search.text, start);
      const sides = match && sidesOf(match, order);
      if (!sides) continue;
      sure ||= !guess;
      if (!isOrdered(sides)) continue;
      const end = start + match[0].length;
      const code = matchAt(TRAILING_CRS, search.text, end)?.[1];
      const srid = code ? currentCode(Number(code)) : undefined;
      search.findings.push(finding(withSrid(boxGeometry(sides), srid), BOX, { guess }));
      return end;
    }
    const trouble = { reason: BOX_OUT_OF_ORDER, index: start };
    if (sure) throw new Fault(trouble);
    if (sure === false) search.hint ??= trouble;
    return undefined;
  },
};
