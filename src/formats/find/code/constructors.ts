// Geometry that is built by calls: Shapely, GeoDjango, PostGIS, MySQL, SQL Server and Oracle.
import {
  geometryCollection,
  linearRing,
  lineString,
  point,
  polygon,
  withSrid,
} from '../../../geometry/constructors.ts';
import { LimitError, TopobenchError } from '../../../geometry/errors.ts';
import { sequenceLength, vertexAt } from '../../../geometry/sequence.ts';
import type { Collection, Geometry, Sequence } from '../../../geometry/types.ts';
import { collectionOf, knownSrid } from '../../assemble.ts';
import { CUT_SHORT } from '../../errors.ts';
import { packPositions } from '../../json/positions.ts';
import { boxGeometry } from '../box.ts';
import { matchAt, textBefore } from '../patterns.ts';
import { Fault, finding, type Spotter } from '../search.ts';
import { readUnwrapped } from '../unwrap/read.ts';
import { type Call, type Expression, isCall, isExpressionList, numbersOf, scanCall } from './expression.ts';
import { readSdoGeometry } from './oracle.ts';

/** Gives undefined if the arguments are not those of this constructor. */
type Constructor = (call: Call) => Geometry | undefined;

function all<T>(items: readonly Expression[], read: (item: Expression) => T | undefined): T[] | undefined {
  const results = items.map(read);
  return results.every((result) => result !== undefined) ? results : undefined;
}

/** The items of a call that takes either one list or the items themselves. */
function itemsOf({ operands }: Call): readonly Expression[] {
  return operands.length === 1 && isExpressionList(operands[0]) && !isPosition(operands[0]) ? operands[0] : operands;
}

function isPosition(value: Expression): boolean {
  return numbersOf(value)?.length === 2 || numbersOf(value)?.length === 3;
}

function evaluate(value: Expression): Geometry | undefined {
  if (!isCall(value)) return undefined;
  const geometry = (CONSTRUCTORS.get(value.name) ?? CONSTRUCTORS.get(value.name.replace(/^st_/, '')))?.(value);
  const srid = value.named.get('srid');
  return geometry && typeof srid === 'number' ? withSrid(geometry, knownSrid(srid)) : geometry;
}

function positionOf(value: Expression): readonly number[] | undefined {
  if (isPosition(value)) return numbersOf(value);
  const made = evaluate(value);
  return made?.type === 'Point' && sequenceLength(made.coordinates) === 1 ? vertexAt(made.coordinates, 0) : undefined;
}

function verticesOf(value: Expression): Sequence | undefined {
  const positions = isExpressionList(value) ? all(value, positionOf) : undefined;
  if (positions) return positions.length > 0 ? packPositions(positions) : undefined;
  const made = evaluate(value);
  return made?.type === 'LineString' || made?.type === 'LinearRing' ? made.coordinates : undefined;
}

/** Rings, or lists of rings, in order. */
function ringsOf(values: readonly Expression[]): Sequence[] | undefined {
  const groups = all(values, (value) => {
    const ring = verticesOf(value);
    return ring ? [ring] : value === null ? [] : isExpressionList(value) ? all(value, verticesOf) : undefined;
  });
  return groups?.some((group) => group.length > 0) ? groups.flat() : undefined;
}

function ifMade<T>(made: T | undefined, build: (made: T) => Geometry | undefined): Geometry | undefined {
  return made === undefined ? undefined : build(made);
}

function multi(type: Collection['type'], part: (value: Expression) => Geometry | undefined): Constructor {
  return (call) => {
    const parts = all(itemsOf(call), (item) => evaluate(item) ?? part(item));
    return parts?.length ? collectionOf(type, parts) : undefined;
  };
}

function withNumbers(counts: readonly number[], build: (numbers: readonly number[]) => Geometry): Constructor {
  return ({ operands }) => {
    const numbers = numbersOf(operands.filter((operand) => typeof operand !== 'boolean'));
    return numbers && counts.includes(numbers.length) ? build(numbers) : undefined;
  };
}

const makePoint = withNumbers([2, 3, 4], (numbers) => point(numbers));
const makeLine: Constructor = (call) => ifMade(verticesOf(itemsOf(call)), lineString);
const makePolygon: Constructor = ({ operands, named }) =>
  ifMade(ringsOf([...operands, named.get('shell') ?? null, named.get('holes') ?? null]), polygon);
