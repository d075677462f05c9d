import { checkNesting } from '../errors.ts';
import { byteArraySpotter } from './bytes/arrays.ts';
import { base64Spotter, hexSpotter } from './bytes/digits.ts';
import { byteStringSpotter } from './bytes/strings.ts';
import { constructorSpotter } from './code/constructors.ts';
import { withContext } from './context.ts';
import { matchAt, sticky, WORD_START } from './patterns.ts';
import type { FindOptions, Search, Spotter } from './search.ts';
import { boxSpotter } from './spotters/boxes.ts';
import { arraySpotter, objectSpotter } from './spotters/json.ts';
import { addressSpotter, crsSpotter, typelessSpotter, xmlSpotter } from './spotters/lookalikes.ts';
import { messageSpotter } from './spotters/messages.ts';
import { bareNumbersSpotter } from './spotters/numbers.ts';
import { splitTypeSpotter, unknownTypeSpotter, wktSpotter } from './spotters/wkt.ts';

/** Where several could start at one place, they are asked in this order. */
const SPOTTERS: readonly Spotter[] = [
  messageSpotter,
  boxSpotter,
  constructorSpotter,
  wktSpotter,
  crsSpotter,
  addressSpotter,
  xmlSpotter,
  splitTypeSpotter,
  unknownTypeSpotter,
  hexSpotter,
  byteStringSpotter,
  byteArraySpotter,
  base64Spotter,
  bareNumbersSpotter,
  typelessSpotter,
  objectSpotter,
  arraySpotter,
];

/** The test for the start of a word is made once for all, as it would otherwise take most of a search's time. */
function startOf(spotters: readonly Spotter[]): string {
  const words = spotters.flatMap(({ word }) => word ?? []);
  const worded = words.length > 0 ? [String.raw`(?=\S)${WORD_START}(?:${words.join('|')})`] : [];
  return [...worded, ...spotters.flatMap(({ start }) => start ?? [])].join('|');
}

const STARTS = SPOTTERS.map((spotter) => sticky(startOf([spotter])));
const ANY_START = new RegExp(startOf(SPOTTERS), 'gi');

/** Searches a whole text. Throws a `Fault` at the first geometry that cannot be read. */
export function scan(text: string, options: FindOptions, depth = 1): Search {
  checkNesting('strings', depth);
  const search: Search = { text, options, findings: [], wasted: 0, within: (inner) => scan(inner, options, depth + 1) };
  for (let at = 0; ; ) {
    const start = matchAt(ANY_START, text, at)?.index;
    if (start === undefined) return search;
    const first = search.findings.length;
    const end = readAt(search, start);
    if (end !== undefined && search.findings.length === first + 1) {
      search.findings[first] = withContext(search.findings[first], text, start, end);
    }
    at = Math.max(end ?? 0, start + 1);
  }
}

function readAt(search: Search, start: number): number | undefined {
  for (const [i, spotter] of SPOTTERS.entries()) {
    const end = matchAt(STARTS[i], search.text, start) ? spotter.read(search, start) : undefined;
    if (end !== undefined) return end;
  }
  return undefined;
}
