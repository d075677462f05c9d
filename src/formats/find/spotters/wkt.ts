import type { Geometry } from '../../../geometry/types.ts';
import { CUT_SHORT } from '../../errors.ts';
import { similarType } from '../../wkt/keywords.ts';
import { scanWkt } from '../../wkt/read.ts';
import { lineBefore, matchAt, NUMBER, SPACE, startsText, sticky } from '../patterns.ts';
import { ERROR_MESSAGE, Fault, finding, type Search, type Spotter, type Trouble } from '../search.ts';
import { readUnwrapped } from '../unwrap/read.ts';

const TYPE = '(?:(?:multi)?(?:point|linestring|polygon)|linearring|geom(?:etry)?collection)(?:zm|z|m)?';
const OTHER_TYPE =
  '(?:circularstring|compoundcurve|curvepolygon|multicurve|multisurface|polyhedralsurface|tin|triangle)(?:zm|z|m)?';
/** What can stand between a type and its first bracket: a dimension tag, spaces however encoded, and seams. */
const FILLER = String.raw`(?:[\s\u200b+|"'zm]|%20|\\[nrt\r\n]|&nbsp;){0,200}`;
const OPENING = String.raw`(?:\(|%28|empty\b|/[*/])`;
const PAIR = String.raw`${NUMBER}[ \t]{1,200}${NUMBER}`;

const TYPE_NAME = sticky(TYPE);
const HAS_VERTEX = new RegExp(
  String.raw`^\W*[zm]*\W*\((?:[\s("'+]|\\n)*(?:\(\s*[-+]?\.?\d|${NUMBER}[\s,]+[-+.\d])`,
  'i',
);
/** Words in brackets, as in "the polygon (see below)". */
const ASIDE = sticky(String.raw` ?\((?!nan|inf|empty)[a-z]`);
const TRAILING_DOTS = sticky(String.raw`(?:\.\.\.|…)(?![\s.]{0,9}[),])`);
const VALUE_ENDS = sticky(String.raw`["'\x60|│<>\]}]|${TYPE}`);
const STRAY_VERTICES = sticky(
  String.raw`[ \t)]{0,20}(?:,${SPACE}(?:\(${SPACE}){0,3}|${SPACE}(?:\(${SPACE}){1,3})${PAIR}(?: ${NUMBER}){0,2} ?[,)]`,
);

function read(text: string): { value: Geometry; end: number } {
  const { geometry, end } = scanWkt(text, 0);
  return { value: geometry, end };
}

export const wktSpotter: Spotter = {
  word: String.raw`${TYPE}(?=${FILLER}${OPENING}|[ zm]{1,4}[-.\d]|[\szm]{0,200}$|\.\.\.)`,
  read(search, start) {
    const { text } = search;
    const name = matchAt(TYPE_NAME, text, start)?.[0] ?? '';
    const shouted = name === name.toUpperCase();
    if (!shouted && !startsText(text, start) && !/collection/i.test(name) && matchAt(ASIDE, text, start + name.length))
      return undefined;
    const outcome = readUnwrapped(search, start, read);
    if (!('value' in outcome)) return refuse(search, start, name, outcome);
    const { value, end, notes, passage } = outcome;
    if (matchAt(STRAY_VERTICES, text, end)) {
      const reason = `this bracket ends the ${name}, but more coordinates follow. The nesting is wrong: a bracket closes too early, or an opening one is missing.`;
      throw new Fault({ reason, index: end - 1 });
    }
    const named = /non-noded intersection between/i.test(lineBefore(text, start, 300));
    // "Is the polygon empty?" holds no geometry.
    if (/^\w+ empty$/.test(passage.text) && /\w $/.test(lineBefore(text, start, 2))) return end;
    search.findings.push(finding(value, named ? ERROR_MESSAGE : 'WKT', { notes }));
    return end;
  },
};

/** The names of types are common words too, so what follows one decides how surely it is broken geometry. */
function refuse(search: Search, start: number, name: string, { reason, index }: Trouble): number {
  const { text } = search;
  const afterName = start + name.length;
  const shouted = name === name.toUpperCase();
  const body = text.slice(afterName, afterName + 240);
  const endsEarly = reason.startsWith('expected') && !reason.includes(CUT_SHORT) && matchAt(VALUE_ENDS, text, index);
  const trouble = { reason: endsEarly ? `${reason} The value ends too early. ${CUT_SHORT}` : reason, index };
  const opens = /^[\s+zm]*(?:\(|%28)/i.test(body) || /^(?:%20)+(?:\(|%28)/.test(body);
  if (
    HAS_VERTEX.test(body) ||
    ((shouted || /collection/i.test(name)) && opens && /\d/.test(text.slice(afterName, index + 2)))
  )
    throw new Fault(trouble);
  // Dots in closed brackets are a placeholder, but where they end the value it was cut short.
  if (shouted && opens && matchAt(TRAILING_DOTS, text, index)) throw new Fault(trouble);
  if (shouted && opens) search.doubt ??= trouble;
  else if (startsText(text, start)) search.hint ??= trouble;
  return afterName;
}

const OTHER_TYPE_AT = sticky(String.raw`${OTHER_TYPE}\b|fullglobe`);
const WORD = sticky('[a-z_]+');

/** Without this, the second word of MULTI POINT would pass for the type. */
export const splitTypeSpotter: Spotter = {
  word: String.raw`(?:multi[ _-](?:point|line ?string|polygon)|(?:multi)?line string|geometry collection)[ zm]{0,4}\((?:[\s(]{0,200}${PAIR}|${TYPE})`,
  read({ text }, start) {
    const written = text.slice(start, text.indexOf('(', start)).replace(/(?: [zm]{0,2})+$/i, '');
    const type = written.replace(/[ _-]/g, '').toUpperCase();
    throw new Fault({ reason: `unknown geometry type "${written}". Write it as one word: ${type}.`, index: start });
  },
};

/** Curves, surfaces, and a misspelt word where a type should be. */
export const unknownTypeSpotter: Spotter = {
  word: String.raw`(?:${OTHER_TYPE}[\szm]{0,20}(?:empty\b|\([\s(]{0,200}(?:${PAIR}|${TYPE}|${OTHER_TYPE}))|fullglobe\b|[a-z][a-z_]{2,24}(?: (?:zm|z|m))? ?\([\s(]{0,200}${PAIR}(?: ${NUMBER}){0,2} ?[,)])`,
  read(search, start) {
    const { text } = search;
    const word = matchAt(WORD, text, start)?.[0] ?? '';
    const outcome = readUnwrapped(search, start, read);
    if ('value' in outcome) return undefined;
    if (matchAt(OTHER_TYPE_AT, text, start) || similarType(word) || /^[A-Z]+ ?\(\(/.test(text.slice(start, start + 30)))
      throw new Fault(outcome);
    search.doubt ??= outcome;
    return start + word.length;
  },
};