const makeBox = withNumbers([4, 5], ([x1, y1, x2, y2, srid]) =>
  withSrid(boxGeometry([Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)]), knownSrid(srid)),
);
/** In SQL a third number is the SRID, but to Shapely it is Z. */
const sqlPoint = withNumbers([2, 3], ([x, y, srid]) => point([x, y], { srid: knownSrid(srid) }));

const CONSTRUCTORS = new Map<string, Constructor>([
  ['point', (call) => ifMade(positionOf(call.operands.length === 1 ? call.operands[0] : call.operands), point)],
  ['st_point', sqlPoint],
  ['makepoint', makePoint],
  ['makepointm', withNumbers([3], (numbers) => point(numbers, { layout: 'XYM' }))],
  ['geogpoint', withNumbers([2], (numbers) => point(numbers, { srid: 4326 }))],
  ['geometry::point', sqlPoint],
  ['geography::point', withNumbers([3], ([latitude, longitude, srid]) => point([longitude, latitude], { srid }))],
  ['linestring', makeLine],
  ['makeline', makeLine],
  ['linearring', (call) => ifMade(verticesOf(itemsOf(call)), linearRing)],
  ['polygon', makePolygon],
  ['makepolygon', makePolygon],
  ['multipoint', multi('MultiPoint', (item) => ifMade(positionOf(item), point))],
  ['multilinestring', multi('MultiLineString', (item) => ifMade(verticesOf(item), lineString))],
  [
    'multipolygon',
    multi('MultiPolygon', (item) => ifMade(isExpressionList(item) ? ringsOf(item) : undefined, polygon)),
  ],
  [
    'geometrycollection',
    (call) => ifMade(all(itemsOf(call), evaluate), (parts) => (parts.length ? geometryCollection(parts) : undefined)),
  ],
  ['box', makeBox],
  ['makeenvelope', makeBox],
  ['makebox2d', ({ operands, ...call }) => makeBox({ ...call, operands: all(operands, positionOf)?.flat() ?? [] })],
  [
    'setsrid',
    ({ operands: [inner, srid] }) =>
      ifMade(evaluate(inner), (g) => (typeof srid === 'number' ? withSrid(g, knownSrid(srid)) : undefined)),
  ],
  ['sdo_geometry', readSdoGeometry],
]);

const LAST_WORD = /[\w=]{0,40}\s*$/y;
const WKT_VERTEX = /^\w+[\s(]+[-+.\de]+\s+[-+.\d]/i;

/** `POINT(1, 2)` is a call in MySQL. Anywhere else, and inside a string, it is WKT with a slip. */
function isMeantAsWkt(text: string, start: number): boolean {
  const before = textBefore(text, start, 300);
  const name = text.slice(start, start + 30);
  if (!/^(?:multi|point|line|polygon|geometrycoll)/i.test(name)) return false;
  if (/(?:["']|SRID=\d+;)$/i.test(before)) return !/^\w+\(\s*\[/.test(name);
  return /^[A-Z]{5}/.test(name) && !/\b(?:select|values|set|where)\b|st_/i.test(before);
}

export const constructorSpotter: Spotter = {
  word: String.raw`(?:st_)?(?:${[...CONSTRUCTORS.keys()].filter((name) => name !== 'setsrid').join('|')}) ?\(`,
  read(search, start) {
    const { text } = search;
    if (WKT_VERTEX.test(text.slice(start, start + 120)) || isMeantAsWkt(text, start)) return undefined;
    const outcome = readUnwrapped(search, start, scanCall);
    if (!('value' in outcome)) {
      if (!/[\s,([][-.]?\d/.test(text.slice(start, outcome.index))) return undefined;
      if (outcome.reason.includes(CUT_SHORT)) throw new Fault(outcome);
      if (matchAt(LAST_WORD, text, outcome.index))
        throw new Fault({ ...outcome, reason: `the text ends inside this call. ${CUT_SHORT}` });
      // Calls inside this one may be whole, but they are only pieces of it.
      if (/\(.*\(/s.test(text.slice(start, outcome.index))) search.doubt ??= outcome;
      return undefined;
    }
    try {
      const geometry = evaluate(outcome.value);
      // Prose has a space before the bracket: "the point (3, 4)".
      if (geometry) search.findings.push(finding(geometry, 'code', { guess: /^\w+ /.test(outcome.passage.text) }));
      return geometry && outcome.end;
    } catch (error) {
      if (!(error instanceof TopobenchError) || error instanceof LimitError) throw error;
      throw new Fault({ reason: error.message, index: start });
    }
  },
};
