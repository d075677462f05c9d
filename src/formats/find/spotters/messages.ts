// The places in the error messages of JTS, NetTopologySuite, JSTS, GEOS, PostGIS, Shapely and QGIS.
import { point } from '../../../geometry/constructors.ts';
import { lineBefore, matchAt, NUMBER, sticky } from '../patterns.ts';
import { ERROR_MESSAGE, finding, type Spotter } from '../search.ts';

const ORDINATE = String.raw`(?:${NUMBER}|[-+]?(?:nan|inf(?:inity)?)\b)`;
const Z = `(?:${ORDINATE}|undefined|null)`;
const SPACED = `${ORDINATE}\\s{1,9}${ORDINATE}(?: ${ORDINATE}){0,2}`;
const TUPLE = String.raw`\( ?${ORDINATE},\s{0,9}${ORDINATE}(?:,\s{0,9}${Z})?(?:,? m=${Z})? ?\)`;
/** .NET prints coordinates in the user's culture. */
const DECIMAL_COMMA_TUPLE = String.raw`\(-?\d{1,20}(?:,\d{1,20})?(?:, (?:-?\d{1,20}(?:,\d{1,20})?|nan)){1,2}\)`;
const PLACE = String.raw`(?:${DECIMAL_COMMA_TUPLE}|${TUPLE}|${SPACED}|\[?${ORDINATE}, ${ORDINATE})(?!\w|\.\d)`;
const REASON =
  'self-intersection|points in geometry component|too few points|outside shell|are nested|is disconnected|nested shells|duplicate rings|invalid coordinate|not closed|repeated point';

const WORDED = String.raw`(?:${REASON}) ?\[ ?${SPACED} ?\]|at(?:\s{1,9}or\s{1,9}near)?(?:\s{1,9}point)?:?\s{1,9}${PLACE}`;
const BRACKETED = String.raw`\[ ${TUPLE} \]|\[ ${DECIMAL_COMMA_TUPLE} \]`;
const MESSAGE = sticky(`${WORDED}|${BRACKETED}`);
const ORDINATES = new RegExp(ORDINATE, 'gi');
const SPEAKS_OF_TOPOLOGY =
  /topolog|geos|intersect|invalid|conflict|\b(?:hole|shell|ring|edge|node|segment)s?\b|dirEdge|depth/i;

function ordinatesIn(message: string): number[] {
  const written = /\([^)]*, /.test(message) ? message.replace(/(\d),(\d)/g, '$1.$2') : message;
  const all = (written.replace(/m=.*/i, '').match(ORDINATES) ?? []).map((word) =>
    Number(word.replace(/inf\w*/i, 'Infinity')),
  );
  // These engines print NaN for a Z that is not there.
  return all.slice(0, Number.isNaN(all[2]) ? 2 : 3);
}

export const messageSpotter: Spotter = {
  start: BRACKETED,
  word: WORDED,
  read({ text, findings }, start) {
    const message = matchAt(MESSAGE, text, start)?.[0] ?? '';
    const line = lineBefore(text, start, 400);
    const isPlain = /^(?:\[|at:?\s+(?!or))/i.test(message);
    if (isPlain && !SPEAKS_OF_TOPOLOGY.test(line)) return undefined;
    const place = point(ordinatesIn(message));
    const [x, y] = place.coordinates.values;
    // A message that is wrapped in another names its place twice.
    const last = findings.at(-1);
    const previous = last?.format === ERROR_MESSAGE ? last.feature.geometry : undefined;
    const repeats =
      previous?.type === 'Point' && previous.coordinates.values[0] === x && previous.coordinates.values[1] === y;
    if (!repeats) findings.push(finding(place, ERROR_MESSAGE));
    return start + message.length;
  },
};
