// Arithmetic without rounding, for the rare decisions that floating point cannot settle.

const bits = new DataView(new ArrayBuffer(8));

/** Finite doubles as integers on one scale: `values[i]` equals `integers[i] * 2 ** exponent` exactly. */
export function toIntegers(values: readonly number[]): { integers: bigint[]; exponent: number } {
  const exponents = values.map(lastPlace);
  let exponent = 1024;
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) exponent = Math.min(exponent, exponents[i]);
  const integers = values.map((value, i) =>
    value === 0 ? 0n : BigInt(timesPowerOfTwo(value, -exponents[i])) << BigInt(exponents[i] - exponent),
  );
  return { integers, exponent };
}

/** The exponent of the last bit of a double's significand. */
function lastPlace(value: number): number {
  bits.setFloat64(0, value);
  return Math.max((bits.getUint16(0) >> 4) & 0x7ff, 1) - 1075;
}

/** 2 ** exponent, from its bits, since `**` need not be exact. The exponent lies between -1022 and 1023. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

function timesPowerOfTwo(value: number, exponent: number): number {
  let scaled = value;
  for (let left = exponent; left !== 0; ) {
    const step = Math.max(-1000, Math.min(1000, left));
    scaled *= powerOfTwo(step);
    left -= step;
  }
  return scaled;
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The double nearest to `numerator / denominator * 2 ** exponent`. The denominator is positive. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  const size = numerator < 0n ? -numerator : numerator;
  const shift = 72 - 4 * (size.toString(16).length - denominator.toString(16).length);
  const top = shift > 0 ? size << BigInt(shift) : size;
  const bottom = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = top / bottom;
  // A remainder sets the lowest bit, so that a quotient just past a tie is not taken for one.
  const sticky = quotient * bottom === top ? quotient : quotient | 1n;
  return signOf(numerator) * timesPowerOfTwo(Number(sticky), exponent - shift);
}

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `product = a * b`, exactly (Dekker, 1971). */
export function productError(a: number, b: number, product: number): number {
  const aScaled = SPLITTER * a;
  const aHigh = aScaled - (aScaled - a);
  const aLow = a - aHigh;
  const bScaled = SPLITTER * b;
  const bHigh = bScaled - (bScaled - b);
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}
