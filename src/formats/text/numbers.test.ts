import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NUMBER_BYTES, numberText, printNumber } from './print-number.ts';
import { scanNumber } from './scan-number.ts';

const runs = Number(process.env.FUZZ_RUNS ?? 30_000);
const slot = new Float64Array(1);
const bytes = new Uint8Array(NUMBER_BYTES);

function print(value) {
  const end = printNumber(Float64Array.of(value), 0, new DataView(bytes.buffer), 0);
  return String.fromCharCode(...bytes.subarray(0, end));
}

function scansLikeBuiltIn(text) {
  return scanNumber(text, 0, slot, 0) === text.length && Object.is(slot[0], Number(text));
}

function neighbour(value, steps) {
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

const digits = (most) => fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength: most, size: 'max' });
const exponent = fc.integer({ min: -8, max: 18 });
const doubles = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.noBias(fc.double({ min: 1, max: 10, noNaN: true })), exponent).map(([m, e]) => m * 10 ** e),
  fc
    .tuple(digits(16), exponent, fc.integer({ min: -2, max: 2 }))
    .map(([d, e, n]) => neighbour(Number(`1.${d}e${e}`), n)),
  fc.tuple(fc.integer(), fc.integer({ min: -50, max: 25 })).map(([m, e]) => m * 2 ** e),
);

test('numbers are printed as the built-in prints them, and scanned back bit for bit', () => {
  const law = (value) => print(value) === numberText(value) && scansLikeBuiltIn(print(value));
  fc.assert(fc.property(doubles, law), { numRuns: runs, seed: 1 });
});

test('doubles next to powers of two and ten are printed as the built-in prints them', () => {
  for (let e = -30; e <= 60; e++) {
    for (let steps = -12; steps <= 12; steps++) {
      for (const value of [neighbour(2 ** e, steps), -neighbour(Number(`1e${e}`), steps)]) {
        expect(print(value)).toBe(String(value));
      }
    }
  }
  expect([print(0), print(-0)]).toEqual(['0', '-0']);
});

test('any decimal is scanned to the double that the built-in gives', () => {
  const parts = fc.tuple(
    fc.constantFrom('', '-', '+'),
    digits(12),
    digits(14),
    fc.constantFrom('', '', '', 'e-7', 'E+300'),
  );
  const law = ([sign, whole, fraction, power]) => scansLikeBuiltIn(`${sign}${whole || 0}.${fraction}${power}`);
  fc.assert(fc.property(parts, law), { numRuns: runs, seed: 2 });
});

test.each([
  '9007199254740993',
  '9007199254740995',
  '4503599627370496.5',
  '4503599627370497.5',
  '-0',
  '-0.0',
  '.5',
  '5.',
])('the tie or edge %s is scanned like the built-in', (text) => expect(scansLikeBuiltIn(text)).toBe(true));

test.each(['', '-', '.', '-.', 'e5'])('"%s" is not a number', (text) => expect(scanNumber(text, 0, slot, 0)).toBe(0));
