// Bytes written as hex or base64. A value may be broken into several runs of digits, and several values may follow
// each other in the same way, so the bytes themselves say where a value ends: runs are added while it asks for more.
import { hexDigitsToBytes } from '../../bytes/hex.ts';
import { ByteReader, EndOfBytesError } from '../../bytes/reader.ts';
import { BytesError, CUT_SHORT } from '../../errors.ts';
import { leftoverError } from '../../wkb/read.ts';
import { matchAt, standsAlone, sticky, WORD_START } from '../patterns.ts';
import { Fault, type Search, type Spotter } from '../search.ts';
import { SEAM } from '../unwrap/wrappings.ts';
import { describeBytesError, formatOf, HEADER_BYTES } from './formats.ts';

interface Encoding {
  readonly digits: RegExp;
  readonly bitsPerDigit: number;
  decode(digits: string): Uint8Array;
  /** How many of a run's characters are digits. */
  length(run: string, next: string): number;
}

interface Run {
  readonly digits: string;
  readonly end: number;
}

const BREAK = String.raw`(?:[ \t]{0,200}[+.\\]?\r?\n[ \t>|#.]{0,200}|(?:\\r)?\\n)`;
const BETWEEN_LINES = sticky(`(?:${BREAK}?${SEAM}|${BREAK})(?:0x)?`);
const BETWEEN_GROUPS = sticky('(?: {1,2}|[-:])(?=[\\da-f]{2})');
/** Only groups this short are parted by spaces. After a longer run, a space starts the next column. */
const LONGEST_GROUP = 18;
/** A damaged value this long is not an identifier that happens to start like a geometry. */
const SURELY_GEOMETRY = 21;

const HEX: Encoding = {
  digits: sticky(String.raw`[\da-f]+`),
  bitsPerDigit: 4,
  decode: hexDigitsToBytes,
  length: (run) => run.length,
};

const BASE64: Encoding = {
  digits: sticky(String.raw`[\w+/-]+`),
  bitsPerDigit: 6,
  decode(digits) {
    const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
    const binary = atob(whole.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  },
  // psql puts a plus sign, which is also a digit, at the end of each line of 76.
  length: (run, next) => (run.length === 77 && run.endsWith('+') && /[\r\n|]/.test(next) ? 76 : run.length),
};

function runAt(text: string, start: number, encoding: Encoding): Run | undefined {
  const run = matchAt(encoding.digits, text, start)?.[0];
  if (!run) return undefined;
  const length = encoding.length(run, text[start + run.length] ?? '');
  return { digits: run.slice(0, length), end: start + length };
}

function nextRun(text: string, runs: readonly Run[], encoding: Encoding): Run | undefined {
  const [first] = runs;
  const last = runs[runs.length - 1];
  const grouped = encoding === HEX && first.digits.length <= LONGEST_GROUP;
  const gap = matchAt(BETWEEN_LINES, text, last.end) ?? (grouped ? matchAt(BETWEEN_GROUPS, text, last.end) : null);
  const run = gap ? runAt(text, last.end + gap[0].length, encoding) : undefined;
  if (!run || /^(?:\w| {0,200}[|│] {0,200}\w)/.test(text.slice(run.end, run.end + (run.digits.length < 12 ? 400 : 1))))
    return undefined;
  // The next row of a grid whose values are all cut short starts as this one did.
  const startsAgain = run.digits.length > LONGEST_GROUP && run.digits.startsWith(first.digits.slice(0, LONGEST_GROUP));
  return startsAgain && first.digits.length > LONGEST_GROUP ? undefined : run;
}

function readDigits(search: Search, start: number, first: number, encoding: Encoding): number | undefined {
  const { text } = search;
  const head = runAt(text, first, encoding);
  if (!head) return undefined;
  const runs = [head];
  let count = head.digits.length;
  const bytesIn = (digits: number): number => Math.floor((digits * encoding.bitsPerDigit) / 8);
  const gather = (wanted: number): boolean => {
    const before = count;
    for (let run: Run | undefined; bytesIn(count) < wanted; count += run.digits.length) {
      run = nextRun(text, runs, encoding);
      if (!run) break;
      runs.push(run);
    }
    return count > before;
  };
  const joined = (): string => runs.map(({ digits }) => digits).join('');

  gather(HEADER_BYTES);
  const format = formatOf(encoding.decode(joined().slice(0, 2 * HEADER_BYTES)));
  if (!format) return undefined;
  for (;;) {
    const reader = new ByteReader(encoding.decode(joined()));
    try {
      const found = format(reader, search.options);
      let digits = 0;
      const last = runs.find((run) => {
        digits += run.digits.length;
        return bytesIn(digits) >= reader.at;
      });
      const goesOn = head.digits.length <= LONGEST_GROUP && last && matchAt(BETWEEN_GROUPS, text, last.end);
      if (!last || goesOn || digits * encoding.bitsPerDigit >= 8 * reader.at + encoding.bitsPerDigit) {
        throw reader.remaining > 0
          ? leftoverError(reader)
          : new BytesError('the geometry is complete here, but more digits follow it.', reader.at);
      }
      search.findings.push(found);
      return last.end + (/^={1,2}/.exec(text.slice(last.end, last.end + 2))?.[0].length ?? 0);
    } catch (error) {
      if (!(error instanceof BytesError)) throw error;
      if (error instanceof EndOfBytesError && gather(4 * bytesIn(count))) continue;
      const { end } = runs[runs.length - 1];
      const stray = error instanceof EndOfBytesError && /^[a-z][\da-z]/i.test(text.slice(end, end + 2));
      const trouble = stray
        ? { reason: `expected a hex digit but found the letter ${text[end]}.`, index: end }
        : { reason: describeBytesError(error), index: start };
      if (
        bytesIn(head.digits.length) >= SURELY_GEOMETRY ||
        standsAlone(text, start, end) ||
        /^(?:\.\.|…)/.test(text.slice(end, end + 2))
      ) {
        throw new Fault(trouble);
      }
      if (error.reason.includes(CUT_SHORT) || runs.length > 1) search.doubt ??= trouble;
      else search.hint ??= trouble;
      return end;
    }
  }
}

const HEX_PREFIX = sticky(String.raw`0x|\\{1,2}x`);

export const hexSpotter: Spotter = {
  start: String.raw`(?:\\{1,2}x|(?<![\d.][-.:])${WORD_START}(?:0x)?)(?:[\da-f]{2}[ :-]?){9}`,
  read: (search, start) =>
    readDigits(search, start, start + (matchAt(HEX_PREFIX, search.text, start)?.[0].length ?? 0), HEX),
};

export const base64Spotter: Spotter = {
  // Every form has a zero among its first bytes, which base64 writes with an A.
  start: String.raw`(?<![\w+/-])(?=[\w+/-]{0,5}A)[\w+/-]{12}`,
  read: (search, start) => readDigits(search, start, start, BASE64),
};
