import { expect, test } from 'vitest';
import { isValid, validate } from '../src/algorithms/validity/validate.ts';
import { readWkt } from '../src/formats/wkt/read.ts';
import { dataJson } from './data.ts';

test.each(dataJson('inputs', 'validity.json'))('$id', ({ wkt, valid, errors, validEsri }) => {
  const g = readWkt(wkt);
  const problems = validate(g);
  expect(isValid(g)).toBe(valid);
  expect(problems.map(({ kind }) => kind).sort()).toEqual(errors.map(({ kind }) => kind).sort());
  for (const error of errors) expect(problems).toContainEqual(expect.objectContaining(error));
  expect(isValid(g, { selfTouchingRingsFormHoles: true })).toBe(validEsri ?? valid);
});
