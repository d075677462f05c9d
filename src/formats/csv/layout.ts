// Finds the separator, the header and the geometry of a table from its first rows.
import { parseNumber } from '../files/text-columns.ts';
import { distinctNames } from '../layer.ts';
import { rowsOf } from './rows.ts';

export interface TableLayout {
  readonly delimiter: string;
  /** The rows before the data: titles, blank rows and the header. */
  readonly skipped: number;
  readonly hasHeader: boolean;
  readonly names: readonly string[];
  /** One column that holds geometry, or those of X, Y and perhaps Z. */
  readonly geometry: readonly number[];
  /** Whether the header calls the coordinates longitude and latitude. */
  readonly isLonLat: boolean;
  /** The share of the first rows that have a cell for each column. */
  readonly regularity: number;
}

/** A head of this length may end in the middle of a row. */
const SHORTEST_CUT_HEAD = 16_000;
const DELIMITERS = [',', ';', '\t', '|'];
const GEOMETRY_CELL =
  /^(?:(?:SRID=-?\d+;)?\s*(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOM(?:ETRY)?COLLECTION)\s*(?:ZM?|M)?\s*(?:\(\s*[-+.\d(A-Z]|EMPTY\b)|(?:[0\\]x)?0[01](?:0[1-7]00|E[9A-F]03|D[1-7]07|B[9A-F]0B|[02468ACE]000)[\dA-F]{12,}$|[0\\]x[\dA-F]{42,}$|\{.{0,200}"(?:coordinates|geometries)")/is;
const GEOMETRY_NAME =
  /^(?:the_|wkb_|st_as|ogr_)?(?:e?wk[tb]|geom(?:etry|etrie)?|geog(?:raphy)?|geojson|shape)(?:_?(?:wk[tb]|geom))?$/i;
export const NO_VALUE = /^(?:|null|\(null\)|<null>|none|nil|na|n\/a|#n\/a|nan|\\N|-)$/i;

/** Pairs of words for X and Y, the most telling first. The first pair means degrees. */
const AXES: readonly (readonly [x: RegExp, y: RegExp])[] = [
  [
    /^(lon|lng|long|longitud[eo]?|longitudine|laengengrad|langengrad|lengtegraad|经度|経度|долгота)$/,
    /^(lat|latitud[eo]?|latitudine|breitengrad|breedtegraad|纬度|緯度|широта)$/,
  ],
  [/^(x|xcoord|xcoordinate|coordx|posx)$/, /^(y|ycoord|ycoordinate|coordy|posy)$/],
  [/^(e|east|eastings?|rechtswert|ostwert|este)$/, /^(n|north|northings?|hochwert|nordwert|norte)$/],
];

/** `chosen` names the columns with the geometry. Undefined if no separator gives a table that has any. */
export function findLayout(head: string, chosen: readonly string[] | undefined): TableLayout | undefined {
  const stated = /^"?sep=(.)/i.exec(head)?.[1];
  const isCut = head.length >= SHORTEST_CUT_HEAD;
  const layouts = (stated ? [stated] : DELIMITERS).flatMap((delimiter) => {
    const rows = firstRows(head, delimiter);
    const found = chosen ? findChosen(rows, chosen) : (findGeometryColumn(rows) ?? findCoordinates(rows));
    if (!found) return [];
    const { header, geometry, isLonLat = false } = found;
    const skipped = header >= 0 ? header + 1 : (found.firstData ?? 0);
    const data = rows.slice(skipped).filter((cells) => cells.some(Boolean));
    const given = header >= 0 ? rows[header] : data[0].map(() => '');
    const regular = data.filter((cells, i) => cells.length === given.length || (isCut && i === data.length - 1));
    const regularity = data.length > 0 ? regular.length / data.length : 1;
    return [
      { delimiter, skipped, hasHeader: header >= 0, names: distinctNames(given), geometry, isLonLat, regularity },
    ];
  });
  const score = ({ names, regularity, hasHeader }: TableLayout): number =>
    regularity * (names.length > 1 ? 2 : 1) + (hasHeader ? 0.5 : 0) + names.length / 1e4;
  return layouts.sort((a, b) => score(b) - score(a))[0];
}

/** What a user can choose from: each column's name, or its number if there is no header, with a value from it. */
export function columnsOf(head: string): { name: string; example: string }[] {
  const filled = (cells: readonly string[]): number => cells.filter(Boolean).length;
  const tables = DELIMITERS.map((delimiter) => {
    const rows = firstRows(head, delimiter).filter(filled);
    const width = rows[rows.length >> 1]?.length ?? 0;
    const full = rows.filter((cells) => cells.length === width && 2 * filled(cells) > width);
    return { full, score: width > 1 ? full.length : 0 };
  });
  // Decimal commas split a table as regularly as its real separator does, so the comma loses a tie.
  const [first = [], second = []] = tables.reduce((best, table) =>
    table.score > 0 && table.score >= best.score ? table : best,
  ).full;
  if (first.some(isNumber)) return first.map((example, i) => ({ name: String(i + 1), example }));
  return first.flatMap((name, i) => (name && first.indexOf(name) === i ? [{ name, example: second[i] ?? '' }] : []));
}

function firstRows(head: string, delimiter: string): string[][] {
  return Array.from(rowsOf([head], delimiter), ({ cells }) => cells).slice(0, 200);
}

interface Found {
  /** -1 if there is none. */
  readonly header: number;
  readonly firstData?: number;
  readonly geometry: number[];
  readonly isLonLat?: boolean;
}

function findChosen(rows: readonly string[][], chosen: readonly string[]): Found | undefined {
  const isNumbered = chosen.every((name) => /^[1-9]\d*$/.test(name) && Number(name) <= (rows[0]?.length ?? 0));
  for (const [header, cells] of isNumbered ? [] : rows.entries()) {
    const geometry = chosen.map((name) => cells.findIndex((cell) => cell.toLowerCase() === name.trim().toLowerCase()));
    if (!geometry.includes(-1)) return { header, geometry };
  }
  if (!isNumbered || !rows[0].some(Boolean)) return undefined;
  const geometry = chosen.map((name) => Number(name) - 1);
  const first = rows[0][geometry[0]];
  return { header: isNumber(first) || GEOMETRY_CELL.test(first) ? -1 : 0, geometry };
}

function findGeometryColumn(rows: readonly string[][]): Found | undefined {
  const firstData = rows.findIndex((cells) => cells.some((cell) => GEOMETRY_CELL.test(cell)));
  if (firstData < 0 && findCoordinates(rows)) return undefined;
  const above = firstData < 0 ? rows.slice(0, 20) : rows.slice(0, firstData);
  for (const [header, cells] of above.entries()) {
    const isFilled = (column: number): boolean => rows.some((row) => GEOMETRY_CELL.test(row[column] ?? ''));
    const named = cells.flatMap((cell, column) => (GEOMETRY_NAME.test(cell) ? [column] : []));
    const column = firstData < 0 ? named[0] : named.find(isFilled);
    if (column !== undefined) return { header, geometry: [column] };
  }
  if (firstData < 0) return undefined;
  const column = rows[firstData].findIndex((cell) => GEOMETRY_CELL.test(cell));
  const isHeader = (cells: readonly string[]): boolean =>
    !NO_VALUE.test(cells[column] ?? '') && 2 * cells.filter(Boolean).length >= rows[firstData].length;
  const header = above.findLastIndex(isHeader);
  const unplaced = above.findIndex(
    (cells) => cells.length > 1 && cells.length === rows[firstData].length && cells.some(Boolean),
  );
  return { header, firstData: unplaced < 0 ? firstData : unplaced, geometry: [column] };
}

function isNumber(cell: string): boolean {
  return (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined;
}

/** `Pickup_Longitude (°)` gives `pickup` and `longitude`. */
function wordsOf(name: string): string[] {
  const spaced = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** Two columns whose names differ only in the words for X and Y, the shortest names first. */
function findCoordinates(rows: readonly string[][]): Found | undefined {
  for (const [header, cells] of rows.slice(0, 50).entries()) {
    const named = cells.flatMap((cell, column) => (cell.length > 64 ? [] : [{ column, words: wordsOf(cell) }]));
    named.sort((a, b) => a.words.length - b.words.length);
    /** The columns that have a word for the axis, by the rest of their name. */
    const along = (axis: RegExp): Map<string, number> => {
      const columns = new Map<string, number>();
      for (const { column, words } of named.filter((each) => each.words.some((word) => axis.test(word)))) {
        const rest = words.filter((word) => !axis.test(word) && !/^(deg|degrees|[ensw])$/.test(word)).join(' ');
        if (!columns.has(rest)) columns.set(rest, column);
      }
      return columns;
    };
    for (const [kind, [xs, ys]] of AXES.map((pair) => pair.map(along)).entries()) {
      for (const [rest, x] of xs) {
        const y = ys.get(rest);
        if (y === undefined || y === x) continue;
        const values = rows
          .slice(header + 1)
          .map((row) => row[x] ?? '')
          .filter((cell) => !NO_VALUE.test(cell));
        if (values.length > 0 && !values.some((cell) => /\d/.test(cell))) continue;
        const z = along(/^z$/).get(rest);
        return { header, geometry: z === undefined ? [x, y] : [x, y, z], isLonLat: kind === 0 };
      }
    }
  }
  return undefined;
}
