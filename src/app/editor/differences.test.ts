import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences } from './differences.ts';

test('the replacements turn one text into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('1', '2', ' ', '\n'), maxLength: 12 });
  const property = fc.property(text, text, (before, after) => {
    const apply = (whole, { start, end, text: put }) => whole.slice(0, start) + put + whole.slice(end);
    expect(differences(before, after).reduceRight(apply, before)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('lines that did not change are left alone', () => {
  expect(differences('0 0,\n5 5,\n0 0', '0 1,\n5 5,\n0 1')).toEqual([
    { start: 2, end: 3, text: '1' },
    { start: 12, end: 13, text: '1' },
  ]);
});
