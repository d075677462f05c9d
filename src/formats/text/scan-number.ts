// Reads decimal numbers to the nearest double without cutting a string out for each.
// Up to 15 digits, one exact division is correctly rounded (Clinger, 1990). Up to 18, the division is done in
// double-double arithmetic and accepted when its error bound cannot change the rounding. The rest goes to Number().
import { productError } from '../../kernel/exact.ts';
import { POWERS_OF_TEN } from './powers.ts';

const ZERO = 48;
const POINT = 46;
const MINUS = 45;
const PLUS = 43;

/**
 * Reads the number that starts at `start` into `out[slot]` and returns the index after it, or `start` if there is
 * none. The number goes to an array so that it is never boxed.
 */
export function scanNumber(text: string, start: number, out: Float64Array, slot: number): number {
  const length = text.length;
  let i = start;
  const first = i < length ? text.charCodeAt(i) : 0;
  if (first === MINUS || first === PLUS) i++;
  const digitsStart = i;
  let leading = 0;
  let trailing = 0;
  let digits = 0;
  let pointAt = -1;
  for (; i < length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit >>> 0 > 9) {
      if (digit !== POINT - ZERO || pointAt >= 0) break;
      pointAt = i;
    } else if (digits < 9) {
      leading = (leading * 10 + digit) | 0;
      if (leading !== 0) digits++;
    } else {
      trailing = (Math.imul(trailing, 10) + digit) | 0;
      digits++;
    }
  }
  if (i - digitsStart === (pointAt < 0 ? 0 : 1)) return start;
  const decimals = pointAt < 0 ? 0 : i - pointAt - 1;
  const end = i < length && (text.charCodeAt(i) | 32) === 101 ? exponentEnd(text, i) : i;

  let value = Number.NaN;
  if (end === i && digits <= 18 && decimals <= 22) {
    const shift = POWERS_OF_TEN[digits > 9 ? digits - 9 : 0];
    const divisor = POWERS_OF_TEN[decimals];
    value = digits <= 15 ? (leading * shift + trailing) / divisor : divideLong(leading * shift, trailing, divisor);
  }
  if (Number.isNaN(value)) out[slot] = Number(text.slice(start, end));
  else out[slot] = first === MINUS ? -value : value;
  return end;
}

/**
 * (upper + lower) / divisor, correctly rounded, or NaN when it lies too near the middle of two doubles to tell.
 * `upper` is exact: it is below 2^30 times a power of five below 2^21 times a power of two.
 */
function divideLong(upper: number, lower: number, divisor: number): number {
  const sum = upper + lower;
  const quotient = sum / divisor;
  const product = quotient * divisor;
  const remainder = sum - product - productError(quotient, divisor, product) + (lower - (sum - upper));
  const correction = remainder / divisor;
  const rounded = quotient + correction * (1 + 2 ** -40);
  return rounded === quotient + correction * (1 - 2 ** -40) ? rounded : Number.NaN;
}

/** The index after the exponent whose letter is at `at`, or `at` if no digits follow. */
function exponentEnd(text: string, at: number): number {
  const sign = text.charCodeAt(at + 1);
  const digitsStart = sign === MINUS || sign === PLUS ? at + 2 : at + 1;
  let i = digitsStart;
  while (i < text.length && (text.charCodeAt(i) - ZERO) >>> 0 <= 9) i++;
  return i > digitsStart ? i : at;
}
