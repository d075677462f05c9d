// Writes the shortest decimal that reads back to the same double, as Number#toString does, but into bytes.
// The value is scaled to 17 digits by an exact product. Its neighbours are then between 1.1 and 23 units away, so
// the answer is the nearest multiple of 100, 10 or 1 that lies within half that gap. Whatever is too close to call,
// and magnitudes whose power of ten is not exact, go to the built-in.
import { productError } from '../../kernel/exact.ts';
import { POWERS_OF_TEN } from './powers.ts';

/** No number takes more bytes than this, the scratch space after it included. */
export const NUMBER_BYTES = 32;

const ZERO = 48;
const POINT = 46;
const TOO_CLOSE = 1e-6;
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** The ASCII of 0000 to 9999, first digit in the lowest byte. */
const QUADS = /* @__PURE__ */ new Uint32Array(10_000);

function fillQuads(): void {
  for (let n = 0; n < 10_000; n++) {
    QUADS[n] = 0x30303030 | (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24);
  }
}

/** Writes the finite `values[index]` at `at` and returns the index after it. Negative zero keeps its sign. */
export function printNumber(values: Float64Array, index: number, out: DataView, at: number): number {
  let value = values[index];
  let start = at;
  if (value < 0 || (value === 0 && 1 / value < 0)) {
    out.setUint8(start++, 45);
    value = -value;
  }
  if (!(value >= 1e-5 && value < 1e15)) return printBuiltIn(value, out, start);
  bits.setFloat64(0, value, true);
  const top = bits.getInt32(4, true);
  // Below a power of two the neighbour is nearer than above it.
  if ((top & 0xfffff) === 0 && bits.getInt32(0, true) === 0) return printBuiltIn(value, out, start);

  let wholeDigits = ((((top >> 20) - 1023) * 1233) >> 12) + 1;
  if (value * POWERS_OF_TEN[17 - wholeDigits] >= 1e17) wholeDigits++;
  const scale = POWERS_OF_TEN[17 - wholeDigits];
  const scaled = value * scale;
  const error = productError(value, scale, scaled);
  bits.setInt32(0, 0, true);
  bits.setInt32(4, (top & 0x7ff00000) - (53 << 20), true);
  const halfGap = bits.getFloat64(0, true) * scale;

  let upper = (scaled * 1e-8) | 0;
  const wholeError = Math.floor(error);
  // One unit of `upper` is borrowed, so that `lower` is positive whichever way the product was rounded.
  const lower = (scaled - upper * 1e8 + wholeError + 1e8) | 0;
  let rounded = shortestWithin(lower, error - wholeError, halfGap);
  if (rounded < 0) return printBuiltIn(value, out, start);
  const carry = (rounded / 100_000_000) | 0;
  rounded -= carry * 100_000_000;
  upper += carry - 1;
  if (upper < 100_000_000 || upper >= 1_000_000_000) return printBuiltIn(value, out, start);
  return printDigits(upper, rounded, wholeDigits, out, start);
}

/** The roundest integer within `halfGap` of `whole + fraction`, or -1 if that is too close to call. */
function shortestWithin(whole: number, fraction: number, halfGap: number): number {
  const lastTwo = whole % 100;
  const fromHundred = 50 - Math.abs(lastTwo + fraction - 50);
  if (fromHundred < halfGap + TOO_CLOSE) {
    return fromHundred > halfGap - TOO_CLOSE ? -1 : whole - lastTwo + (lastTwo < 50 ? 0 : 100);
  }
  const last = lastTwo % 10;
  const fromTen = 5 - Math.abs(last + fraction - 5);
  if (fromTen < halfGap + TOO_CLOSE) {
    return fromTen > halfGap - TOO_CLOSE || fromTen > 5 - TOO_CLOSE ? -1 : whole - last + (last < 5 ? 0 : 10);
  }
  return Math.abs(fraction - 0.5) < TOO_CLOSE ? -1 : whole + (fraction > 0.5 ? 1 : 0);
}

/** Writes nine and eight digits with the point after `wholeDigits` of them, and no trailing zeros. */
function printDigits(upper: number, lower: number, wholeDigits: number, out: DataView, start: number): number {
  if (QUADS[0] === 0) fillQuads();
  let at = start + 1;
  if (wholeDigits <= 0) {
    out.setUint32(start, 0x30302e30, true);
    out.setUint32(start + 4, 0x30303030, true);
    at = start + 2 - wholeDigits;
  }
  const firstFive = (upper / 10_000) | 0;
  const first = (firstFive / 10_000) | 0;
  const third = (lower / 10_000) | 0;
  out.setUint8(at, ZERO + first);
  out.setUint32(at + 1, QUADS[firstFive - first * 10_000], true);
  out.setUint32(at + 5, QUADS[upper - firstFive * 10_000], true);
  out.setUint32(at + 9, QUADS[third], true);
  out.setUint32(at + 13, QUADS[lower - third * 10_000], true);
  if (wholeDigits > 0) {
    for (let k = start; k < start + wholeDigits; k++) out.setUint8(k, out.getUint8(k + 1));
    out.setUint8(start + wholeDigits, POINT);
  }
  let end = lower === 0 && wholeDigits <= 9 ? at + 9 : at + 17;
  while (out.getUint8(end - 1) === ZERO) end--;
  return out.getUint8(end - 1) === POINT ? end - 1 : end;
}

function printBuiltIn(value: number, out: DataView, start: number): number {
  const text = String(value);
  for (let i = 0; i < text.length; i++) out.setUint8(start + i, text.charCodeAt(i));
  return start + text.length;
}

/** A number as text that reads back bit for bit. */
export function numberText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
