import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZ_SEED } from '../../../testing/mutations.ts';
import { BYTES, JSON_TEXTS } from '../../../testing/paste/data.ts';
import { REFUSED } from '../../../testing/paste/refused.ts';
import { pieces } from '../../../testing/paste/shapes.ts';
import { BOXES, CODE, MESSAGES, SQL, TABLES } from '../../../testing/paste/text.ts';
import { lineString } from '../../geometry/constructors.ts';
import { LimitError } from '../../geometry/errors.ts';
import { TextError } from '../errors.ts';
import { writeWkb } from '../wkb/write.ts';
import { writeWkt } from '../wkt/write.ts';
import { findGeometries } from './read-text.ts';

const SAMPLES = [...SQL, ...TABLES, ...CODE, ...BOXES, ...MESSAGES, ...JSON_TEXTS, ...BYTES];
const TEXTS = [...SAMPLES, ...REFUSED].map(([, text]) => text);
const RUNS = Number(process.env.FUZZ_RUNS ?? 2000);

function outcome(text) {
  try {
    return findGeometries(text).map((g) => writeWkt(g));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    if (!(error instanceof TextError)) throw error;
    expect(error.index).toBeLessThanOrEqual(text.length);
    return undefined;
  }
}

test('a mutated sample gives geometries or one of our errors', () => {
  const insertion = fc.oneof(
    fc.constantFrom('', ...'()[]{},.-+\'"\\ \n%0F', 'FFFFFFFF', '1e999', 'null', 'EMPTY', '[]', '{}'),
    fc
      .tuple(fc.constantFrom(...TEXTS), fc.nat(60), fc.nat(60))
      .map(([text, from, size]) => text.slice(from, from + size)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...TEXTS), edits, (sample, changes) => {
    let text = sample;
    for (const [place, removed, inserted] of changes) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + inserted + text.slice(at + removed);
    }
    outcome(text);
  });
  fc.assert(property, { seed: 3 + FUZZ_SEED, numRuns: RUNS });
}, 600_000);

test('a sample that is cut anywhere never gives a geometry that it does not hold', () => {
  // Numbers without brackets round them, and the places in messages, do not show where they were meant to end.
  const bounded = [...SQL, ...TABLES, ...CODE, ...JSON_TEXTS, ...BYTES].filter(([, text]) => !/^[\d.\s,]+$/.test(text));
  // The first part of these is a whole text with another meaning.
  const changing = ['MySQL with its axis order', 'ogrinfo', 'R'];
  const misread = [];
  for (const [name, text] of bounded.filter(([name]) => !changing.includes(name))) {
    const whole = outcome(text);
    for (let length = 1; length < text.length; length += text.length > 120 && length < text.length - 12 ? 5 : 1) {
      const found = outcome(text.slice(0, length))?.filter((wkt) => !whole.includes(wkt)) ?? [];
      if (found.length > 0) misread.push(`${name}: ${JSON.stringify(text.slice(0, length))} gave ${found}`);
    }
  }
  expect(misread).toEqual([]);
}, 60_000);

test('wrapped values, one after another, read back whatever their digits are', () => {
  const number = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.double({ noNaN: true }));
  const lines = fc.array(fc.array(fc.tuple(number, number), { minLength: 2, maxLength: 40, size: 'max' }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(
    lines,
    fc.constantFrom('hex', 'base64'),
    fc.constantFrom(32, 60, 64, 76, 80),
    (lists, encoding, width) => {
      const shapes = lists.map((vertices) => lineString(vertices));
      const text = shapes.flatMap((g) => pieces(Buffer.from(writeWkb(g)).toString(encoding), width)).join('\n');
      expect(findGeometries(text)).toEqual(shapes);
    },
  );
  fc.assert(property, { seed: 3 + FUZZ_SEED, numRuns: RUNS / 10 });
});

test('a line of base64 may start with what is a prefix in hex', () => {
  const [g] = findGeometries('AQEAAAAAAAAAAIAmQAAA\n0xAAwEdA');
  expect(Buffer.from(writeWkb(g)).toString('base64')).toBe('AQEAAAAAAAAAAIAmQAAA0xAAwEdA');
});

test('nesting past the limit is refused', () => {
  expect(() => findGeometries(`${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`)).toThrow(LimitError);
  expect(() => findGeometries(`x ${'GEOMETRYCOLLECTION('.repeat(5000)}`)).toThrow(LimitError);
  expect(() => findGeometries('010700000001000000'.repeat(5000))).toThrow(LimitError);
});
