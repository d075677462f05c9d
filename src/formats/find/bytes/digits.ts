// Bytes written as hex or base64. Several values may follow each other just as the lines of one wrapped value do, so
// the bytes themselves say where a value ends: runs of digits are added while its reader asks for more.
import { isCollection } from '../../../geometry/traversal.ts';
import { ByteReader, EndOfBytesError } from '../../bytes/reader.ts';
import { BytesError, CUT_SHORT } from '../../errors.ts';
import { leftoverError } from '../../wkb/read.ts';
import { matchAt, standsAlone, sticky } from '../patterns.ts';
import { Fault, type Finding, type FindOptions, type Search, type Spotter } from '../search.ts';
import { type BinaryFormat, describeBytesError, findInBytes, formatOf, HEADER_BYTES, POINT_BYTES } from './formats.ts';
import { BASE64, type Encoding, HEX, LONGEST_GROUP, type Run, Runs } from './runs.ts';

const HEX_PREFIX = sticky(String.raw`0x|\\{1,2}x`);
const HEX_BYTES = String.raw`(?=[\da-f]{2})(?=.{0,9}00)(?:[\da-f]{2}[ :-]?){9}`;
const PADDING = sticky('={0,2}');

function isWholeValue({ digits }: Run, encoding: Encoding): boolean {
  try {
    return digits.length > LONGEST_GROUP && findInBytes(encoding.decode(digits), {}) !== undefined;
  } catch (error) {
    if (error instanceof BytesError) return false;
    throw error;
  }
}

function readValue(
  runs: Runs,
  encoding: Encoding,
  format: BinaryFormat,
  options: FindOptions,
): { found: Finding; end: number } {
  const reader = new ByteReader(runs.decode());
  let found: Finding;
  try {
    found = format(reader, options);
  } catch (error) {
    const more = error instanceof EndOfBytesError && runs.extendTo(4 * runs.bytesUpTo(runs.last));
    if (more) return readValue(runs, encoding, format, options);
    throw error;
  }
  const used = runs.all.slice(0, runs.all.findIndex((run) => runs.bytesUpTo(run) >= reader.at) + 1);
  // Only a collection has whole values inside it. In anything else they are the next rows, after one that was cut.
  const { geometry } = found.feature;
  const row =
    geometry && isCollection(geometry) ? -1 : used.findIndex((run, i) => i > 0 && isWholeValue(run, encoding));
  if (row > 0) throw new EndOfBytesError(`the data ends too early. ${CUT_SHORT}`, runs.bytesUpTo(used[row - 1]));
  const last = used[used.length - 1];
  if (runs.endsWith(last, reader.at)) return { found, end: last.end };
  throw reader.remaining > 0
    ? leftoverError(reader)
    : new BytesError('the geometry is complete here, but more digits follow it.', reader.at);
}

function readDigits(search: Search, start: number, firstDigit: number, encoding: Encoding): number | undefined {
  const { text } = search;
  const runs = new Runs(text, firstDigit, encoding);
  runs.extendTo(HEADER_BYTES);
  const format = formatOf(runs.decode(2 * HEADER_BYTES));
  if (!format) return undefined;
  try {
    const { found, end } = readValue(runs, encoding, format, search.options);
    search.findings.push(found);
    return end + (matchAt(PADDING, text, end)?.[0].length ?? 0);
  } catch (error) {
    if (!(error instanceof BytesError)) throw error;
    const { end } = runs.last;
    const next = text.slice(end, end + 2);
    const trouble =
      error instanceof EndOfBytesError && /^[a-z][\da-z]/i.test(next)
        ? { reason: `expected a hex digit but found the letter ${next[0]}.`, index: end }
        : { reason: describeBytesError(error), index: start };
    // Something shorter than a point may be an identifier that happens to start like a geometry.
    if (runs.bytesUpTo(runs.last) >= POINT_BYTES || standsAlone(text, start, end) || /^(?:\.\.|…)/.test(next))
      throw new Fault(trouble);
    search.doubt ??= trouble;
    return end;
  }
}

// Every form has a zero among its first four bytes, which is 00 in hex and takes an A in base64.

export const hexSpotter: Spotter = {
  start: String.raw`\\{1,2}x${HEX_BYTES}`,
  word: String.raw`(?<![\d.][-.:])(?:0x)?${HEX_BYTES}`,
  read: (search, start) =>
    readDigits(search, start, start + (matchAt(HEX_PREFIX, search.text, start)?.[0].length ?? 0), HEX),
};

export const base64Spotter: Spotter = {
  start: String.raw`(?<![\w+/-])(?=[\w+/-]{0,5}A)[\w+/-]{12}`,
  read: (search, start) => readDigits(search, start, start, BASE64),
};
