// Bytes written as a list of numbers, signed or not, in decimal or hex.
import { BytesError, CUT_SHORT } from '../../errors.ts';
import { JsonShapeError } from '../../json/value.ts';
import type { Value } from '../../layer.ts';
import { matchAt, sticky } from '../patterns.ts';
import { Fault, type Finding, type FindOptions, type Spotter } from '../search.ts';
import { describeBytesError, findInBytes, formatOf, HEADER_BYTES, LEAST_BYTES, POINT_BYTES } from './formats.ts';

const BYTE = String.raw`(?:\(byte\) ?)?(?:0x[\da-f]{1,2}|-?\d{1,3})(?:u8)?`;
const GAP = String.raw`[\s,]{1,200}`;
const CLOSING = sticky(String.raw`[\s,]{0,200}[\]})]`);
const ITEM = sticky(String.raw`[\s,]{0,200}(?:\(byte\) ?)?(0x[\da-f]{1,2}|-?\d{1,3})(?:u8)?(?!\w|\.\d)`);

function isByte(value: Value): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= -128 && value <= 255;
}

/** Reads a parsed list that holds the bytes of a geometry, and gives undefined for any other list. */
export function findInByteValues(list: readonly Value[], options: FindOptions): Finding | undefined {
  if (list.length < LEAST_BYTES || !list.every(isByte)) return undefined;
  try {
    return findInBytes(Uint8Array.from(list), options);
  } catch (error) {
    if (!(error instanceof BytesError)) throw error;
    // A short list may be small numbers that happen to start like a geometry.
    if (list.length < POINT_BYTES) return undefined;
    throw new JsonShapeError(describeBytesError(error), list);
  }
}

export const byteArraySpotter: Spotter = {
  start: String.raw`(?:[[{(]\s{0,200}|^\s{0,200}|(?<![\w,] ?)(?=0x))(?:${BYTE}${GAP}){8}${BYTE}`,
  read(search, start) {
    const values: number[] = [];
    const isBracketed = /[[{(]/.test(search.text[start]);
    let end = isBracketed ? start + 1 : start;
    for (let item = matchAt(ITEM, search.text, end); item; item = matchAt(ITEM, search.text, end)) {
      if (!isByte(Number(item[1]))) return undefined;
      values.push(Number(item[1]));
      end += item[0].length;
      if (values.length === HEADER_BYTES && !formatOf(Uint8Array.from(values))) return undefined;
    }
    try {
      const found = findInBytes(Uint8Array.from(values), search.options);
      if (found && isBracketed && !matchAt(CLOSING, search.text, end)) {
        throw new Fault({ reason: `this list of bytes is not closed. ${CUT_SHORT}`, index: end });
      }
      if (found) search.findings.push(found);
      return found && end;
    } catch (error) {
      if (!(error instanceof BytesError)) throw error;
      const trouble = { reason: describeBytesError(error), index: start };
      if (values.length >= POINT_BYTES) throw new Fault(trouble);
      search.hint ??= trouble;
      return undefined;
    }
  },
};
